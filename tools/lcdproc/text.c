// SPDX-License-Identifier: GPL-2.0
/*
 * Clients' strings. The protocol says Latin-1, and many clients send UTF-8, so each
 * string is judged by itself. LCDd cuts titles and scrollers by bytes, so a string of
 * UTF-8 may have part of a character at either end.
 */
#include <errno.h>
#include <string.h>

#include "text.h"

#define NO_CHARACTER	0
#define LAST_CHARACTER	0x10ffff
#define LAST_LEAD_BYTE	0xf4
#define UTF8_MAX	4
/* This much of a scroller's step is looked for in the step before. */
#define OVERLAP		4

bool decoder_init(struct decoder *decoder)
{
	decoder->utf8 = iconv_open("WCHAR_T", "UTF-8");
	return decoder->utf8 != (iconv_t)-1;
}

void decoder_free(struct decoder *decoder)
{
	iconv_close(decoder->utf8);
}

static bool is_continuation(unsigned char byte)
{
	return (byte & 0xc0) == 0x80;
}

/*
 * Takes the next character. For a byte that starts none it takes just that byte, and returns
 * NO_CHARACTER. errno is then EINVAL if the string ends in the middle of a character.
 */
static wchar_t next_utf8(const struct decoder *decoder, const unsigned char **text)
{
	wchar_t character = NO_CHARACTER;
	char *in = (char *)*text, *out = (char *)&character;
	size_t left = strnlen(in, UTF8_MAX), room = sizeof(character);

	errno = 0;
	/* glibc goes on past the end of Unicode. */
	if (**text <= LAST_LEAD_BYTE)
		iconv(decoder->utf8, &in, &left, &out, &room);
	if (character == NO_CHARACTER || character > LAST_CHARACTER) {
		++*text;
		return NO_CHARACTER;
	}
	*text = (const unsigned char *)in;
	return character;
}

/* Clients use 0xff for the full block, which LCDproc's own driver passes to the ROM. */
static wchar_t next_latin1(const unsigned char **text)
{
	wchar_t character = *(*text)++;

	return character == 0xff ? FULL_BLOCK : character;
}

/*
 * A character that scrolls in shows its first byte alone. In Latin-1 those are letters,
 * but no text ends in Â or Ã after a small letter, a digit or a space.
 */
static bool ends_in_lead_byte(const unsigned char *text, size_t length)
{
	return length >= 2 && (text[length - 1] == 0xc2 || text[length - 1] == 0xc3) &&
	       text[length - 2] < 0x80 && (text[length - 2] < 'A' || text[length - 2] > 'Z');
}

/* One that scrolls out leaves its last bytes, which the step before had too. */
static bool is_next_step(const unsigned char *text, size_t length, const char *before)
{
	return is_continuation(*text) && length == strlen(before) &&
	       memmem(before, length, text, length < OVERLAP ? length : OVERLAP);
}

static bool looks_like_utf8(const struct decoder *decoder, const unsigned char *text,
			    const char *before)
{
	size_t length = strlen((const char *)text);
	const unsigned char *at = text;
	bool found = false;

	while (is_continuation(*at) && at < text + UTF8_MAX - 1)
		at++;
	while (*at) {
		wchar_t character = next_utf8(decoder, &at);

		if (character == NO_CHARACTER && errno == EINVAL)
			break;
		if (character == NO_CHARACTER)
			return false;
		found |= character >= 0x80;
	}
	return found || ends_in_lead_byte(text, length) || is_next_step(text, length, before);
}

static bool is_utf8(struct decoder *decoder, int y, const char *text)
{
	char *before = decoder->last_utf8[(y - 1) % TEXT_ROWS];

	if (decoder->charset != CHARSET_AUTO)
		return decoder->charset == CHARSET_UTF8;
	if (!looks_like_utf8(decoder, (const unsigned char *)text, before))
		return false;
	snprintf(before, SLICE_MAX + 1, "%s", text);
	return true;
}

/* A client's text must stay text, and must not show another program's glyphs. */
static bool is_control(wchar_t character)
{
	return character < ' ' || (character >= 0x7f && character < 0xa0) ||
	       (character >= 0xe000 && character <= 0xe007);
}

void draw_text(struct frame *frame, struct decoder *decoder, int x, int y, const char *text)
{
	const unsigned char *at = (const unsigned char *)text;
	bool utf8;

	if (!frame_move(frame, x < 1 ? 1 : x, y))
		return;
	utf8 = is_utf8(decoder, y, text);
	/* The kernel drops what is past the row's end: only it knows each character's width. */
	while (*at) {
		wchar_t character = utf8 ? next_utf8(decoder, &at) : next_latin1(&at);

		if (character == NO_CHARACTER)
			continue;
		if (x < 1)
			x++;
		else
			frame_add(frame, is_control(character) ? ' ' : character);
	}
}
