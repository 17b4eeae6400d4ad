// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "cli/text.h"
#include "wrap.h"

#define LAST_GLYPH	7

/* Drops colours and other control sequences. Returns what follows the one at @text. */
static const char *skip_sequence(const char *text)
{
	bool csi = *++text == '[';

	text += csi;
	while (*text >= ' ' && *text < (csi ? '@' : '0'))
		text++;
	return text + (*text >= '0' && *text <= '~');
}

void wrap_tidy(char *text)
{
	const char *from = text;
	char *to = text, gap = 0;

	while (*from) {
		unsigned char byte = *from;

		if (byte == '\033') {
			from = skip_sequence(from);
			continue;
		}
		from++;
		if (byte > LAST_GLYPH && byte <= ' ') {
			gap = byte == '\n' || byte == '\r' || gap == '\n' ? '\n' : ' ';
			continue;
		}
		if (gap && to > text)
			*to++ = gap;
		*to++ = byte;
		gap = 0;
	}
	*to = '\0';
}

struct row wrap_row(const char *text, unsigned int room, bool whole_words)
{
	struct row row = { .text = text }, at_space = { };
	const char *next = text;

	while (*next && *next != '\n') {
		wint_t character = next_character(&next);
		unsigned int cells = character_cells(character);

		if (character == ' ')
			at_space = row;
		if (row.cells + cells > room)
			return whole_words && at_space.length ? at_space : row;
		row.cells += cells;
		row.length = next - text;
	}
	return row;
}

unsigned int wrap_text(const char **text, unsigned int columns, unsigned int height,
		       struct row rows[WRAP_MAX_ROWS])
{
	unsigned int count = 0;

	for (; **text && count < height && count < WRAP_MAX_ROWS; count++) {
		rows[count] = wrap_row(*text, columns, true);
		*text += rows[count].length;
		*text += strspn(*text, "\n ");
	}
	return count;
}
