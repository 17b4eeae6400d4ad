/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_TERMINAL_H
#define HD44780_TERMINAL_H

#include "screen/view.h"

/* An unfinished sequence ends at this many bytes, its ESC included. */
#define HD44780_SEQUENCE_MAX	256

enum hd44780_terminal_state {
	HD44780_IN_TEXT,
	HD44780_IN_ESCAPE,
	HD44780_IN_CSI,
	HD44780_IN_STRING,
	HD44780_IN_CHARLCD,
};

enum hd44780_encoding {
	HD44780_ENCODING_OF_DISPLAY,
	HD44780_ENCODING_RAW,
	HD44780_ENCODING_UTF8,
};

/* One open file: its view, and what it has half received. All but view.screen start as 0. */
struct hd44780_terminal {
	struct hd44780_view view;
	enum hd44780_terminal_state state;
	enum hd44780_encoding encoding;
	struct hd44780_decoder decoder;
	/* The bytes after the ESC. */
	unsigned int length;
	u8 sequence[HD44780_SEQUENCE_MAX - 1];
};

int hd44780_terminal_write(struct hd44780_terminal *terminal, const u8 *bytes, size_t count);
bool hd44780_terminal_flush(struct hd44780_terminal *terminal);
bool hd44780_terminal_close(struct hd44780_terminal *terminal);

/* Takes a whole sequence, from after its "ESC [". */
void hd44780_csi_run(struct hd44780_view *view, const u8 *bytes, size_t count);

/* Takes the bytes so far, from after "ESC [ L". Returns true once the sequence is over. */
bool hd44780_charlcd_run(struct hd44780_view *view, const u8 *bytes, size_t count);

#endif
