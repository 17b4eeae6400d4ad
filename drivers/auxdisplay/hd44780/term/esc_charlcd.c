// SPDX-License-Identifier: GPL-2.0
/*
 * The "ESC [ L" sequences of the kernel's charlcd drivers, with their treatment
 * of bad input, on which a program may have come to rely.
 */

#include <linux/ctype.h>

#include "compat.h"
#include "terminal.h"

/* charlcd gives up 24 bytes after the ESC, of which "[L" are two. */
#define ARGUMENTS_MAX	22
#define NOT_GIVEN	(-1)

/*
 * charlcd takes the row modulo the height, and any column past the end as the end.
 * Folding a number at a multiple of every height keeps both true with no overflow.
 */
#define NUMBER_FOLD	1200

static int parse_coordinate(const u8 **next)
{
	int value = 0;

	if (!isdigit(**next))
		return NOT_GIVEN;
	while (isdigit(**next)) {
		value = value * 10 + *(*next)++ - '0';
		if (value >= NUMBER_FOLD)
			value = NUMBER_FOLD + value % NUMBER_FOLD;
	}
	return value;
}

/* Moves the cursor by groups such as "x12" and "y1", up to a ';'. */
static void move_cursor(struct hd44780_surface *surface, const u8 *next)
{
	int row = NOT_GIVEN, column = NOT_GIVEN;

	while (*next != ';') {
		u8 axis = *next++;
		int value = parse_coordinate(&next);

		if (value == NOT_GIVEN || (axis != 'x' && axis != 'y'))
			return;
		if (axis == 'x')
			column = value;
		else
			row = value;
	}
	if (row != NOT_GIVEN)
		hd44780_cursor_set_row(surface, row % surface->layout.rows);
	if (column != NOT_GIVEN)
		hd44780_cursor_set_column(surface, column);
}

/* Defines a glyph from a slot's digit and two hex digits for each row, up to a ';'. */
static void define_glyph(struct hd44780_screen *screen, const u8 *arguments)
{
	unsigned int i, count = 0, slot = arguments[0] - '0';
	const u8 *digits = arguments + 1;
	u8 rows[HD44780_GLYPH_ROWS] = {};

	if (slot >= HD44780_GLYPH_SLOTS)
		return;
	/* Anything else uses up a digit's place, and a row ends only with a digit. */
	for (i = 0; digits[i] != ';' && count < HD44780_GLYPH_ROWS; i++) {
		int digit = hex_to_bin(digits[i]);

		if (digit < 0)
			continue;
		if (i % 2)
			rows[count++] |= digit;
		else
			rows[count] |= digit << 4;
	}
	hd44780_screen_define_glyph(screen, slot, rows, count);
}

static void initialise_display(struct hd44780_view *view)
{
	u32 chip_modes = HD44780_MODE_DISPLAY_ON | HD44780_MODE_RIGHT_TO_LEFT |
			 HD44780_MODE_AUTOSHIFT | HD44780_MODE_FONT_5X10 | HD44780_MODE_ONE_LINE;

	hd44780_view_set_modes(view, chip_modes, hd44780_screen_default_modes(view->screen));
	hd44780_view_set_mode(view, HD44780_MODE_BACKLIGHT, false);
	hd44780_cursor_set_style(hd44780_view_surface(view), HD44780_CURSOR_STYLE, true);
	hd44780_view_clear(view);
	view->screen->wants_init = true;
}

static void run_letter(struct hd44780_view *view, u8 letter)
{
	struct hd44780_surface *surface = hd44780_view_surface(view);

	switch (letter) {
	case 'D':
	case 'd':
		hd44780_view_set_mode(view, HD44780_MODE_DISPLAY_ON, letter == 'D');
		break;
	case 'C':
	case 'c':
		hd44780_cursor_set_style(surface, HD44780_CURSOR_VISIBLE, letter == 'C');
		break;
	case 'B':
	case 'b':
		hd44780_cursor_set_style(surface, HD44780_CURSOR_BLINK, letter == 'B');
		break;
	case '+':
	case '-':
		hd44780_view_set_mode(view, HD44780_MODE_BACKLIGHT, letter == '+');
		break;
	case '*':
		hd44780_screen_flash(view->screen);
		break;
	case 'F':
	case 'f':
		hd44780_view_set_mode(view, HD44780_MODE_FONT_5X10, letter == 'F');
		break;
	case 'N':
	case 'n':
		hd44780_view_set_mode(view, HD44780_MODE_ONE_LINE, letter == 'n');
		break;
	case 'l':
	case 'r':
		hd44780_cursor_step(surface, letter == 'r' ? 1 : -1);
		break;
	case 'L':
	case 'R':
		hd44780_view_shift(view, letter == 'R' ? 1 : -1);
		break;
	case 'k':
		hd44780_cursor_erase_row(surface, HD44780_TO_END);
		break;
	case 'I':
		initialise_display(view);
		break;
	}
}

bool hd44780_charlcd_run(struct hd44780_view *view, const u8 *bytes, size_t count)
{
	u8 letter = bytes[0];

	if (letter != 'x' && letter != 'y' && letter != 'G') {
		run_letter(view, letter);
		return true;
	}
	if (bytes[count - 1] != ';')
		return count == ARGUMENTS_MAX;

	if (letter == 'G')
		define_glyph(view->screen, bytes + 1);
	else
		move_cursor(hd44780_view_surface(view), bytes);
	return true;
}
