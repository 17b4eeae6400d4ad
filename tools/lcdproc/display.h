/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDD_DISPLAY_H
#define LCDD_DISPLAY_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#include "lib/display.h"

/* A setting that LCDd has not made. */
#define UNSET	(-1)

struct display {
	char path[PATH_MAX];
	unsigned int layer;
	/* Its fd is -1 while the display is away. */
	struct lcd lcd;
	/* What LCDd wants, or UNSET. The contrast is in thousandths. */
	int light, contrast;
	/* -1 if the chip has no such register. */
	int contrast_fd;
	int max_contrast;
	/* What to put back at the end. */
	int first_light, first_contrast;
};

/* Opens a window over the whole glass. Returns NULL, or the cause and its cure. */
const char *display_open(struct display *display);
void display_close(struct display *display, bool keep_text);
/* Never waits for the panel. A display that has gone is looked for again. */
void display_write(struct display *display, const char *bytes, size_t length);
void display_set_light(struct display *display, bool on);
void display_set_contrast(struct display *display, int promille);
int display_contrast(const struct display *display);

#endif
