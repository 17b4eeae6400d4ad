/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Between bytes and cells. A cell is a u32 that holds a Unicode character, or
 * HD44780_CELL_CODE and a code that goes to the chip as it is.
 */
#ifndef HD44780_UTF8_H
#define HD44780_UTF8_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip/geometry.h"
#include "rom.h"

#define HD44780_CELL_CODE	BIT(24)
#define HD44780_UTF8_MAX	4

struct hd44780_decoder {
	u8 pending[HD44780_UTF8_MAX - 1];
	u8 count;
	u32 last;
};

/* The user glyph that a cell shows, or -1. */
static inline int hd44780_cell_glyph(u32 cell)
{
	if (cell < HD44780_CELL_CODE || cell >= HD44780_CELL_CODE + HD44780_GLYPH_CODES)
		return -1;
	return cell % HD44780_GLYPH_SLOTS;
}

/* Whether any ROM might lack this cell's character, so that it would need a glyph slot. */
static inline bool hd44780_cell_may_be_drawn(u32 cell)
{
	return !hd44780_rom_is_invariant(cell) && cell > ' ' && cell < HD44780_CELL_CODE;
}

/* Takes the commonest kind of byte with no call. If it does, the byte is its own character. */
static inline bool hd44780_decoder_take_ascii(struct hd44780_decoder *decoder, u8 byte)
{
	if (decoder->count || byte < ' ' || byte >= HD44780_ASCII_DELETE)
		return false;
	decoder->last = 0;
	return true;
}

bool hd44780_decoder_continues(const struct hd44780_decoder *decoder, u8 byte);
unsigned int hd44780_decoder_feed(struct hd44780_decoder *decoder, u8 byte, bool raw,
				  u32 cells[HD44780_UTF8_MAX]);
unsigned int hd44780_decoder_flush(struct hd44780_decoder *decoder, u32 cells[HD44780_UTF8_MAX]);

bool hd44780_cell_join(u32 *previous, u32 cell);
size_t hd44780_cell_encode(u32 cell, enum hd44780_rom rom, char *utf8);

#endif
