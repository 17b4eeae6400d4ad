/* SPDX-License-Identifier: GPL-2.0 */
/* What reading the status tells about the chips. Only for the chip layer. */
#ifndef HD44780_HEALTH_H
#define HD44780_HEALTH_H

#include "panel.h"

#define HD44780_ALL_CHIPS	GENMASK(HD44780_MAX_CHIPS - 1, 0)

int hd44780_reads_test(struct hd44780_chipset *chipset, const struct hd44780_image *image);
int hd44780_reads_retry(struct hd44780_chipset *chipset, const struct hd44780_image *image);
int hd44780_reads_check(struct hd44780_chipset *chipset, unsigned int chips);
int hd44780_reads_confirm(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			  unsigned int painted);

#endif
