/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_POWER_H
#define HD44780_POWER_H

#include "device.h"

int hd44780_power_set(struct hd44780_lcd *lcd, bool on);
void hd44780_power_set_backlight(struct hd44780_lcd *lcd, bool on);

#endif
