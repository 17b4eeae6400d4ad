// SPDX-License-Identifier: GPL-2.0
/* A command's own options. getopt() would take a text such as "-5°C" for one. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "options.h"

static bool is_option(const char *word)
{
	return starts_with(word, "--") && isalpha((unsigned char)word[2]);
}

static const struct command_option *find_option(const struct command_option *options,
						const char *word)
{
	const char *name = word + 2;
	size_t length = strcspn(name, "=");

	for (; options->name; options++)
		if (strlen(options->name) == length && starts_with(name, options->name))
			return options;
	warnx("unknown option '%s'", word);
	usage_error();
}

/* Returns how many words the option has. */
static int take_option(char **words, const struct command_option *options)
{
	const struct command_option *option = find_option(options, words[0]);
	const char *equals = strchr(words[0], '=');

	if (!option->value) {
		if (equals)
			errx(EXIT_USAGE, "--%s takes no value", option->name);
		*option->given = true;
		return 1;
	}
	if (equals) {
		*option->value = equals + 1;
		return 1;
	}
	if (!words[1] || is_option(words[1]))
		errx(EXIT_USAGE, "--%s needs a value", option->name);
	*option->value = words[1];
	return 2;
}

static int take(char **args, const struct command_option *options, bool only_leading)
{
	char **next = args;
	int count = 0;

	while (*next && !(only_leading && count)) {
		if (!strcmp(*next, "--")) {
			next++;
			break;
		}
		if (is_option(*next))
			next += take_option(next, options);
		else
			args[count++] = *next++;
	}
	while (*next)
		args[count++] = *next++;
	args[count] = NULL;
	return count;
}

int take_options(char **args, const struct command_option *options)
{
	return take(args, options, false);
}

int take_leading_options(char **args, const struct command_option *options)
{
	return take(args, options, true);
}

bool take_only_option(char **args, const char *name)
{
	bool given = false;
	const struct command_option options[] = { { name, .given = &given }, { } };

	if (take_options(args, options))
		usage_error();
	return given;
}

size_t parse_choice(const char *what, const char *text, const char * const *names, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!strcasecmp(text, names[i]))
			return i;

	fprintf(stderr, "lcdctl: the %s must be %s", what, names[0]);
	for (size_t i = 1; i < count; i++)
		fprintf(stderr, "%s%s", i + 1 < count ? ", " : " or ", names[i]);
	fprintf(stderr, ", not '%s'\n", text);
	exit(EXIT_USAGE);
}
