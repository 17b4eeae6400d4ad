// SPDX-License-Identifier: GPL-2.0
/* What must hold for the image of every frame, judged by codes and dots. */

#include "charset/font.h"
#include "charset/unicode.h"
#include "fuzz.h"

/* As the chip reads a code: the low three bits, of which the tall font drops one. */
static int slot_of(const struct hd44780_frame *frame, unsigned int place)
{
	u8 code = frame->image.ddram[place];

	return code < 16 ? (code & 7) >> frame->image.tall_font : -1;
}

static const u8 *dots_of(const struct hd44780_frame *frame, int slot)
{
	return &frame->image.cgram[slot * (frame->image.tall_font ? 16 : 8)];
}

static size_t glyph_rows(const struct hd44780_frame *frame)
{
	return frame->image.tall_font ? HD44780_TALL_ROWS : HD44780_GLYPH_ROWS;
}

static bool shows_drawn(const struct hd44780_frame *frame, unsigned int place, u32 character)
{
	int slot = slot_of(frame, place);
	u8 rows[16] = {};

	return slot >= 0 &&
	       hd44780_font_draw(character, hd44780_rom_top_row(frame->image.rom), rows) &&
	       !memcmp(dots_of(frame, slot), rows, glyph_rows(frame));
}

static bool exists(const struct hd44780_frame *frame, unsigned int place)
{
	return place < frame->image.places &&
	       hd44780_place_exists(frame->image.lines, place);
}

/* The character's own picture, or its twin's; 0 if it needs no slot. */
static u32 best_picture(enum hd44780_rom rom, u32 cell)
{
	u8 rows[HD44780_GLYPH_ROWS];

	if (cell & HD44780_CELL_CODE)
		return 0;
	while (cell && hd44780_rom_code(rom, cell) < 0) {
		if (hd44780_font_draw(cell, 0, rows))
			return cell;
		cell = hd44780_unicode_simplify(cell);
	}
	return 0;
}

static u8 all_slots(const struct hd44780_frame *frame)
{
	return BIT(frame->glyph_slots) - 1;
}

/* Those whose code is in a cell. */
static u8 users_slots(const struct hd44780_frame *frame)
{
	u8 slots = 0;

	for (unsigned int place = 0; place < frame->image.places; place++)
		if (hd44780_cell_glyph(frame->cells[place]) >= 0)
			slots |= BIT(hd44780_cell_glyph(frame->cells[place]));
	return slots & all_slots(frame);
}

static void user_glyphs_keep_their_dots(const struct hd44780_frame *frame, u8 users)
{
	for (int slot = 0; slot < HD44780_GLYPH_SLOTS; slot++)
		if (users & BIT(slot))
			require(!memcmp(dots_of(frame, slot), frame->glyphs[slot],
					glyph_rows(frame)));
}

static void code_goes_unchanged(const struct hd44780_frame *frame, unsigned int place, u32 cell)
{
	int glyph = hd44780_cell_glyph(cell);

	if (glyph < 0)
		require(frame->image.ddram[place] == (u8)cell);
	else if (all_slots(frame) & BIT(glyph))
		require(slot_of(frame, place) == glyph);
	else
		require(frame->image.ddram[place] == ' ');
}

static bool is_block(u32 character)
{
	return character >= 0x2580 && character <= 0x259f;
}

static void shows_character_or_fallback(const struct hd44780_frame *frame, unsigned int place,
					u32 cell)
{
	bool after_block = false;

	for (; cell; cell = hd44780_unicode_simplify(cell)) {
		int code = hd44780_rom_code(frame->image.rom, cell);

		if (after_block && !is_block(cell))
			break;
		if (code >= 0 ? frame->image.ddram[place] == code : shows_drawn(frame, place, cell))
			return;
		require(code < 0 || after_block);
		after_block = is_block(cell) && cell != 0x2588 &&
			      (after_block || best_picture(frame->image.rom, cell) == cell);
	}
	require(frame->image.ddram[place] == (after_block ? ' ' : '?'));
}

/* A held cell may show only what it showed. */
static void held_cell_is_unchanged(const struct hd44780_frame *before,
				   const struct hd44780_frame *now, unsigned int place, u8 users)
{
	int slot = slot_of(now, place);

	require(now->image.ddram[place] == before->image.ddram[place]);
	require(slot < 0 || now->image.tall_font == before->image.tall_font);
	if (slot >= 0 && !((users | users_slots(before)) & BIT(slot)) &&
	    now->image.rom == before->image.rom &&
	    !(now->image.slot_owners[slot] & HD44780_CELL_CODE))
		require(!memcmp(dots_of(now, slot), dots_of(before, slot), HD44780_GLYPH_ROWS));
}

static void cells_show_what_they_hold(const struct hd44780_frame *before,
				      const struct hd44780_frame *now, u8 users)
{
	bool fell_back = false;
	u8 shown = users;

	for (unsigned int place = 0; place < HD44780_PLACES; place++) {
		u32 picture, cell = now->cells[place];
		int slot = slot_of(now, place);

		if (!exists(now, place))
			continue;
		if (cell == HD44780_CELL_HELD) {
			if (now->image.ddram[place] != ' ')
				held_cell_is_unchanged(before, now, place, users);
		} else if (cell & HD44780_CELL_CODE) {
			code_goes_unchanged(now, place, cell);
		} else {
			shows_character_or_fallback(now, place, cell);
			require(slot < 0 || !(users & BIT(slot)));
			picture = best_picture(now->image.rom, cell);
			fell_back |= picture && !shows_drawn(now, place, picture);
			shown |= slot < 0 ? 0 : BIT(slot);
		}
		require(slot < 0 || now->image.used_slots & BIT(slot));
	}
	require(!fell_back || shown == all_slots(now));
}

static void glyphs_on_show_stay(const struct hd44780_frame *before, const struct hd44780_frame *now,
				u8 users)
{
	if (now->image.rom != before->image.rom || users & ~users_slots(before) ||
	    now->defined_glyphs & ~before->defined_glyphs ||
	    now->image.lines != before->image.lines ||
	    now->image.tall_font != before->image.tall_font)
		return;

	for (unsigned int place = 0; place < HD44780_PLACES; place++) {
		u32 picture, cell = now->cells[place];

		if (!exists(now, place) || slot_of(before, place) < 0 ||
		    cell != before->cells[place] ||
		    !(now->ages[place] & HD44780_AGE_SEEN))
			continue;
		picture = best_picture(now->image.rom, cell);
		if (picture && before->image.slot_owners[slot_of(before, place)] == picture)
			require(now->image.ddram[place] == before->image.ddram[place]);
	}
}

static void rendering_again_changes_nothing(const struct hd44780_frame *frame)
{
	struct hd44780_frame again = *frame;

	hd44780_render(&again);
	for (unsigned int place = 0; place < HD44780_PLACES; place++)
		require(!exists(frame, place) ||
			again.image.ddram[place] == frame->image.ddram[place]);
	require(!memcmp(again.image.cgram, frame->image.cgram, sizeof(again.image.cgram)));
}

void check_image(const struct hd44780_frame *before, const struct hd44780_frame *now)
{
	int cursor = now->image.cursor_place;
	u8 users = users_slots(now);

	require(cursor == HD44780_NO_PLACE || hd44780_place_exists(now->image.lines, cursor));
	user_glyphs_keep_their_dots(now, users);
	cells_show_what_they_hold(before, now, users);
	glyphs_on_show_stay(before, now, users);
	rendering_again_changes_nothing(now);
}
