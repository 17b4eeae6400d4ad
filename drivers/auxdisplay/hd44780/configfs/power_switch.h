/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_POWER_SWITCH_H
#define HD44780_POWER_SWITCH_H

struct gpiod_lookup;
struct hd44780_switch;

struct hd44780_switch *hd44780_switch_create(const struct gpiod_lookup *gpio, int id);
void hd44780_switch_destroy(struct hd44780_switch *power_switch);
const char *hd44780_switch_name(const struct hd44780_switch *power_switch);

#endif
