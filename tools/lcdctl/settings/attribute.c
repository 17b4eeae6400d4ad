// SPDX-License-Identifier: GPL-2.0
/* The settings that are files in the display's sysfs folder. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "settings.h"

static bool get_text(const struct lcd *lcd, const struct setting *setting,
		     char value[LCD_VALUE_SIZE])
{
	return *lcd_attribute(lcd, setting->name, value);
}

static bool get_switch(const struct lcd *lcd, const struct setting *setting,
		       char value[LCD_VALUE_SIZE])
{
	if (!get_text(lcd, setting, value))
		return false;
	snprintf(value, LCD_VALUE_SIZE, "%s", *value == '1' ? "on" : "off");
	return true;
}

static void store_text(const struct lcd *lcd, const struct setting *setting, const char *text,
		       struct change *change)
{
	snprintf(change->path, sizeof(change->path), "%s/%s", lcd->sysfs, setting->name);
	snprintf(change->text, sizeof(change->text), "%s", text);
}

static void store_number(const struct lcd *lcd, const struct setting *setting, int number,
			 struct change *change)
{
	char text[LCD_VALUE_SIZE];

	snprintf(text, sizeof(text), "%d", number);
	store_text(lcd, setting, text, change);
}

static void prepare_switch(const struct lcd *lcd, const struct setting *setting, const char *value,
			   struct change *change)
{
	store_number(lcd, setting, require(parse_switch(setting->name, value)), change);
}

static void prepare_word(const struct lcd *lcd, const struct setting *setting, const char *value,
			 struct change *change)
{
	for (const char *word = setting->values; *word; word += *word == '|') {
		size_t length = strcspn(word, "|");

		if (length == strlen(value) && !strncasecmp(word, value, length)) {
			store_text(lcd, setting, value, change);
			return;
		}
		word += length;
	}
	errx(EXIT_USAGE, "the %s must be one of %s, not '%s'", setting->name, setting->values,
	     value);
}

static void prepare_number(const struct lcd *lcd, const struct setting *setting, const char *value,
			   struct change *change)
{
	store_number(lcd, setting, parse_number(setting->name, value, 0, INT_MAX), change);
}

static void prepare_contrast(const struct lcd *lcd, const struct setting *setting,
			     const char *value, struct change *change)
{
	char text[LCD_VALUE_SIZE];
	int max = atoi(lcd_attribute(lcd, "max_contrast", text));

	store_number(lcd, setting, parse_level(setting->name, value, max), change);
}

const struct setting_kind switch_setting = { get_switch, prepare_switch };
const struct setting_kind word_setting = { get_text, prepare_word };
const struct setting_kind number_setting = { get_text, prepare_number };
const struct setting_kind contrast_setting = { get_text, prepare_contrast };
