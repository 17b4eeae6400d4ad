// SPDX-License-Identifier: GPL-2.0
/*
 * Shows an image on the chips, and repairs them. A repair pass is cut into
 * slices, so that no writer waits for the whole of it:
 *
 *	modes:	reset the bus, check, resync, set every register but the shift
 *	shift:	Home, and shift again
 *	RAM:	the glyphs in use and then the cells on the glass, some at a time
 *
 * Each slice hides the cursor, and ends with the panel showing the image.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "controllers.h"
#include "health.h"
#include "panel.h"

/* With the cursor's ops and its own, a writer waits under 15 ms at 100 kHz. */
#define SLICE_NS	(12 * NSEC_PER_MSEC)
/* On a very slow bus, fewer would be mostly addresses. */
#define SLICE_MIN_OPS	8U

/* The values of repair_next. From the last on they count addresses. */
enum slice {
	SLICE_MODES,
	SLICE_SHIFT,
	SLICE_RAM,
};

static u32 op_cost_ns(const struct hd44780_link *link)
{
	return link->wait_ns[HD44780_WAIT_DATA] + link->bus->op_ns;
}

/**
 * hd44780_panel_init() - set up a panel, with no I/O
 * @panel: It, zeroed.
 * @dev: For the log and the tracepoint.
 * @bus: The way to the panel.
 * @config: The panel. Like @bus, it must outlive every call that does I/O.
 */
void hd44780_panel_init(struct hd44780_panel *panel, struct device *dev,
			struct hd44780_bus *bus, const struct hd44780_config *config)
{
	struct hd44780_link *link = &panel->link;
	struct hd44780_plan *plan;

	hd44780_link_init(link, dev, bus, config);
	if (config->read_enable && bus->ops->read)
		panel->reads = HD44780_READS_UNANSWERED;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
		plan->config = config;
		plan->chip = plan - panel->plans;
		plan->eight_bit = bus->eight_bit;
		plan->clear_cost = 1 + link->wait_ns[HD44780_WAIT_CLEAR] / op_cost_ns(link);
	}
}

static void begin_call(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_bus *bus = panel->link.bus;

	panel->fault = HD44780_FAULT_BUS;
	panel->unpowered = false;
	bus->backlight = image->backlight;
	memcpy(bus->levels, image->levels, sizeof(bus->levels));
}

static int end_call(struct hd44780_panel *panel, int err)
{
	struct hd44780_bus *bus = panel->link.bus;
	int bus_err = 0;

	/* After a fault of the panel the bus is sound, and must not be left turned round. */
	if (bus->ops->finish && (!err || panel->fault != HD44780_FAULT_BUS))
		bus_err = bus->ops->finish(bus);
	if (bus_err) {
		panel->fault = HD44780_FAULT_BUS;
		err = bus_err;
	}
	panel->initialised = !err;
	return err;
}

/**
 * hd44780_panel_detect() - see whether the bus works, without waiting for the chips
 * @panel: The panel.
 * @image: Gives the state of the backlight.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_panel_detect(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_bus *bus = panel->link.bus;

	begin_call(panel, image);
	return bus->ops->reset(bus);
}

static int initialise(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int err;

	panel->repair_next = SLICE_MODES;
	/* The cause may have been a power cut, or the user plugging the panel in. */
	err = hd44780_controllers_start(panel, image, panel->link.config->power_on_ms);
	if (err || panel->reads == HD44780_READS_OFF)
		return err;
	return hd44780_health_test(panel, image);
}

/* @sent has a bit for each chip that is to be checked even if it has the image. */
static int paint_and_confirm(struct hd44780_panel *panel, const struct hd44780_image *image,
			     unsigned int sent)
{
	int painted = hd44780_controllers_update(panel, image);

	if (painted < 0)
		return painted;
	return hd44780_health_confirm(panel, image, painted | sent);
}

/**
 * hd44780_panel_show() - send the difference between the panel and an image
 * @panel: The panel, which is first initialised if need be.
 * @image: What it is to show.
 *
 * Return: 0, or an errno with the reason in &hd44780_panel.fault.
 */
int hd44780_panel_show(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int err = 0;

	begin_call(panel, image);
	if (!panel->initialised)
		err = initialise(panel, image);
	if (!err)
		err = paint_and_confirm(panel, image, 0);
	return end_call(panel, err);
}

static int repair_modes(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_plan *plan;
	int answers, err;

	err = hd44780_health_check(panel, HD44780_ALL_CHIPS);
	if (err)
		return err;

	if (panel->reads == HD44780_READS_UNANSWERED) {
		answers = hd44780_health_retry(panel, image);
		if (answers < 0)
			return answers;
		if (answers)
			return initialise(panel, image);
	}

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_repair_modes(plan, image);
	panel->repair_next = SLICE_SHIFT;
	return hd44780_controllers_send(panel, 0);
}

static int repair_shift(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_plan *plan;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_repair_shift(plan, image);
	panel->repair_next = SLICE_RAM;
	return hd44780_controllers_send(panel, 0);
}

static int repair_ram(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	const struct hd44780_link *link = &panel->link;
	unsigned int ops = (u32)SLICE_NS / op_cost_ns(link) / link->config->geometry.chips;
	unsigned int next = 0, from = panel->repair_next - SLICE_RAM;
	struct hd44780_plan *plan;

	/* Two chips have the same glyphs and the same cells on show, so they stop together. */
	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		next = hd44780_plan_repair_ram(plan, image, from, max(ops, SLICE_MIN_OPS));
	panel->repair_next = next < HD44780_RAM_ADDRESSES ? SLICE_RAM + next : SLICE_MODES;
	return hd44780_controllers_send(panel, 0);
}

static int repair_slice(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int err;

	if (panel->repair_next == SLICE_MODES) {
		err = hd44780_link_reset(&panel->link, 0);
		if (err)
			return err;
	}
	/* A slice sends again what the chips should hold already. */
	err = hd44780_controllers_update(panel, image);
	if (err < 0)
		return err;
	err = hd44780_controllers_hide_cursor(panel);
	if (err)
		return err;

	if (panel->repair_next == SLICE_MODES)
		return repair_modes(panel, image);
	if (panel->repair_next == SLICE_SHIFT)
		return repair_shift(panel, image);
	return repair_ram(panel, image);
}

/* Brings the cursor back. On I2C a check costs six ops' time, so only the last slice has one. */
static int end_slice(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int painted;

	if (panel->repair_next == SLICE_MODES)
		return paint_and_confirm(panel, image, HD44780_ALL_CHIPS);
	painted = hd44780_controllers_update(panel, image);
	return painted < 0 ? painted : 0;
}

/**
 * hd44780_panel_repair() - send the next slice of a repair pass
 * @panel: The panel. A healthy one shows nothing of the pass.
 * @image: What it is to show. Other images may be shown between slices.
 *
 * Return: 1 while more slices remain, or else as hd44780_panel_show().
 */
int hd44780_panel_repair(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int err;

	if (!panel->initialised)
		return hd44780_panel_show(panel, image);

	begin_call(panel, image);
	err = repair_slice(panel, image);
	if (!err)
		err = end_slice(panel, image);
	err = end_call(panel, err);
	if (err)
		return err;
	return panel->repair_next != SLICE_MODES;
}

/**
 * hd44780_panel_sleep() - get ready for the power to go, or for other software
 * @panel: The panel, whose last instruction finishes and whose lines go low.
 * @bus_failed: Each transfer may take a whole timeout, so the board is only released.
 */
void hd44780_panel_sleep(struct hd44780_panel *panel, bool bus_failed)
{
	struct hd44780_bus *bus = panel->link.bus;

	if (!bus_failed)
		hd44780_link_reset(&panel->link, 0);
	if (bus->ops->release)
		bus->ops->release(bus);
	hd44780_panel_reinit(panel);
}
