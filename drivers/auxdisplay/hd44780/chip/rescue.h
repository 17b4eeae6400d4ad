/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_RESCUE_H
#define HD44780_RESCUE_H

#include "panel.h"

/* With PREEMPT_RT a spinlock is a mutex, and a stopped task may hold the GPIO driver's. */
static inline bool hd44780_rescue_is_possible(const struct hd44780_chipset *chipset)
{
	return chipset->link.bus->atomic && !IS_ENABLED(CONFIG_PREEMPT_RT);
}

int hd44780_rescue_show(struct hd44780_chipset *chipset, const struct hd44780_image *image);

#endif
