// SPDX-License-Identifier: GPL-2.0
/* From a frame to its image: each cell gets a ROM code, a glyph slot or a fallback. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "font.h"
#include "frame.h"
#include "unicode.h"

#define FIRST_BLOCK	0x2580
#define FULL_BLOCK	0x2588
#define LAST_BLOCK	0x259f

static bool is_partial_block(u32 character)
{
	return character >= FIRST_BLOCK && character <= LAST_BLOCK && character != FULL_BLOCK;
}

/* The look-alikes of a block that is more than half full lead to the full one. */
static u32 round_block(u32 block)
{
	while (is_partial_block(block))
		block = hd44780_unicode_simplify(block);
	return block == FULL_BLOCK ? FULL_BLOCK : ' ';
}

static u32 fallback(enum hd44780_rom rom, u32 character)
{
	/* In a bar, a thin block's look-alike such as "|" would be taken for text. */
	if (is_partial_block(character) && hd44780_slots_picture(rom, character) == character)
		return round_block(character);
	return hd44780_unicode_simplify(character);
}

static u8 cell_code(const struct hd44780_image *image, u32 cell)
{
	int found, glyph = hd44780_cell_glyph(cell);

	if (glyph >= 0 && image->tall_font)
		return glyph < HD44780_TALL_SLOTS ? hd44780_image_slot_code(image, glyph) : ' ';
	if (cell & HD44780_CELL_CODE)
		return cell & 0xff;

	for (; cell; cell = fallback(image->rom, cell)) {
		found = hd44780_rom_code(image->rom, cell);
		if (found >= 0)
			return found;
		found = hd44780_slots_find(image, image->used_slots, cell);
		if (found >= 0)
			return hd44780_image_slot_code(image, found);
	}
	return '?';
}

/* A held cell is blanked early if its slot gets another glyph. Returns the slot that it keeps. */
static u8 keep_held_cell(struct hd44780_image *image, unsigned int place, u8 changed_slots)
{
	u8 slots = hd44780_image_code_slots(image, image->ddram[place]);

	if (!(slots & changed_slots))
		return slots;
	image->ddram[place] = ' ';
	return 0;
}

static void draw_cells(struct hd44780_frame *frame, u8 changed_slots)
{
	struct hd44780_image *image = &frame->image;
	unsigned int place;
	u8 held_slots = 0;

	for (place = 0; place < image->places; place++) {
		u32 cell = frame->cells[place];

		if (hd44780_rom_is_invariant(cell))
			image->ddram[place] = cell;
		else if (cell == HD44780_CELL_HELD)
			held_slots |= keep_held_cell(image, place, changed_slots);
		else
			image->ddram[place] = cell_code(image, cell);
	}
	image->used_slots |= held_slots & (BIT(frame->glyph_slots) - 1);
}

static void draw_slots(struct hd44780_frame *frame)
{
	struct hd44780_image *image = &frame->image;
	unsigned int slot, size = hd44780_image_slot_size(image);
	unsigned long used = image->used_slots;

	memset(image->cgram, 0, sizeof(image->cgram));
	for_each_set_bit(slot, &used, HD44780_GLYPH_SLOTS) {
		u32 owner = image->slot_owners[slot];
		u8 *rows = &image->cgram[slot * size];

		if (owner & HD44780_CELL_CODE)
			memcpy(rows, frame->glyphs[slot],
			       image->tall_font ? HD44780_TALL_ROWS : HD44780_GLYPH_ROWS);
		else
			hd44780_font_draw(owner, hd44780_rom_top_row(image->rom), rows);
	}
}

void hd44780_render(struct hd44780_frame *frame)
{
	draw_cells(frame, hd44780_slots_assign(frame));
	draw_slots(frame);
}
