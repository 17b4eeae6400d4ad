/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include <limits.h>

#include "cli/lcd.h"

struct setting;

/* A value that has been checked: text for a sysfs file or, with no path, a change of mode. */
struct change {
	char path[PATH_MAX];
	char text[LCD_VALUE_SIZE];
	struct hd44780_mode mode;
};

struct setting_kind {
	/* Returns false if this display has no such setting. */
	bool (*get)(const struct lcd *lcd, const struct setting *setting,
		    char value[LCD_VALUE_SIZE]);
	/* Changes nothing yet. A bad value ends the program. */
	void (*prepare)(const struct lcd *lcd, const struct setting *setting, const char *value,
			struct change *change);
};

struct setting {
	const char *name;
	const struct setting_kind *kind;
	/* The words that it takes, with | between them, or the form of its value in capitals. */
	const char *values;
	const char *meaning;
};

/* mode.c */
extern const struct setting_kind mode_setting;
/* attribute.c: the display's sysfs file of the setting's name. */
extern const struct setting_kind switch_setting, word_setting, number_setting, contrast_setting;
/* light.c */
extern const struct setting_kind brightness_setting, color_setting;

#endif
