// SPDX-License-Identifier: GPL-2.0
/* The panel in a terminal. Its dots are Braille patterns, of two by four each. */
#include "view.h"

#define CELL_PITCH	(CELL_WIDTH + 1)
#define ROW_GAP		2
#define FRAME		2

static bool glass_dot(const struct sim_glass *glass, unsigned int x, unsigned int y)
{
	unsigned int pitch = cell_height(glass) + ROW_GAP;

	return y / pitch < glass->rows &&
	       cell_dot(&glass->cells[y / pitch][x / CELL_PITCH], x % CELL_PITCH, y % pitch);
}

static void print_braille(FILE *out, const struct sim_glass *glass, unsigned int x, unsigned int y)
{
	static const unsigned char bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int pattern = 0;

	for (unsigned int dot = 0; dot < 8; dot++)
		if (glass_dot(glass, x + dot % 2, y + dot / 2))
			pattern |= bits[dot / 2][dot % 2];
	if (pattern)
		fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
	else
		fputc(' ', out);
}

static void print_rule(FILE *out, const char *left, unsigned int length, const char *right)
{
	fputs(left, out);
	while (length--)
		fputs("─", out);
	fputs(right, out);
}

/* What the dots cannot show. A plain panel has no colour or contrast register. */
static void print_notes(FILE *out, const struct sim_glass *glass)
{
	if (!glass->backlight)
		fputs(" backlight off", out);
	else if (glass->color[0] || glass->color[1] || glass->color[2])
		fprintf(out, " color %u %u %u", glass->color[0], glass->color[1], glass->color[2]);
	if (glass->contrast)
		fprintf(out, " contrast %u", glass->contrast);
}

static void print_text(FILE *out, const struct sim_glass *glass)
{
	for (unsigned int row = 0; row < glass->rows; row++) {
		fputs("│", out);
		for (unsigned int column = 0; column < glass->columns; column++) {
			const struct sim_cell *cell = &glass->cells[row][column];

			if (cell->flags & SIM_CELL_CGRAM)
				fputs("▒", out);
			else
				rom_print(out, cell->code);
		}
		fputs("│", out);
		if (!row)
			print_notes(out, glass);
		fputc('\n', out);
	}
}

unsigned int draw_terminal(FILE *out, const struct sim_glass *glass, unsigned int width,
			   unsigned int height)
{
	unsigned int across = glass->columns * CELL_PITCH / 2;
	unsigned int down = (glass->rows * (cell_height(glass) + ROW_GAP) - ROW_GAP + 3) / 4;
	unsigned int lines = glass->rows + FRAME + down + 1;

	print_rule(out, "┌", glass->columns, "┐\n");
	print_text(out, glass);
	if (across + FRAME > width || lines > height) {
		print_rule(out, "└", glass->columns, "┘\n");
		return glass->rows + FRAME;
	}

	print_rule(out, "├", glass->columns, "┴");
	print_rule(out, "", across - glass->columns - 1, "┐\n");
	for (unsigned int y = 0; y < down; y++) {
		fputs("│", out);
		for (unsigned int x = 0; x < across; x++)
			print_braille(out, glass, 2 * x, 4 * y);
		fputs("│\n", out);
	}
	print_rule(out, "└", across, "┘\n");
	return lines;
}
