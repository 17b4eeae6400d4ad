/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_UNICODE_H
#define HD44780_UNICODE_H

#include <linux/types.h>

#include "chip/rom_id.h"

#define HD44780_REPLACEMENT_CHARACTER	0xfffd

/* Combining marks, the byte-order mark and the like: they take no cell. */
bool hd44780_unicode_is_zero_width(u32 character);
/* The one character that means base followed by mark, or 0. */
u32 hd44780_unicode_compose(u32 base, u32 mark);
/* Leaves the base of an accented letter and returns its last mark; else 0. */
u32 hd44780_unicode_decompose(u32 *character);
/* One step towards ASCII: the plain letter or a look-alike, or 0. */
u32 hd44780_unicode_simplify(u32 character);
/* Whether what this ROM shows for it with no slot reads the same: k for к, not X for ж. */
bool hd44780_unicode_has_readable_fallback(enum hd44780_rom rom, u32 character);
/* Leaves the plain kana of a voiced one and returns U+3099 or U+309A; else 0. */
u32 hd44780_unicode_unvoice(u32 *character);

#endif
