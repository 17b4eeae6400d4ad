// SPDX-License-Identifier: GPL-2.0
/* Which dots of a cell are dark. */
#include "view.h"

static unsigned int height_of(const struct sim_cell *cell)
{
	return cell->flags & SIM_CELL_TALL ? SIM_DOT_ROWS : 8;
}

unsigned int cell_height(const struct sim_glass *glass)
{
	return height_of(&glass->cells[0][0]);
}

bool cell_dot(const struct sim_cell *cell, unsigned int x, unsigned int y)
{
	if (x >= CELL_WIDTH || y >= height_of(cell))
		return false;
	if (cell->flags & SIM_CELL_BLINK)
		return true;
	if (cell->flags & SIM_CELL_CURSOR && y == height_of(cell) - 1)
		return true;
	if (cell->flags & SIM_CELL_CGRAM)
		return cell->dots[y] >> (CELL_WIDTH - 1 - x) & 1;
	return rom_dot(cell->code, x, y);
}
