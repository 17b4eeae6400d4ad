/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include "lib/file.h"

#define EXIT_USAGE	2

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* Returns a string that lasts until the program ends. */
[[gnu::format(printf, 1, 2)]] char *format_text(const char *format, ...);

/* Returns the index of @text among @names, in any case. Else ends the program, naming @what. */
size_t parse_choice(const char *what, const char *text, const char * const *names, size_t count);
/* A decimal argument. Anything else ends the program with a line that names @what. */
int parse_number(const char *what, const char *text, int min, int max);
/* From 0 to @max, or a percentage of it. */
int parse_level(const char *what, const char *text, int max);
/* on, off, yes, no, true, false, 1 or 0. @value may be NULL, which is refused. */
bool parse_switch(const char *name, const char *value);
/* The value of --@option, in milliseconds. */
unsigned int parse_seconds(const char *option, const char *text);
/* A number as df, awk and bc print it: " 42", "42.5" or "42,5", then maybe @unit. Else -1. */
double read_decimal(const char *text, const char *unit);
/* Cuts the white space from both ends, in place. */
char *trim(char *text);

/* In any letter case, and with - and _ alike. */
bool same_name(const char *one, const char *other);

#endif
