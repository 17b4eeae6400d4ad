/* SPDX-License-Identifier: GPL-2.0 */
/* The settings that "set --save" stores: a file for each display, beside the saved displays. */
#ifndef LCDCTL_SAVED_SETTINGS_H
#define LCDCTL_SAVED_SETTINGS_H

#include "cli/lcd.h"

/* @name is that of a folder in configfs, or else the place of a display from the device tree. */
const char *saved_settings_path(const char *name);

/* These end the program if they fail. The first two take a command's words. */
void saved_settings_save(const struct lcd *lcd, char **words);
void saved_settings_forget(const struct lcd *lcd, char **names);
void saved_settings_apply(const struct lcd *lcd);
/* Prints the value of one setting or, if @name is NULL, all as NAME=VALUE. */
void saved_settings_print(const struct lcd *lcd, const char *name);

#endif
