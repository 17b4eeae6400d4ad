/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_PANIC_H
#define HD44780_PANIC_H

#include "chip/panel.h"

int hd44780_panic_register(struct device *dev, struct hd44780_chipset *chipset,
			   const struct hd44780_image *last_image);

#endif
