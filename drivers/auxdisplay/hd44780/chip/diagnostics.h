/* SPDX-License-Identifier: GPL-2.0 */
/* Looks into a chip for the user. Show the image again after each. */
#ifndef HD44780_DIAGNOSTICS_H
#define HD44780_DIAGNOSTICS_H

#include "panel.h"

struct hd44780_dump {
	u8 address_counter;
	u8 ddram[HD44780_DDRAM_SIZE];
	u8 cgram[HD44780_CGRAM_SIZE];
};

/* Bit n stands for DBn. */
struct hd44780_data_bus_health {
	u8 lines;
	u8 stuck_low;
	u8 stuck_high;
};

int hd44780_inspect_ram(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			unsigned int chip, struct hd44780_dump *ram);
int hd44780_inspect_begin_test(struct hd44780_chipset *chipset, const struct hd44780_image *image);
int hd44780_inspect_data_bus(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			     struct hd44780_data_bus_health *test);

#endif
