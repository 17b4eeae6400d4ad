// SPDX-License-Identifier: GPL-2.0
/* bar: a percentage across a row. */
#include <err.h>

#include "commands.h"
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

void command_bar(struct lcd *lcd, char **args)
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
