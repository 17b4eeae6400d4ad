/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <linux/types.h>

#include "dots.h"

/*
 * Reads a glyph of up to @max_rows rows, drawn or in numbers, from a file or from
 * standard input for "-". Returns 0, or an error with a line that names the place.
 */
int picture_load(const char *path, __u8 *rows, unsigned int max_rows);
/* Does the same for the @length bytes of a file, which a NUL follows. */
int picture_parse(const char *path, char *bytes, size_t length, __u8 *rows, unsigned int max_rows);
/* Prints a picture that picture_load() accepts. */
void picture_print(const __u8 *rows, unsigned int count);

#endif
