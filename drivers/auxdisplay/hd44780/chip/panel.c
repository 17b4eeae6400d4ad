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
 * hd44780_chipset_init() - set up a chipset, with no I/O
 * @chipset: It, zeroed.
 * @dev: For the log and the tracepoint.
 * @bus: The way to the panel.
 * @config: The panel. Like @bus, it must outlive every call that does I/O.
 */
void hd44780_chipset_init(struct hd44780_chipset *chipset, struct device *dev,
			  struct hd44780_bus *bus, const struct hd44780_config *config)
{
	struct hd44780_link *link = &chipset->link;
	struct hd44780_plan *plan;

	hd44780_link_init(link, dev, bus, config);
	if (config->read_enable && bus->ops->read)
		chipset->reads = HD44780_READS_UNANSWERED;

	for (plan = chipset->plans; plan < hd44780_plans_end(chipset); plan++) {
		plan->config = config;
		plan->chip = plan - chipset->plans;
		plan->eight_bit = bus->eight_bit;
		plan->clear_cost = 1 + link->wait_ns[HD44780_WAIT_CLEAR] / op_cost_ns(link);
	}
}

static void begin_call(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	struct hd44780_bus *bus = chipset->link.bus;

	chipset->fault = HD44780_FAULT_BUS;
	chipset->unpowered = false;
	bus->backlight = image->backlight;
	memcpy(bus->levels, image->levels, sizeof(bus->levels));
}

static int end_call(struct hd44780_chipset *chipset, int err)
{
	struct hd44780_bus *bus = chipset->link.bus;
	int bus_err = 0;

	/* After a fault of the panel the bus is sound, and must not be left turned round. */
	if (bus->ops->finish && (!err || chipset->fault != HD44780_FAULT_BUS))
		bus_err = bus->ops->finish(bus);
	if (bus_err) {
		chipset->fault = HD44780_FAULT_BUS;
		err = bus_err;
	}
	chipset->initialised = !err;
	return err;
}

/**
 * hd44780_chipset_detect() - see whether the bus works, without waiting for the chips
 * @chipset: The panel.
 * @image: Gives the state of the backlight.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_chipset_detect(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	struct hd44780_bus *bus = chipset->link.bus;

	begin_call(chipset, image);
	return bus->ops->reset(bus);
}

static int initialise(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int err;

	chipset->repair_next = SLICE_MODES;
	/* The cause may have been a power cut, or the user plugging the panel in. */
	err = hd44780_paint_start(chipset, image, chipset->link.config->power_on_ms);
	if (err || chipset->reads == HD44780_READS_OFF)
		return err;
	return hd44780_reads_test(chipset, image);
}

/* @sent has a bit for each chip that is to be checked even if it has the image. */
static int paint_and_confirm(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			     unsigned int sent)
{
	int painted = hd44780_paint_image(chipset, image);

	if (painted < 0)
		return painted;
	return hd44780_reads_confirm(chipset, image, painted | sent);
}

/**
 * hd44780_chipset_show() - send the difference between the panel and an image
 * @chipset: The panel, which is first initialised if need be.
 * @image: What it is to show.
 *
 * Return: 0, or an errno with the reason in &hd44780_chipset.fault.
 */
int hd44780_chipset_show(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int err = 0;

	begin_call(chipset, image);
	if (!chipset->initialised)
		err = initialise(chipset, image);
	if (!err)
		err = paint_and_confirm(chipset, image, 0);
	return end_call(chipset, err);
}

static int repair_modes(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	struct hd44780_plan *plan;
	int answers, err;

	err = hd44780_reads_check(chipset, HD44780_ALL_CHIPS);
	if (err)
		return err;

	if (chipset->reads == HD44780_READS_UNANSWERED) {
		answers = hd44780_reads_retry(chipset, image);
		if (answers < 0)
			return answers;
		if (answers)
			return initialise(chipset, image);
	}

	for (plan = chipset->plans; plan < hd44780_plans_end(chipset); plan++)
		hd44780_plan_repair_modes(plan, image);
	chipset->repair_next = SLICE_SHIFT;
	return hd44780_paint_send(chipset, 0);
}

static int repair_shift(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	struct hd44780_plan *plan;

	for (plan = chipset->plans; plan < hd44780_plans_end(chipset); plan++)
		hd44780_plan_repair_shift(plan, image);
	chipset->repair_next = SLICE_RAM;
	return hd44780_paint_send(chipset, 0);
}

static int repair_ram(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	const struct hd44780_link *link = &chipset->link;
	unsigned int ops = (u32)SLICE_NS / op_cost_ns(link) / link->config->geometry.chips;
	unsigned int next = 0, from = chipset->repair_next - SLICE_RAM;
	struct hd44780_plan *plan;

	/* Two chips have the same glyphs and the same cells on show, so they stop together. */
	for (plan = chipset->plans; plan < hd44780_plans_end(chipset); plan++)
		next = hd44780_plan_repair_ram(plan, image, from, max(ops, SLICE_MIN_OPS));
	chipset->repair_next = next < HD44780_RAM_ADDRESSES ? SLICE_RAM + next : SLICE_MODES;
	return hd44780_paint_send(chipset, 0);
}

static int repair_slice(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int err;

	if (chipset->repair_next == SLICE_MODES) {
		err = hd44780_link_reset(&chipset->link, 0);
		if (err)
			return err;
	}
	/* A slice sends again what the chips should hold already. */
	err = hd44780_paint_image(chipset, image);
	if (err < 0)
		return err;
	err = hd44780_paint_hide_cursor(chipset);
	if (err)
		return err;

	if (chipset->repair_next == SLICE_MODES)
		return repair_modes(chipset, image);
	if (chipset->repair_next == SLICE_SHIFT)
		return repair_shift(chipset, image);
	return repair_ram(chipset, image);
}

/* Brings the cursor back. On I2C a check costs six ops' time, so only the last slice has one. */
static int end_slice(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int painted;

	if (chipset->repair_next == SLICE_MODES)
		return paint_and_confirm(chipset, image, HD44780_ALL_CHIPS);
	painted = hd44780_paint_image(chipset, image);
	return painted < 0 ? painted : 0;
}

/**
 * hd44780_chipset_repair() - send the next slice of a repair pass
 * @chipset: The panel. A healthy one shows nothing of the pass.
 * @image: What it is to show. Other images may be shown between slices.
 *
 * Return: 1 while more slices remain, or else as hd44780_chipset_show().
 */
int hd44780_chipset_repair(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int err;

	if (!chipset->initialised)
		return hd44780_chipset_show(chipset, image);

	begin_call(chipset, image);
	err = repair_slice(chipset, image);
	if (!err)
		err = end_slice(chipset, image);
	err = end_call(chipset, err);
	if (err)
		return err;
	return chipset->repair_next != SLICE_MODES;
}

/**
 * hd44780_chipset_sleep() - get ready for the power to go, or for other software
 * @chipset: The panel, whose last instruction finishes and whose lines go low.
 * @bus_failed: Each transfer may take a whole timeout, so the board is only released.
 */
void hd44780_chipset_sleep(struct hd44780_chipset *chipset, bool bus_failed)
{
	struct hd44780_bus *bus = chipset->link.bus;

	if (!bus_failed)
		hd44780_link_reset(&chipset->link, 0);
	if (bus->ops->release)
		bus->ops->release(bus);
	hd44780_chipset_reinit(chipset);
}
