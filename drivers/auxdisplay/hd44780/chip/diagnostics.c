// SPDX-License-Identifier: GPL-2.0
/* Reads a chip's RAM for the user, and finds data wires that are stuck or crossed. */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/lockdep.h>

#include "diagnostics.h"

#define UPPER_WIRES	0xf0
#define ALL_WIRES	0xff
#define DB4		BIT(4)

/* Enough to fill the RAM even if the chip takes two bytes for one. */
#define TEST_WRITES	(2 * HD44780_DDRAM_SIZE)
#define TEST_READS	16

static int read_ram(struct hd44780_link *link, unsigned int chip, unsigned int lines,
		    struct hd44780_ram_dump *ram)
{
	unsigned int line, length = hd44780_line_length(lines);
	int status, err;

	status = hd44780_link_read_status(link, chip);
	if (status < 0)
		return status;
	ram->address_counter = status & ~HD44780_STATUS_BUSY;

	for (line = 0; line < lines; line++) {
		err = hd44780_link_read_ram(link, chip,
					    HD44780_OP_DDRAM | line * hd44780_line_stride(lines),
					    ram->ddram + line * length, length);
		if (err)
			return err;
	}
	return hd44780_link_read_ram(link, chip, HD44780_OP_CGRAM, ram->cgram, sizeof(ram->cgram));
}

/**
 * hd44780_diag_read_ram() - read all of one chip's RAM
 * @panel: A panel whose reads work.
 * @image: What it has just been shown.
 * @chip: Which chip.
 * @ram: Gets the bytes.
 *
 * Return: As hd44780_panel_show().
 */
int hd44780_diag_read_ram(struct hd44780_panel *panel, const struct hd44780_image *image,
			  unsigned int chip, struct hd44780_ram_dump *ram)
{
	struct hd44780_plan *plan = &panel->chips.plans[chip];
	int err;

	lockdep_assert_held(panel->io_lock);
	/* While the cursor is hidden, the address counter does not follow it. */
	hd44780_plan_park(plan, image);
	err = hd44780_controllers_hide_cursor(&panel->chips);
	hd44780_plan_forget_address(plan);
	if (!err)
		err = read_ram(&panel->chips.link, chip, image->lines, ram);
	/* A chip that is out of sync or gone gives bytes too. */
	if (!err)
		err = hd44780_health_check(&panel->health, BIT(chip));
	if (err)
		hd44780_panel_reinit(panel);
	return err;
}

/**
 * hd44780_diag_compare_ram() - compare DDRAM with what was sent to it
 * @panel: A panel whose reads work.
 * @image: What it has just been shown.
 *
 * Return: The number of cells that differ, or an error as from hd44780_diag_read_ram().
 */
int hd44780_diag_compare_ram(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	unsigned int i, length = hd44780_line_length(image->lines);
	unsigned int stride = hd44780_line_stride(image->lines);
	struct hd44780_ram_dump ram;
	struct hd44780_plan *plan;
	int wrong = 0, err;

	for (plan = panel->chips.plans; plan < hd44780_plans_end(&panel->chips); plan++) {
		err = hd44780_diag_read_ram(panel, image, plan->chip, &ram);
		if (err)
			return err;
		for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
			int sent = plan->shadow.ddram[i / length * stride + i % length];

			/* Other values mark cells off the glass, which repair does not keep. */
			if (sent >= 0 && sent <= U8_MAX)
				wrong += ram.ddram[i] != sent;
		}
	}
	return wrong;
}

static int fill_ram(struct hd44780_link *link)
{
	/*
	 * Of odd length, so that it varies whichever nibbles the chip pairs or misses.
	 * If the last nibble starts the next instruction, that is an address in DDRAM.
	 */
	static const u8 pattern[] = { 0x00, 0xff, 0x0f, 0xf0, 0x58 };
	u16 ops[1 + TEST_WRITES] = { HD44780_OP_DDRAM };
	unsigned int i;

	for (i = 0; i < TEST_WRITES; i++)
		ops[1 + i] = HD44780_OP_DATA | pattern[i % sizeof(pattern)];
	return hd44780_link_write(link, 0, ops, ARRAY_SIZE(ops));
}

/*
 * Gets ready for a test that reads, and spoils the screen. Returns 0, -EOPNOTSUPP if R/W
 * still seems to be grounded, or an error as from hd44780_panel_show().
 */
static int begin_test(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int err;

	lockdep_assert_held(panel->io_lock);
	/* A panel may have been plugged in since R/W seemed to be grounded. */
	if (panel->health.reads == HD44780_READS_GROUNDED) {
		hd44780_panel_reinit(panel);
		err = hd44780_panel_show(panel, image);
		if (err)
			return err;
	}
	if (!hd44780_panel_may_read(panel))
		return -EOPNOTSUPP;

	hd44780_panel_reinit(panel);
	return 0;
}

/**
 * hd44780_diag_test_bus() - find the data wires that are stuck
 * @panel: A panel that the firmware allows to be read.
 * @image: What it shows.
 * @test: Gets the result.
 *
 * A bad wire garbles instructions, so the address counter may point anywhere.
 * But all of RAM gets the pattern, so a good wire reads back as both 0 and 1.
 *
 * Return: 0, -EOPNOTSUPP if R/W seems to be grounded, or another errno.
 */
int hd44780_diag_test_bus(struct hd44780_panel *panel, const struct hd44780_image *image,
			  struct hd44780_stuck_wires *test)
{
	struct hd44780_link *link = &panel->chips.link;
	bool eight_bit = link->bus->eight_bit;
	u8 bytes[TEST_READS], ones = 0, zeros = 0;
	unsigned int i;
	int err;

	err = begin_test(panel, image);
	if (err)
		return err;
	err = hd44780_link_wake(link, link->config->power_on_ms) ?:
	      fill_ram(link) ?:
	      hd44780_link_read_ram(link, 0, HD44780_OP_DDRAM, bytes, TEST_READS);
	if (err)
		return err;

	for (i = 0; i < sizeof(bytes); i++) {
		ones |= bytes[i];
		zeros |= ~bytes[i];
	}
	if (!eight_bit) {
		ones |= ones << 4;
		zeros |= zeros << 4;
	}
	/*
	 * With DB4 stuck low the chip is in four-bit mode, and the lower wires cannot be
	 * judged. With no panel at all, every wire is stuck.
	 */
	test->lines = eight_bit && (ones & DB4 || !ones) ? ALL_WIRES : UPPER_WIRES;
	test->stuck_low = test->lines & ~ones;
	test->stuck_high = test->lines & ~zeros;
	return 0;
}

/*
 * Crossed data wires garble a byte on its way in and mend it on its way out, so RAM
 * reads back as it was written. Only what the chip does by itself gives them away: it
 * counts addresses in binary, and Clear fills RAM with spaces.
 */

/* The slowest clock that can be declared, so that no chip is too slow for the test. */
#define TEST_HZ		50000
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

/*
 * Returns 1 if the order of the wires is right, 0 or an errno. Reading 0x20 after Clear
 * checks DB5. Address increments check DB0 to DB4. Set DDRAM Address checks DB7.
 */
static int order_is_correct(struct hd44780_link *link)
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
 * Measures the chip's clock by a binary search for the time that Home takes. The flag is
 * read once for each Home, since a read on I2C takes as long as Home does.
 * A read that comes late can only make the chip seem faster than it is.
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
 * hd44780_diag_test_wiring() - test one order of the data wires, and if it is right the clock
 * @panel: A panel that the firmware allows to be read. Its RAM and modes are lost.
 * @image: What it shows.
 * @test: Has the order, and gets the rest.
 *
 * Return: 0, -EINVAL for a bad order, -EOPNOTSUPP if R/W seems to be grounded, or -EIO.
 */
int hd44780_diag_test_wiring(struct hd44780_panel *panel, const struct hd44780_image *image,
			     struct hd44780_wiring_result *test)
{
	const struct hd44780_link *real = &panel->chips.link;
	struct uncrossed_bus uncrossed = {
		.bus = { .ops = &uncrossed_ops, .eight_bit = real->bus->eight_bit },
		.real = real->bus,
	};
	struct hd44780_link link;
	int result;

	result = set_order(&uncrossed, test->order);
	if (result)
		return result;
	result = begin_test(panel, image);
	if (result)
		return result == -EOPNOTSUPP ? result : -EIO;

	hd44780_link_init(&link, real->dev, &uncrossed.bus, real->config);
	hd44780_link_set_oscillator(&link, TEST_HZ);
	result = order_is_correct(&link);
	test->works = result > 0;
	test->fastest_hz = 0;
	test->declared_hz = real->config->oscillator_hz ?: HD44780_LEGACY_HZ;
	if (test->works)
		result = time_clock(&link, &test->fastest_hz);
	/* The panel's own link knows nothing of what this one has left running. */
	if (result >= 0)
		result = hd44780_link_reset(&link, link.wait_ns[HD44780_WAIT_CLEAR]);
	return result ? -EIO : 0;
}

