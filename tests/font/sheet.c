// SPDX-License-Identifier: GPL-2.0
/*
 * Draws every character of the font, in order, into a PNG file: on the left
 * for ROMs whose capitals start in row 0, on the right for row 1.
 */
#include <png.h>
#include <stdio.h>

#include "charset/font.h"

#define LAST_CHARACTER	0x1ffff
#define DOT_COLUMNS	5
#define DOT_PITCH	4
#define CELL_WIDTH	((DOT_COLUMNS + 2) * DOT_PITCH)
#define CELL_HEIGHT	((HD44780_GLYPH_ROWS + 2) * DOT_PITCH)
#define CELLS_ACROSS	24
#define HALF_WIDTH	((CELLS_ACROSS + 1) * CELL_WIDTH)
#define WIDTH		(2 * HALF_WIDTH)

enum shade { GLASS, DOT_OFF, DOT_ON, SHADES };

static const u8 palette[SHADES][3] = {
	[GLASS] = { 0xb4, 0xd2, 0x50 },
	[DOT_OFF] = { 0xa8, 0xc6, 0x48 },
	[DOT_ON] = { 0x10, 0x20, 0x10 },
};

static void draw_cell(u8 *corner, const u8 *rows)
{
	for (int y = 0; y < HD44780_GLYPH_ROWS * DOT_PITCH; y++) {
		for (int x = 0; x < DOT_COLUMNS * DOT_PITCH; x++) {
			bool lit = rows[y / DOT_PITCH] >> (DOT_COLUMNS - 1 - x / DOT_PITCH) & 1;

			corner[y * WIDTH + x] = lit ? DOT_ON : DOT_OFF;
		}
	}
}

/* Returns the number of characters; with no pixels it only counts them. */
static int draw_half(u8 *pixels, unsigned int top_row)
{
	u8 rows[HD44780_GLYPH_ROWS];
	int count = 0;

	for (u32 character = 0; character <= LAST_CHARACTER; character++) {
		int x = top_row * HALF_WIDTH + count % CELLS_ACROSS * CELL_WIDTH + CELL_WIDTH / 2;
		int y = count / CELLS_ACROSS * CELL_HEIGHT + DOT_PITCH;

		if (!hd44780_font_draw(character, top_row, rows))
			continue;
		if (pixels)
			draw_cell(pixels + y * WIDTH + x, rows);
		count++;
	}
	return count;
}

int main(int argc, char **argv)
{
	int count = draw_half(NULL, 0);
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = WIDTH,
		.height = (count + CELLS_ACROSS - 1) / CELLS_ACROSS * CELL_HEIGHT,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = SHADES,
	};
	bool written;
	u8 *pixels;

	if (argc != 2) {
		fprintf(stderr, "usage: %s FILE.png\n", argv[0]);
		return 2;
	}
	pixels = calloc(image.height, image.width);
	if (!pixels) {
		perror(argv[0]);
		return 1;
	}
	draw_half(pixels, 0);
	draw_half(pixels, 1);
	written = png_image_write_to_file(&image, argv[1], false, pixels, 0, palette);
	free(pixels);
	if (!written) {
		fprintf(stderr, "%s: %s\n", argv[1], image.message);
		return 1;
	}
	printf("%s: %d characters\n", argv[1], count);
	return 0;
}
