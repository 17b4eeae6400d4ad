/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

struct command;

/* An unknown name ends the program. */
const struct command *find_command(const char *name);
void print_help(void);

#endif
