// SPDX-License-Identifier: GPL-2.0
/* The characters with which people draw a glyph. */
#include <string.h>

#include "cli/util.h"
#include "dots.h"

static const char *const lit[] = { "#", "*", "@", "X", "x", "1", "█", "■", NULL };
static const char *const dark[] = { ".", "-", "_", "0", "·", "░", "□", NULL };
/* With DOS's end of file, the no-break and zero-width spaces, and the byte-order mark. */
static const char *const blanks[] = { " ", "\t", "\f", "\x1a", "\u00a0", "\u200b", "\ufeff", NULL };

static size_t match(const char *text, const char *const *choices)
{
	for (; *choices; choices++)
		if (starts_with(text, *choices))
			return strlen(*choices);
	return 0;
}

size_t blank_length(const char *text)
{
	return match(text, blanks);
}

struct dots read_dots(const char *text, size_t length, bool quoted)
{
	const char *end = text + length;
	struct dots dots = {};

	while (text < end) {
		size_t dot = match(text, lit) + match(text, dark) + (quoted && *text == ' ');

		if (dot) {
			dots.lit = dots.lit << 1 | (match(text, lit) != 0);
			dots.count++;
			text += dot;
		} else if (blank_length(text)) {
			text += blank_length(text);
		} else {
			if (!dots.stranger)
				dots.stranger = text;
			/* The later bytes of a UTF-8 sequence are no characters. */
			dots.strangers += text == dots.stranger || (*text & 0xc0) != 0x80;
			text++;
		}
	}
	return dots;
}

bool dots_are_a_row(struct dots dots)
{
	return dots.count == GLYPH_WIDTH && !dots.strangers;
}
