/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEW_H
#define VIEW_H

#include <stdbool.h>
#include <stdio.h>

#include "sim_abi.h"

#define CELL_WIDTH	5

/* rom.c: a ROM's codes as text and as dots. It is A00 until another is selected. */
bool rom_select(const char *name);
void rom_print(FILE *out, unsigned char code);
bool rom_dot(unsigned char code, unsigned int x, unsigned int y);

/* dots.c */
unsigned int cell_height(const struct sim_glass *glass);
bool cell_dot(const struct sim_cell *cell, unsigned int x, unsigned int y);

/* terminal.c: as text, then dot by dot if there is room. Returns the lines used. */
unsigned int draw_terminal(FILE *out, const struct sim_glass *glass, unsigned int width,
			   unsigned int height);

/* svg.c */
void draw_svg(FILE *out, const struct sim_glass *glass);

#endif
