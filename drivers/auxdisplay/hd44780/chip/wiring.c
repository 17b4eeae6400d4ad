// SPDX-License-Identifier: GPL-2.0
/*
 * Crossed data wires garble a byte on its way in and mend it on its way out, so RAM
 * reads back as it was written. Only what the chip does by itself gives them away: it
 * counts addresses in binary, and Clear fills RAM with spaces.
 */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "diagnostics.h"
#include "wiring.h"

/* The slowest clock that can be declared, so that no chip is too slow for the test. */
#define TRIAL_HZ	50000
/* Twice what Home takes at that clock. */
#define LONGEST_HOME_US	16384
#define TIMING_STEP_US	32

/* A bus that undoes the crossing. */
struct uncrossed_bus {
	struct hd44780_bus bus;
	struct hd44780_bus *real;
	/* For each bit of a byte on the real bus, the bit that the chip takes it for. */
	u8 order[HD44780_DATA_WIRES];
};

static struct uncrossed_bus *to_uncrossed(struct hd44780_bus *bus)
{
	return container_of(bus, struct uncrossed_bus, bus);
}

static u8 to_wires(const struct uncrossed_bus *uncrossed, u8 byte)
{
	unsigned int wire;
	u8 levels = 0;

	for (wire = 0; wire < HD44780_DATA_WIRES; wire++)
		levels |= (byte >> uncrossed->order[wire] & 1) << wire;
	return levels;
}

static u8 from_wires(const struct uncrossed_bus *uncrossed, u8 levels)
{
	unsigned int wire;
	u8 byte = 0;

	for (wire = 0; wire < HD44780_DATA_WIRES; wire++)
		byte |= (levels >> wire & 1) << uncrossed->order[wire];
	return byte;
}

static int uncrossed_reset(struct hd44780_bus *bus)
{
	struct hd44780_bus *real = to_uncrossed(bus)->real;

	return real->ops->reset(real);
}

static int uncrossed_strobe(struct hd44780_bus *bus, unsigned int chip, u8 byte)
{
	struct uncrossed_bus *uncrossed = to_uncrossed(bus);

	return uncrossed->real->ops->strobe(uncrossed->real, chip, to_wires(uncrossed, byte));
}

static int uncrossed_write(struct hd44780_bus *bus, unsigned int chip, const u16 *ops,
			   unsigned int count, u32 gap_ns)
{
	struct uncrossed_bus *uncrossed = to_uncrossed(bus);
	u16 op = (ops[0] & HD44780_OP_DATA) | to_wires(uncrossed, ops[0]);

	return uncrossed->real->ops->write(uncrossed->real, chip, &op, 1, gap_ns);
}

static int uncrossed_read(struct hd44780_bus *bus, unsigned int chip, bool data)
{
	struct uncrossed_bus *uncrossed = to_uncrossed(bus);
	int levels = uncrossed->real->ops->read(uncrossed->real, chip, data);

	return levels < 0 ? levels : from_wires(uncrossed, levels);
}

static const struct hd44780_bus_ops uncrossed_ops = {
	.reset = uncrossed_reset,
	.strobe = uncrossed_strobe,
	.write = uncrossed_write,
	.read = uncrossed_read,
};

/* On four wires, both halves of a byte cross in the same way. */
static int set_order(struct uncrossed_bus *uncrossed, const u8 *order)
{
	unsigned int wire, first = uncrossed->bus.eight_bit ? 0 : 4;
	u8 seen = 0;

	for (wire = 0; wire < HD44780_DATA_WIRES; wire++) {
		if (order[wire] >= HD44780_DATA_WIRES || (wire < first && order[wire] != wire))
			return -EINVAL;
		seen |= BIT(order[wire]);
		uncrossed->order[wire] = wire < first ? order[wire + 4] - 4 : order[wire];
	}
	return seen == U8_MAX ? 0 : -EINVAL;
}

static int start_chip(struct hd44780_link *link)
{
	const u16 ops[] = {
		HD44780_OP_FUNCTION | HD44780_FUNCTION_2LINE |
			(link->bus->eight_bit ? HD44780_FUNCTION_8BIT : 0),
		HD44780_OP_CONTROL,
		HD44780_OP_CLEAR | HD44780_OP_WAIT(CLEAR),
		HD44780_OP_ENTRY | HD44780_ENTRY_INCREMENT,
	};
	int err;

	err = hd44780_link_wake(link, 0);
	if (err)
		return err;
	return hd44780_link_write(link, 0, ops, ARRAY_SIZE(ops));
}

/* Returns whether a byte at @address is kept, and moves the counter on by one. */
static int stores_and_counts(struct hd44780_link *link, u8 address, u8 byte)
{
	const u16 ops[] = { HD44780_OP_DDRAM | address, HD44780_OP_DATA | byte };
	int status, err;
	u8 kept;

	err = hd44780_link_write(link, 0, ops, ARRAY_SIZE(ops));
	if (err)
		return err;
	status = hd44780_link_read_status(link, 0);
	if (status < 0)
		return status;
	err = hd44780_link_read_ram(link, 0, ops[0], &kept, 1);
	if (err)
		return err;
	return (status & ~HD44780_STATUS_BUSY) == address + 1 && kept == byte;
}

/* The space pins down DB5, the carries DB0 to DB4, and setting an address DB7. */
static int obeys(struct hd44780_link *link)
{
	unsigned int bit;
	int result;
	u8 cell;

	result = start_chip(link);
	if (result)
		return result;
	result = hd44780_link_read_ram(link, 0, HD44780_OP_DDRAM, &cell, 1);
	if (result)
		return result;

	result = cell == ' ';
	for (bit = 0; bit <= 4 && result > 0; bit++)
		result = stores_and_counts(link, BIT(bit) - 1, bit % 2 ? 0x55 : 0xaa);
	return result;
}

static int is_busy_after(struct hd44780_link *link, unsigned int us)
{
	const u16 home = HD44780_OP_HOME | HD44780_OP_WAIT(HOME);
	int result;

	result = hd44780_link_write(link, 0, &home, 1);
	if (result)
		return result;
	usleep_range(us, us + TIMING_STEP_US / 2);
	result = link->bus->ops->read(link->bus, 0, false);
	return result < 0 ? result : !!(result & HD44780_STATUS_BUSY);
}

/*
 * One look at the flag for each Home, since a poll on I2C takes as long as Home does.
 * A look that comes late can only make the chip seem faster than it is.
 */
static int time_clock(struct hd44780_link *link, u32 *fastest_hz)
{
	const struct hd44780_variant *variant = link->config->variant;
	unsigned int busy_us = 0, step;
	int busy;

	/* Its Home is not a known number of clocks. */
	if (variant->home_us)
		return 0;
	/* A flag that is still set by then is stuck. */
	busy = is_busy_after(link, LONGEST_HOME_US);
	if (busy)
		return min(busy, 0);

	for (step = LONGEST_HOME_US / 2; step >= TIMING_STEP_US; step /= 2) {
		busy = is_busy_after(link, busy_us + step);
		if (busy < 0)
			return busy;
		busy_us += busy * step;
	}
	if (busy_us)
		*fastest_hz = variant->timing->home * (USEC_PER_SEC / 10) / busy_us;
	return 0;
}

/**
 * hd44780_wiring_try() - test one order of the data wires, and if it is right the clock
 * @chipset: A panel that the firmware allows to be read. Its RAM and modes are lost.
 * @image: What it shows.
 * @trial: Has the order, and gets the rest.
 *
 * Return: 0, -EINVAL for a bad order, -EOPNOTSUPP if R/W seems to be grounded, or -EIO.
 */
int hd44780_wiring_try(struct hd44780_chipset *chipset, const struct hd44780_image *image,
		       struct hd44780_wiring_trial *trial)
{
	const struct hd44780_config *config = chipset->link.config;
	struct uncrossed_bus uncrossed = {
		.bus = { .ops = &uncrossed_ops, .eight_bit = chipset->link.bus->eight_bit },
		.real = chipset->link.bus,
	};
	struct hd44780_link link;
	int result;

	result = set_order(&uncrossed, trial->order);
	if (result)
		return result;
	result = hd44780_inspect_begin_test(chipset, image);
	if (result)
		return result == -EOPNOTSUPP ? result : -EIO;

	hd44780_link_init(&link, chipset->link.dev, &uncrossed.bus, config);
	hd44780_link_set_oscillator(&link, TRIAL_HZ);
	result = obeys(&link);
	trial->works = result > 0;
	trial->fastest_hz = 0;
	trial->declared_hz = config->oscillator_hz ?: HD44780_LEGACY_HZ;
	if (trial->works)
		result = time_clock(&link, &trial->fastest_hz);
	/* The panel's own link knows nothing of what this one has left running. */
	if (result >= 0)
		result = hd44780_link_reset(&link, link.wait_ns[HD44780_WAIT_CLEAR]);
	return result ? -EIO : 0;
}

static unsigned int count_in_chip(const struct hd44780_plan *plan, unsigned int lines,
				  const struct hd44780_dump *ram)
{
	unsigned int i, wrong = 0, length = hd44780_line_length(lines);

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		int sent = plan->shadow.ddram[i / length * hd44780_line_stride(lines) + i % length];

		/* The others are cells off the glass, which have been let go. */
		if (sent >= 0 && sent <= U8_MAX)
			wrong += ram->ddram[i] != sent;
	}
	return wrong;
}

/**
 * hd44780_wiring_count_wrong_cells() - compare DDRAM with what was sent to it
 * @chipset: A panel whose reads work.
 * @image: What it has just been shown.
 *
 * Return: The number of cells that differ, or as hd44780_inspect_ram().
 */
int hd44780_wiring_count_wrong_cells(struct hd44780_chipset *chipset,
				     const struct hd44780_image *image)
{
	struct hd44780_plan *plan;
	struct hd44780_dump ram;
	int wrong = 0, err;

	for (plan = chipset->plans; plan < hd44780_plans_end(chipset); plan++) {
		err = hd44780_inspect_ram(chipset, image, plan->chip, &ram);
		if (err)
			return err;
		wrong += count_in_chip(plan, image->lines, &ram);
	}
	return wrong;
}
