// SPDX-License-Identifier: GPL-2.0
/* What LCDd's driver makes of a client's string. */

#include "lcdproc/text.h"
#include "lib/test.h"

#define FIRST_CELL	"\033[1;1H"

static struct decoder decoder;

/* Returns the UTF-8 that the string puts in the first row, from column @x on. */
static const char *draw(enum charset charset, int x, const char *string)
{
	struct frame frame;
	const char *drawn;

	decoder.charset = charset;
	CHECK(decoder_init(&decoder) && frame_init(&frame, 20, 4));
	draw_text(&frame, &decoder, x, 1, string);
	CHECK_OK(fflush(frame.stream));
	CHECK_MEM(frame.bytes, FIRST_CELL, sizeof(FIRST_CELL) - 1);
	drawn = text("%s", frame.bytes + sizeof(FIRST_CELL) - 1);
	frame_free(&frame);
	decoder_free(&decoder);
	return drawn;
}

TEST(each_string_is_judged_by_itself)
{
	CHECK_STR(draw(CHARSET_AUTO, 1, "Café 5 € 🎵"), "Café 5 € 🎵");
	CHECK_STR(draw(CHARSET_AUTO, 1, "Caf\xe9 \xff"), "Café █");
	CHECK_STR(draw(CHARSET_LATIN1, 1, "é"), "Ã©");
}

TEST(a_scroller_may_cut_a_character_at_either_end)
{
	CHECK_STR(draw(CHARSET_AUTO, 1, "\xa9 für \xe2\x82"), " für ");
	CHECK_STR(draw(CHARSET_AUTO, 1, "Caf\xc3"), "Caf");
	CHECK_STR(draw(CHARSET_UTF8, -1, "éèa"), "a");
}

TEST(bad_utf8_is_dropped_and_controls_become_spaces)
{
	CHECK_STR(draw(CHARSET_UTF8, 1, "x\xc0\x80y\xed\xa0\x80z\xf4\x90\x80\x80!"), "xyz!");
	CHECK_STR(draw(CHARSET_UTF8, 1, "\033[2J\xc2\x9b\ue000."), " [2J  .");
}
