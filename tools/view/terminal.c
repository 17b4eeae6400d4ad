// SPDX-License-Identifier: GPL-2.0
/*
 * The panel in a terminal, in three forms. As blocks, each of the terminal's cells has two dots,
 * one above the other. As Braille it has two by four. As text it has a whole character.
 */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "view.h"

#define CELL_PITCH	(VIEW_CELL_WIDTH + 1)
#define BRAILLE		0x2800
#define BRAILLE_ROW_GAP	2
#define BLOCK_MARGIN	2
#define FRAME		2

#define BEZEL		0x303030
#define NOTE_INK	0xd0d0d0
/* Even a clear dot shows faintly. */
#define CLEAR_DOT_SHARE	20
#define FOREGROUND	38
#define BACKGROUND	48
#define PLAIN		"\033[m"

/* Where the drawing goes, and the colours that are set there, or -1. */
struct pen {
	FILE *out;
	int ink;
	int paper;
};

/* A way to draw the glass. Its size is in the terminal's cells. */
struct form {
	void (*draw_cell)(struct pen *pen, const struct view *view, unsigned int x, unsigned int y);
	unsigned int across;
	unsigned int down;
};

static void print_character(FILE *out, uint32_t character)
{
	if (character >= VIEW_USER_GLYPH && character < VIEW_USER_GLYPH + 8)
		character = L'▒';
	/* The terminal would give a kanji or an emoji two cells. */
	else if (character == L'\ufffd' || wcwidth(character) > 1)
		character = '?';
	view_put_character(out, character);
}

/* Returns 1 for a dark dot, 0 for a clear one, and -1 between the cells and outside them. */
static int glass_dot(const struct view *view, unsigned int x, unsigned int y, unsigned int row_gap)
{
	unsigned int pitch = view->cell_height + row_gap, row = y / pitch, column = x / CELL_PITCH;

	if (row >= view->rows || column >= view->columns || x % CELL_PITCH >= VIEW_CELL_WIDTH ||
	    y % pitch >= view->cell_height)
		return -1;
	return view_dot(view, &view->cells[row][column], x % CELL_PITCH, y % pitch);
}

static void print_braille(FILE *out, const struct view *view, unsigned int x, unsigned int y)
{
	static const unsigned char bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int pattern = 0;

	for (unsigned int dot = 0; dot < 8; dot++)
		if (glass_dot(view, 2 * x + dot % 2, 4 * y + dot / 2, BRAILLE_ROW_GAP) > 0)
			pattern |= bits[dot / 2][dot % 2];
	view_put_character(out, pattern ? BRAILLE | pattern : ' ');
}

static unsigned int braille_lines(const struct view *view)
{
	return (view->rows * (view->cell_height + BRAILLE_ROW_GAP) - BRAILLE_ROW_GAP + 3) / 4;
}

static void print_rule(FILE *out, const char *left, unsigned int length, const char *right)
{
	fputs(left, out);
	while (length--)
		fputs("─", out);
	fputs(right, out);
}

void view_draw_plain(FILE *out, const struct view *view, unsigned int width)
{
	unsigned int across = view->columns * CELL_PITCH / 2;

	print_rule(out, "┌", view->columns, "┐\n");
	for (unsigned int row = 0; row < view->rows; row++) {
		fputs("│", out);
		for (unsigned int column = 0; column < view->columns; column++)
			print_character(out, view->cells[row][column].character);
		fprintf(out, "│%s\n", row ? "" : view->note);
	}
	if (across + FRAME > width) {
		print_rule(out, "└", view->columns, "┘\n");
		return;
	}

	print_rule(out, "├", view->columns, "┴");
	print_rule(out, "", across - view->columns - 1, "┐\n");
	for (unsigned int y = 0; y < braille_lines(view); y++) {
		fputs("│", out);
		for (unsigned int x = 0; x < across; x++)
			print_braille(out, view, x, y);
		fputs("│\n", out);
	}
	print_rule(out, "└", across, "┘\n");
}

/* The 256-colour palette has a cube whose levels are 0, 95, 135, 175, 215 and 255. */
static unsigned int cube_level(unsigned int level)
{
	return level < 48 ? 0 : level < 115 ? 1 : (level - 35) / 40;
}

static bool has_true_colour(void)
{
	const char *depth = getenv("COLORTERM") ?: "";

	return !strcmp(depth, "truecolor") || !strcmp(depth, "24bit");
}

static void print_colour(FILE *out, int plane, unsigned int colour)
{
	unsigned int red = colour >> 16, green = colour >> 8 & 0xff, blue = colour & 0xff;

	if (has_true_colour())
		fprintf(out, "\033[%d;2;%u;%u;%um", plane, red, green, blue);
	else if (red == green && green == blue)
		fprintf(out, "\033[%d;5;%um", plane, 232 + red * 23 / 255);
	else
		fprintf(out, "\033[%d;5;%um", plane,
			16 + 36 * cube_level(red) + 6 * cube_level(green) + cube_level(blue));
}

static void set_colours(struct pen *pen, int ink, int paper)
{
	if (pen->ink != ink)
		print_colour(pen->out, FOREGROUND, ink);
	if (pen->paper != paper)
		print_colour(pen->out, BACKGROUND, paper);
	pen->ink = ink;
	pen->paper = paper;
}

static void end_line(struct pen *pen)
{
	fputs(PLAIN "\n", pen->out);
	pen->ink = -1;
	pen->paper = -1;
}

static unsigned int block_colour(const struct view *view, unsigned int x, unsigned int y)
{
	int dot = glass_dot(view, x - BLOCK_MARGIN, y - 1, 1);

	if (dot > 0)
		return VIEW_INK;
	/* In the palette, the next darker colour has another hue. */
	return view_mix(view_light(view), VIEW_INK,
			!dot && has_true_colour() ? CLEAR_DOT_SHARE : 0);
}

static void draw_blocks(struct pen *pen, const struct view *view, unsigned int x, unsigned int y)
{
	unsigned int upper = block_colour(view, x, 2 * y), lower = block_colour(view, x, 2 * y + 1);

	set_colours(pen, upper == lower ? pen->ink : (int)lower, upper);
	fputs(upper == lower ? " " : "▄", pen->out);
}

static void draw_braille(struct pen *pen, const struct view *view, unsigned int x, unsigned int y)
{
	set_colours(pen, VIEW_INK, view_light(view));
	print_braille(pen->out, view, x - 1, y);
}

static void draw_text(struct pen *pen, const struct view *view, unsigned int x, unsigned int y)
{
	const struct view_cell *cell = &view->cells[y][x];
	bool covered = cell->blink && view->blink_is_dark;

	set_colours(pen, VIEW_INK, covered ? VIEW_INK : view_light(view));
	fputs(cell->underline ? "\033[4m" : "", pen->out);
	print_character(pen->out, cell->character);
	fputs(cell->underline ? "\033[24m" : "", pen->out);
}

static void draw_side(struct pen *pen)
{
	set_colours(pen, pen->ink, BEZEL);
	fputc(' ', pen->out);
}

/*
 * Draws the bezel's top or bottom, of which half is glass unless a note covers it. Only the lower
 * half block is used, since in many fonts the upper one leaves a gap above it.
 */
static void draw_edge(struct pen *pen, const struct view *view, unsigned int across, bool top)
{
	const char *note = top ? "" : view->note;
	unsigned int light = view_light(view);

	set_colours(pen, NOTE_INK, BEZEL);
	if (*note) {
		fprintf(pen->out, "%-*.*s", across + FRAME, across + FRAME, note);
	} else {
		fputc(' ', pen->out);
		set_colours(pen, top ? light : BEZEL, top ? BEZEL : light);
		while (across--)
			fputs("▄", pen->out);
		draw_side(pen);
	}
	end_line(pen);
}

static void draw_form(struct pen *pen, const struct view *view, const struct form *form)
{
	draw_edge(pen, view, form->across, true);
	for (unsigned int y = 0; y < form->down; y++) {
		draw_side(pen);
		for (unsigned int x = 0; x < form->across; x++)
			form->draw_cell(pen, view, x, y);
		draw_side(pen);
		end_line(pen);
	}
	draw_edge(pen, view, form->across, false);
}

unsigned int view_draw_colour(FILE *out, const struct view *view, unsigned int width,
			      unsigned int height)
{
	unsigned int dots_across = view->columns * CELL_PITCH - 1;
	const struct form forms[] = {
		{ draw_blocks, dots_across + 2 * BLOCK_MARGIN,
		  (view->rows * (view->cell_height + 1) + 2) / 2 },
		{ draw_braille, dots_across / 2 + 3, braille_lines(view) },
		{ draw_text, view->columns, view->rows },
	};
	struct pen pen = { out, -1, -1 };

	for (const struct form *form = forms; form < forms + 3; form++) {
		if (form->across + FRAME <= width && form->down + FRAME <= height) {
			draw_form(&pen, view, form);
			return form->down + FRAME;
		}
	}

	/* The last resort is the text with no bezel, cut to the terminal's width. */
	if (view->rows > height)
		return 0;
	for (unsigned int y = 0; y < view->rows; y++) {
		for (unsigned int x = 0; x < view->columns && x < width; x++)
			draw_text(&pen, view, x, y);
		end_line(&pen);
	}
	return view->rows;
}
