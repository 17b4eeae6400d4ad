// SPDX-License-Identifier: GPL-2.0
/* Which characters each character ROM has, and at which codes. */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "rom.h"
#include "rom_0b.h"
#include "rom_a00.h"
#include "rom_a02.h"
#include "rom_cyrillic.h"
#include "rom_katakana.h"
#include "rom_ks0073.h"
#include "rom_st7032.h"
#include "unicode.h"

#define ROM_TABLES	2

struct rom_table {
	const struct rom_entry *entries;
	unsigned int count;
};

struct rom_variant {
	const char *name;
	struct rom_table tables[ROM_TABLES];
	/* The ASCII whose codes show something else. None may be invariant: see rom.h. */
	const char *displaced;
	unsigned int top_row;
};

static const struct rom_variant rom_variants[HD44780_ROM_COUNT] = {
	[HD44780_ROM_UNKNOWN] = {
		.name = "unknown",
		.tables = { { rom_a00, ARRAY_SIZE(rom_a00) },
			    { rom_katakana, ARRAY_SIZE(rom_katakana) } },
		.displaced = "",
	},
	[HD44780_ROM_A00] = {
		.name = "a00",
		.tables = { { rom_a00, ARRAY_SIZE(rom_a00) },
			    { rom_katakana, ARRAY_SIZE(rom_katakana) } },
		.displaced = "\\~\x7f",
	},
	[HD44780_ROM_A02] = {
		.name = "a02",
		.tables = { { rom_a02, ARRAY_SIZE(rom_a02) } },
		.displaced = "\x7f",
		.top_row = 1,
	},
	[HD44780_ROM_CYRILLIC] = {
		.name = "cyrillic",
		.tables = { { rom_cyrillic, ARRAY_SIZE(rom_cyrillic) } },
		.displaced = "\\{|}~\x7f",
	},
	[HD44780_ROM_0B] = {
		.name = "0b",
		.tables = { { rom_0b, ARRAY_SIZE(rom_0b) } },
		.displaced = "\x7f",
	},
	[HD44780_ROM_KS0073] = {
		.name = "ks0073",
		.tables = { { rom_ks0073, ARRAY_SIZE(rom_ks0073) } },
		.displaced = "$@[\\]^_`{|}~\x7f",
	},
	[HD44780_ROM_ST7032] = {
		.name = "st7032",
		.tables = { { rom_st7032, ARRAY_SIZE(rom_st7032) },
			    { rom_katakana, ARRAY_SIZE(rom_katakana) } },
		.displaced = "\\~\x7f",
	},
};

int hd44780_rom_by_name(const char *name)
{
	int rom;

	for (rom = 0; rom < HD44780_ROM_COUNT; rom++)
		if (!strcasecmp(name, rom_variants[rom].name))
			return rom;
	return -EINVAL;
}

const char *hd44780_rom_name(enum hd44780_rom rom)
{
	return rom_variants[rom].name;
}

unsigned int hd44780_rom_top_row(enum hd44780_rom rom)
{
	return rom_variants[rom].top_row;
}

static bool rom_has_ascii(const struct rom_variant *variant, u32 character)
{
	if (hd44780_rom_is_invariant(character))
		return true;
	return character >= ' ' && character <= HD44780_ASCII_DELETE &&
	       !strchr(variant->displaced, character);
}

static int rom_compare(const void *key, const void *element)
{
	const struct rom_entry *entry = element;
	u32 character = *(const u32 *)key;

	return character < entry->character ? -1 : character > entry->character;
}

int hd44780_rom_code(enum hd44780_rom rom, u32 character)
{
	const struct rom_variant *variant = &rom_variants[rom];
	const struct rom_table *table;
	const struct rom_entry *entry;

	if (rom_has_ascii(variant, character))
		return character;
	for (table = variant->tables; table < variant->tables + ROM_TABLES; table++) {
		if (!table->count || character < table->entries->character)
			continue;
		entry = bsearch(&character, table->entries, table->count, sizeof(*entry),
				rom_compare);
		if (entry)
			return entry->code;
	}
	return -ENOENT;
}

/* Returns the character at a ROM code. Only read() needs this, so the search has no index. */
u32 hd44780_rom_character(enum hd44780_rom rom, u8 code)
{
	const struct rom_variant *variant = &rom_variants[rom];
	const struct rom_table *table;
	unsigned int i;

	if (code != HD44780_ASCII_DELETE && rom_has_ascii(variant, code))
		return code;
	for (table = variant->tables; table < variant->tables + ROM_TABLES; table++)
		for (i = 0; i < table->count; i++)
			if (table->entries[i].code == code && table->entries[i].exact)
				return table->entries[i].character;
	return HD44780_REPLACEMENT_CHARACTER;
}
