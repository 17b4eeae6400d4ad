/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "util.h"

/* "--name VALUE" or "--name=VALUE" sets @value; a plain "--name" sets @given. Use one. */
struct command_option {
	const char *name;
	const char **value;
	bool *given;
};

/*
 * Takes the options out of @args, and returns how many words are left there. @options ends
 * with an empty entry. Only two dashes and a letter begin an option, so "-5" and "--:--" are
 * text, as is all that follows "--". An unknown option ends the program.
 */
int take_options(char **args, const struct command_option *options);
/* The same, but the first other word ends the options: the rest are another program's. */
int take_leading_options(char **args, const struct command_option *options);
/* Whether --@name was given, to a command that takes nothing else. */
bool take_only_option(char **args, const char *name);

/* The index of @text among @names, in any case. Else ends the program, naming @what. */
size_t parse_choice(const char *what, const char *text, const char * const *names, size_t count);

#endif
