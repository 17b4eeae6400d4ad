/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TOKEN_H
#define LCDCTL_TOKEN_H

#include <stdbool.h>
#include <stddef.h>

enum token_kind {
	TOKEN_EDGE,		/* the start or the end of the file */
	TOKEN_OPEN,		/* ( [ { */
	TOKEN_CLOSE,
	TOKEN_KEY,		/* the : or = after a name */
	TOKEN_SEPARATOR,	/* a comma, or the dash of a list item */
	TOKEN_LABEL,		/* Row3, whose value is 3 */
	TOKEN_DOTS,		/* a row as a picture */
	TOKEN_NUMBER,		/* a row as a number that names its base */
	TOKEN_DIGITS,		/* the same in decimal or hex, with no value yet */
	TOKEN_MISDRAWN,		/* a line that looks like a row of dots, and is none */
	TOKEN_WORD,
};

struct token {
	enum token_kind kind;
	unsigned int line;
	const char *text;
	size_t length;
	unsigned long value;
};

/* Splits UTF-8 text, less its comments. An edge comes first and last. The caller frees them. */
struct token *tokenize(const char *text);

#endif
