// SPDX-License-Identifier: GPL-2.0
/* The panel as a picture. */
#include "view.h"

#define DOT		5
#define DOT_PITCH	6
#define CELL_PITCH	((VIEW_CELL_WIDTH + 1) * DOT_PITCH)
#define BEZEL		12
#define MARGIN		30

static unsigned int row_pitch(const struct view *view)
{
	return (view->cell_height + 1) * DOT_PITCH;
}

static void print_cell(FILE *out, const struct view *view, unsigned int row,
		       unsigned int column)
{
	const struct view_cell *cell = &view->cells[row][column];

	fprintf(out, "<g transform=\"translate(%u %u)\"><use xlink:href=\"#cell\"/><path d=\"",
		MARGIN + column * CELL_PITCH, MARGIN + row * row_pitch(view));
	for (unsigned int y = 0; y < view->cell_height; y++)
		for (unsigned int x = 0; x < VIEW_CELL_WIDTH; x++)
			if (view_dot(view, cell, x, y))
				fprintf(out, "M%u %uh%dv%dh-%dz", x * DOT_PITCH, y * DOT_PITCH,
					DOT, DOT, DOT);
	fputs("\"/></g>\n", out);
}

/* Even a clear dot shows faintly. */
static void define_empty_cell(FILE *out, const struct view *view)
{
	fputs("<defs><path id=\"cell\" opacity=\".08\" d=\"", out);
	for (unsigned int dot = 0; dot < VIEW_CELL_WIDTH * view->cell_height; dot++)
		fprintf(out, "M%u %uh%dv%dh-%dz", dot % VIEW_CELL_WIDTH * DOT_PITCH,
			dot / VIEW_CELL_WIDTH * DOT_PITCH, DOT, DOT, DOT);
	fputs("\"/></defs>\n", out);
}

void view_draw_svg(FILE *out, const struct view *view)
{
	unsigned int width = view->columns * CELL_PITCH - DOT_PITCH + 2 * MARGIN;
	unsigned int height = view->rows * row_pitch(view) - DOT_PITCH + 2 * MARGIN;

	fputs("<svg xmlns=\"http://www.w3.org/2000/svg\"", out);
	fputs(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"", out);
	fprintf(out, " width=\"%u\" height=\"%u\" viewBox=\"0 0 %u %u\" fill=\"#%06x\">\n",
		width, height, width, height, VIEW_INK);
	fprintf(out, "<title>A simulated %ux%u panel</title>\n", view->columns, view->rows);
	define_empty_cell(out, view);
	fprintf(out, "<rect width=\"%u\" height=\"%u\" rx=\"10\" fill=\"#222\"/>\n", width, height);
	fprintf(out,
		"<rect x=\"%d\" y=\"%d\" width=\"%u\" height=\"%u\" rx=\"4\" fill=\"#%06x\"/>\n",
		BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, view_light(view));
	for (unsigned int row = 0; row < view->rows; row++)
		for (unsigned int column = 0; column < view->columns; column++)
			print_cell(out, view, row, column);
	fputs("</svg>\n", out);
}
