/* SPDX-License-Identifier: GPL-2.0 */
/* Work that every kind of panel must do, on every bus. */
#ifndef EXERCISE_H
#define EXERCISE_H

#include "rig.h"

/* Just over the default repair_interval_ms. */
#define PAST_A_REPAIR_MS	5500

/* Eight rows of dots that no other slot has. */
const __u8 *exercise_glyph(unsigned int slot);
/* Writes a different code to every cell, and finds each in its place. */
void exercise_cells(const struct rig *rig);
/* The same, then glyphs, a cursor and a shift. Returns what the glass then shows. */
struct sim_glass exercise_everything(const struct rig *rig);
/* Text, dots, cursor and backlight are as they were. */
void exercise_check(const struct rig *rig, const struct sim_glass *want);
/* How many cells have one of these sim_cell.flags. */
unsigned int exercise_count(const struct rig *rig, unsigned int flags);
/* A periodic repair comes, and nobody who is watching could tell. */
void exercise_unseen_repair(const struct rig *rig);

#endif
