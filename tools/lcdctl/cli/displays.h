/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DISPLAYS_H
#define LCDCTL_DISPLAYS_H

/* The path that a number, a label or a name such as lcd1 stands for. Else @name itself. */
const char *display_path(const char *name);

#endif
