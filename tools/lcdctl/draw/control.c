// SPDX-License-Identifier: GPL-2.0
/* cursor, clear, home, shift and reinit: one ioctl each. */
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <strings.h>

#include "commands.h"

#define CURSOR_STYLE	(HD44780_CURSOR_VISIBLE | HD44780_CURSOR_BLINK)

static const char * const cursor_styles[] = {
	[0] = "off",
	[HD44780_CURSOR_VISIBLE] = "underline",
	[HD44780_CURSOR_BLINK] = "blink",
	[CURSOR_STYLE] = "both",
};

static __u32 parse_cursor_style(const char *name)
{
	for (size_t flags = 0; flags < ARRAY_SIZE(cursor_styles); flags++)
		if (!strcasecmp(name, cursor_styles[flags]))
			return flags;
	errx(EXIT_USAGE, "give a row and a column, or off, underline, blink or both, not '%s'",
	     name);
}

static unsigned int row_length(const struct lcd *lcd)
{
	if (lcd_mode(lcd).flags & HD44780_MODE_FULL_LINE)
		return lcd->info.line_length;
	return lcd->info.columns;
}

void command_cursor(struct lcd *lcd, char **args)
{
	struct hd44780_cursor cursor = { };

	if (!args[0]) {
		lcd_ioctl(lcd, HD44780_IOC_GET_CURSOR, &cursor);
		printf("%u %u %s\n", cursor.row, cursor.column,
		       cursor_styles[cursor.flags & CURSOR_STYLE]);
		return;
	}

	/* The KEEP flags change one half without a racy read of the other. */
	if (args[1]) {
		cursor.row = parse_number("row", *args++, 0, lcd->info.rows - 1);
		cursor.column = parse_number("column", *args++, 0, row_length(lcd));
	} else {
		cursor.flags |= HD44780_CURSOR_KEEP_POSITION;
	}
	cursor.flags |= *args ? parse_cursor_style(*args) : HD44780_CURSOR_KEEP_STYLE;
	lcd_ioctl(lcd, HD44780_IOC_SET_CURSOR, &cursor);
}

void command_clear(struct lcd *lcd, char **args)
{
	lcd_ioctl(lcd, HD44780_IOC_CLEAR, NULL);
}

void command_home(struct lcd *lcd, char **args)
{
	lcd_ioctl(lcd, HD44780_IOC_HOME, NULL);
}

void command_shift(struct lcd *lcd, char **args)
{
	if (args[0])
		lcd_shift(lcd, parse_number("shift", args[0], INT_MIN, INT_MAX));
	else
		printf("%d\n", lcd_shift(lcd, 0));
}

void command_reinit(struct lcd *lcd, char **args)
{
	lcd_ioctl(lcd, HD44780_IOC_REINIT, NULL);
}
