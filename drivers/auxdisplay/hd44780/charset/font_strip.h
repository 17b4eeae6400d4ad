/* SPDX-License-Identifier: GPL-2.0 */
/* How the font is written down. "make font-sheet" shows the result of an edit. */
#ifndef HD44780_FONT_STRIP_H
#define HD44780_FONT_STRIP_H

#include <linux/types.h>

#include "font.h"

#define FONT_STRIP_LENGTH	8

/*
 * Pictures side by side, each under its character. Characters ascend along a
 * strip and from one strip to the next. A strip need not be full, so split one
 * to make room. Rows that are left out are blank.
 *
 * Capitals take rows 0-6 and small letters rows 2-6; tails go in row 7.
 */
struct font_strip {
	u32 characters[FONT_STRIP_LENGTH];
	u8 dots[HD44780_GLYPH_ROWS][FONT_STRIP_LENGTH];
};

/* Each name is a picture of its own value. */
enum font_row {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

#endif
