/* SPDX-License-Identifier: GPL-2.0 */
/* Saved displays: a file each, named as its folder in configfs is. */
#ifndef LCDCTL_SAVED_H
#define LCDCTL_SAVED_H

#include "cli/conf.h"
#include "spec.h"

#define SAVED_FOLDER	"/etc/hd44780-lcd"
#define SAVED_SUFFIX	".conf"

const char *saved_path(const char *name);
/* Stores the spec with stable names for its bus and chips. Returns 0 or an error. */
int saved_write(const char *name, const struct spec *spec, const struct wiring *wiring);
int saved_read(const char *name, struct spec *spec);
/* Does the same for a file that has been read. */
int saved_parse(const struct conf *conf, struct spec *spec);
/* Returns 1 if there was one, 0 or an error. */
int saved_remove(const char *name);
/* Returns their names, then NULL. */
const char **saved_list(void);
/* The same for the displays in configfs, and then if wanted for those that are only saved. */
const char **display_names(bool with_saved);
/* Calls spec_settle_board(), and refuses the board "auto". Returns 0 or an error. */
int saved_settle_board(struct spec *spec);
/* Refuses a property that the driver does not know. It needs root. Returns 0 or an error. */
int saved_check_keys(const struct spec *spec);
/* Makes each of them whose bus is there, and ends the program. */
void saved_restore_all(void);

/* Replaces a file in SAVED_FOLDER in one step. Returns 0 or an error. */
int saved_file_write(const char *path, const char *text);
/* Returns 1 if there was one, 0 or an error. */
int saved_file_remove(const char *path);
/* Keeps other runs of lcdctl that call this waiting until the program ends. It needs root. */
void saved_lock(void);

#endif
