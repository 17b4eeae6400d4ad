// SPDX-License-Identifier: GPL-2.0
/* Strict UTF-8, in which every other byte is a ROM code. */

#include "utf8.h"
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d
/* A shell variable cannot hold NUL, so the glyphs are also private characters. */
#define FIRST_GLYPH_CHARACTER	0xe000

static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

bool hd44780_decoder_continues(const struct hd44780_decoder *decoder, u8 byte)
{
	if (!decoder->count || (byte & 0xc0) != 0x80)
		return false;
	if (decoder->count > 1)
		return true;

	/* The second byte shows up overlong forms, surrogates and too large a value. */
	switch (decoder->pending[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	}
	return true;
}

/* Gives up on an unfinished sequence, whose bytes become ROM codes. */
unsigned int hd44780_decoder_flush(struct hd44780_decoder *decoder, u32 cells[HD44780_UTF8_MAX])
{
	unsigned int i, count = decoder->count;

	for (i = 0; i < count; i++)
		cells[i] = HD44780_CELL_CODE | decoder->pending[i];
	decoder->count = 0;
	decoder->last = 0;
	return count;
}

static bool is_flag_half(u32 character)
{
	return character >= 0x1f1e6 && character <= 0x1f1ff;
}

static bool is_pictograph(u32 character)
{
	return (character >= 0x2600 && character <= 0x2bff) || character >= 0x1f000;
}

/* A flag, or pictures with joiners between them, is one emoji to its reader. */
static bool extends_emoji(struct hd44780_decoder *decoder, u32 character)
{
	u32 last = decoder->last;

	if (is_flag_half(last) && is_flag_half(character)) {
		decoder->last = 0;
		return true;
	}
	decoder->last = character;
	return last == ZERO_WIDTH_JOINER && is_pictograph(character);
}

static unsigned int finish_sequence(struct hd44780_decoder *decoder, u8 byte, u32 *cells)
{
	u32 character = decoder->pending[0] & (0x3f >> decoder->count);
	unsigned int i;

	for (i = 1; i < decoder->count; i++)
		character = character << 6 | (decoder->pending[i] & 0x3f);
	character = character << 6 | (byte & 0x3f);
	decoder->count = 0;

	if (extends_emoji(decoder, character))
		return 0;
	if (character - FIRST_GLYPH_CHARACTER < HD44780_GLYPH_SLOTS) {
		cells[0] = HD44780_CELL_CODE | (character - FIRST_GLYPH_CHARACTER);
		return 1;
	}
	cells[0] = character;
	cells[1] = hd44780_unicode_unvoice(&cells[0]);
	return cells[1] ? 2 : 1;
}

static u32 single_byte_cell(u8 byte, bool raw)
{
	if (byte < HD44780_GLYPH_SLOTS || byte >= HD44780_ASCII_DELETE || (raw && byte >= ' '))
		return HD44780_CELL_CODE | byte;
	return byte;
}

/*
 * Returns the number of cells that this byte completes. A control byte comes
 * out as itself: it is the only kind of cell below ' '.
 */
unsigned int hd44780_decoder_feed(struct hd44780_decoder *decoder, u8 byte, bool raw,
				  u32 cells[HD44780_UTF8_MAX])
{
	unsigned int count = 0;

	if (!raw && hd44780_decoder_continues(decoder, byte)) {
		if (decoder->count + 1 == sequence_length(decoder->pending[0]))
			return finish_sequence(decoder, byte, cells);
		decoder->pending[decoder->count++] = byte;
		return 0;
	}

	if (decoder->count)
		count = hd44780_decoder_flush(decoder, cells);
	if (!raw && sequence_length(byte) > 1) {
		decoder->pending[decoder->count++] = byte;
		return count;
	}
	decoder->last = 0;
	cells[count] = single_byte_cell(byte, raw);
	return count + 1;
}

/* Returns true if a cell takes no room. An accent then changes the cell before it. */
bool hd44780_cell_join(u32 *previous, u32 cell)
{
	if (cell < HD44780_ASCII_DELETE || cell >= HD44780_CELL_CODE ||
	    !hd44780_unicode_is_zero_width(cell))
		return false;
	if (*previous < HD44780_CELL_CODE)
		*previous = hd44780_unicode_compose(*previous, cell) ?: *previous;
	return true;
}

static u32 cell_character(u32 cell, enum hd44780_rom rom)
{
	int glyph = hd44780_cell_glyph(cell);

	if (glyph >= 0)
		return FIRST_GLYPH_CHARACTER + glyph;
	return cell & HD44780_CELL_CODE ? hd44780_rom_character(rom, cell & 0xff) : cell;
}

/* Writes a cell as up to HD44780_UTF8_MAX bytes of UTF-8, and returns how many. */
size_t hd44780_cell_encode(u32 cell, enum hd44780_rom rom, char *utf8)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	u32 character = cell_character(cell, rom);
	size_t i, tail = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	for (i = tail; i; i--, character >>= 6)
		utf8[i] = 0x80 | (character & 0x3f);
	utf8[0] = lead[tail] | character;
	return tail + 1;
}
