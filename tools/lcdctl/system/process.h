/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

#include <stdbool.h>

/* Runs a step that may end the program in a child, and returns whether it got through. */
bool succeeds(void (*step)(const void *data), const void *data);
/* Quietly: the caller notices what is missing. */
void load_module(const char *name);
/* For anyone else, ends the program with a line that names the command. */
void require_root(const char *command);

#endif
