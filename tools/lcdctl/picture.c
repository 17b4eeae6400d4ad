// SPDX-License-Identifier: GPL-2.0
/* Glyphs as dot pictures in text files. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"
#include "util.h"

#define MAX_FILE_SIZE	65536
#define COMMENT		"//"
#define HINT		"Draw 5 dots a row, with # for a lit one and . for a dark one."

enum mark { MARK_LIT, MARK_DARK, MARK_BLANK, MARK_UNKNOWN };

static const struct {
	const char *text;
	enum mark mark;
} wide_marks[] = {
	{ "\u2588", MARK_LIT },		/* full block */
	{ "\u00b7", MARK_DARK },	/* middle dot */
	{ "\u00a0", MARK_BLANK },	/* no-break space */
	{ "\u200b", MARK_BLANK },	/* zero-width space */
	{ "\ufeff", MARK_BLANK },	/* byte-order mark */
};

struct place {
	const char *path;
	unsigned int line;
};

static size_t read_file(const char *path, char *bytes)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	size_t length;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	length = fread(bytes, 1, MAX_FILE_SIZE + 1, file);
	if (ferror(file))
		err(EXIT_FAILURE, "%s", path);
	if (length > MAX_FILE_SIZE)
		errx(EXIT_FAILURE, "%s: too large to be a glyph", path);
	fclose(file);
	return length;
}

/* Windows editors and PowerShell write UTF-16. No mark is a surrogate pair. */
static size_t utf16_to_utf8(const unsigned char *in, size_t length, char *out)
{
	bool big_endian = in[0] == 0xfe;
	size_t count = 0;

	for (size_t i = 0; i + 1 < length; i += 2) {
		unsigned int unit = in[i + !big_endian] << 8 | in[i + big_endian];

		if (unit < 0x80) {
			out[count++] = unit;
			continue;
		}
		if (unit < 0x800) {
			out[count++] = 0xc0 | unit >> 6;
		} else {
			out[count++] = 0xe0 | unit >> 12;
			out[count++] = 0x80 | (unit >> 6 & 0x3f);
		}
		out[count++] = 0x80 | (unit & 0x3f);
	}
	return count;
}

/* The file as a UTF-8 string. */
static char *read_as_text(const char *path)
{
	static char bytes[MAX_FILE_SIZE + 1], converted[MAX_FILE_SIZE / 2 * 3 + 1];
	size_t length = read_file(path, bytes);
	char *text = bytes;

	if (starts_with(bytes, "\xff\xfe") || starts_with(bytes, "\xfe\xff")) {
		length = utf16_to_utf8((unsigned char *)bytes, length, converted);
		text = converted;
	}
	if (strlen(text) != length)
		errx(EXIT_FAILURE, "%s: not a text file. Save it as UTF-8.", path);
	return text;
}

/* Cuts off a line that ends in LF, CRLF or CR. */
static char *take_line(char **text)
{
	char *line = *text, *end = line + strcspn(line, "\r\n");

	*text = end + (starts_with(end, "\r\n") ? 2 : *end != '\0');
	*end = '\0';
	return line;
}

static enum mark take_mark(const char **text)
{
	char first;

	for (size_t i = 0; i < ARRAY_SIZE(wide_marks); i++) {
		if (starts_with(*text, wide_marks[i].text)) {
			*text += strlen(wide_marks[i].text);
			return wide_marks[i].mark;
		}
	}
	first = *(*text)++;
	if (strchr("#*@Xx1", first))
		return MARK_LIT;
	if (strchr(".-_0", first))
		return MARK_DARK;
	/* 0x1a is the end-of-file mark of DOS. */
	return strchr(" \t\f\x1a", first) ? MARK_BLANK : MARK_UNKNOWN;
}

static noreturn void refuse_mark(const struct place *at, unsigned char mark)
{
	if (isprint(mark))
		errx(EXIT_FAILURE, "%s:%u: '%c' is not a dot. " HINT, at->path, at->line, mark);
	errx(EXIT_FAILURE, "%s:%u: byte 0x%02x is not a dot. " HINT, at->path, at->line, mark);
}

/*
 * The dots of a line, or -1 if it has none. A space is never a dark dot, since
 * editors add and strip spaces, and a blank line would be a row or not.
 */
static int parse_row(const struct place *at, const char *line)
{
	unsigned int count = 0, dots = 0;

	while (*line && !starts_with(line, COMMENT)) {
		enum mark mark = take_mark(&line);

		if (mark == MARK_UNKNOWN)
			refuse_mark(at, line[-1]);
		if (mark != MARK_BLANK) {
			dots = dots << 1 | (mark == MARK_LIT);
			count++;
		}
	}
	if (count && count != GLYPH_WIDTH)
		errx(EXIT_FAILURE, "%s:%u: the row's width is %u. " HINT,
		     at->path, at->line, count);
	return count ? (int)dots : -1;
}

void picture_load(const char *path, __u8 *rows, unsigned int max_rows)
{
	struct place at = { .path = path };
	char *text = read_as_text(path);
	unsigned int count = 0;

	while (*text) {
		int dots;

		at.line++;
		dots = parse_row(&at, take_line(&text));
		if (dots < 0)
			continue;
		if (count == max_rows)
			errx(EXIT_FAILURE, "%s:%u: a glyph has at most %u rows",
			     path, at.line, max_rows);
		rows[count++] = dots;
	}
	if (!count)
		errx(EXIT_FAILURE, "%s: no picture. " HINT, path);
}

void picture_print(const __u8 *rows, unsigned int count)
{
	for (unsigned int row = 0; row < count; row++) {
		for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(rows[row] >> bit & 1 ? '#' : '.');
		printf("  " COMMENT " %02x\n", rows[row]);
	}
}
