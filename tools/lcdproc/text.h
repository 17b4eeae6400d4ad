/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDD_TEXT_H
#define LCDD_TEXT_H

#include "frame.h"

#define TEXT_ROWS	4
/* A scroller cuts a string to as many bytes as it has cells. */
#define SLICE_MAX	80

enum charset {
	CHARSET_AUTO,
	CHARSET_LATIN1,
	CHARSET_UTF8,
};

struct decoder {
	enum charset charset;
	iconv_t utf8;
	/* For each row, the last string that was taken for UTF-8. */
	char last_utf8[TEXT_ROWS][SLICE_MAX + 1];
};

bool decoder_init(struct decoder *decoder);
void decoder_free(struct decoder *decoder);
void draw_text(struct frame *frame, struct decoder *decoder, int x, int y, const char *text);

#endif
