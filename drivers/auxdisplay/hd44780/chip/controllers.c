// SPDX-License-Identifier: GPL-2.0
/* Sends the chips their plans. Nothing here reads, except to poll the busy flag. */

#include <linux/minmax.h>

#include "controllers.h"

/**
 * hd44780_controllers_send() - empty the plans
 * @panel: The chips.
 * @last: The chip that goes second, so that a cursor leaves before it arrives.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_controllers_send(struct hd44780_panel *panel, unsigned int last)
{
	struct hd44780_batch batch = { .chip = !last };
	struct hd44780_plan *plan;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
		batch.ops[plan->chip] = plan->ops;
		batch.count[plan->chip] = plan->count;
		plan->count = 0;
	}
	return hd44780_link_send(&panel->link, &batch);
}

/* The datasheet's initialisation, which leaves the panel blank and off. */
int hd44780_controllers_start(struct hd44780_panel *panel, const struct hd44780_image *image,
			      unsigned int power_on_ms)
{
	struct hd44780_plan *plan;
	int err;

	err = hd44780_link_wake(&panel->link, power_on_ms);
	if (err)
		return err;
	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_start(plan, image);
	return hd44780_controllers_send(panel, 0);
}

/* Sends the difference. Returns the set of chips that had one, or the bus's error. */
int hd44780_controllers_update(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	unsigned int painted = 0, last = max(hd44780_image_cursor_chip(image), 0);
	struct hd44780_plan *plan;
	enum hd44780_stage stage;
	int err;

	for (stage = 0; stage < HD44780_STAGE_COUNT; stage++) {
		for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
			hd44780_plan_update(plan, image, stage);
			if (plan->count)
				painted |= BIT(plan->chip);
		}
		err = hd44780_controllers_send(panel, last);
		if (err)
			return err;
	}
	return painted;
}

/* The next image brings it back. */
int hd44780_controllers_hide_cursor(struct hd44780_panel *panel)
{
	struct hd44780_plan *plan;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_hide_cursor(plan);
	return hd44780_controllers_send(panel, 0);
}

/* The next image is sent in full, though with no Clear, so nothing flashes. */
void hd44780_controllers_forget(struct hd44780_panel *panel)
{
	struct hd44780_plan *plan;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_forget(plan);
}
