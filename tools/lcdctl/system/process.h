/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

/* Reports no failure, since the caller notices what is missing. */
void load_module(const char *name);
/* For any user but root, ends the program with a line that names the command. */
void require_root(const char *command);
/*
 * Calls @undo when the program ends, also from the handler of a signal that ends it. A command
 * has one such function, and may name it more than once.
 */
void undo_at_the_end(void (*undo)(void));

#endif
