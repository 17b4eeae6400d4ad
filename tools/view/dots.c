// SPDX-License-Identifier: GPL-2.0
/* Which dots of a cell are dark, and the colour behind them. */
#include "view.h"

#define GREEN_LIT	0xa8cc3c
#define GREEN_UNLIT	0x66753c
/* Daylight alone makes a colour panel grey. */
#define COLOUR_UNLIT	0x60

bool view_dot(const struct view *view, const struct view_cell *cell, unsigned int x,
	      unsigned int y)
{
	if (x >= VIEW_CELL_WIDTH || y >= view->cell_height)
		return false;
	if (cell->blink && view->blink_is_dark)
		return true;
	if (cell->underline && y == view->cell_height - 1)
		return true;
	return cell->dots[y] >> (VIEW_CELL_WIDTH - 1 - x) & 1;
}

bool view_blinks(const struct view *view)
{
	for (unsigned int row = 0; row < view->rows; row++)
		for (unsigned int column = 0; column < view->columns; column++)
			if (view->cells[row][column].blink)
				return true;
	return false;
}

/* Returns the colour that has @share parts in 255 of @to, and the rest of @from. */
unsigned int view_mix(unsigned int from, unsigned int to, unsigned int share)
{
	unsigned int mixed = 0;

	for (int shift = 0; shift < 24; shift += 8)
		mixed |= ((from >> shift & 0xff) * (255 - share) + (to >> shift & 0xff) * share) /
			 255 << shift;
	return mixed;
}

unsigned int view_light(const struct view *view)
{
	unsigned int colour = 0;

	if (!view->has_colour)
		return view_mix(GREEN_UNLIT, GREEN_LIT, view->light[0]);
	for (int i = 0; i < 3; i++)
		colour = colour << 8 | view_mix(COLOUR_UNLIT, 0xff, view->light[i]);
	return colour;
}
