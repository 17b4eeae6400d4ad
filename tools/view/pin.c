// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the panel at the bottom of a terminal, outside the scrolling region. There it does not
 * change the numbers of the other lines, and what scrolls away still goes into the history.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "view.h"

#define LINES_KEPT_FREE	8

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define NO_MARGINS	SAVE_CURSOR "\033[r" RESTORE_CURSOR
#define SET_MARGINS	"\033[1;%ur"
#define ERASE_BELOW	"\033[J"
#define ERASE_RIGHT	"\033[K"
#define DOWN_OR_SCROLL	"\033D"
/* A curses program may have left colours on, or the line-drawing characters. */
#define PLAIN_TEXT	"\033[m\033(B\017"

static struct winsize terminal_size(int fd)
{
	struct winsize size;

	if (ioctl(fd, TIOCGWINSZ, &size) || !size.ws_row || !size.ws_col)
		return (struct winsize){ .ws_row = 24, .ws_col = 80 };
	return size;
}

static FILE *open_buffer(char **bytes, size_t *length)
{
	FILE *out = open_memstream(bytes, length);

	if (!out)
		err(EXIT_FAILURE, "cannot draw");
	return out;
}

/* Scrolls if need be, so that this many lines below the cursor are free. */
static void make_room(FILE *out, unsigned int lines)
{
	fputs(NO_MARGINS ERASE_BELOW, out);
	for (unsigned int line = 0; line < lines; line++)
		fputs(DOWN_OR_SCROLL, out);
	if (lines)
		fprintf(out, "\033[%uA", lines);
}

void view_pin_write(const struct view_pin *pin, const char *bytes, size_t length)
{
	ssize_t done;

	for (; length && (done = write(pin->fd, bytes, length)) > 0; length -= done)
		bytes += done;
}

void view_pin_set_margins(const struct view_pin *pin)
{
	dprintf(pin->fd, SAVE_CURSOR SET_MARGINS RESTORE_CURSOR, pin->size.ws_row - pin->lines);
}

bool view_pin_draw(struct view_pin *pin, const struct view *view)
{
	struct winsize size = terminal_size(pin->fd);
	bool resized = size.ws_row != pin->size.ws_row || size.ws_col != pin->size.ws_col;
	unsigned int lines, kept = size.ws_row / 2 < LINES_KEPT_FREE ? (size.ws_row + 1) / 2 :
								       LINES_KEPT_FREE;
	char *picture, *rest, *frame;
	size_t length;
	FILE *out;

	if (!resized && !pin->damaged && !memcmp(view, &pin->shown, sizeof(*view)))
		return false;
	out = open_buffer(&picture, &length);
	lines = view_draw_colour(out, view, size.ws_col, size.ws_row - kept);
	fclose(out);

	out = open_buffer(&frame, &length);
	resized |= lines != pin->lines;
	if (resized)
		make_room(out, lines);
	fputs(SAVE_CURSOR PLAIN_TEXT, out);
	if (resized)
		fprintf(out, SET_MARGINS, size.ws_row - lines);
	rest = picture;
	for (unsigned int row = size.ws_row - lines + 1; row <= size.ws_row; row++)
		fprintf(out, "\033[%uH%s%s", row, strsep(&rest, "\n"),
			pin->damaged ? ERASE_RIGHT : "");
	fputs(RESTORE_CURSOR, out);
	fclose(out);
	/* A frame is one write, so that no other output lands in the middle of it. */
	view_pin_write(pin, frame, length);
	free(frame);
	free(picture);

	pin->damaged = false;
	pin->size = size;
	pin->lines = lines;
	memcpy(&pin->shown, view, sizeof(*view));
	return true;
}

void view_pin_end(struct view_pin *pin)
{
	view_pin_write(pin, NO_MARGINS ERASE_BELOW, strlen(NO_MARGINS ERASE_BELOW));
}
