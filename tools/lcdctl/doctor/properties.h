/* SPDX-License-Identifier: GPL-2.0 */
/* Lists of a display's properties, as configfs takes them, and the command that gives them. */
#ifndef LCDCTL_PROPERTIES_H
#define LCDCTL_PROPERTIES_H

#include "attach/spec.h"
#include "device.h"

/* Adds a property or replaces its value. The value "" stands for one that is absent. */
void node_put(struct node *node, const char *name, const char *value);
/* Puts the properties that change when the device gets another board. */
void node_change_board(struct node *node, const struct candidate *device,
		       const struct board *board);
/* Unlike board_find(), this prints nothing for an unknown name. */
const struct board *board_named(const char *name);

/* The "lcdctl attach" that makes this attached display again, with @changes and maybe a @board. */
const char *attach_command_for(const struct candidate *device, const struct node *changes,
			       const char *board);

#endif
