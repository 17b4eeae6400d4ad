/* SPDX-License-Identifier: GPL-2.0 */
/* Says how to change a display's description, in the way that fits how it was made. */
#ifndef LCDCTL_ADVICE_H
#define LCDCTL_ADVICE_H

#include "device.h"

enum display_option {
	SET_ADDRESS,
	SET_BOARD,
	SET_SIZE,
	SET_CONTROLLER,
	SET_BUFFER_WIDTH,
	SET_OSCILLATOR,
	SET_GLYPH_SLOTS,
	SET_ROTATION,
	/* From here on the value is "1" or "0". */
	SET_SPLIT_ROW,
	SET_READ_ENABLE,
	SET_FOUR_LINE_MODE,
	SET_SEQUENTIAL_SEGMENTS,
	/* The backlight is active low: on an expander's port, or on a GPIO line. */
	SET_PORT_LIGHT_LOW,
	SET_LINE_LIGHT_LOW,
	FIRST_SWITCH = SET_SPLIT_ROW,
};

/*
 * Both return whole sentences, with no newline at the end. A line or command to copy is indented
 * by four spaces. The @value may be a word in capitals, for the user to replace.
 */
const char *how_to_set(const struct candidate *device, enum display_option option,
		       const char *value);
/* For a mistake whose correction only the user knows. */
const char *how_to_edit(const struct candidate *device);

#endif
