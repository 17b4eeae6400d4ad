/* SPDX-License-Identifier: GPL-2.0 */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include "rig.h"

/* Some input, and the screen that it must give. */
struct example {
	const char *name;
	const char *input;
	const char *glass;	/* as for CHECK_GLASS() */
	unsigned int row, column;
	const char *screen;	/* what read() gives, if that is not the glass */
};

/* Writes it to a blank screen whole, and then again a byte at a time. */
void check_example(const struct rig *rig, const struct example *example);

#endif
