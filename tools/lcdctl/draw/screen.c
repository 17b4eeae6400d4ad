// SPDX-License-Identifier: GPL-2.0
/* screen: the text on the glass, once or at each change. */
#include <err.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/command.h"

#define CURSOR_UP	"\033[%uA\r"

/* Returns false when nobody reads our output any more. */
static bool await_change(const struct lcd *lcd)
{
	struct pollfd files[] = {
		{ .fd = lcd->fd, .events = POLLPRI },
		{ .fd = STDOUT_FILENO },
	};

	if (poll(files, ARRAY_SIZE(files), -1) < 0)
		err(EXIT_FAILURE, "poll");
	return !files[1].revents;
}

static unsigned int count_lines(const char *text)
{
	unsigned int lines = 0;

	for (; *text; text++)
		lines += *text == '\n';
	return lines;
}

static void follow(const struct lcd *lcd)
{
	bool terminal = isatty(STDOUT_FILENO);
	unsigned int lines = 0;

	do {
		const char *text = lcd_screen(lcd);

		if (terminal && lines)
			printf(CURSOR_UP, lines);
		printf("%s%s", text, terminal ? "" : "\n");
		lines = count_lines(text);
	} while (!fflush(stdout) && await_change(lcd));
}

enum { OPTION_FOLLOW };

static const struct command_option screen_options[] = {
	[OPTION_FOLLOW] = { "follow", NULL, "Show it again at each change." },
	{ }
};

static void run_screen(struct lcd *lcd, char **args, const char * const *options)
{
	if (options[OPTION_FOLLOW])
		follow(lcd);
	else
		fputs(lcd_screen(lcd), stdout);
}

const struct command screen_command = {
	.name = "screen",
	.run = run_screen,
	.use = READS,
	.options = screen_options,
	.summary = "Show the text on the screen, windows included, as UTF-8.",
	.details =
		"With --follow, a terminal shows each screen in the place of the last. Any\n"
		"other output gets an empty line after each screen.",
};
