/* SPDX-License-Identifier: GPL-2.0 */
/* What reading the status tells about the chips. Only for the chip layer. */
#ifndef HD44780_HEALTH_H
#define HD44780_HEALTH_H

#include "panel.h"

#define HD44780_ALL_CHIPS	GENMASK(HD44780_MAX_CHIPS - 1, 0)

int hd44780_health_test(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_health_retry(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_health_check(struct hd44780_panel *panel, unsigned int chips);
int hd44780_health_confirm(struct hd44780_panel *panel, const struct hd44780_image *image,
			   unsigned int painted);

#endif
