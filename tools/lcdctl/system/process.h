/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROCESS_H
#define LCDCTL_PROCESS_H

/* Reports no failure, since the caller notices what is missing. */
void load_module(const char *name);
/* For any user but root, ends the program with a line that names the command. */
void require_root(const char *command);

#endif
