/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOTS_H
#define LCDCTL_DOTS_H

#include <stdbool.h>
#include <stddef.h>

#define GLYPH_WIDTH	5

/* What a piece of text is, if it is read as a row of a picture. */
struct dots {
	unsigned int count;
	unsigned long lit;
	/* The characters that are neither dots nor blank, and the first of them. */
	unsigned int strangers;
	const char *stranger;
};

/*
 * A space is a dark dot only in quotes. Elsewhere editors add and strip spaces,
 * and a blank line would be a row or not.
 */
struct dots read_dots(const char *text, size_t length, bool quoted);
bool dots_are_a_row(struct dots dots);
/* The number of bytes in the blank at the start of the text, or 0. */
size_t blank_length(const char *text);

#endif
