/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FRAME_H
#define HD44780_FRAME_H

#include "chip/image.h"
#include "utf8.h"

/* A blank cell that goes on showing what it showed. Text never has a cell of 0. */
#define HD44780_CELL_HELD	0

#define HD44780_AGE_MAX		0x7fff
/* The cell had its character in the last frame too. */
#define HD44780_AGE_SEEN	0x8000

/**
 * struct hd44780_frame - all of a screen at one instant, and its image
 * @cells: For each place in DDRAM.
 * @ages: For each cell that may be drawn: how many such characters have been
 *	written since its own, with HD44780_AGE_SEEN.
 * @ticks: The screen's count of such characters.
 * @glyphs: The user's dots.
 * @defined_glyphs: The set of those that the user has defined.
 * @glyph_slots: How many the chip has with the present font.
 * @lent_slots: The set of slots in which a drawn character has displaced a defined
 *	glyph. The renderer keeps it.
 * @image: The composer sets its modes, light and cursor, and the renderer the rest.
 */
struct hd44780_frame {
	u32 cells[HD44780_PLACES];
	u16 ages[HD44780_PLACES];
	u32 ticks;
	u8 glyphs[HD44780_GLYPH_SLOTS][HD44780_TALL_ROWS];
	u8 defined_glyphs;
	u8 glyph_slots;
	u8 lent_slots;
	struct hd44780_image image;
};

/* Brings the frame's image, which starts as all zeros, up to date with its cells. */
void hd44780_render(struct hd44780_frame *frame);

u8 hd44780_slots_assign(struct hd44780_frame *frame);
int hd44780_slots_find(const struct hd44780_image *image, unsigned long slots, u32 owner);
u32 hd44780_slots_picture(enum hd44780_rom rom, u32 cell);

#endif
