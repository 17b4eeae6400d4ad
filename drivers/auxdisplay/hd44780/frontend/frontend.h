/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FRONTEND_H
#define HD44780_FRONTEND_H

#include <linux/miscdevice.h>

struct hd44780_lcd;

/* A display's device node and its folder in sysfs. */
struct hd44780_node {
	struct miscdevice misc;
	struct hd44780_lcd *lcd;
	int number;
	char name[sizeof("lcd999")];
};

static inline struct hd44780_lcd *hd44780_misc_to_lcd(struct miscdevice *misc)
{
	return container_of(misc, struct hd44780_node, misc)->lcd;
}

#endif
