// SPDX-License-Identifier: GPL-2.0
/* mode: the display's switches, by name. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"

static const struct {
	const char *name;
	__u32 flag;
} modes[] = {
	{ "display", HD44780_MODE_DISPLAY_ON },
	{ "backlight", HD44780_MODE_BACKLIGHT },
	{ "scroll", HD44780_MODE_SCROLL },
	{ "wrap", HD44780_MODE_WRAP },
	{ "raw", HD44780_MODE_RAW },
	{ "right-to-left", HD44780_MODE_RIGHT_TO_LEFT },
	{ "autoshift", HD44780_MODE_AUTOSHIFT },
	{ "full-line", HD44780_MODE_FULL_LINE },
	{ "font-5x10", HD44780_MODE_FONT_5X10 },
	{ "one-line", HD44780_MODE_ONE_LINE },
};

static __u32 parse_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (!strcasecmp(name, modes[i].name))
			return modes[i].flag;
	errx(EXIT_USAGE, "unknown mode '%s'; 'lcdctl mode' lists them", name);
}

static bool parse_switch(const char *name, const char *value)
{
	if (value && (!strcasecmp(value, "on") || !strcmp(value, "1")))
		return true;
	if (value && (!strcasecmp(value, "off") || !strcmp(value, "0")))
		return false;
	errx(EXIT_USAGE, "write %s=on or %s=off", name, name);
}

static void print_modes(struct hd44780_mode now)
{
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		printf("%s=%s%s\n", modes[i].name, now.flags & modes[i].flag ? "on" : "off",
		       now.mask & modes[i].flag ? "" : " (fixed)");
}

void command_mode(struct lcd *lcd, char **args)
{
	struct hd44780_mode now = lcd_mode(lcd), change = { };

	if (!*args) {
		print_modes(now);
		return;
	}

	for (; *args; args++) {
		char *value = *args;
		const char *name = strsep(&value, "=");
		__u32 flag = parse_name(name);
		__u32 wanted = parse_switch(name, value) ? flag : 0;

		if (!(now.mask & flag) && wanted != (now.flags & flag))
			errx(EXIT_FAILURE, "%s: this panel cannot change the mode %s",
			     lcd->path, name);
		change.mask |= flag & now.mask;
		change.flags = (change.flags & ~flag) | (wanted & now.mask);
	}
	/* Only the bits in the mask change, so another program's settings are safe. */
	lcd_ioctl(lcd, HD44780_IOC_SET_MODE, &change);
}
