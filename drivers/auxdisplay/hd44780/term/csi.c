// SPDX-License-Identifier: GPL-2.0
/* The ECMA-48 and xterm control sequences that mean something on a small panel. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "terminal.h"

#define PARAMETER_MAX	9999
#define MODE_WRAP	7
#define MODE_CURSOR	25
#define MODE_ALTERNATE	1049

struct parameters {
	const u8 *next;
	const u8 *end;
};

/* Returns the next parameter, or 0 if it is left out. */
static int next_parameter(struct parameters *parameters)
{
	int value = 0;

	while (parameters->next < parameters->end) {
		u8 byte = *parameters->next++;

		if (byte == ';')
			break;
		value = min(value * 10 + (byte - '0'), PARAMETER_MAX);
	}
	return value;
}

static int next_count(struct parameters *parameters)
{
	return next_parameter(parameters) ?: 1;
}

/* Returns the next parameter as an index below @size. The parameter counts from 1. */
static int next_index(struct parameters *parameters, int size)
{
	int count = next_count(parameters);

	return min(count, size) - 1;
}

static void set_private_modes(struct hd44780_view *view, struct parameters *parameters, bool on)
{
	while (parameters->next < parameters->end) {
		int mode = next_parameter(parameters);

		if (mode == MODE_WRAP)
			hd44780_view_set_mode(view, HD44780_MODE_WRAP, on);
		else if (mode == MODE_CURSOR)
			hd44780_cursor_set_style(hd44780_view_surface(view), HD44780_CURSOR_VISIBLE,
						 on);
		else if (mode == MODE_ALTERNATE)
			hd44780_view_set_alternate(view, on);
	}
}

static void erase_extent(struct hd44780_view *view, int extent, bool only_row)
{
	if (extent > HD44780_WHOLE)
		return;
	if (only_row)
		hd44780_cursor_erase_row(hd44780_view_surface(view), extent);
	else if (extent == HD44780_WHOLE)
		hd44780_view_clear(view);
	else
		hd44780_cursor_erase_rows(hd44780_view_surface(view), extent);
}

static void repeat_last_cell(struct hd44780_view *view, int count)
{
	const struct hd44780_geometry *layout = &hd44780_view_surface(view)->layout;
	int cells = layout->rows * layout->columns;

	/* Once the character has filled the surface, each further fill changes nothing. */
	if (count > cells)
		count = cells + count % cells;
	while (view->last_cell && count--)
		hd44780_view_print(view, view->last_cell);
}

static void run_move(struct hd44780_surface *surface, struct parameters *parameters, u8 final)
{
	switch (final) {
	case 'A':
	case 'F':
		hd44780_cursor_move_by(surface, -next_count(parameters), 0);
		break;
	case 'B':
	case 'E':
		hd44780_cursor_move_by(surface, next_count(parameters), 0);
		break;
	case 'C':
		hd44780_cursor_move_by(surface, 0, next_count(parameters));
		break;
	case 'D':
		hd44780_cursor_move_by(surface, 0, -next_count(parameters));
		break;
	case 'd':
		hd44780_cursor_set_row(surface, next_index(parameters, surface->layout.rows));
		break;
	case 'H':
	case 'f':
		hd44780_cursor_set_row(surface, next_index(parameters, surface->layout.rows));
		fallthrough;
	case 'G':
		hd44780_cursor_set_column(surface, next_index(parameters, surface->layout.columns));
		break;
	}
	if (final == 'E' || final == 'F')
		hd44780_cursor_set_column(surface, hd44780_cursor_first_column(surface));
}

static void run_standard(struct hd44780_view *view, struct parameters *parameters, u8 final)
{
	struct hd44780_surface *surface = hd44780_view_surface(view);
	bool bare = parameters->next == parameters->end;

	switch (final) {
	case 'J':
	case 'K':
		erase_extent(view, next_parameter(parameters), final == 'K');
		break;
	case 'X':
		hd44780_cursor_erase_cells(surface, next_count(parameters));
		break;
	case '@':
		hd44780_cursor_insert_cells(surface, next_count(parameters));
		break;
	case 'P':
		hd44780_cursor_insert_cells(surface, -next_count(parameters));
		break;
	case 'b':
		repeat_last_cell(view, next_count(parameters));
		break;
	/* With parameters, these two are other functions. */
	case 's':
		if (bare)
			hd44780_view_save_cursor(view);
		break;
	case 'u':
		if (bare)
			hd44780_view_restore_cursor(view);
		break;
	default:
		run_move(surface, parameters, final);
	}
}

void hd44780_csi_run(struct hd44780_view *view, const u8 *bytes, size_t count)
{
	bool is_private = bytes[0] == '?';
	struct parameters parameters = { bytes + is_private, bytes + count - 1 };
	u8 final = bytes[count - 1];
	const u8 *byte;

	for (byte = parameters.next; byte < parameters.end; byte++)
		if (!isdigit(*byte) && *byte != ';')
			return;

	if (!is_private)
		run_standard(view, &parameters, final);
	else if (final == 'h' || final == 'l')
		set_private_modes(view, &parameters, final == 'h');
}
