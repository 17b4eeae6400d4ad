// SPDX-License-Identifier: GPL-2.0
/* Prints the manual's contact sheet as SVG: each drawn character above its name in text. */
#include <stdio.h>

#include "charset/font.h"

#define LAST_CHARACTER	0x1ffff
#define DOT_COLUMNS	5
/* In dots. */
#define CELL_WIDTH	8
#define CELL_HEIGHT	17
#define CELLS_ACROSS	30
#define PIXELS_A_DOT	3

/* Each run of lit dots is a stroke. */
static void print_dots(int left, int top, const u8 *rows)
{
	for (int y = 0; y < HD44780_GLYPH_ROWS; y++) {
		for (int x = 0; x < DOT_COLUMNS; x++) {
			int start = x;

			while (x < DOT_COLUMNS && rows[y] & BIT(DOT_COLUMNS - 1 - x))
				x++;
			if (x > start)
				printf("M%d %dh%d", left + start, top + y, x - start);
		}
	}
}

static void print_row(int row, const u32 *characters, int count)
{
	u8 rows[HD44780_GLYPH_ROWS];

	printf("<g transform=\"translate(2 %d.5)\"><path d=\"", row * CELL_HEIGHT + 2);
	for (int i = 0; i < count; i++) {
		hd44780_font_draw(characters[i], 0, rows);
		print_dots(i * CELL_WIDTH, 0, rows);
	}
	printf("\"/>\n");
	for (int i = 0; i < count; i++)
		printf("<text x=\"%d.5\" y=\"12\">&#x%x;</text>", i * CELL_WIDTH + DOT_COLUMNS / 2,
		       characters[i]);
	printf("</g>\n");
}

int main(void)
{
	static u32 characters[LAST_CHARACTER];
	int count = 0, width = CELLS_ACROSS * CELL_WIDTH + 1, height;
	u8 rows[HD44780_GLYPH_ROWS];

	for (u32 character = 0; character < LAST_CHARACTER; character++)
		if (hd44780_font_draw(character, 0, rows))
			characters[count++] = character;
	height = (count + CELLS_ACROSS - 1) / CELLS_ACROSS * CELL_HEIGHT + 1;

	printf("<!-- %d characters, written by \"make font-sheet\". -->\n", count);
	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" viewBox=\"0 0 %d %d\">\n",
	       width * PIXELS_A_DOT, width, height);
	printf("<style>path{stroke:#102010}");
	printf("text{font:4px sans-serif;text-anchor:middle;fill:#405820}</style>\n");
	printf("<rect width=\"%d\" height=\"%d\" fill=\"#c4dc78\"/>\n", width, height);
	for (int first = 0; first < count; first += CELLS_ACROSS)
		print_row(first / CELLS_ACROSS, characters + first,
			  min(count - first, CELLS_ACROSS));
	printf("</svg>\n");
	return fflush(stdout) != 0;
}
