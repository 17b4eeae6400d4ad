/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where the cells of the glass are in DDRAM. A "place" is an address, plus
 * HD44780_ADDRESSES if it is in the second controller.
 */
#ifndef HD44780_GEOMETRY_H
#define HD44780_GEOMETRY_H

#include "bus/instruction.h"

#define HD44780_MAX_ROWS	4
#define HD44780_ADDRESSES	128
#define HD44780_PLACES		(HD44780_MAX_CHIPS * HD44780_ADDRESSES)
#define HD44780_DDRAM_SIZE	80
#define HD44780_CGRAM_SIZE	64

#define HD44780_GLYPH_SLOTS	8
/* Codes 8 to 15 show the eight glyphs again. */
#define HD44780_GLYPH_CODES	16
#define HD44780_GLYPH_ROWS	8
#define HD44780_TALL_SLOTS	4
#define HD44780_TALL_ROWS	11

/**
 * struct hd44780_geometry - the glass of a panel
 * @rows: Its height in characters.
 * @columns: Its width.
 * @chips: The controllers behind it: 1 or 2.
 * @lines: The lines that it divides each one's DDRAM into: 1, 2 or 4.
 * @split: The column from which its one row goes on in the second line, or 0.
 * @row_start: The place of each row's first cell.
 */
struct hd44780_geometry {
	u8 rows;
	u8 columns;
	u8 chips;
	u8 lines;
	u8 split;
	u8 row_start[HD44780_MAX_ROWS];
};

/* DDRAM in each line mode, by the number of lines. */
static const struct hd44780_layout {
	u8 length;
	u8 stride;	/* from one line's first address to the next's: a power of 2 */
} hd44780_layouts[] = {
	[1] = { .length = 80, .stride = 0x80 },
	[2] = { .length = 40, .stride = 0x40 },
	[4] = { .length = 20, .stride = 0x20 },
};

static inline unsigned int hd44780_line_length(unsigned int lines)
{
	return hd44780_layouts[lines].length;
}

static inline unsigned int hd44780_line_stride(unsigned int lines)
{
	return hd44780_layouts[lines].stride;
}

/* Returns false for the hole that follows each line in DDRAM, and past the last line. */
static inline bool hd44780_place_exists(unsigned int lines, unsigned int place)
{
	unsigned int stride = hd44780_line_stride(lines);

	return (place & (stride - 1)) < hd44780_line_length(lines) &&
	       place % HD44780_ADDRESSES < lines * stride;
}

static inline unsigned int hd44780_geometry_place(const struct hd44780_geometry *geometry,
						  unsigned int row, unsigned int column)
{
	if (geometry->split && column >= geometry->split)
		return hd44780_line_stride(2) + column - geometry->split;
	return geometry->row_start[row] + column;
}

#endif
