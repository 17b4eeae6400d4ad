// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the glyph in a text file. Brackets and keys cut its tokens into runs.
 * Exactly one run must look like a glyph, and all that is in it must be rows.
 */
#include <ctype.h>
#include <err.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/util.h"
#include "picture.h"
#include "token.h"

#define MAX_FILE_SIZE	65536
/* Fewer numbers are more likely a size, a slot or a colour. */
#define FEWEST_NUMBERS	4
#define LONGEST_QUOTE	20
#define HINT		"Draw 5 dots a row, with # for a lit one and . for a dark one."

struct run {
	const char *path;
	const struct token *first;
	const struct token *end;
	const struct token *first_row;
	unsigned int pictures;
	unsigned int numbers;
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

static size_t convert_utf16(const char *path, char *in, size_t length, char *out, size_t size)
{
	iconv_t converter = iconv_open("UTF-8", "UTF-16");
	size_t room = size;

	if (converter == (iconv_t)-1 || iconv(converter, &in, &length, &out, &room) == (size_t)-1)
		err(EXIT_FAILURE, "%s: cannot read it as UTF-16", path);
	iconv_close(converter);
	return size - room;
}

/* The file as a UTF-8 string. Windows editors and PowerShell write UTF-16. */
static char *read_as_text(const char *path)
{
	static char bytes[MAX_FILE_SIZE + 1], converted[MAX_FILE_SIZE / 2 * 3 + 1];
	size_t length = read_file(path, bytes);
	char *text = bytes;

	if (starts_with(bytes, "\xff\xfe") || starts_with(bytes, "\xfe\xff")) {
		length = convert_utf16(path, bytes, length, converted, sizeof(converted) - 1);
		text = converted;
	}
	if (strlen(text) != length)
		errx(EXIT_FAILURE, "%s: not a text file. Save it as UTF-8.", path);
	return text;
}

[[gnu::format(printf, 3, 4)]]
static noreturn void refuse(const struct run *run, const struct token *at, const char *format, ...)
{
	char message[256];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	errx(EXIT_FAILURE, "%s:%u: %s", run->path, at->line, message);
}

/* Its text, short and safe for a terminal. */
static const char *quote(const struct token *token)
{
	static char text[LONGEST_QUOTE + 1];
	size_t i;

	for (i = 0; i < token->length && i < LONGEST_QUOTE; i++)
		text[i] = isprint((unsigned char)token->text[i]) ? token->text[i] : '?';
	text[i] = '\0';
	return text;
}

static noreturn void refuse_picture(const struct run *run, const struct token *token)
{
	struct dots dots = read_dots(token->text, token->length, false);

	if (!dots.stranger)
		refuse(run, token, "the row's width is %u. " HINT, dots.count);
	if (*dots.stranger == '|' && dots.count > GLYPH_WIDTH)
		refuse(run, token, "several frames, with | between them. Keep one.");
	if (isprint((unsigned char)*dots.stranger))
		refuse(run, token, "'%c' is not a dot. " HINT, *dots.stranger);
	refuse(run, token, "byte 0x%02x is not a dot. " HINT, (unsigned char)*dots.stranger);
}

static bool ends_run(const struct token *token)
{
	return token->kind == TOKEN_EDGE || token->kind == TOKEN_OPEN ||
	       token->kind == TOKEN_CLOSE || token->kind == TOKEN_KEY;
}

/* After a label, that includes a row that is too wide or has several frames. */
static bool is_picture(const struct token *token)
{
	if (token->kind == TOKEN_WORD && token[-1].kind == TOKEN_LABEL)
		return read_dots(token->text, token->length, true).count >= GLYPH_WIDTH;
	return token->kind == TOKEN_DOTS;
}

/* Takes the run after this token, and returns the token that ends it. */
static const struct token *take_run(struct run *run, const struct token *token)
{
	*run = (struct run){ .path = run->path, .first = token + 1 };
	for (token++; !ends_run(token); token++) {
		run->pictures += is_picture(token);
		run->numbers += token->kind == TOKEN_NUMBER || token->kind == TOKEN_DIGITS;
		if (!run->first_row && run->pictures + run->numbers)
			run->first_row = token;
	}
	run->end = token;
	/* The words before a key are its name, and no part of the run. */
	while (token->kind == TOKEN_KEY && run->end[-1].kind == TOKEN_WORD &&
	       run->end[-1].line == token->line)
		run->end--;
	return token;
}

/* The arguments of a call, as in "LiquidCrystal lcd(12, 11, 5, 4, 3, 2)", are not one. */
static bool looks_like_glyph(const struct run *run)
{
	const struct token *before = run->first - 1;

	if (before->kind == TOKEN_OPEN && *before->text == '(' && before[-1].kind == TOKEN_WORD &&
	    before[-1].line == before->line)
		return false;
	return run->pictures || run->numbers >= FEWEST_NUMBERS;
}

static struct run find_glyph(const char *path, const struct token *tokens)
{
	struct run run = { .path = path }, found = {};
	const struct token *token = tokens;

	do {
		token = take_run(&run, token);
		if (!looks_like_glyph(&run))
			continue;
		if (found.first)
			refuse(&run, run.first_row,
			       "a second glyph, after that on line %u. Keep one in the file.",
			       found.first_row->line);
		found = run;
	} while (token->kind != TOKEN_EDGE);
	if (found.first)
		return found;

	for (token = tokens + 1; token->kind != TOKEN_EDGE; token++)
		if (token->kind == TOKEN_MISDRAWN ||
		    (token->length && iscntrl((unsigned char)*token->text)))
			refuse_picture(&run, token);
	errx(EXIT_FAILURE, "%s: no picture. " HINT, path);
}

static bool is_operator(const struct token *token)
{
	return token->kind == TOKEN_WORD && token->length && strchr("+*", *token->text);
}

/* With a bracket too many or too few, a run may be a part of its list. */
static void check_brackets(const struct run *run, const struct token *tokens)
{
	const struct token *outermost = NULL;
	unsigned int depth = 0;

	for (const struct token *token = tokens + 1; token->kind != TOKEN_EDGE; token++) {
		if (token->kind == TOKEN_OPEN && !depth++)
			outermost = token;
		if (token->kind == TOKEN_CLOSE && !depth--)
			refuse(run, token, "'%s' closes nothing", quote(token));
	}
	if (depth)
		refuse(run, outermost, "'%s' is never closed", quote(outermost));
}

/* Refuses a list that has more in it than rows, or that is a part of an expression. */
static void check_whole(const struct run *run)
{
	const struct token *before = run->first - 1, *after = run->end;
	bool is_opened = before->kind == TOKEN_OPEN;

	if (is_opened && after->kind != TOKEN_CLOSE)
		refuse(run, after, "'%s' is not a row", quote(after));
	if (!is_opened && run->first->kind == TOKEN_SEPARATOR && *run->first->text == ',')
		refuse(run, run->first, "what comes before the comma is not a row");
	if (before->kind == TOKEN_CLOSE && after->kind == TOKEN_CLOSE)
		refuse(run, before, "'%s' is not a row", quote(before));
	if (is_opened && (is_operator(before - 1) || is_operator(after + 1)))
		refuse(run, before, "the list is a part of an expression. Write out every row.");
}

/* 14 is decimal in a list, and hex beside 0e. Where it could be either, that is refused. */
static int base_of_digits(const struct run *run)
{
	bool is_list = run->first[-1].kind == TOKEN_OPEN, has_letter = false;
	bool is_padded = false, all_pairs = true, past_hex = false;
	const struct token *token, *unclear = NULL;

	for (token = run->first; token < run->end; token++) {
		is_list |= token->kind == TOKEN_SEPARATOR;
		if (token->kind != TOKEN_DIGITS)
			continue;
		all_pairs &= token->length == 2;
		is_padded |= token->length > 1 && *token->text == '0';
		past_hex |= strtoul(token->text, NULL, 16) >> GLYPH_WIDTH != 0;
		if (strspn(token->text, "0123456789") < token->length)
			has_letter = true;
		else if (!unclear && strtoul(token->text, NULL, 10) >= 10)
			unclear = token;
	}
	if (!unclear || (has_letter && all_pairs))
		return 16;
	if (!has_letter && !is_padded && (is_list || past_hex))
		return 10;
	refuse(run, unclear, "%s may be decimal or hex. Write hex as 0x1f, or decimal with commas.",
	       quote(unclear));
}

static unsigned int row_of(const struct run *run, const struct token *token, int base)
{
	unsigned long dots = token->value;

	if (run->pictures > run->numbers && token->kind != TOKEN_DOTS)
		refuse_picture(run, token);
	if (token->kind == TOKEN_DIGITS)
		dots = strtoul(token->text, NULL, base);
	else if (token->kind == TOKEN_DOTS && run->numbers >= run->pictures)
		refuse(run, token, "'%s' is a row of dots among numbers", quote(token));
	else if (token->kind != TOKEN_NUMBER && token->kind != TOKEN_DOTS)
		refuse(run, token, "'%s' is not a row. Start a comment with //.", quote(token));
	if (dots >> GLYPH_WIDTH)
		refuse(run, token, "a row has 5 dots, so it is from 0 to 31 or 0x1f, not %s",
		       quote(token));
	return dots;
}

/* Among numbers, ######## is a comment and --- is the start of a YAML file. */
static bool is_decoration(const struct run *run, const struct token *token)
{
	return token->kind == TOKEN_MISDRAWN && !run->pictures &&
	       (*token->text == '#' || starts_with(token->text, "---"));
}

static void read_rows(const struct run *run, __u8 *rows, unsigned int max_rows)
{
	unsigned long first_label = run->first->kind == TOKEN_LABEL && run->first->value;
	int base = run->pictures ? 16 : base_of_digits(run);
	unsigned int count = 0;

	for (const struct token *token = run->first; token < run->end; token++) {
		unsigned int dots;

		if (token->kind == TOKEN_LABEL && token->value != first_label + count)
			refuse(run, token, "%s is out of order", quote(token));
		if (token->kind == TOKEN_SEPARATOR && token[-1].kind == TOKEN_SEPARATOR)
			refuse(run, token, "a row is missing");
		if (token->kind == TOKEN_LABEL || token->kind == TOKEN_SEPARATOR ||
		    is_decoration(run, token))
			continue;
		dots = row_of(run, token, base);
		if (count == max_rows)
			refuse(run, token, "a glyph has at most %u rows", max_rows);
		rows[count++] = dots;
	}
}

void picture_load(const char *path, __u8 *rows, unsigned int max_rows)
{
	struct token *tokens = tokenize(read_as_text(path));
	struct run glyph = find_glyph(path, tokens);

	check_brackets(&glyph, tokens);
	check_whole(&glyph);
	read_rows(&glyph, rows, max_rows);
	free(tokens);
}

void picture_print(const __u8 *rows, unsigned int count)
{
	for (unsigned int row = 0; row < count; row++) {
		for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(rows[row] >> bit & 1 ? '#' : '.');
		printf("  // %02x\n", rows[row]);
	}
}
