// SPDX-License-Identifier: GPL-2.0
/* Parses a command's words and prints its help. getopt() would take "-5°C" for an option. */
#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"

/* A synopsis with more options than this says [OPTION]... in their place. */
#define SYNOPSIS_OPTIONS	3

static const struct command *running;

static size_t count_options(const struct command *command)
{
	size_t count = 0;

	while (command->options && command->options[count].name)
		count++;
	return count;
}

static const char *option_synopsis(const struct command_option *option)
{
	return format_text("--%s%s%s", option->name, option->value ? " " : "", option->value ?: "");
}

const char *command_synopsis(const struct command *command)
{
	size_t count = count_options(command);
	const char *text = command->name;

	if (count > SYNOPSIS_OPTIONS)
		text = format_text("%s [OPTION]...", text);
	else
		for (size_t i = 0; i < count; i++)
			text = format_text("%s [%s]", text, option_synopsis(&command->options[i]));
	return command->arguments ? format_text("%s %s", text, command->arguments) : text;
}

void command_print_help(const struct command *command)
{
	printf("Usage: lcdctl [-d DEVICE] %s\n%s\n", command_synopsis(command), command->summary);
	if (command->details)
		printf("\n%s\n", command->details);
	if (command->options)
		puts("\nOptions:");
	for (size_t i = 0; i < count_options(command); i++) {
		const struct command_option *option = &command->options[i];

		printf("  %s\n      %s", option_synopsis(option), option->meaning);
		if (option->usual)
			printf(" The default is %s.", option->usual);
		putchar('\n');
	}
}

void usage_error(void)
{
	errx(EXIT_USAGE, "usage: lcdctl [-d DEVICE] %s", command_synopsis(running));
}

/* Only two dashes and a letter begin an option, so "-5" and "--:--" are text. */
static bool is_option(const char *word)
{
	return starts_with(word, "--") && isalpha((unsigned char)word[2]);
}

/* Takes "--name", "--name VALUE" or "--name=VALUE". Returns how many words that was. */
static int take_option(char **words, const char **values)
{
	const struct command_option *option = running->options;
	const char *name = words[0] + 2, *end = strchrnul(name, '=');
	size_t length = end - name;

	while (option->name && (strlen(option->name) != length || !starts_with(name, option->name)))
		option++;
	if (!option->name) {
		warnx("unknown option '%s'", words[0]);
		usage_error();
	}
	values += option - running->options;

	if (!option->value && *end)
		errx(EXIT_USAGE, "--%s takes no value", option->name);
	if (!option->value || *end) {
		*values = *end ? end + 1 : "1";
		return 1;
	}
	if (!words[1] || is_option(words[1]))
		errx(EXIT_USAGE, "--%s needs a value", option->name);
	*values = words[1];
	return 2;
}

void command_run(const struct command *command, struct lcd *lcd, char **args)
{
	const char *values[MAX_OPTIONS] = { };
	bool in_options = command->options;
	struct lcd_problem problem;
	int count = 0, given = 0;

	running = command;
	for (size_t i = 0; i < count_options(command); i++)
		values[i] = command->options[i].usual;
	for (char **next = args; *next; given++) {
		if (in_options && !strcmp(*next, "--")) {
			in_options = false;
			next++;
		} else if (in_options && is_option(*next)) {
			next += take_option(next, values);
		} else {
			args[count++] = *next++;
			in_options &= !command->options_lead;
		}
	}
	args[count] = NULL;
	if (given < command->min_args || count > command->max_args)
		usage_error();

	lcd->path = lcd_find(lcd->path, &problem);
	if (!lcd->path)
		errx(EXIT_FAILURE, "%s: %s", problem.cause, problem.cure);
	if (command->use == READS ||
	    (command->use == READS_OR_WRITES && count == command->min_args))
		lcd_require(lcd, O_RDONLY);
	else if (command->use != NO_DISPLAY)
		lcd_require(lcd, O_RDWR);
	command->run(lcd, args, values);
}
