/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_BACKLIGHT_H
#define HD44780_BACKLIGHT_H

#include "bus.h"

struct hd44780_lamp;
struct i2c_client;

struct hd44780_lamp *hd44780_lamp_create(struct i2c_client *panel, struct hd44780_bus *bus);
void hd44780_lamp_reset(struct hd44780_lamp *lamp);
void hd44780_lamp_update(struct hd44780_lamp *lamp);

#endif
