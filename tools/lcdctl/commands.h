/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include <limits.h>

#include "cli/lcd.h"

#define ANY		INT_MAX
/* The most words that "set" takes. */
#define MAX_SETTINGS	64

/* How a command uses the display. With fewer words than WRITES_FROM() it only reads. */
#define WRITES_FROM(words)	(words)
#define WRITES			WRITES_FROM(0)
#define READS			WRITES_FROM(INT_MAX)
/* Only the path is set: the command needs no display, or opens it itself. */
#define NO_DISPLAY		(-1)

struct command {
	const char *name;
	void (*run)(struct lcd *lcd, char **args);
	int min_args;
	int max_args;
	int use;
	const char *synopsis;
	const char *summary;
	const char *details;
};

/* @args are the words after the command's name, then NULL. A command that fails exits. */
typedef void command_fn(struct lcd *lcd, char **args);

/* Declares them all, as one list with commas. */
#define COMMAND(name, ...) command_##name,
command_fn
#include "command_list.h"
	command_help;
#undef COMMAND

/* Ends with an entry that has no name. */
extern const struct command commands[];

/* An unknown name ends the program. */
const struct command *find_command(const char *name);
void print_help(void);
void print_command_help(const struct command *command);
/* Ends the program with the running command's synopsis. */
noreturn void usage_error(void);

#endif
