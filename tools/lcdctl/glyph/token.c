// SPDX-License-Identifier: GPL-2.0
/* One tokenizer for the languages in which people keep glyphs: pictures, C, Python, YAML, INI. */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/util.h"
#include "dots.h"
#include "token.h"

#define PUNCTUATION	"()[]{}:=,;\"'"
#define DECIMAL		"0123456789"
#define HEX		DECIMAL "abcdefABCDEF"

struct scanner {
	const char *at;
	unsigned int line;
	bool line_has_row;
	struct token *last;
};

/* What may stand before a number's digits. B00100 is Arduino's. */
static const struct {
	const char *prefix;
	const char *digits;
	int base;
} notations[] = {
	{ "0x", HEX, 16 }, { "\\x", HEX, 16 }, { "0b", "01", 2 }, { "b", "01", 2 },
};

static bool is_line_end(char c)
{
	return !c || c == '\r' || c == '\n';
}

static const char *skip_blanks(const char *text)
{
	while (blank_length(text))
		text += blank_length(text);
	return text;
}

static size_t word_length(const char *text)
{
	const char *end = text + 1;

	while (!is_line_end(*end) && !blank_length(end) && !strchr(PUNCTUATION, *end) &&
	       !starts_with(end, "//") && !starts_with(end, "/*"))
		end++;
	return end - text;
}

static bool is_row(const char *text, size_t length)
{
	return dots_are_a_row(read_dots(text, length, false));
}

static void add(struct scanner *in, enum token_kind kind, size_t length, unsigned long value)
{
	*++in->last = (struct token){ kind, in->line, in->at, length, value };
	in->at += length;
	if (kind == TOKEN_DOTS || kind == TOKEN_NUMBER || kind == TOKEN_DIGITS)
		in->line_has_row = true;
}

/* Whether the next @length bytes are this prefix and then some of these digits. */
static bool spells(const struct scanner *in, size_t length, const char *prefix, const char *digits)
{
	size_t skip = strlen(prefix);

	return length > skip && !strncasecmp(in->at, prefix, skip) &&
	       strspn(in->at + skip, digits) >= length - skip;
}

static void add_word(struct scanner *in, size_t length, bool quoted)
{
	struct dots dots = read_dots(in->at, length, quoted);

	for (size_t i = 0; i < ARRAY_SIZE(notations); i++) {
		if (spells(in, length, notations[i].prefix, notations[i].digits)) {
			const char *digits = in->at + strlen(notations[i].prefix);

			add(in, TOKEN_NUMBER, length, strtoul(digits, NULL, notations[i].base));
			return;
		}
	}
	if (dots_are_a_row(dots))
		add(in, TOKEN_DOTS, length, dots.lit);
	else if (length == strlen("b__XXXXX") && spells(in, length, "b__", "_X"))
		add(in, TOKEN_NUMBER, length, dots.lit);	/* LCDproc's */
	else if (spells(in, length, "row", DECIMAL))
		add(in, TOKEN_LABEL, length, strtoul(in->at + strlen("row"), NULL, 10));
	else if (isdigit((unsigned char)*in->at) && spells(in, length, "", HEX))
		add(in, TOKEN_DIGITS, length, 0);
	else
		add(in, TOKEN_WORD, length, 0);
}

/* "\x04\x0e" is a list. */
static void scan_bytes(struct scanner *in, const char *end)
{
	add(in, TOKEN_OPEN, 0, 0);
	while (in->at < end)
		add_word(in, 1 + strcspn(in->at + 1, "\\\"'"), true);
	add(in, TOKEN_CLOSE, 0, 0);
}

static void scan_string(struct scanner *in)
{
	const char stops[] = { *in->at, '\r', '\n', '\0' };
	const char *end = in->at + 1 + strcspn(in->at + 1, stops);

	if (*end != *stops) {
		add(in, TOKEN_WORD, 1, 0);
		return;
	}
	in->at++;
	if (starts_with(in->at, "\\x"))
		scan_bytes(in, end);
	else
		add_word(in, end - in->at, true);
	in->at = end + 1;
}

/* Steps over one byte, or over a CRLF. */
static void step(struct scanner *in)
{
	if (is_line_end(*in->at)) {
		in->line++;
		in->line_has_row = false;
	}
	in->at += starts_with(in->at, "\r\n") ? 2 : 1;
}

static void skip_block_comment(struct scanner *in)
{
	const char *end = strstr(in->at + strlen("/*"), "*/");

	if (!end) {
		add(in, TOKEN_WORD, strlen(in->at), 0);
		return;
	}
	while (in->at < end + strlen("*/"))
		step(in);
}

/* # is a dot in the first row on a line, and starts a comment anywhere else. */
static bool starts_comment(const struct scanner *in)
{
	if (*in->at == '#')
		return in->line_has_row || !is_row(in->at, word_length(in->at));
	return starts_with(in->at, "//");
}

static void scan_token(struct scanner *in)
{
	char first = *in->at;

	if (starts_comment(in))
		in->at += strcspn(in->at, "\r\n");
	else if (starts_with(in->at, "/*"))
		skip_block_comment(in);
	else if (starts_with(in->at, "\"\"\"") || starts_with(in->at, "'''"))
		in->at += strlen("'''");
	else if (strchr("\"'", first))
		scan_string(in);
	else if (strchr("([{", first))
		add(in, TOKEN_OPEN, 1, 0);
	else if (strchr(")]}", first))
		add(in, TOKEN_CLOSE, 1, 0);
	else if (first == ',')
		add(in, TOKEN_SEPARATOR, 1, 0);
	else if (strchr(":=", first) && in->last->kind != TOKEN_LABEL)
		add(in, TOKEN_KEY, 1, 0);
	else if (strchr(":=;", first))
		in->at++;
	else if (first == '|' && in->last->kind == TOKEN_KEY)	/* YAML's block of text */
		in->at += word_length(in->at);
	else
		add_word(in, word_length(in->at), false);
}

/* "- 0x10" is YAML's, though it is five dots too. "- # # # -" is a picture's. */
static bool is_list_item(const char *line)
{
	const char *item = skip_blanks(line + 1);

	if (*line != '-' || item == line + 1 || is_line_end(*item))
		return false;
	if (*item == '#')
		return is_row(item, word_length(item));
	if (starts_with(item, "0x") && strspn(item + strlen("0x"), HEX) == 2)
		return true;
	return !is_row(line, strcspn(line, "/\r\n"));
}

static bool is_mostly_dots(struct dots dots)
{
	return dots.count > dots.strangers;
}

/* A row with a slip in it must not pass for a comment or a number, or the rest would move up. */
static bool is_misdrawn(const char *line, size_t length)
{
	struct dots all = read_dots(line, length, false);
	struct dots first = read_dots(line, word_length(line), false);

	if (isdigit((unsigned char)*line) && (all.count <= 2 || starts_with(line, "0x")))
		return false;
	if (!all.strangers)
		return true;
	if (!strchr("#-", *line) || dots_are_a_row(first))
		return false;
	return is_mostly_dots(all) || (first.count > 1 && is_mostly_dots(first)) ||
	       first.count + first.strangers == GLYPH_WIDTH;
}

/* The dots of a picture may have blanks between them, so a line is first tried whole. */
static void scan_line_start(struct scanner *in)
{
	size_t length = 0;

	while (!is_line_end(in->at[length]) && !starts_with(in->at + length, "//"))
		length++;
	if (!length)
		return;
	if (*in->at == ';')
		in->at += length;
	else if (is_list_item(in->at))
		add(in, TOKEN_SEPARATOR, 1, 0);
	else if (is_row(in->at, length))
		add(in, TOKEN_DOTS, length, read_dots(in->at, length, false).lit);
	else if (is_misdrawn(in->at, length))
		add(in, TOKEN_MISDRAWN, length, 0);
}

struct token *tokenize(const char *text)
{
	/* No token is shorter than a byte, counting a string's quotes as its brackets. */
	struct token *tokens = calloc(strlen(text) + 2, sizeof(*tokens));
	struct scanner in = { .at = text, .line = 1, .last = tokens };

	if (!tokens)
		err(EXIT_FAILURE, "cannot read the glyph");
	while (*in.at) {
		in.at = skip_blanks(in.at);
		scan_line_start(&in);
		for (in.at = skip_blanks(in.at); !is_line_end(*in.at); in.at = skip_blanks(in.at))
			scan_token(&in);
		if (*in.at)
			step(&in);
	}
	add(&in, TOKEN_EDGE, 0, 0);
	return tokens;
}
