/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_GPIO_H
#define HD44780_GPIO_H

#include "bus.h"

struct device;

/**
 * struct hd44780_gpio_wiring - which lines a device has
 * @eight_bit: It has eight data lines, not four.
 * @enables: 1 or 2.
 * @has_rw: R/W is on a line, not on ground.
 * @has_backlight: So is the backlight.
 */
struct hd44780_gpio_wiring {
	bool eight_bit;
	u8 enables;
	bool has_rw;
	bool has_backlight;
};

struct hd44780_bus *hd44780_gpio_create(struct device *dev,
					const struct hd44780_gpio_wiring *wiring);

#endif
