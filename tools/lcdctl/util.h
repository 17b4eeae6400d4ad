/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define EXIT_USAGE	2

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* A decimal argument. Anything else ends the program with a line that names @what. */
int parse_number(const char *what, const char *text, int min, int max);

/* Reads a small file, such as one in sysfs, without its last newline. "" if that fails. */
[[gnu::format(printf, 3, 4)]]
size_t read_text(char *text, size_t size, const char *path_format, ...);
/* The last part of a symbolic link's target, or "". */
[[gnu::format(printf, 3, 4)]]
void read_link_name(char *name, size_t size, const char *path_format, ...);
bool starts_with(const char *text, const char *prefix);

#endif
