// SPDX-License-Identifier: GPL-2.0
/* info, screen and ram: the commands that only look. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

static void print_feature(const struct lcd *lcd, const char *name, __u32 feature)
{
	printf("%s: %s\n", name, lcd->info.features & feature ? "yes" : "no");
}

static unsigned int count_controllers(const struct lcd *lcd)
{
	return lcd->info.features & HD44780_FEATURE_DUAL ? 2 : 1;
}

void command_info(struct lcd *lcd, char **args)
{
	static const char * const attributes[] = {
		"label", "bus", "wait_mode", "rom", "encoding", "state", "faults",
	};
	char value[LCD_VALUE_SIZE];

	printf("device: %s\n", lcd->path);
	printf("columns: %u\n", lcd->info.columns);
	printf("rows: %u\n", lcd->info.rows);
	printf("line_length: %u\n", lcd->info.line_length);
	printf("controllers: %u\n", count_controllers(lcd));
	printf("glyph_slots: %u\n", lcd->info.glyph_slots);
	printf("glyph_rows: %u\n", lcd->info.glyph_rows);
	print_feature(lcd, "readable", HD44780_FEATURE_READ);
	print_feature(lcd, "has_backlight", HD44780_FEATURE_BACKLIGHT);
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		if (*lcd_attribute(lcd, attributes[i], value))
			printf("%s: %s\n", attributes[i], value);
}

void command_screen(struct lcd *lcd, char **args)
{
	fputs(lcd_screen(lcd), stdout);
}

static void print_hex(const char *ram, unsigned int address, const __u8 *bytes, size_t count)
{
	printf("%s %02x:", ram, address);
	for (size_t i = 0; i < count; i++)
		printf(" %02x", bytes[i]);
}

static void print_ddram(const struct hd44780_ram *ram, unsigned int line_length)
{
	/* The lines share 128 addresses equally, but have no gaps in the array. */
	const unsigned int width = 10, stride = 128 * line_length / sizeof(ram->ddram);

	for (unsigned int at = 0; at < sizeof(ram->ddram); at += width) {
		print_hex("ddram", at / line_length * stride + at % line_length,
			  ram->ddram + at, width);
		fputs("  |", stdout);
		for (unsigned int i = at; i < at + width; i++)
			putchar(ram->ddram[i] >= ' ' && ram->ddram[i] <= '~' ? ram->ddram[i] : '.');
		puts("|");
	}
}

static void print_cgram(const struct hd44780_ram *ram)
{
	const unsigned int width = 8;

	for (unsigned int at = 0; at < sizeof(ram->cgram); at += width) {
		print_hex("cgram", at, ram->cgram + at, width);
		putchar('\n');
	}
}

void command_ram(struct lcd *lcd, char **args)
{
	if (!(lcd->info.features & HD44780_FEATURE_READ))
		errx(EXIT_FAILURE,
		     "%s: the chip cannot be read. That needs R/W wired and hit,read-enable.",
		     lcd->path);

	for (unsigned int i = 0; i < count_controllers(lcd); i++) {
		struct hd44780_ram ram = { .controller = i };

		lcd_ioctl(lcd, HD44780_IOC_READ_RAM, &ram);
		printf("controller %u, address counter %02x\n", i, ram.address_counter);
		print_ddram(&ram, lcd->info.line_length);
		print_cgram(&ram);
	}
}
