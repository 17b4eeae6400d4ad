// SPDX-License-Identifier: GPL-2.0
/* big: digits two rows tall. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/text.h"
#include "frame.h"

#define HEIGHT	2
#define DEGREE	0x00b0
/* Spanish and Italian keyboards have this where others have the degree sign. */
#define ORDINAL	0x00ba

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
	{ ',', ",", NULL },
	{ '*', "\u00b0", NULL },
	{ 'o', "o", NULL },
	{ '/', "/", NULL },
	{ ' ', " ", NULL },
};

/* A space is as wide as a colon, so that a clock can blink its colon. */
static const struct figure {
	wint_t character;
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
	{ ',', { " ",
		 "," } },
	{ '%', { "o/",
		 "/o" } },
	{ 'C', { "#^^",
		 "#__" } },
	{ 'F', { "#==",
		 "#  " } },
	{ DEGREE, { "*",
		    " " } },
	{ ' ', { " ",
		 " " } },
};

/* Takes one character from the front of the text. */
static const struct figure *next_figure(const char **text)
{
	wint_t character = next_character(text);

	if (character == ORDINAL)
		character = DEGREE;
	for (size_t i = 0; i < ARRAY_SIZE(figures); i++)
		if (figures[i].character == character)
			return &figures[i];
	errx(EXIT_USAGE, "big text can hold only digits, spaces and : . , - %% \u00b0 C F");
}

static const char *cell_for(char mark)
{
	const struct stroke *stroke = strokes;

	while (stroke->mark != mark)
		stroke++;
	return stroke->cell;
}

static size_t figure_width(const struct figure *figure)
{
	return strlen(figure->rows[0]);
}

/* Wide figures need a blank column between them; a narrow one is a gap itself. */
static bool gap_follows(const struct figure *figure, const char *rest)
{
	return *rest && figure_width(figure) > 1 && figure_width(next_figure(&rest)) > 1;
}

static size_t text_width(const char *text)
{
	size_t width = 0;

	while (*text) {
		const struct figure *figure = next_figure(&text);

		width += figure_width(figure) + gap_follows(figure, text);
	}
	return width;
}

/* Fills the whole row, so that nothing needs clearing between two calls. */
static void draw_row(struct frame *frame, const char *text, unsigned int top, unsigned int part)
{
	unsigned int columns = frame->lcd->info.columns, column = 0;
	unsigned int margin = (columns - text_width(text)) / 2;

	while (column < margin)
		frame_put(frame, top + part, column++, " ");
	while (*text) {
		const struct figure *figure = next_figure(&text);

		for (const char *mark = figure->rows[part]; *mark; mark++)
			frame_put(frame, top + part, column++, cell_for(*mark));
		if (gap_follows(figure, text))
			frame_put(frame, top + part, column++, " ");
	}
	while (column < columns)
		frame_put(frame, top + part, column++, " ");
}

static void run_big(struct lcd *lcd, char **args, const char * const *options)
{
	char *text = args[0];
	size_t width, length = strcspn(text, "\r\n");
	unsigned int top = 0;
	struct frame frame;

	/* The shell's $(...) leaves the CR of a sensor's CRLF. */
	if (!text[length + strspn(text + length, " \t\r\n")])
		text[length] = '\0';
	width = text_width(text);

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

const struct command big_command = {
	.name = "big",
	.run = run_big,
	.use = WRITES,
	.min_args = 1,
	.max_args = 2,
	.takes_text = true,
	.arguments = "TEXT [ROW]",
	.summary = "Draw digits two rows tall, in glyph slots 5 to 7.",
	.details =
		"TEXT may also have spaces and : . , - % \u00b0 C F. It is centred in ROW, which is\n"
		"0 by default, and the row below. 12:34 takes 15 columns, and 12:34:56 takes\n"
		"23. A space is as wide as a colon.\n\n"
		"It draws on the shared screen, beneath any window, and in one write, so a loop\n"
		"does not flicker. It leaves the modes and the cursor as they were, and works\n"
		"in every mode but autoshift.\n\n"
		"  lcdctl big 21\u00b0C",
};
