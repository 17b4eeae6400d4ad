/* SPDX-License-Identifier: GPL-2.0 */
/* What the KUnit suites share with the fuzzer. */
#ifndef HD44780_TESTS_PANELS_H
#define HD44780_TESTS_PANELS_H

#include <linux/string.h>

#include "screen/screen.h"

enum test_panel {
	PANEL_8X2,
	PANEL_20X4,
	PANEL_40X2,
	PANEL_40X4,
	PANEL_8X1,
	PANEL_16X1_SPLIT,
	PANEL_KS0073,
	PANEL_16X3,
	PANEL_80X1,
	PANEL_1X1,
	PANEL_COUNT
};

static const struct hd44780_geometry test_panels[PANEL_COUNT] = {
	/* rows, columns, chips, lines, split, row starts */
	[PANEL_8X2] = { 2, 8, 1, 2, 0, { 0x00, 0x40 } },
	[PANEL_20X4] = { 4, 20, 1, 2, 0, { 0x00, 0x40, 0x14, 0x54 } },
	[PANEL_40X2] = { 2, 40, 1, 2, 0, { 0x00, 0x40 } },
	[PANEL_40X4] = { 4, 40, 2, 2, 0, { 0x00, 0x40, 0x80, 0xc0 } },
	[PANEL_8X1] = { 1, 8, 1, 1, 0, { 0x00 } },
	[PANEL_16X1_SPLIT] = { 1, 16, 1, 2, 8, { 0x00 } },
	[PANEL_KS0073] = { 4, 20, 1, 4, 0, { 0x00, 0x20, 0x40, 0x60 } },
	[PANEL_16X3] = { 3, 16, 1, 2, 0, { 0x00, 0x40, 0x10 } },
	[PANEL_80X1] = { 1, 80, 1, 1, 0, { 0x00 } },
	[PANEL_1X1] = { 1, 1, 1, 1, 0, { 0x00 } },
};

static inline bool surfaces_match(const struct hd44780_surface *a, const struct hd44780_surface *b)
{
	unsigned int index;

	for (index = 0; index < a->size && a->size == b->size; index++)
		if (hd44780_surface_cell(a, index) != hd44780_surface_cell(b, index))
			return false;
	return a->size == b->size && a->modes == b->modes && a->marquee_rows == b->marquee_rows &&
	       a->cursor.at.row == b->cursor.at.row && a->cursor.at.column == b->cursor.at.column &&
	       a->cursor.need_scroll == b->cursor.need_scroll && a->cursor.style == b->cursor.style;
}

/* Whether a user could tell two shared screens apart, now or by writing more to them. */
static inline bool screens_match(const struct hd44780_screen *a, const struct hd44780_screen *b)
{
	return surfaces_match(&a->shared, &b->shared) && a->modes == b->modes &&
	       a->offset == b->offset && a->defined_glyphs == b->defined_glyphs &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs));
}

#endif
