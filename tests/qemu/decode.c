// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: decode RS E DATA_PIN... <TRACE
 *        decode backpack <TRACE
 *
 * Prints what a 20x4 panel would show, from nothing but QEMU's trace. The panel is on these four
 * or eight pins of a BCM2835, whose register writes are traced, or on a common PCF8574 backpack,
 * whose bytes are.
 */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GPSET0	0x3f20001c
#define GPCLR0	0x3f200028
#define COLUMNS	20

/* The backpack's bits. DB4 to DB7 are the upper four. */
#define PORT_RS	0x01
#define PORT_RW	0x02
#define PORT_E	0x04

static struct {
	char ddram[128];
	unsigned int address, high_nibble;
	bool in_cgram, four_bit, has_nibble, two_lines, display_on;
} chip;

static void execute(unsigned int instruction)
{
	if (instruction & 0xc0) {
		chip.in_cgram = !(instruction & 0x80);
		chip.address = instruction & 0x7f;
	} else if (instruction & 0x20) {
		chip.four_bit = !(instruction & 0x10);
		chip.two_lines = instruction & 0x08;
	} else if (instruction & 0x10 || (instruction >> 2 == 1 && instruction != 0x06)) {
		errx(1, "plain text needs no instruction %#04x", instruction);
	} else if (instruction & 0x08) {
		chip.display_on = instruction & 0x04;
	} else if (instruction && instruction < 0x04) {
		chip.in_cgram = false;
		chip.address = 0;
		if (instruction == 0x01)
			memset(chip.ddram, ' ', sizeof(chip.ddram));
	}
}

static void store(unsigned int code)
{
	if (chip.in_cgram)
		return;
	chip.ddram[chip.address] = code;
	if (chip.address == 0x27 || chip.address == 0x67)
		chip.address = chip.address == 0x27 ? 0x40 : 0;
	else
		chip.address = (chip.address + 1) % sizeof(chip.ddram);
}

/* E has fallen, with these levels on RS and DB7 to DB0. */
static void strobe(bool rs, unsigned int byte)
{
	if (chip.four_bit) {
		chip.has_nibble = !chip.has_nibble;
		if (chip.has_nibble) {
			chip.high_nibble = byte & 0xf0;
			return;
		}
		byte = chip.high_nibble | byte >> 4;
	}
	if (rs)
		store(byte);
	else
		execute(byte);
}

static bool level(unsigned long levels, const char *pin)
{
	return levels >> atoi(pin) & 1;
}

static void follow_gpio(int wires, char **pins)
{
	unsigned long levels = 0, address, value;
	char line[256];

	while (fgets(line, sizeof(line), stdin)) {
		const char *write = strstr(line, " addr ");
		unsigned int byte = 0;

		if (!write || sscanf(write, " addr %lx value %lx", &address, &value) != 2)
			continue;
		if (address == GPSET0)
			levels |= value;
		if (address != GPCLR0)
			continue;
		for (int i = 0; i < wires; i++)
			byte |= level(levels, pins[2 + i]) << (8 - wires + i);
		if (level(levels & value, pins[1]))
			strobe(level(levels, pins[0]), byte);
		levels &= ~value;
	}
}

static void follow_backpack(void)
{
	unsigned int port = 0xff, next;
	char line[256];

	while (fgets(line, sizeof(line), stdin)) {
		const char *send = strstr(line, "send(addr:0x27)");

		if (!send || sscanf(send, "send(addr:0x27) data:%x", &next) != 1)
			continue;
		if (port & ~next & PORT_E && !(port & PORT_RW))
			strobe(port & PORT_RS, port & 0xf0);
		port = next;
	}
}

int main(int argc, char **argv)
{
	static const int row_starts[] = { 0, 0x40, COLUMNS, 0x40 + COLUMNS };
	int wires = argc - 3;

	memset(chip.ddram, '?', sizeof(chip.ddram));
	if (argc == 2 && !strcmp(argv[1], "backpack"))
		follow_backpack();
	else if (wires == 4 || wires == 8)
		follow_gpio(wires, argv + 1);
	else
		errx(2, "usage: decode {RS E DATA_PIN... | backpack} <TRACE");

	if (!chip.display_on || !chip.two_lines)
		errx(1, "the display is off, or in one-line mode");
	for (int row = 0; row < 4; row++)
		printf("|%.*s|\n", COLUMNS, &chip.ddram[row_starts[row]]);
	return 0;
}
