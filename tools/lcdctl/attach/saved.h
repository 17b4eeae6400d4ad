/* SPDX-License-Identifier: GPL-2.0 */
/* Saved displays: a file each, named as its folder in configfs is. */
#ifndef LCDCTL_SAVED_H
#define LCDCTL_SAVED_H

#include "spec.h"

#define SAVED_FOLDER	"/etc/hd44780-lcd"
#define SAVED_SUFFIX	".conf"

const char *saved_path(const char *name);
/* Stores the spec with stable names for its bus and chips. */
void saved_write(const char *name, const struct spec *spec, const struct wiring *wiring);
void saved_read(const char *name, struct spec *spec);
/* Returns whether there was one. */
bool saved_remove(const char *name);
/* Their names, then NULL. */
const char **saved_list(void);

#endif
