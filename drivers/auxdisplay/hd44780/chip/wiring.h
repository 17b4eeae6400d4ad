/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out why a readable panel shows the wrong thing. Show the image again after each call. */
#ifndef HD44780_WIRING_H
#define HD44780_WIRING_H

#include "panel.h"

#define HD44780_DATA_WIRES	8

/**
 * struct hd44780_wiring_trial - a guess at the data wires, and what came of it
 * @order: The wire for DBn reaches the pin DB<@order[n]>.
 * @works: The chip obeyed, so the guess is right.
 * @fastest_hz: If it works, the chip's clock is no faster than this; or 0.
 * @declared_hz: The slowest clock that the firmware allows for.
 */
struct hd44780_wiring_trial {
	u8 order[HD44780_DATA_WIRES];
	bool works;
	u32 fastest_hz;
	u32 declared_hz;
};

int hd44780_wiring_try(struct hd44780_chipset *chipset, const struct hd44780_image *image,
		       struct hd44780_wiring_trial *trial);
int hd44780_wiring_count_wrong_cells(struct hd44780_chipset *chipset,
				     const struct hd44780_image *image);

#endif
