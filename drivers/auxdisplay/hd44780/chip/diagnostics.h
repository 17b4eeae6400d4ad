/* SPDX-License-Identifier: GPL-2.0 */
/* The diagnostics that a user can ask for. The caller shows the image again after each. */
#ifndef HD44780_DIAGNOSTICS_H
#define HD44780_DIAGNOSTICS_H

#include "panel.h"

struct hd44780_ram_dump {
	u8 address_counter;
	u8 ddram[HD44780_DDRAM_SIZE];
	u8 cgram[HD44780_CGRAM_SIZE];
};

/* Bit n stands for DBn. */
struct hd44780_stuck_wires {
	u8 lines;
	u8 stuck_low;
	u8 stuck_high;
};

#define HD44780_DATA_WIRES	8

/**
 * struct hd44780_wiring_result - a guess at the data wires, and what came of it
 * @order: The wire for DBn reaches the pin DB<@order[n]>.
 * @works: The chip obeyed, so the guess is right.
 * @fastest_hz: If it works, the chip's clock is no faster than this; or 0.
 * @declared_hz: The slowest clock that the firmware allows for.
 */
struct hd44780_wiring_result {
	u8 order[HD44780_DATA_WIRES];
	bool works;
	u32 fastest_hz;
	u32 declared_hz;
};

int hd44780_diag_read_ram(struct hd44780_panel *panel, const struct hd44780_image *image,
			  unsigned int chip, struct hd44780_ram_dump *ram);
int hd44780_diag_compare_ram(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_diag_test_bus(struct hd44780_panel *panel, const struct hd44780_image *image,
			  struct hd44780_stuck_wires *test);
int hd44780_diag_test_wiring(struct hd44780_panel *panel, const struct hd44780_image *image,
			     struct hd44780_wiring_result *test);

#endif
