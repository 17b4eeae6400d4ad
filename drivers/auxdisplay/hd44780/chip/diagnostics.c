// SPDX-License-Identifier: GPL-2.0
/* Looks into a chip for the user: at its RAM, and at the health of its data lines. */

#include <linux/kernel.h>

#include "controllers.h"
#include "diagnostics.h"
#include "health.h"

#define UPPER_WIRES	0xf0
#define ALL_WIRES	0xff
#define DB4		BIT(4)

/* Enough to fill the RAM even if the chip takes two bytes for one. */
#define TEST_WRITES	(2 * HD44780_DDRAM_SIZE)
#define TEST_READS	16

static int read_ram(struct hd44780_link *link, unsigned int chip, unsigned int lines,
		    struct hd44780_dump *ram)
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

static int dump_chip(struct hd44780_chipset *chipset, const struct hd44780_image *image,
		     struct hd44780_plan *plan, struct hd44780_dump *ram)
{
	int err;

	/* While the cursor is hidden, the address counter does not follow it. */
	hd44780_plan_park(plan, image);
	err = hd44780_paint_hide_cursor(chipset);
	if (err)
		return err;

	hd44780_plan_forget_address(plan);
	err = read_ram(&chipset->link, plan->chip, image->lines, ram);
	if (err)
		return err;
	/* A chip that is out of step or gone gives bytes too. */
	return hd44780_reads_check(chipset, BIT(plan->chip));
}

/**
 * hd44780_inspect_ram() - read all of one chip's RAM
 * @chipset: A panel whose reads work.
 * @image: What it has just been shown.
 * @chip: Which chip.
 * @ram: Gets the bytes.
 *
 * Return: As hd44780_chipset_show().
 */
int hd44780_inspect_ram(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			unsigned int chip, struct hd44780_dump *ram)
{
	int err;

	chipset->fault = HD44780_FAULT_BUS;
	err = dump_chip(chipset, image, &chipset->plans[chip], ram);
	if (err)
		hd44780_chipset_reinit(chipset);
	return err;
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

static int write_and_read_back(struct hd44780_link *link, u8 *bytes)
{
	int err;

	err = hd44780_link_wake(link, link->config->power_on_ms);
	if (err)
		return err;
	err = fill_ram(link);
	if (err)
		return err;
	return hd44780_link_read_ram(link, 0, HD44780_OP_DDRAM, bytes, TEST_READS);
}

/**
 * hd44780_inspect_begin_test() - get ready for a test that reads, and spoils the screen
 * @chipset: A panel that the firmware allows to be read.
 * @image: What it shows.
 *
 * Return: 0, -EOPNOTSUPP if R/W still seems to be grounded, or the bus's error.
 */
int hd44780_inspect_begin_test(struct hd44780_chipset *chipset, const struct hd44780_image *image)
{
	int err;

	/* A panel may have been plugged in since R/W seemed to be grounded. */
	if (chipset->reads == HD44780_READS_GROUNDED) {
		hd44780_chipset_reinit(chipset);
		err = hd44780_chipset_show(chipset, image);
		if (err)
			return err;
	}
	if (!hd44780_chipset_may_read(chipset))
		return -EOPNOTSUPP;

	chipset->fault = HD44780_FAULT_BUS;
	hd44780_chipset_reinit(chipset);
	return 0;
}

/**
 * hd44780_inspect_data_bus() - find the data wires that are stuck
 * @chipset: A panel that the firmware allows to be read.
 * @image: What it shows.
 * @test: Gets the result.
 *
 * A bad wire garbles instructions, so the address counter may point anywhere.
 * But all of RAM gets the pattern, so a sound wire reads back as both 0 and 1.
 *
 * Return: As hd44780_inspect_begin_test().
 */
int hd44780_inspect_data_bus(struct hd44780_chipset *chipset, const struct hd44780_image *image,
			     struct hd44780_data_bus_health *test)
{
	bool eight_bit = chipset->link.bus->eight_bit;
	u8 bytes[TEST_READS], ones = 0, zeros = 0;
	unsigned int i;
	int err;

	err = hd44780_inspect_begin_test(chipset, image);
	if (err)
		return err;
	err = write_and_read_back(&chipset->link, bytes);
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
