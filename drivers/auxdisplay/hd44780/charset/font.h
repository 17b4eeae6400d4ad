/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FONT_H
#define HD44780_FONT_H

#include "chip/geometry.h"

/*
 * Draws a character to match a ROM whose capitals start in top_row. Returns
 * false if the font lacks it.
 */
bool hd44780_font_draw(u32 character, unsigned int top_row, u8 rows[HD44780_GLYPH_ROWS]);

#endif
