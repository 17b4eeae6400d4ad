/* SPDX-License-Identifier: GPL-2.0 */
/* Files of lines KEY=VALUE, which lcdctl writes and users edit. */
#ifndef LCDCTL_CONF_H
#define LCDCTL_CONF_H

#include "util.h"

/**
 * struct conf_line - one line of a file
 * @text: All of it, without its line end.
 * @key: NULL for a comment or an empty line.
 * @value: All that follows the first =, less the space around it. NULL if there is no =.
 */
struct conf_line {
	const char *text;
	const char *key;
	const char *value;
};

struct conf {
	const char *path;
	struct conf_line *lines;
	size_t count;
};

/* Returns 0 or an error. */
int conf_read(const char *path, struct conf *conf);
void conf_parse(const char *path, const char *text, struct conf *conf);
/* Gives a line's value without its quotes or its comment. Returns 0 or an error. */
int conf_value(const struct conf_line *line, const char **value);
/* Returns a line, with its newline, from which conf_value() gives this value. */
const char *conf_format(const char *key, const char *value);

/*
 * From now on, each complaint begins with this file, a line's number and its key. If @line is NULL,
 * that is the line which the complaint speaks of. conf_blame(NULL, NULL) ends this.
 */
void conf_blame(const struct conf *conf, const struct conf_line *line);

#endif
