// SPDX-License-Identifier: GPL-2.0
/* mode: the display's switches, by name. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "settings.h"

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
		if (same_name(name, modes[i].name))
			return modes[i].flag;
	errx(EXIT_USAGE, "unknown mode '%s'; 'lcdctl mode' lists them", name);
}

static void print_modes(struct hd44780_mode now)
{
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		printf("%s=%s%s\n", modes[i].name, now.flags & modes[i].flag ? "on" : "off",
		       now.mask & modes[i].flag ? "" : " (fixed)");
}

/* Returns 0 or an error. */
static int add_change(const struct lcd *lcd, const char *name, const char *value,
		      struct hd44780_mode *change)
{
	__u32 flag = parse_name(name), wanted;
	struct hd44780_mode now = lcd_mode(lcd);
	int on = parse_switch(name, value);

	if (on < 0)
		return on;
	wanted = on ? flag : 0;
	if (!(now.mask & flag) && wanted != (now.flags & flag))
		return complain(EXIT_FAILURE, "%s: this panel cannot change the mode %s", lcd->path,
				name);
	change->mask |= flag & now.mask;
	change->flags = (change->flags & ~flag) | (wanted & now.mask);
	return 0;
}

static void run_mode(struct lcd *lcd, char **args, const char * const *options)
{
	struct hd44780_mode change = { };

	if (!*args) {
		print_modes(lcd_mode(lcd));
		return;
	}

	for (; *args; args++) {
		char *value = *args;
		const char *name = strsep(&value, "=");

		require(add_change(lcd, name, value, &change));
	}
	/* Only the bits in the mask change, so another program's settings are safe. */
	lcd_ioctl(lcd, HD44780_IOC_SET_MODE, &change);
}

const struct command mode_command = {
	.name = "mode",
	.run = run_mode,
	.use = READS_OR_WRITES,
	.max_args = ANY,
	.arguments = "[NAME=on|off]...",
	.summary = "Show or set the modes, such as backlight and wrap.",
	.details =
		"The modes are display, backlight, scroll, wrap, raw, right-to-left, autoshift,\n"
		"full-line, font-5x10 and one-line. All that are named change in one step. The\n"
		"list marks those that this panel cannot change as (fixed).",
};

static bool get_mode(const struct lcd *lcd, const struct setting *setting,
		     char value[LCD_VALUE_SIZE])
{
	bool on = lcd_mode(lcd).flags & parse_name(setting->name);

	snprintf(value, LCD_VALUE_SIZE, "%s", on ? "on" : "off");
	return true;
}

static int prepare_mode(const struct lcd *lcd, struct change *change)
{
	int err = add_change(lcd, change->setting->name, change->value, &change->mode);

	snprintf(change->text, sizeof(change->text), "%d", !!change->mode.flags);
	return err;
}

const struct setting_kind mode_setting = { get_mode, prepare_mode };
