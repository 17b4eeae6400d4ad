/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_IOCTL_H
#define HD44780_IOCTL_H

#include "core/core.h"

long hd44780_ioctl(const struct hd44780_caller *caller, unsigned int number, void __user *user);

#endif
