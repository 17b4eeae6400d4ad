/* SPDX-License-Identifier: GPL-2.0 */
/* Sends each controller its plan. Only the chip layer calls these functions. */
#ifndef HD44780_CONTROLLERS_H
#define HD44780_CONTROLLERS_H

#include "link.h"
#include "plan.h"

/**
 * struct hd44780_controllers - the one or two chips of a panel
 * @link: The paced bus that leads to them.
 * @plans: What each chip holds, and what is still to be sent to it.
 */
struct hd44780_controllers {
	struct hd44780_link link;
	struct hd44780_plan plans[HD44780_MAX_CHIPS];
};

/* Returns the address just past the plan of the last chip. */
static inline struct hd44780_plan *hd44780_plans_end(struct hd44780_controllers *chips)
{
	return chips->plans + chips->link.config->geometry.chips;
}

int hd44780_controllers_send(struct hd44780_controllers *chips, unsigned int last);
int hd44780_controllers_start(struct hd44780_controllers *chips, const struct hd44780_image *image,
			      unsigned int power_on_ms);
int hd44780_controllers_update(struct hd44780_controllers *chips,
			       const struct hd44780_image *image);
int hd44780_controllers_hide_cursor(struct hd44780_controllers *chips);
void hd44780_controllers_forget(struct hd44780_controllers *chips);

#endif
