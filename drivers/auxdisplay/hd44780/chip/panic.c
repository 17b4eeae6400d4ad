// SPDX-License-Identifier: GPL-2.0
/*
 * Shows one image when the kernel has stopped. The link cannot serve: it sleeps,
 * and ktime_get() spins for ever if a CPU was stopped while it set the clock.
 * So each op gets its whole wait by udelay(), and nothing is read.
 */

#include <linux/delay.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "panel.h"

static void spin_for(const struct hd44780_link *link, enum hd44780_wait wait)
{
	unsigned int us = DIV_ROUND_UP(link->wait_ns[wait], (u32)NSEC_PER_USEC);

	mdelay(us / USEC_PER_MSEC);
	udelay(us % USEC_PER_MSEC);
}

static int send_op(const struct hd44780_link *link, unsigned int chip, u16 op)
{
	struct hd44780_bus *bus = link->bus;
	int result;

	if (op & HD44780_OP_NIBBLE)
		result = bus->ops->strobe(bus, chip, op);
	else
		result = bus->ops->write(bus, chip, &op, 1, 0);
	if (result < 0)
		return result;
	spin_for(link, hd44780_op_wait(op));
	return 0;
}

static int send_plan(const struct hd44780_link *link, struct hd44780_plan *plan)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < plan->count && !err; i++)
		err = send_op(link, plan->chip, plan->ops[i]);
	plan->count = 0;
	return err;
}

static int show_on_chip(const struct hd44780_link *link, struct hd44780_plan *plan,
			const struct hd44780_image *image)
{
	const struct hd44780_step *step;
	enum hd44780_stage stage;
	int err;

	/* The chip may have had half a byte. */
	for (step = plan->config->variant->wake[plan->eight_bit]; hd44780_is_step(step); step++) {
		err = send_op(link, plan->chip, step->op);
		if (err)
			return err;
	}

	plan->count = 0;
	hd44780_plan_start(plan, image);
	err = send_plan(link, plan);
	for (stage = 0; stage < HD44780_STAGE_COUNT && !err; stage++) {
		hd44780_plan_update(plan, image, stage);
		err = send_plan(link, plan);
	}
	return err;
}

/**
 * hd44780_panic_show() - initialise a panel and show an image, without sleeping
 * @panel: One for which hd44780_panic_is_possible(). Another call on it may
 *	have been stopped at any point. Only the link's timer may go on.
 * @image: What to show.
 *
 * Context: A kernel panic, like all of this file. It takes no lock and does not sleep.
 * Return: 0, -ENODEV during suspend or in a nested panic, or the bus's error.
 */
int hd44780_panic_show(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_link *link = &panel->chips.link;
	struct hd44780_plan *plan;
	int err;

	/* The first attempt may be what caused a nested panic. */
	if (panel->state == HD44780_PANEL_OFF || link->panicked)
		return -ENODEV;
	link->panicked = true;
	err = link->bus->ops->panic_reset(link->bus);
	if (err)
		return err;
	/* The last thing that a chip heard may have been a Clear. */
	spin_for(link, HD44780_WAIT_CLEAR);

	for (plan = panel->chips.plans; plan < hd44780_plans_end(&panel->chips); plan++) {
		err = show_on_chip(link, plan, image);
		if (err)
			return err;
	}
	return 0;
}
