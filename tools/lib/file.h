/* SPDX-License-Identifier: GPL-2.0 */
/* Small files and paths, as sysfs has them. */
#ifndef LIB_FILE_H
#define LIB_FILE_H

#include <stdbool.h>
#include <stddef.h>

/* Reads a small file, such as one in sysfs, without its last newline. "" if that fails. */
[[gnu::format(printf, 3, 4)]]
size_t read_text(char *text, size_t size, const char *path_format, ...);
/* Gives the last part of a symbolic link's target, or "". */
[[gnu::format(printf, 3, 4)]]
void read_link_name(char *name, size_t size, const char *path_format, ...);
bool starts_with(const char *text, const char *prefix);
/* Returns what follows the last slash. Of the C libraries, only GNU's basename() does just that. */
const char *base_name(const char *path);

#endif
