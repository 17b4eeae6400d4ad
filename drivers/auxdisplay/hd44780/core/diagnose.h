/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_DIAGNOSE_H
#define HD44780_DIAGNOSE_H

#include "device.h"

int hd44780_read_ram(struct hd44780_lcd *lcd, bool writable, struct hd44780_ram *ram);
int hd44780_test_bus(struct hd44780_lcd *lcd, struct hd44780_bus_test *test);
int hd44780_test_wiring(struct hd44780_lcd *lcd, struct hd44780_wiring_test *test);
int hd44780_compare_ram(struct hd44780_lcd *lcd, bool writable, u32 *wrong_cells);

#endif
