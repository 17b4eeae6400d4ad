// SPDX-License-Identifier: GPL-2.0
/* Splits a file into keys and values, and finds the line that an error belongs to. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "conf.h"

#define MAX_FILE	16384

static const struct conf *blamed_file;
static const struct conf_line *blamed_line;

/* Returns the length up to a comment. One starts after a space, so color=#ff8000 has none. */
static size_t length_before_comment(const char *text)
{
	size_t length = 0;

	while (text[length] && !(strchr(WHITE_SPACE, text[length]) && text[length + 1] == '#'))
		length++;
	return length;
}

static char *copy_trimmed(const char *text, size_t length)
{
	return trim(format_text("%.*s", (int)length, text));
}

static struct conf_line parse_line(const char *text, size_t length)
{
	struct conf_line line = { .text = format_text("%.*s", (int)length, text) };
	const char *words = copy_trimmed(text, length);
	size_t equals = strcspn(words, "="), end = length_before_comment(words);

	if (!*words || *words == '#')
		return line;
	line.key = copy_trimmed(words, equals < end ? equals : end);
	if (equals < end)
		line.value = words + equals + 1 + strspn(words + equals + 1, WHITE_SPACE);
	return line;
}

void conf_parse(const char *path, const char *text, struct conf *conf)
{
	*conf = (struct conf){ path, calloc(strlen(text) + 1, sizeof(*conf->lines)) };
	if (!conf->lines)
		err(EXIT_FAILURE, NULL);
	if (starts_with(text, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);
	while (*text) {
		size_t length = strcspn(text, "\r\n");

		conf->lines[conf->count++] = parse_line(text, length);
		text += length;
		text += *text == '\r';
		text += *text == '\n';
	}
}

int conf_read(const char *path, struct conf *conf)
{
	char text[MAX_FILE + 3];
	size_t length;

	if (access(path, R_OK))
		return complain_errno("%s", path);
	length = read_text(text, sizeof(text), "%s", path);
	if (length > MAX_FILE || length != strlen(text))
		return complain(EXIT_FAILURE, "%s must be UTF-8 text of at most %d bytes", path,
				MAX_FILE);
	conf_parse(path, text, conf);
	return 0;
}

static bool is_quote(char character)
{
	return character == '"' || character == '\'';
}

int conf_value(const struct conf_line *line, const char **value)
{
	const char *text = line->value, *close, *rest;

	if (!text || !is_quote(*text)) {
		*value = text ? copy_trimmed(text, length_before_comment(text)) : NULL;
		return 0;
	}
	close = strchr(text + 1, *text);
	if (!close)
		return complain(EXIT_USAGE, "the quote is not closed");
	rest = close + 1 + strspn(close + 1, WHITE_SPACE);
	if (*rest && *rest != '#')
		return complain(EXIT_USAGE, "only a comment may follow the closing quote");
	*value = copy_trimmed(text + 1, close - text - 1);
	return 0;
}

const char *conf_format(const char *key, const char *value)
{
	const char *quote = "";

	if (is_quote(*value) || value[length_before_comment(value)])
		quote = strchr(value, '"') ? "'" : "\"";
	return format_text("%s=%s%s%s\n", key, quote, value, quote);
}

/* Of two lines with one key the last counts, so these two search from the end. */
static const struct conf_line *line_with_key(const char *word)
{
	for (size_t i = blamed_file->count; i--;) {
		const char *key = blamed_file->lines[i].key;

		/* A complaint speaks of one pin, and the key is "pins". */
		if (key && (same_name(key, word) || same_name(key, format_text("%ss", word))))
			return &blamed_file->lines[i];
	}
	return NULL;
}

static const struct conf_line *line_with_value(const char *part)
{
	const struct conf_line *found = NULL;

	for (size_t i = blamed_file->count; i--;) {
		const struct conf_line *line = &blamed_file->lines[i];

		if (line->value && !strcmp(line->value, part))
			return line;
		if (line->value && !found && strstr(line->value, part))
			found = line;
	}
	return found;
}

/*
 * Most checks see all the values at once, and know nothing of files. Their complaints name the
 * option or quote its value, before any advice that follows a semicolon.
 */
static const struct conf_line *line_spoken_of(const char *message)
{
	char *rest = copy_trimmed(message, strcspn(message, ";")), *word;
	const char *quote = strstr(message, " '");

	while ((word = strsep(&rest, " :'"))) {
		/* Capitals are prose, as in "on I2C". */
		bool is_name = *word && !strpbrk(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
		const struct conf_line *line = line_with_key(word + strspn(word, "-"));

		if (is_name && line)
			return line;
	}
	return quote ? line_with_value(copy_trimmed(quote + 2, strcspn(quote + 2, "'"))) : NULL;
}

static const char *name_place(const char *message)
{
	const struct conf_line *line = blamed_line ?: line_spoken_of(message);

	if (!line)
		return format_text("%s: ", blamed_file->path);
	return format_text("%s:%td: %s: ", blamed_file->path, line - blamed_file->lines + 1,
			   line->key);
}

void conf_blame(const struct conf *conf, const struct conf_line *line)
{
	blamed_file = conf;
	blamed_line = line;
	complaint_place = conf ? name_place : NULL;
}
