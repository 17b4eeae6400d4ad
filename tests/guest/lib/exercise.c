// SPDX-License-Identifier: GPL-2.0

#include "exercise.h"

#define GLYPH_SLOTS	8
#define GLYPH_ROWS	8
#define CURSOR		(SIM_CELL_CURSOR | SIM_CELL_BLINK)

const __u8 *exercise_glyph(unsigned int slot)
{
	static const __u8 dots[] = { 1, 30, 3, 28, 5, 26, 7, 24, 9, 22, 11, 20, 13, 18, 15 };

	return &dots[slot];
}

void exercise_cells(const struct rig *rig)
{
	unsigned int columns = rig->config.columns;
	char want[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)] = "", *end = want;

	for (unsigned int cell = 0; cell < rig->config.rows * columns; cell++) {
		if (cell && cell % columns == 0)
			*end++ = '\n';
		*end++ = '!' + cell;
	}
	rig_put(rig, text("\f\033%%@%s\033%%G", want));
	CHECK_GLASS(rig, want);
}

unsigned int exercise_count(const struct rig *rig, unsigned int flags)
{
	struct sim_glass glass = rig_glass(rig);
	unsigned int count = 0;

	for (unsigned int row = 0; row < glass.rows; row++)
		for (unsigned int column = 0; column < glass.columns; column++)
			count += !!(glass.cells[row][column].flags & flags);
	return count;
}

struct sim_glass exercise_everything(const struct rig *rig)
{
	unsigned int last_row = rig->config.rows - 1;

	exercise_cells(rig);
	for (__u8 slot = 0; slot < GLYPH_SLOTS; slot++) {
		rig_define_glyph(rig, slot, exercise_glyph(slot), GLYPH_ROWS);
		rig_move(rig, slot % rig->config.rows, slot);
		fd_write(rig->fd, &slot, 1);
		CHECK_DOTS(rig, slot % rig->config.rows, slot, exercise_glyph(slot), GLYPH_ROWS);
	}
	rig_move(rig, last_row, 1);
	rig_put(rig, "\033[LC\033[LB\033[LR");
	CHECK_DOTS(rig, 0, 1, exercise_glyph(0), GLYPH_ROWS);
	CHECK_EQ(rig_cell(rig, last_row, 2).flags & CURSOR, CURSOR);
	CHECK_EQ(exercise_count(rig, CURSOR), 1);
	return rig_glass(rig);
}

void exercise_check(const struct rig *rig, const struct sim_glass *want)
{
	struct sim_glass glass = rig_glass(rig);

	for (unsigned int row = 0; row < glass.rows; row++)
		CHECK_MEM(glass.cells[row], want->cells[row],
			  glass.columns * sizeof(struct sim_cell));
	CHECK_EQ(glass.backlight, want->backlight);
	CHECK_EQ(glass.pwm_permille, want->pwm_permille);
}

void exercise_unseen_repair(const struct rig *rig)
{
	struct sim_stats stats;

	rig_reset_stats(rig);
	sleep_ms(PAST_A_REPAIR_MS);
	stats = rig_stats(rig);
	CHECK(stats.data_writes);
	CHECK_EQ(stats.cell_changes, 0);
	CHECK_EQ(stats.line_flickers, 0);
	CHECK_EQ(stats.display_offs + stats.instructions[SIM_CLEAR], 0);
	CHECK_EQ(stats.backlight_changes, 0);
}
