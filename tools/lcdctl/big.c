// SPDX-License-Identifier: GPL-2.0
/* big: digits two rows tall. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "frame.h"

#define HEIGHT	2

/* What the marks in figures[] stand for. Those with dots are user glyphs. */
static const struct stroke {
	char mark;
	const char *cell;
	const char *dots;
} strokes[] = {
	{ '^', "\5", "1f1f000000000000" },
	{ '_', "\6", "0000000000001f1f" },
	{ '=', "\7", "1f1f000000001f1f" },
	{ '#', FULL_BLOCK, NULL },
	{ ':', "\u00b7", NULL },
	{ '.', ".", NULL },
	{ ' ', " ", NULL },
};

/* A space is as wide as a colon, so that a clock can blink its colon. */
static const struct figure {
	char character;
	const char *rows[HEIGHT];
} figures[] = {
	{ '0', { "#^#",
		 "#_#" } },
	{ '1', { "^# ",
		 "_#_" } },
	{ '2', { "==#",
		 "#__" } },
	{ '3', { "^=#",
		 "__#" } },
	{ '4', { "#_#",
		 "  #" } },
	{ '5', { "#==",
		 "__#" } },
	{ '6', { "#==",
		 "#_#" } },
	{ '7', { "^^#",
		 "  #" } },
	{ '8', { "#=#",
		 "#_#" } },
	{ '9', { "#=#",
		 "__#" } },
	{ '-', { "__",
		 "  " } },
	{ ':', { ":",
		 ":" } },
	{ '.', { " ",
		 "." } },
	{ ' ', { " ",
		 " " } },
};

static const struct figure *find_figure(char character)
{
	for (size_t i = 0; i < ARRAY_SIZE(figures); i++)
		if (figures[i].character == character)
			return &figures[i];
	errx(EXIT_USAGE, "big text can hold only digits, spaces, ':', '.' and '-'");
}

static const char *cell_for(char mark)
{
	const struct stroke *stroke = strokes;

	while (stroke->mark != mark)
		stroke++;
	return stroke->cell;
}

static size_t figure_width(char character)
{
	return strlen(find_figure(character)->rows[0]);
}

/* Wide figures need a blank column between them; a narrow one is a gap itself. */
static bool gap_follows(const char *text)
{
	return text[1] && figure_width(text[0]) > 1 && figure_width(text[1]) > 1;
}

static size_t text_width(const char *text)
{
	size_t width = 0;

	for (; *text; text++)
		width += figure_width(*text) + gap_follows(text);
	return width;
}

/* Fills the whole row, so that nothing needs clearing between two calls. */
static void draw_row(struct frame *frame, const char *text, unsigned int top, unsigned int part)
{
	unsigned int columns = frame->lcd->info.columns, column = 0;
	unsigned int margin = (columns - text_width(text)) / 2;

	while (column < margin)
		frame_put(frame, top + part, column++, " ");
	for (; *text; text++) {
		for (const char *mark = find_figure(*text)->rows[part]; *mark; mark++)
			frame_put(frame, top + part, column++, cell_for(*mark));
		if (gap_follows(text))
			frame_put(frame, top + part, column++, " ");
	}
	while (column < columns)
		frame_put(frame, top + part, column++, " ");
}

void command_big(struct lcd *lcd, char **args)
{
	const char *text = args[0];
	size_t width = text_width(text);
	unsigned int top = 0;
	struct frame frame;

	if (lcd->info.rows < HEIGHT || lcd_mode(lcd).flags & HD44780_MODE_ONE_LINE)
		errx(EXIT_FAILURE, "%s: big digits need two rows, and the display shows one",
		     lcd->path);
	if (args[1])
		top = parse_number("row", args[1], 0, lcd->info.rows - HEIGHT);
	if (width > lcd->info.columns)
		errx(EXIT_FAILURE, "%s: '%s' needs %zu columns, and the display has %u",
		     lcd->path, text, width, lcd->info.columns);

	frame_begin(&frame, lcd, SELECT_UTF8);
	for (size_t i = 0; i < ARRAY_SIZE(strokes); i++)
		if (strokes[i].dots)
			frame_add(&frame, "\033[LG%d%s;", *strokes[i].cell, strokes[i].dots);
	for (unsigned int part = 0; part < HEIGHT; part++)
		draw_row(&frame, text, top, part);
	frame_send(&frame);
}
