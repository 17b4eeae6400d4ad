// SPDX-License-Identifier: GPL-2.0
/* The panel as a picture. */
#include "view.h"

#define DOT		5
#define DOT_PITCH	6
#define CELL_PITCH	((CELL_WIDTH + 1) * DOT_PITCH)
#define BEZEL		12
#define MARGIN		30

static unsigned int row_pitch(const struct sim_glass *glass)
{
	return (cell_height(glass) + 1) * DOT_PITCH;
}

static void print_cell(FILE *out, const struct sim_glass *glass, unsigned int row,
		       unsigned int column)
{
	const struct sim_cell *cell = &glass->cells[row][column];

	fprintf(out, "<g transform=\"translate(%u %u)\"><use xlink:href=\"#cell\"/><path d=\"",
		MARGIN + column * CELL_PITCH, MARGIN + row * row_pitch(glass));
	for (unsigned int y = 0; y < cell_height(glass); y++)
		for (unsigned int x = 0; x < CELL_WIDTH; x++)
			if (cell_dot(cell, x, y))
				fprintf(out, "M%u %uh%dv%dh-%dz", x * DOT_PITCH, y * DOT_PITCH,
					DOT, DOT, DOT);
	fputs("\"/></g>\n", out);
}

/* Even a clear dot shows faintly. */
static void define_empty_cell(FILE *out, const struct sim_glass *glass)
{
	fputs("<defs><path id=\"cell\" opacity=\".08\" d=\"", out);
	for (unsigned int dot = 0; dot < CELL_WIDTH * cell_height(glass); dot++)
		fprintf(out, "M%u %uh%dv%dh-%dz", dot % CELL_WIDTH * DOT_PITCH,
			dot / CELL_WIDTH * DOT_PITCH, DOT, DOT, DOT);
	fputs("\"/></defs>\n", out);
}

void draw_svg(FILE *out, const struct sim_glass *glass)
{
	unsigned int width = glass->columns * CELL_PITCH - DOT_PITCH + 2 * MARGIN;
	unsigned int height = glass->rows * row_pitch(glass) - DOT_PITCH + 2 * MARGIN;

	fputs("<svg xmlns=\"http://www.w3.org/2000/svg\"", out);
	fputs(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"", out);
	fprintf(out, " width=\"%u\" height=\"%u\" viewBox=\"0 0 %u %u\" fill=\"#14240c\">\n",
		width, height, width, height);
	fprintf(out, "<title>A simulated %ux%u panel</title>\n", glass->columns, glass->rows);
	define_empty_cell(out, glass);
	fprintf(out, "<rect width=\"%u\" height=\"%u\" rx=\"10\" fill=\"#222\"/>\n", width, height);
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%u\" height=\"%u\" rx=\"4\" fill=\"%s\"/>\n",
		BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL,
		glass->backlight ? "#a8cc3c" : "#66753c");
	for (unsigned int row = 0; row < glass->rows; row++)
		for (unsigned int column = 0; column < glass->columns; column++)
			print_cell(out, glass, row, column);
	fputs("</svg>\n", out);
}
