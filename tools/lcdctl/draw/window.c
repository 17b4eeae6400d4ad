// SPDX-License-Identifier: GPL-2.0
/* Opening and removing windows, and the command that lists them. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/command.h"
#include "frame.h"
#include "window.h"

/* With EIO a change is made all the same, and the text that follows will report the fault. */
void window_open(const struct lcd *lcd, const struct hd44780_window *window)
{
	if (lcd_mode(lcd).flags & HD44780_MODE_RAW &&
	    write(lcd->fd, SELECT_UTF8, strlen(SELECT_UTF8)) < 0 && errno != EIO)
		lcd_fail(lcd);
	if (ioctl(lcd->fd, HD44780_IOC_SET_WINDOW, window) && errno != EIO)
		lcd_fail(lcd);
}

static bool try_remove(const struct lcd *lcd, struct hd44780_window window)
{
	window.flags = HD44780_WINDOW_REMOVE | (window.flags & HD44780_WINDOW_LINE);
	return !ioctl(lcd->fd, HD44780_IOC_SET_WINDOW, &window) || errno == ENOENT;
}

void window_remove(const struct lcd *lcd, const struct hd44780_window *window)
{
	if (!try_remove(lcd, *window))
		lcd_fail(lcd);
}

/* A panel that does not answer must not stop this half-way. */
static void remove_kept(const struct lcd *lcd)
{
	struct hd44780_window_list list;
	int error = 0;

	lcd_ioctl(lcd, HD44780_IOC_GET_WINDOWS, &list);
	for (unsigned int i = 0; i < list.count; i++)
		if (!(list.entries[i].state & HD44780_WINDOW_OPEN) &&
		    !try_remove(lcd, list.entries[i].window))
			error = errno;
	errno = error;
	if (error)
		lcd_fail(lcd);
}

static const char *state_name(const struct hd44780_window_entry *entry)
{
	if (!(entry->state & HD44780_WINDOW_SHOWN))
		return "hidden";
	return entry->state & HD44780_WINDOW_OPEN ? "open" : "kept";
}

static void print_entry(const struct hd44780_window_entry *entry)
{
	const struct hd44780_window *window = &entry->window;

	printf("%3u %6u %5u %6u %5u %-4s %-6s ", window->row, window->column, window->columns,
	       window->rows, window->layer, window->flags & HD44780_WINDOW_LINE ? "line" : "text",
	       state_name(entry));
	if (entry->remaining_ms)
		printf("%.1f\n", entry->remaining_ms / 1000.0);
	else
		puts("-");
}

void window_print_list(const struct lcd *lcd)
{
	struct hd44780_window_list list;

	lcd_ioctl(lcd, HD44780_IOC_GET_WINDOWS, &list);
	if (list.count)
		puts("ROW COLUMN WIDTH HEIGHT LAYER KIND STATE  EXPIRES");
	for (unsigned int i = 0; i < list.count; i++)
		print_entry(&list.entries[i]);
}

static void run_windows(struct lcd *lcd, char **args, const char * const *options)
{
	if (!args[0])
		window_print_list(lcd);
	else if (!strcmp(args[0], "clear"))
		remove_kept(lcd);
	else
		usage_error();
}

const struct command windows_command = {
	.name = "windows",
	.run = run_windows,
	.use = READS_OR_WRITES,
	.max_args = 1,
	.arguments = "[clear]",
	.summary = "List the fields, alerts and other windows, or remove the kept ones.",
	.details =
		"The topmost window comes last. A window is open in a program, kept after its\n"
		"program has gone, or hidden until its next write. EXPIRES is in seconds. A\n"
		"display has at most 32 windows, and 'clear' removes those that no program has\n"
		"open.",
};
