// SPDX-License-Identifier: GPL-2.0
/* bar: a percentage across a row. */
#include <err.h>

#include "cli/command.h"
#include "frame.h"
#include "glyph/picture.h"

/* By lit columns. The driver draws these itself, so no user glyph is taken. */
static const char * const cells[GLYPH_WIDTH + 1] = {
	" ", "\u258e", "\u258d", "\u258b", "\u258a", FULL_BLOCK,
};

/* A load on several cores passes 100, and the bar must not stand still meanwhile. */
static double parse_percent(const char *text)
{
	double percent = read_decimal(text, "%");

	if (percent < 0)
		errx(EXIT_USAGE, "the percentage must be a number from 0 to 100, not '%s'", text);
	return percent < 100 ? percent : 100;
}

static void run_bar(struct lcd *lcd, char **args, const char * const *options)
{
	unsigned int row = 0, column = 0, width, dots;
	double percent = parse_percent(*args++);
	struct frame frame;

	if (*args)
		row = parse_number("row", *args++, 0, lcd->info.rows - 1);
	if (*args)
		column = parse_number("column", *args++, 0, lcd->info.columns - 1);
	width = lcd->info.columns - column;
	if (*args)
		width = parse_number("width", *args, 1, width);

	dots = percent * width * GLYPH_WIDTH / 100 + 0.5;
	frame_begin(&frame, lcd, SELECT_UTF8);
	for (unsigned int i = 0; i < width; i++) {
		unsigned int lit = dots < GLYPH_WIDTH ? dots : GLYPH_WIDTH;

		frame_put(&frame, row, column + i, cells[lit]);
		dots -= lit;
	}
	frame_send(&frame);
}

const struct command bar_command = {
	.name = "bar",
	.run = run_bar,
	.use = WRITES,
	.min_args = 1,
	.max_args = 4,
	.arguments = "PERCENT [ROW [COLUMN [WIDTH]]]",
	.summary = "Draw a percentage as a bar across a row.",
	.details =
		"The bar is exact to one dot. By default it is in row 0, from column 0 to the\n"
		"end. PERCENT may have decimals and a % sign, and more than 100 fills the bar.\n"
		"Its last cell needs a glyph slot that is not on show.\n\n"
		"It draws on the shared screen, beneath any window, and in one write, so a loop\n"
		"does not flicker. It leaves the modes and the cursor as they were, and works\n"
		"in every mode but autoshift.\n\n"
		"  lcdctl bar 42.5% 1",
};
