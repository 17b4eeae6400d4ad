/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PINMUX_H
#define LCDCTL_PINMUX_H

#include "adapter.h"

/*
 * Returns the device that has a GPIO line's pin for another function, such as I2S, SPI or a UART.
 * Returns "" if none has, and NULL if the kernel does not tell.
 */
const char *pinmux_owner(const struct adapter *chip, unsigned int line);

#endif
