// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/module.h>

#include "charset/font.c"
#include "charset/rom.c"
#include "charset/unicode.c"

#define LAST_PICTOGRAPH	0x1faff

/* Characters that have the shape of another, and so share its code or its slot. */
static const u16 twins[][2] = {
	{ 0x0b5, 0x3bc }, { 0x110, 0x0d0 }, { 0x138, 0x43a }, { 0x393, 0x413 }, { 0x3a0, 0x41f },
	{ 0x3a6, 0x424 }, { 0x3ba, 0x43a }, { 0x45b, 0x127 },
	{ 0x391, 'A' }, { 0x392, 'B' }, { 0x395, 'E' }, { 0x396, 'Z' }, { 0x397, 'H' },
	{ 0x399, 'I' }, { 0x39a, 'K' }, { 0x39c, 'M' }, { 0x39d, 'N' }, { 0x39f, 'O' },
	{ 0x3a1, 'P' }, { 0x3a4, 'T' }, { 0x3a5, 'Y' }, { 0x3a7, 'X' }, { 0x3bd, 'v' },
	{ 0x3bf, 'o' }, { 0x405, 'S' }, { 0x406, 'I' }, { 0x408, 'J' }, { 0x410, 'A' },
	{ 0x412, 'B' }, { 0x415, 'E' }, { 0x41a, 'K' }, { 0x41c, 'M' }, { 0x41d, 'H' },
	{ 0x41e, 'O' }, { 0x420, 'P' }, { 0x421, 'C' }, { 0x422, 'T' }, { 0x425, 'X' },
	{ 0x42c, 'b' }, { 0x430, 'a' }, { 0x435, 'e' }, { 0x43e, 'o' }, { 0x440, 'p' },
	{ 0x441, 'c' }, { 0x443, 'y' }, { 0x445, 'x' }, { 0x455, 's' }, { 0x456, 'i' },
	{ 0x458, 'j' },
	{ 0x2589, 0x258a }, { 0x258c, 0x258b }, { 0x258f, 0x258e },
};

static u32 shape_of(u32 character)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(twins); i++)
		if (twins[i][0] == character)
			return twins[i][1];
	return character;
}

static bool is_drawn(u32 character)
{
	u8 rows[HD44780_GLYPH_ROWS];

	return hd44780_font_draw(character, 0, rows);
}

static void expect_picture(struct kunit *test, u32 character, unsigned int top_row,
			   const u8 *expected)
{
	u8 rows[HD44780_GLYPH_ROWS];
	unsigned int row;

	KUNIT_ASSERT_TRUE(test, hd44780_font_draw(character, top_row, rows));
	for (row = 0; row < HD44780_GLYPH_ROWS; row++)
		KUNIT_EXPECT_EQ_MSG(test, rows[row], expected[row], "U+%04X[%u]", character, row);
}

static u32 expect_sorted(struct kunit *test, const struct font_strip *strip, size_t count,
			 u32 previous)
{
	unsigned int place;

	for (; count--; strip++) {
		KUNIT_EXPECT_NE(test, strip->characters[0], 0);
		for (place = 0; place < FONT_STRIP_LENGTH && strip->characters[place]; place++) {
			KUNIT_EXPECT_GT(test, strip->characters[place], previous);
			previous = strip->characters[place];
		}
	}
	return previous;
}

static void strips_are_sorted(struct kunit *test)
{
	u32 previous = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(font_sheets); i++)
		previous = expect_sorted(test, font_sheets[i].strips, font_sheets[i].count,
					 previous);
	expect_sorted(test, font_accents, ARRAY_SIZE(font_accents), 0);
	expect_sorted(test, font_marks_below, ARRAY_SIZE(font_marks_below), 0);
	expect_sorted(test, font_short_letters, ARRAY_SIZE(font_short_letters), 0);
	expect_sorted(test, font_bodies, ARRAY_SIZE(font_bodies), 0);
}

static void covered_characters_show_on_every_rom(struct kunit *test)
{
	static const u16 covered[][2] = {
		{ ' ', '~' }, { 0xa1, 0xa7 }, { 0xa9, 0xac }, { 0xb0, 0xb3 }, { 0xb5, 0xb7 },
		{ 0xb9, 0x17f }, { 0x218, 0x21b },
		{ 0x386, 0x386 }, { 0x388, 0x38a }, { 0x38c, 0x38c }, { 0x38e, 0x3a1 },
		{ 0x3a3, 0x3ce }, { 0x400, 0x45f }, { 0x490, 0x491 },
		{ 0x2022, 0x2022 }, { 0x2026, 0x2026 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 },
		{ 0x2580, 0x2595 }, { 0x2665, 0x2665 }, { 0x2713, 0x2713 },
	};
	unsigned int i, rom;
	u32 character;

	for (i = 0; i < ARRAY_SIZE(covered); i++) {
		for (character = covered[i][0]; character <= covered[i][1]; character++) {
			u32 shape = shape_of(character);

			for (rom = 0; rom < HD44780_ROM_COUNT; rom++)
				KUNIT_EXPECT_TRUE_MSG(test, hd44780_rom_code(rom, shape) >= 0 ||
						      is_drawn(shape), "U+%04X on %s", character,
						      hd44780_rom_name(rom));
		}
	}
}

static void twins_take_no_slot_of_their_own(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(twins); i++) {
		KUNIT_EXPECT_FALSE_MSG(test, is_drawn(twins[i][0]), "U+%04X", twins[i][0]);
		KUNIT_EXPECT_EQ(test, hd44780_unicode_simplify(twins[i][0]), twins[i][1]);
	}
}

static void what_has_a_plain_form_is_not_drawn(struct kunit *test)
{
	/* Spaces, dashes, quotes, full-width A, two accents on one letter, beyond 16 bits */
	static const u32 plain[] = {
		0, 'A', 0xa0, 0x202f, 0x2013, 0x2014, 0x2019, 0x201c, 0xff21, 0x1ebf, 0x120ac,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(plain); i++)
		KUNIT_EXPECT_FALSE_MSG(test, is_drawn(plain[i]), "U+%04X", plain[i]);
}

static void every_picture_has_dots_and_a_fallback(struct kunit *test)
{
	u8 rows[HD44780_GLYPH_ROWS];
	u32 character;

	for (character = 0; character <= LAST_PICTOGRAPH; character++) {
		if (!hd44780_font_draw(character, 1, rows))
			continue;
		KUNIT_EXPECT_TRUE_MSG(test, memchr_inv(rows, 0, sizeof(rows)) &&
				      hd44780_unicode_simplify(character), "U+%04X", character);
	}
}

static void accents_sit_above_their_letter(struct kunit *test)
{
	static const u8 e_acute[] = { ___X_, __X__, _XXX_, X___X, XXXXX, X____, _XXX_, _____ };
	static const u8 lowered[] = { ___X_, __X__, _____, _XXX_, X___X, XXXXX, X____, _XXX_ };
	static const u8 io[] = { _X_X_, _____, _XXX_, X___X, XXXXX, X____, _XXX_, _____ };

	expect_picture(test, 0xe9, 0, e_acute);
	expect_picture(test, 0xe9, 1, lowered);
	expect_picture(test, 0x451, 0, io);
}

static void marks_keep_clear_of_their_letter(struct kunit *test)
{
	static const u8 e_breve[] = { X___X, _XXX_, _____, _XXX_, X___X, XXXXX, X____, _XXX_ };
	static const u8 o_dot[] = { _____, _XXX_, X___X, X___X, X___X, _XXX_, _____, __X__ };
	static const u8 capital[] = { _XXX_, X___X, X___X, X___X, X___X, _XXX_, _____, __X__ };

	expect_picture(test, 0x4d7, 0, e_breve);
	expect_picture(test, 0x1ecd, 0, o_dot);
	expect_picture(test, 0x1ecd, 1, o_dot);
	expect_picture(test, 0x1ecc, 0, capital);
}

static void letters_move_down_to_match_the_rom(struct kunit *test)
{
	static const u8 ghe[] = { _____, _____, _____, XXXXX, X____, X____, X____, X____ };
	static const u8 tse[] = { _____, _____, _____, X__X_, X__X_, X__X_, XXXXX, ____X };
	static const u8 a_ogonek[] = { _____, _____, _XXX_, ____X, _XXXX, X___X, _XXXX, ___X_ };
	static const u8 top_half[] = { XXXXX, XXXXX, XXXXX, XXXXX, _____, _____, _____, _____ };
	unsigned int top_row = hd44780_rom_top_row(HD44780_ROM_A02);

	expect_picture(test, 0x433, top_row, ghe);
	expect_picture(test, 0x446, top_row, tse);
	expect_picture(test, 0x105, top_row, a_ogonek);
	expect_picture(test, 0x2580, top_row, top_half);
}

static void bars_grow_by_eighths(struct kunit *test)
{
	static const u8 columns[] = { X____, X____, XX___, XXX__, XXX__, XXXX_, XXXX_, XXXXX };
	u8 rows[HD44780_GLYPH_ROWS];
	unsigned int eighths, top_row;

	for (top_row = 0; top_row <= 1; top_row++) {
		for (eighths = 1; eighths <= 8; eighths++) {
			memset(rows, 0, sizeof(rows));
			memset(rows + sizeof(rows) - eighths, XXXXX, eighths);
			expect_picture(test, 0x2580 + eighths, top_row, rows);
			memset(rows, columns[eighths - 1], sizeof(rows));
			expect_picture(test, shape_of(0x2590 - eighths), top_row, rows);
		}
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(strips_are_sorted),
	KUNIT_CASE(covered_characters_show_on_every_rom),
	KUNIT_CASE(twins_take_no_slot_of_their_own),
	KUNIT_CASE(what_has_a_plain_form_is_not_drawn),
	KUNIT_CASE(every_picture_has_dots_and_a_fallback),
	KUNIT_CASE(accents_sit_above_their_letter),
	KUNIT_CASE(marks_keep_clear_of_their_letter),
	KUNIT_CASE(letters_move_down_to_match_the_rom),
	KUNIT_CASE(bars_grow_by_eighths),
	{}
};

static struct kunit_suite font_suite = {
	.name = "hd44780_font",
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);

MODULE_DESCRIPTION("KUnit tests for the HD44780 driver's font");
MODULE_LICENSE("GPL");
