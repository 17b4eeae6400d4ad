// SPDX-License-Identifier: GPL-2.0
/* lcdctl: options, help and the table of commands. */
#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"

#define ANY	INT_MAX
#define NEVER	INT_MAX

struct command {
	const char *name;
	void (*run)(struct lcd *lcd, char **args);
	int min_args;
	int max_args;
	/* With fewer arguments than this it only asks, and read permission is enough. */
	int args_to_write;
	const char *synopsis;
	const char *summary;
};

static const struct command commands[] = {
	{ "info", command_info, 0, 0, NEVER, "",
	  "Show the display's facts." },
	{ "screen", command_screen, 0, 0, NEVER, "",
	  "Show the text on the screen." },
	{ "cursor", command_cursor, 0, 3, 1, " [ROW COLUMN] [off|underline|blink|both]",
	  "Show, move or style the cursor." },
	{ "mode", command_mode, 0, ANY, 1, " [NAME=on|off]...",
	  "Show or set the modes, such as backlight and wrap." },
	{ "glyph", command_glyph, 1, ANY, 2, " SLOT [hex ROWS...|load FILE|release]",
	  "Show a glyph, define it from hex or from a picture of # and ., or free it." },
	{ "clear", command_clear, 0, 0, 0, "",
	  "Blank the screen, home the cursor and undo any shift." },
	{ "home", command_home, 0, 0, 0, "",
	  "Home the cursor and undo any shift." },
	{ "shift", command_shift, 0, 1, 1, " [COLUMNS]",
	  "Show the shift, or move the text right (left if negative)." },
	{ "reinit", command_reinit, 0, 0, 0, "",
	  "Initialise the chip afresh and restore the screen." },
	{ "ram", command_ram, 0, 0, NEVER, "",
	  "Dump the chip's RAM, if the bus can be read." },
	{ "bar", command_bar, 1, 4, 0, " PERCENT [ROW [COLUMN [WIDTH]]]",
	  "Draw a percentage as a bar across a row." },
	{ "big", command_big, 1, 2, 0, " TEXT [ROW]",
	  "Draw digits two rows tall, in glyph slots 5 to 7." },
	{ "rom", command_rom, 0, 0, 0, "",
	  "Show a test screen that tells which character ROM the panel has." },
	{ "doctor", command_doctor, 0, 0, NEVER, "",
	  "Find out why the display does not work, and name the likeliest cure." },
};

static const struct command *command;

void usage_error(void)
{
	errx(EXIT_USAGE, "usage: lcdctl [-d DEVICE] %s%s", command->name, command->synopsis);
}

static noreturn void print_help(void)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [ARGUMENT]...\n"
	     "Controls an HD44780 character display. Rows and columns count from 0.\n\n"
	     "Commands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s%s\n      %s\n", commands[i].name, commands[i].synopsis,
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --device DEVICE  the display (default /dev/lcd)\n"
	     "  -h, --help           show this help\n"
	     "  -V, --version        show the version\n\n"
	     "To write text: echo Hello > /dev/lcd");
	exit(EXIT_SUCCESS);
}

static void parse_options(struct lcd *lcd, int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};

	for (;;) {
		/* The + stops at the command, so that "shift -1" holds no option. */
		switch (getopt_long(argc, argv, "+d:hV", options, NULL)) {
		case -1:
			return;
		case 'd':
			lcd->path = optarg;
			break;
		case 'h':
			print_help();
		case 'V':
			puts("lcdctl " VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "try 'lcdctl --help'");
		}
	}
}

static const struct command *find_command(const char *name)
{
	if (!name)
		errx(EXIT_USAGE, "no command given; try 'lcdctl --help'");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "unknown command '%s'; try 'lcdctl --help'", name);
}

static void check_output(void)
{
	if (fflush(stdout) || ferror(stdout)) {
		warn("standard output");
		_exit(EXIT_FAILURE);
	}
}

int main(int argc, char **argv)
{
	struct lcd lcd = { .path = "/dev/lcd" };
	struct lcd_problem problem;
	char **args;
	int count;

	atexit(check_output);
	parse_options(&lcd, argc, argv);
	command = find_command(argv[optind]);
	args = argv + optind + 1;
	count = argc - optind - 1;
	if (count && !strcmp(args[0], "--help"))
		print_help();
	if (count < command->min_args || count > command->max_args)
		usage_error();

	/* The doctor is for a display that may not open. */
	if (command->run != command_doctor &&
	    !lcd_open(&lcd, count < command->args_to_write ? O_RDONLY : O_RDWR, &problem))
		errx(EXIT_FAILURE, "%s: %s. %s", lcd.path, problem.cause, problem.cure);
	command->run(&lcd, args);
	return EXIT_SUCCESS;
}
