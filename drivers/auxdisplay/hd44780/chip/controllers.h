/* SPDX-License-Identifier: GPL-2.0 */
/* Sends the chips their plans. Only for the chip layer. */
#ifndef HD44780_CONTROLLERS_H
#define HD44780_CONTROLLERS_H

#include "panel.h"

int hd44780_controllers_send(struct hd44780_panel *panel, unsigned int last);
int hd44780_controllers_start(struct hd44780_panel *panel, const struct hd44780_image *image,
			      unsigned int power_on_ms);
int hd44780_controllers_update(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_controllers_hide_cursor(struct hd44780_panel *panel);
void hd44780_controllers_forget(struct hd44780_panel *panel);

#endif
