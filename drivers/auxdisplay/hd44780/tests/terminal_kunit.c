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
		{ "a\e[s\nb\e[uc", "ac|b|" },
		{ "ab\e[1;2s\e[uc", "cb||" },
		{ "a\e[2db\e[dc", "a c| b|" },
		{ "ab\e[Ec\e[9Fd", "db|c|" },
		{ "abcdef\e[2G\e[3Xx", "ax  ef||" },
		{ "abcdefgh\e[2G\e[2Px", "axefgh||" },
		{ "abcdefgh\e[2G\e[2@x", "ax bcdef||" },
		{ "abcd\e[2G\e[9999P\e[9999@\e[9999X", "a||" },
		{ "abcdefgh\e[P\e[@\e[X", "abcdefgh||" },
		{ "\e[3bé\e[2b\e[b", "éééé||" },
		{ "\e[?7ha\e[9994bb", "aaaaaaaa|aaab|" },
		{ "a\e[?1049hb\nc\e[?1049ld", "ad||" },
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
	KUNIT_EXPECT_EQ(test, hd44780_cursor_column(&lcd->screen.shared), 0);
	fixture_write(lcd, "\xb0\xe1");
	EXPECT_TEXT(test, lcd, "b|°ä|");
	KUNIT_EXPECT_TRUE(test, hd44780_terminal_flush(&lcd->terminal));
	EXPECT_TEXT(test, lcd, "b|°ä|");
	KUNIT_EXPECT_EQ(test, hd44780_cursor_column(&lcd->screen.shared), 2);
}

static void each_file_has_its_own_half_sequence(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	struct hd44780_terminal other = { .view.screen = &lcd->screen };

	fixture_write(lcd, "\e[2;");
	hd44780_terminal_write(&other, "ab\xc3", 3);
	fixture_write(lcd, "2Hc");
	hd44780_terminal_write(&other, "\xa9", 1);
	EXPECT_TEXT(test, lcd, "ab| cé|");
}

static void each_file_can_end_on_a_rom_code(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	struct hd44780_terminal other = { .view.screen = &lcd->screen };

	fixture_write(lcd, "1\xe1");
	hd44780_terminal_write(&other, "\e[2H2\xef", 6);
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
		"\e[2d", "\e[E", "\e[2X", "\e[P", "\e[3@", "\e[4b", "\e[s", "\e[u",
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
	hd44780_terminal_write(&lcd->terminal, bytes, count);
}

/* Starts a display of the @kind, and writes @first bytes and then the rest in pieces of @piece. */
static void play(struct fixture *lcd, u32 kind, const u8 *stream, size_t size, size_t first,
		 size_t piece)
{
	size_t at;

	fixture_start(lcd, kind % PANEL_COUNT, kind / PANEL_COUNT % HD44780_ROM_COUNT);
	if (kind & BIT(31))
		hd44780_view_set_modes(&lcd->terminal.view, HD44780_ALL_MODES, kind >> 16);
	feed(lcd, stream, first);
	for (at = first; at < size; at += piece)
		feed(lcd, stream + at, min(piece, size - at));
}

static void splitting_a_stream_anywhere_leaves_the_same_text(struct kunit *test)
{
	struct fixture *whole = fixture_new(test, PANEL_8X2), *split = fixture_new(test, PANEL_8X2);
	struct rnd_state random;
	u8 stream[STREAM_MAX];
	int i;

	prandom_seed_state(&random, 44780);
	for (i = 0; i < STREAMS; i++) {
		size_t at, size = random_stream(&random, stream);
		u32 kind = prandom_u32_state(&random);

		play(whole, kind, stream, size, size, size);
		for (at = 1; at < size; at++) {
			play(split, kind, stream, size, at, size);
			KUNIT_ASSERT_TRUE_MSG(test, screens_match(&whole->screen, &split->screen),
					      "%*pE split at %zu", (int)size, stream, at);
		}
		play(split, kind, stream, size, 1, 1);
		KUNIT_ASSERT_TRUE_MSG(test, screens_match(&whole->screen, &split->screen),
				      "%*pE a byte at a time", (int)size, stream);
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
