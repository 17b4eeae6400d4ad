// SPDX-License-Identifier: GPL-2.0

#include <linux/prandom.h>

#include "fixture.h"

#define STREAMS		400
#define STREAM_TOKENS	20
#define STREAM_MAX	512

static void control_bytes_move_and_erase(struct kunit *test)
{
	static const struct example examples[] = {
		{ "ab\ncd", "ab|cd|" },
		{ "abcdefghij\nk", "abcdefgh|k|" },
		{ "abc\rx", "xbc||" },
		{ "abc\rx\n", "x||" },
		{ "abc\r\r\nd", "abc|d|" },
		{ "abc\b", "ab||" },
		{ "abcdefgh\bx", "abcdefgx||" },
		{ "a\r\b", "||" },
		{ "a\tb", "a b||" },
		{ "a\nb\fc", "c||" },
		{ "a\016\017b", "ab||" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void charlcd_sequences_work_as_in_mainline(struct kunit *test)
{
	static const struct example examples[] = {
		{ "\e[Lx2y1;a", "|  a|" },
		{ "\e[Lx5x1;a", " a||" },
		{ "\e[Ly99999999999;a", "|a|" },
		{ "\e[Lx4294967296;a", "||" },
		{ "a\e[Lx1z;b", "ab||" },
		{ "ab\e[Ll\e[Llc\e[Lrd", "cbd||" },
		{ "abcd\e[Lx2;\e[Lk", "ab||" },
		{ "ab\e[LR", " ab||" },
		{ "ab\e[LL", "b||" },
		{ "a\nb\e[LIc", "c||" },
		{ "a\nb\e[2Jc", "c||" },
		{ "\e[L?a", "a||" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void glyph_sequence_sets_only_the_rows_given(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "\e[LG30102030405061F1f;\e[LG30a0;\e[LG81f;");
	KUNIT_EXPECT_EQ(test, lcd->screen.defined_glyphs, BIT(3));
	KUNIT_EXPECT_EQ(test, memcmp(lcd->screen.glyphs[3], "\x0a\2\3\4\5\6\x1f\x1f", 8), 0);
	EXPECT_TEXT(test, lcd, "||");
}

static void ecma48_sequences_work_as_on_a_terminal(struct kunit *test)
{
	static const struct example examples[] = {
		{ "\e[2;3Ha", "|  a|" },
		{ "\e[99999999999;99fa", "|       a|" },
		{ "\e[;2Ha\e[Bb\e[Ac", " a c|  b|" },
		{ "\e[3Ca\e[9Db\e[6Gc", "b  a c||" },
		{ "abcd\e[3G\e[K", "ab||" },
		{ "abcd\e[3G\e[1K", "   d||" },
		{ "ab\ncd\e[2K", "ab||" },
		{ "ab\ncd\e[1;2H\e[J", "a||" },
		{ "ab\ncd\e[2;1H\e[1J", "| d|" },
		{ "ab\e[H\e[2J\e[3Jc", "c||" },
		{ "a\e7\nb\e8c", "ac|b|" },
		{ "\e[?7habcdefghi", "abcdefgh|i|" },
		{ "\e[?7ha\ecabcdefghi", "abcdefgh||" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void other_sequences_are_dropped_whole(struct kunit *test)
{
	static const struct example examples[] = {
		{ "\e[01;31m\e[Ka\e[m\e[Kb", "ab||" },
		{ "\e(B\e[ma", "a||" },
		{ "\e[38:5:1ma\e[2 qb", "ab||" },
		{ "\e]0;é\aa\e]8;;x\e\\b", "ab||" },
		{ "a\e[12\nb", "a|b|" },
		{ "a\e]title\nb", "a|b|" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void endless_sequence_ends_at_the_limit(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	int length;

	fixture_write(lcd, "\e]");
	for (length = 2; length < 256; length++)
		fixture_write(lcd, "x");
	fixture_write(lcd, "a");
	EXPECT_TEXT(test, lcd, "a||");
}

static void text_reads_back_a_character_a_cell(struct kunit *test)
{
	static const struct example examples[] = {
		{ "21°C €😀", "21°C €😀||" },
		{ "e\u0301x\u0301", "éx||" },
		{ "abcdefge\u0301", "abcdefgé||" },
		{ "abcdefgea\u0301", "abcdefge||" },
		{ "e\n\u0301", "e||" },
		{ "\ufeffa\r\nb\r\n", "a|b|" },
		{ "ガ", "カ\u3099||" },
		{ "👩\u200d💻a👍🏽b", "👩a👍b||" },
		{ "\1\ue007", "\ue001\ue007||" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void invalid_utf8_is_rom_codes(struct kunit *test)
{
	static const struct example examples[] = {
		{ "\xe1x\xff", "äx█||" },
		{ "\xc0\xb1", "ﾀｱ||" },
		{ "\xe0\x9f\xb1", "α\ufffdｱ||" },
		{ "\xed\xb1\xb1", "£ｱｱ||" },
		{ "\xf4\xb1\xb1\xb1", "Ωｱｱｱ||" },
		{ "\xe1\xb1\nx", "äｱ|x|" },
		{ "\e%@\xc2\xb1\\\e%G±", "ﾂｱ¥±||" },
		{}
	};

	expect_examples(test, examples, 0);
}

static void half_a_character_shows_but_moves_nothing(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "a\nb\n\xc2");
	EXPECT_TEXT(test, lcd, "a|ﾂ|");
	KUNIT_EXPECT_EQ(test, hd44780_cursor_column(&lcd->screen), 0);
	fixture_write(lcd, "\xb0\xe1");
	EXPECT_TEXT(test, lcd, "b|°ä|");
	KUNIT_EXPECT_TRUE(test, hd44780_terminal_settle(&lcd->terminal, &lcd->screen));
	EXPECT_TEXT(test, lcd, "b|°ä|");
	KUNIT_EXPECT_EQ(test, hd44780_cursor_column(&lcd->screen), 2);
}

static void each_file_has_its_own_half_sequence(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	struct hd44780_terminal other = {};

	fixture_write(lcd, "\e[2;");
	hd44780_terminal_write(&other, &lcd->screen, "ab\xc3", 3);
	fixture_write(lcd, "2Hc");
	hd44780_terminal_write(&other, &lcd->screen, "\xa9", 1);
	EXPECT_TEXT(test, lcd, "ab| cé|");
}

static void each_file_can_end_on_a_rom_code(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	struct hd44780_terminal other = {};

	fixture_write(lcd, "1\xe1");
	hd44780_terminal_write(&other, &lcd->screen, "\e[2H2\xef", 6);
	EXPECT_TEXT(test, lcd, "1ä|2ö|");
	fixture_write(lcd, "\e[H3");
	EXPECT_TEXT(test, lcd, "3ä|2ö|");
}

static size_t random_stream(struct rnd_state *random, u8 *stream)
{
	static const char * const tokens[] = {
		"a", "e", "word ", "0123456789", "\n", "\n", "\r", "\r\n", "\b", "\t", "\f", "\2",
		"é", "€", "ガ", "😀", "🇺🇦", "\u0301", "\u200d", "\ufeff", "\ue001",
		"\xdf", "\xe2\x82", "\xf0\x9f\x98", "\xb0", "\xff",
		"\e", "\e[", "\e[L", "\e]0;", "\a", ";", "\e[2;3H", "\e[A", "\e[5C", "\e[K",
		"\e[1J", "\e[?7h", "\e[?7l", "\e[0m", "\e7", "\e8", "\ec", "\e%@", "\e%G",
		"\e[Lx3y1;", "\e[LG11f11;", "\e[Ll", "\e[LR", "\e[Ln", "\e[LF", "\e[LC",
	};
	size_t size = 0;
	int i;

	for (i = 0; i < STREAM_TOKENS; i++) {
		const char *token = tokens[prandom_u32_state(random) % ARRAY_SIZE(tokens)];

		memcpy(stream + size, token, strlen(token));
		size += strlen(token);
		if (!(prandom_u32_state(random) % 8))
			stream[size++] = prandom_u32_state(random);
	}
	return size;
}

static void feed(struct fixture *lcd, const u8 *bytes, size_t count)
{
	hd44780_terminal_write(&lcd->terminal, &lcd->screen, bytes, count);
}

static void expect_any_split_matches(struct kunit *test, struct fixture *lcds, const u8 *stream,
				     size_t size)
{
	struct fixture *blank = &lcds[0], *whole = &lcds[1], *split = &lcds[2];
	size_t at;

	*whole = *blank;
	feed(whole, stream, size);
	for (at = 1; at < size; at++) {
		*split = *blank;
		feed(split, stream, at);
		feed(split, stream + at, size - at);
		KUNIT_ASSERT_TRUE_MSG(test, screens_match(&whole->screen, &split->screen),
				      "%*pE split at %zu", (int)size, stream, at);
	}
	*split = *blank;
	for (at = 0; at < size; at++)
		feed(split, stream + at, 1);
	KUNIT_ASSERT_TRUE_MSG(test, screens_match(&whole->screen, &split->screen),
			      "%*pE a byte at a time", (int)size, stream);
}

static void splitting_a_stream_anywhere_leaves_the_same_text(struct kunit *test)
{
	struct fixture *lcds = kunit_kcalloc(test, 3, sizeof(*lcds), GFP_KERNEL);
	struct rnd_state random;
	u8 stream[STREAM_MAX];
	int i;

	KUNIT_ASSERT_NOT_NULL(test, lcds);
	prandom_seed_state(&random, 44780);
	for (i = 0; i < STREAMS; i++) {
		fixture_start(lcds, i % PANEL_COUNT, i / PANEL_COUNT % HD44780_ROM_COUNT);
		if (prandom_u32_state(&random) % 2)
			hd44780_screen_set_modes(&lcds->screen, HD44780_ALL_MODES,
						 prandom_u32_state(&random));
		expect_any_split_matches(test, lcds, stream, random_stream(&random, stream));
	}
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE(control_bytes_move_and_erase),
	KUNIT_CASE(charlcd_sequences_work_as_in_mainline),
	KUNIT_CASE(glyph_sequence_sets_only_the_rows_given),
	KUNIT_CASE(ecma48_sequences_work_as_on_a_terminal),
	KUNIT_CASE(other_sequences_are_dropped_whole),
	KUNIT_CASE(endless_sequence_ends_at_the_limit),
	KUNIT_CASE(text_reads_back_a_character_a_cell),
	KUNIT_CASE(invalid_utf8_is_rom_codes),
	KUNIT_CASE(half_a_character_shows_but_moves_nothing),
	KUNIT_CASE(each_file_has_its_own_half_sequence),
	KUNIT_CASE(each_file_can_end_on_a_rom_code),
	KUNIT_CASE(splitting_a_stream_anywhere_leaves_the_same_text),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "hd44780_terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);

MODULE_DESCRIPTION("KUnit tests for the HD44780 driver's terminal");
MODULE_LICENSE("GPL");
