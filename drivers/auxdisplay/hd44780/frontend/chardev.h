/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CHARDEV_H
#define HD44780_CHARDEV_H

#include "frontend.h"

int hd44780_chardev_register(struct hd44780_node *node, struct hd44780_lcd *lcd,
			     struct device *parent);

#endif
