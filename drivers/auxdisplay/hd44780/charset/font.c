// SPDX-License-Identifier: GPL-2.0
/* Draws the characters that a ROM lacks, from whole pictures or from parts. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "font_accents.h"
#include "font_cyrillic.h"
#include "font_greek.h"
#include "font_latin.h"
#include "font_latin_extended.h"
#include "font_signs.h"
#include "font_symbols.h"
#include "font_vietnamese.h"
#include "unicode.h"

#define FONT_LAST_ROW		(HD44780_GLYPH_ROWS - 1)

#define FONT_FIRST_TILE		0x2500
#define FONT_LAST_TILE		0x259f
#define FONT_TOP_BAR		0x23ba
#define FONT_TWO_BARS		0x268c

struct font_sheet {
	const struct font_strip *strips;
	size_t count;
};

static const struct font_sheet font_sheets[] = {
	{ font_latin, ARRAY_SIZE(font_latin) },
	{ font_latin_extended, ARRAY_SIZE(font_latin_extended) },
	{ font_greek, ARRAY_SIZE(font_greek) },
	{ font_cyrillic, ARRAY_SIZE(font_cyrillic) },
	{ font_vietnamese, ARRAY_SIZE(font_vietnamese) },
	{ font_symbols, ARRAY_SIZE(font_symbols) },
	{ font_signs, ARRAY_SIZE(font_signs) },
};

/* Returns the place of the first character that is not below this one, or the strip's length. */
static unsigned int font_place(const struct font_strip *strip, u32 character)
{
	unsigned int place = 0;

	while (place < FONT_STRIP_LENGTH && strip->characters[place] < character)
		place++;
	return place;
}

static int font_compare(const void *key, const void *element)
{
	const struct font_strip *strip = element;
	u32 character = *(const u32 *)key;

	if (character < strip->characters[0])
		return -1;
	return font_place(strip, character) == FONT_STRIP_LENGTH;
}

static bool font_copy(const struct font_strip *strips, size_t count, u32 character, u8 *rows)
{
	const struct font_strip *strip;
	unsigned int place, row;

	strip = bsearch(&character, strips, count, sizeof(*strip), font_compare);
	if (!strip)
		return false;
	place = font_place(strip, character);
	if (strip->characters[place] != character)
		return false;
	for (row = 0; row < HD44780_GLYPH_ROWS; row++)
		rows[row] = strip->dots[row][place];
	return true;
}

static bool font_copy_picture(u32 character, u8 *rows)
{
	const struct font_sheet *sheet = &font_sheets[ARRAY_SIZE(font_sheets) - 1];

	while (sheet > font_sheets && character < sheet->strips->characters[0])
		sheet--;
	return font_copy(sheet->strips, sheet->count, character, rows);
}

/* Draws a letter without its accent, whose rows stay blank. */
static bool font_copy_body(u32 letter, u8 *rows)
{
	u8 body[HD44780_GLYPH_ROWS];

	if (!font_copy(font_bodies, ARRAY_SIZE(font_bodies), letter, body))
		return font_copy_picture(letter, rows) && !rows[0] && !rows[1];
	memset(rows, 0, FONT_ACCENT_ROWS);
	memcpy(rows + FONT_ACCENT_ROWS, body, HD44780_GLYPH_ROWS - FONT_ACCENT_ROWS);
	return true;
}

/*
 * Moves the picture down a row. If it already reaches the bottom, it gives up a
 * row that repeats, as such a ROM's own letters with tails do, or stays put.
 */
static void font_lower(u8 *rows)
{
	unsigned int spare = FONT_LAST_ROW;

	if (rows[spare])
		while (spare && !(rows[spare] && rows[spare] == rows[spare - 1]))
			spare--;
	memmove(rows + 1, rows, spare);
	if (spare)
		rows[0] = 0;
}

/* A letter with no picture, such as Cyrillic а, has the shape of its look-alike. */
static bool font_copy_base(u32 letter, u8 *rows)
{
	for (; letter; letter = hd44780_unicode_simplify(letter)) {
		u32 inner = letter;

		if (font_copy_body(letter, rows))
			return true;
		if (hd44780_unicode_decompose(&inner) || font_copy_picture(letter, rows))
			break;
	}
	return false;
}

static bool font_put_above(u32 letter, const u8 *accent, unsigned int top_row, u8 *rows)
{
	if (!font_copy_base(letter, rows))
		return false;
	/* The accent stays at the top, and gains a gap. A breve on a flat top must have one. */
	if (top_row || (accent[FONT_ACCENT_ROWS - 1] & rows[FONT_ACCENT_ROWS]) == _XXX_)
		font_lower(rows);
	memcpy(rows, accent, FONT_ACCENT_ROWS);
	return true;
}

/* Draws a mark below a letter. The letter moves up a row, or a dot would read as its tail. */
static bool font_put_below(u32 letter, const u8 *mark, u8 *rows)
{
	if (!font_copy(font_short_letters, ARRAY_SIZE(font_short_letters), letter, rows)) {
		if (!font_copy_body(letter, rows) || rows[FONT_LAST_ROW])
			return false;
		memmove(rows, rows + 1, FONT_LAST_ROW);
	}
	memcpy(rows + HD44780_GLYPH_ROWS - FONT_ACCENT_ROWS, mark, FONT_ACCENT_ROWS);
	return true;
}

/* Draws a letter with one mark. A letter with two has a picture, or shows with one fewer. */
static bool font_compose(u32 letter, unsigned int top_row, u8 *rows)
{
	u32 mark = hd44780_unicode_decompose(&letter);
	u8 dots[HD44780_GLYPH_ROWS];

	if (!mark)
		return false;
	if (font_copy(font_accents, ARRAY_SIZE(font_accents), mark, dots))
		return font_put_above(letter, dots, top_row, rows);
	if (font_copy(font_marks_below, ARRAY_SIZE(font_marks_below), mark, dots))
		return font_put_below(letter, dots, rows);
	return false;
}

/* Lines and blocks fill the cell, wherever the ROM's letters sit. */
static bool font_is_tile(u32 character)
{
	return (character >= FONT_FIRST_TILE && character <= FONT_LAST_TILE) ||
	       character == FONT_TOP_BAR || character == FONT_TWO_BARS;
}

bool hd44780_font_draw(u32 character, unsigned int top_row, u8 rows[HD44780_GLYPH_ROWS])
{
	if (!font_copy_picture(character, rows))
		return font_compose(character, top_row, rows);
	if (top_row && !font_is_tile(character))
		font_lower(rows);
	return true;
}
