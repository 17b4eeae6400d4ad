/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_REPROBE_H
#define HD44780_REPROBE_H

#include <linux/types.h>

struct device;

int hd44780_await(struct device *dev, int err, bool switched);
void hd44780_await_end(struct device *dev);
ssize_t hd44780_await_list(char *page);
void hd44780_await_exit(void);

#endif
