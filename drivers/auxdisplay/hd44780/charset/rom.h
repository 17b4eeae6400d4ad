/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_ROM_H
#define HD44780_ROM_H

#include <linux/types.h>

#include "chip/rom_id.h"

#define HD44780_ASCII_DELETE	0x7f

/* The ROM with this name, in any letter case, or -EINVAL. */
int hd44780_rom_by_name(const char *name);
const char *hd44780_rom_name(enum hd44780_rom rom);

/* Every ROM has these at their ASCII codes, so they need no look-up. */
static inline bool hd44780_rom_is_invariant(u32 character)
{
	return (character >= ' ' && character <= 'Z' && character != '$' && character != '@') ||
	       (character >= 'a' && character <= 'z');
}

/* The code that shows this character, or -ENOENT. */
int hd44780_rom_code(enum hd44780_rom rom, u32 character);
/* The character that this code shows, or U+FFFD. */
u32 hd44780_rom_character(enum hd44780_rom rom, u8 code);
/* The row of dots in which the ROM's capitals start. */
unsigned int hd44780_rom_top_row(enum hd44780_rom rom);

#endif
