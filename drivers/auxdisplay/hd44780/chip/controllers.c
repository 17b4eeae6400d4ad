// SPDX-License-Identifier: GPL-2.0
/* Sends the chips their plans. Nothing here reads, except to poll the busy flag. */

#include <linux/minmax.h>

#include "controllers.h"

/**
 * hd44780_controllers_send() - send the ops that have been planned
 * @chips: The chips.
 * @last: The chip that goes second, so that a cursor leaves before it arrives.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_controllers_send(struct hd44780_controllers *chips, unsigned int last)
{
	struct hd44780_batch batch = { .chip = !last };
	struct hd44780_plan *plan;

	for (plan = chips->plans; plan < hd44780_plans_end(chips); plan++) {
		batch.ops[plan->chip] = plan->ops;
		batch.count[plan->chip] = plan->count;
		plan->count = 0;
	}
	return hd44780_link_send(&chips->link, &batch);
}

/* Sends the datasheet's initialisation, which leaves the panel blank and off. */
int hd44780_controllers_start(struct hd44780_controllers *chips, const struct hd44780_image *image,
			      unsigned int power_on_ms)
{
	struct hd44780_plan *plan;
	int err;

	err = hd44780_link_wake(&chips->link, power_on_ms);
	if (err)
		return err;
	for (plan = chips->plans; plan < hd44780_plans_end(chips); plan++)
		hd44780_plan_start(plan, image);
	return hd44780_controllers_send(chips, 0);
}

/* Sends what differs from @image. Returns a mask of the chips that differed, or an errno. */
int hd44780_controllers_update(struct hd44780_controllers *chips, const struct hd44780_image *image)
{
	unsigned int updated = 0, last = max(hd44780_image_cursor_chip(image), 0);
	struct hd44780_plan *plan;
	enum hd44780_stage stage;
	int err;

	for (stage = 0; stage < HD44780_STAGE_COUNT; stage++) {
		for (plan = chips->plans; plan < hd44780_plans_end(chips); plan++) {
			hd44780_plan_update(plan, image, stage);
			if (plan->count)
				updated |= BIT(plan->chip);
		}
		err = hd44780_controllers_send(chips, last);
		if (err)
			return err;
	}
	return updated;
}

/* Hides the cursor until the next update. */
int hd44780_controllers_hide_cursor(struct hd44780_controllers *chips)
{
	struct hd44780_plan *plan;

	for (plan = chips->plans; plan < hd44780_plans_end(chips); plan++)
		hd44780_plan_hide_cursor(plan);
	return hd44780_controllers_send(chips, 0);
}

/* Makes the next update send everything. It sends no Clear, so nothing flashes. */
void hd44780_controllers_forget(struct hd44780_controllers *chips)
{
	struct hd44780_plan *plan;

	for (plan = chips->plans; plan < hd44780_plans_end(chips); plan++)
		hd44780_plan_forget(plan);
}
