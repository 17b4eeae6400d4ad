// SPDX-License-Identifier: GPL-2.0
/* rom: the chip cannot say which character ROM it has, so the user looks. */
#include <stdio.h>

#include "cli/command.h"
#include "frame.h"
#include "rom.h"

/* With the title they fit the smallest panel, 8x1. */
static const char test_row[] = "ROM " ROM_TEST_CODES;

const struct rom_sample rom_samples[] = {
	{ "a00", "\u00a5\uff71\u03b1", "yen, katakana A, alpha" },
	{ "a02", "\\\u00b1\u00e0", "backslash, plus-minus, a with grave" },
	{ "cyrillic", "\u00a2\u042f\u0414", "cent, Cyrillic Ya, Cyrillic De" },
	{ "0b", "\\\u00a8\u03b2", "backslash, two dots, beta" },
	{ "ks0073", "\u00d6\u00a2\u2193", "O with two dots, cent, down arrow" },
	{ "st7032", "\u00a5\uff71\u00e1", "yen, katakana A, a with acute" },
};

const size_t rom_sample_count = ARRAY_SIZE(rom_samples);

void rom_show_test(const struct lcd *lcd)
{
	struct frame frame;

	frame_begin(&frame, lcd, SELECT_RAW);
	frame_add(&frame, "\f");
	for (unsigned int i = 0; test_row[i]; i++)
		frame_put(&frame, 0, i, (char[]){ test_row[i], '\0' });
	frame_send(&frame);
}

static void run_rom(struct lcd *lcd, char **args, const char * const *options)
{
	char declared[LCD_VALUE_SIZE];

	rom_show_test(lcd);
	puts("The panel now shows one of these rows:\n");
	for (size_t i = 0; i < rom_sample_count; i++)
		printf("  ROM %s   %-9s (%s)\n", rom_samples[i].shows, rom_samples[i].name,
		       rom_samples[i].in_words);

	printf("\nThe driver's setting is '%s'. To change it, now and at every boot:\n\n"
	       "  sudo lcdctl -d %s set --save rom=NAME\n",
	       lcd_attribute(lcd, "rom", declared), lcd->path);
}

const struct command rom_command = {
	.name = "rom",
	.run = run_rom,
	.use = WRITES,
	.summary = "Show a test screen that tells which character ROM the panel has.",
	.details =
		"It replaces the shared screen with three codes that differ in each ROM, and\n"
		"prints how they look in each. It works in every mode but autoshift.",
};
