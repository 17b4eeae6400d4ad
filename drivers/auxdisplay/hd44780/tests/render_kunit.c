// SPDX-License-Identifier: GPL-2.0

#include "fixture.h"

#define EIGHT_LETTERS	"àáâãåæçè"

static void expect_codes(struct kunit *test, struct fixture *lcd, unsigned int place,
			 const char *codes)
{
	for (; *codes; codes++, place++)
		KUNIT_EXPECT_EQ_MSG(test, lcd->frame.image.ddram[place], (u8)*codes, "at %#x",
				    place);
}

/* With the small font, in which a code is its slot. */
static void expect_drawn(struct kunit *test, struct fixture *lcd, unsigned int place, u32 character)
{
	u8 code = lcd->frame.image.ddram[place], rows[HD44780_GLYPH_ROWS];

	KUNIT_ASSERT_LT_MSG(test, code, HD44780_GLYPH_SLOTS, "U+%04X", character);
	KUNIT_ASSERT_TRUE(test,
			  hd44780_font_draw(character, hd44780_rom_top_row(lcd->screen.rom), rows));
	KUNIT_EXPECT_EQ_MSG(test, memcmp(&lcd->frame.image.cgram[code * 8], rows, sizeof(rows)),
			    0, "U+%04X", character);
}

static void what_the_rom_has_takes_no_slot(struct kunit *test)
{
	static const struct {
		enum hd44780_rom rom;
		const char *input, *codes;
	} cases[] = {
		{ HD44780_ROM_A00, "21°C äöü µΩ", "21\337C \xe1\xef\xf5 \xe4\xf4" },
		{ HD44780_ROM_A00, "“a”\u00a0–Ａ’ΑР", "\"a\" -A'AP" },
		{ HD44780_ROM_A00, "ガぱ🚀", "\xb6\xde\xca\xdf?" },
		{ HD44780_ROM_UNKNOWN, "\\~°→", "\\~\xdf\x7e" },
		{ HD44780_ROM_A02, "é↑\\", "\xe9\x18\\" },
		{ HD44780_ROM_CYRILLIC, "Привет", "\xa8p\xb8\263e\xbf" },
	};
	struct fixture *lcd = fixture_new(test, PANEL_20X4);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		fixture_start(lcd, PANEL_20X4, cases[i].rom);
		fixture_write(lcd, cases[i].input);
		expect_codes(test, lcd, 0, cases[i].codes);
		KUNIT_EXPECT_EQ(test, lcd->frame.image.used_slots, 0);
	}
}

static void what_the_rom_lacks_is_drawn(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_20X4);

	fixture_write(lcd, "C:\\tmp ~ Ärger 5€");
	expect_drawn(test, lcd, 2, '\\');
	expect_drawn(test, lcd, 7, '~');
	expect_drawn(test, lcd, 9, 0xc4);
	expect_drawn(test, lcd, 16, 0x20ac);
	KUNIT_EXPECT_EQ(test, hweight8(lcd->frame.image.used_slots), 4);
}

static void one_shape_takes_one_slot(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "ée\u0301\nΓГ");
	expect_drawn(test, lcd, 1, 0xe9);
	expect_drawn(test, lcd, 0x40, 0x413);
	KUNIT_EXPECT_EQ(test, hweight8(lcd->frame.image.used_slots), 2);
}

static void ninth_letter_waits_for_a_slot(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "\n" EIGHT_LETTERS "\e[Hé");
	expect_codes(test, lcd, 0, "e");
	expect_drawn(test, lcd, 0x40, 0xe0);
	expect_drawn(test, lcd, 0x47, 0xe8);
	fixture_write(lcd, "\nx");
	expect_drawn(test, lcd, 0, 0xe9);
	expect_drawn(test, lcd, 0x47, 0xe8);
}

static void glyph_on_show_outlives_its_older_twin(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "Γàáâãåæç\néГ");
	fixture_write(lcd, "\e[Hx");
	expect_codes(test, lcd, 0x40, "e");
	expect_drawn(test, lcd, 0x41, 0x413);
}

static void new_frame_gets_slots_in_its_own_order(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "é");
	fixture_write(lcd, "\f" EIGHT_LETTERS "\né");
	expect_drawn(test, lcd, 7, 0xe8);
	expect_codes(test, lcd, 0x40, "e");
}

static void glyphs_keep_their_slots_through_a_scroll(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	u8 code;

	fixture_write(lcd, "à\né\n");
	code = lcd->frame.image.ddram[0x40];
	fixture_write(lcd, "è");
	KUNIT_EXPECT_EQ(test, lcd->frame.image.ddram[0], code);
	expect_drawn(test, lcd, 0, 0xe9);
	expect_drawn(test, lcd, 0x40, 0xe8);
}

static void define_all_glyphs(struct fixture *lcd)
{
	unsigned int slot;

	for (slot = 0; slot < HD44780_GLYPH_SLOTS; slot++)
		hd44780_screen_define_glyph(&lcd->screen, slot, "\1\1\1\1\1\1\1\1", 8);
}

static void user_glyphs_on_show_are_never_taken(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	const struct hd44780_image *image = &lcd->frame.image;

	fixture_write(lcd, "é");
	define_all_glyphs(lcd);
	fixture_write(lcd, "è\n\ue000\1\2\3\4\5\6\7");
	expect_codes(test, lcd, 0, "ee");
	KUNIT_EXPECT_NULL(test, memchr_inv(image->cgram, 1, sizeof(image->cgram)));

	fixture_write(lcd, "\e[6Gx");
	expect_codes(test, lcd, 0, "\5e");
	expect_drawn(test, lcd, 0, 0xe9);
}

static void a_slot_is_lent_last_and_taken_back_at_once(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);
	u8 lent;

	define_all_glyphs(lcd);
	hd44780_screen_release_glyph(&lcd->screen, 5);
	fixture_write(lcd, "é");
	expect_codes(test, lcd, 0, "\5");
	fixture_write(lcd, "è");
	expect_drawn(test, lcd, 1, 0xe8);
	lent = lcd->frame.image.ddram[1];

	/* Moving it to the slot that this frees would make it blink. */
	fixture_write(lcd, "\rx");
	KUNIT_EXPECT_EQ(test, lcd->frame.image.ddram[1], lent);

	hd44780_view_print(&lcd->terminal.view, 'y');
	hd44780_view_print(&lcd->terminal.view, HD44780_CELL_CODE | lent);
	fixture_write(lcd, "è");
	KUNIT_EXPECT_NULL(test, memchr_inv(&lcd->frame.image.cgram[lent * 8], 1, 8));
	expect_codes(test, lcd, 3, "\5");
	expect_drawn(test, lcd, 3, 0xe8);
}

static void a_character_makes_way_for_a_new_glyph(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "é");
	KUNIT_EXPECT_EQ(test, lcd->frame.image.ddram[0], 0);
	fixture_write(lcd, "\e[LG01f;");
	KUNIT_EXPECT_EQ(test, lcd->frame.image.cgram[0], 0x1f);
	expect_drawn(test, lcd, 0, 0xe9);
}

static void covered_text_holds_no_slot(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, EIGHT_LETTERS);
	fixture_write(lcd, "\e[?1049hé");
	expect_drawn(test, lcd, 0, 0xe9);
	KUNIT_EXPECT_EQ(test, hweight8(lcd->frame.image.used_slots), 1);
	fixture_write(lcd, "\e[?1049l");
	expect_drawn(test, lcd, 0, 0xe0);
	expect_drawn(test, lcd, 7, 0xe8);
}

static void change_of_rom_redraws(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "é€");
	lcd->screen.rom = HD44780_ROM_A02;
	fixture_flush(lcd);
	expect_codes(test, lcd, 0, "\xe9");
	expect_drawn(test, lcd, 1, 0x20ac);
}

static void tall_font_has_four_slots_of_two_codes(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X1);

	fixture_write(lcd, "\e[LF\e[LG31f;\3\4àáâè");
	expect_codes(test, lcd, 0, "\6 ");
	expect_codes(test, lcd, 3, "\2\4e");
	KUNIT_EXPECT_EQ(test, lcd->frame.image.cgram[3 * 16], 0x1f);
}

static void rows_below_a_new_frame_are_held(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "a\nbé");
	fixture_write(lcd, "\fè\n");
	EXPECT_TEXT(test, lcd, "è||");
	expect_drawn(test, lcd, 0, 0xe8);
	expect_codes(test, lcd, 0x40, "b");
	expect_drawn(test, lcd, 0x41, 0xe9);
	fixture_write(lcd, "c\n");
	expect_codes(test, lcd, 0x40, "c ");
}

static void held_cell_is_blanked_when_its_slot_is_needed(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "\nbé");
	fixture_write(lcd, "\f" EIGHT_LETTERS "\n");
	expect_drawn(test, lcd, 7, 0xe8);
	expect_codes(test, lcd, 0x40, "b ");
}

static void nothing_is_held_across_a_change_of_font(struct kunit *test)
{
	struct fixture *lcd = fixture_new(test, PANEL_8X2);

	fixture_write(lcd, "\e[LF\e[Ln\n\1");
	expect_codes(test, lcd, 0x40, "\2");
	fixture_write(lcd, "\e[LI\n");
	expect_codes(test, lcd, 0x40, " ");
}

static struct kunit_case render_cases[] = {
	KUNIT_CASE(what_the_rom_has_takes_no_slot),
	KUNIT_CASE(what_the_rom_lacks_is_drawn),
	KUNIT_CASE(one_shape_takes_one_slot),
	KUNIT_CASE(ninth_letter_waits_for_a_slot),
	KUNIT_CASE(glyph_on_show_outlives_its_older_twin),
	KUNIT_CASE(new_frame_gets_slots_in_its_own_order),
	KUNIT_CASE(glyphs_keep_their_slots_through_a_scroll),
	KUNIT_CASE(user_glyphs_on_show_are_never_taken),
	KUNIT_CASE(a_slot_is_lent_last_and_taken_back_at_once),
	KUNIT_CASE(a_character_makes_way_for_a_new_glyph),
	KUNIT_CASE(covered_text_holds_no_slot),
	KUNIT_CASE(change_of_rom_redraws),
	KUNIT_CASE(tall_font_has_four_slots_of_two_codes),
	KUNIT_CASE(rows_below_a_new_frame_are_held),
	KUNIT_CASE(held_cell_is_blanked_when_its_slot_is_needed),
	KUNIT_CASE(nothing_is_held_across_a_change_of_font),
	{}
};

static struct kunit_suite render_suite = {
	.name = "hd44780_render",
	.test_cases = render_cases,
};

kunit_test_suite(render_suite);

MODULE_DESCRIPTION("KUnit tests for the HD44780 driver's renderer");
MODULE_LICENSE("GPL");
