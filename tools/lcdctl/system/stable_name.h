/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_STABLE_NAME_H
#define LCDCTL_STABLE_NAME_H

#include <stddef.h>

/* @device is in sysfs. The name has no space or comma, and may be cut to fit. */
void find_stable_name(const char *device, char *name, size_t size);
/* Returns a stable name as the start of a file's name. */
const char *stable_file_name(const char *name);

#endif
