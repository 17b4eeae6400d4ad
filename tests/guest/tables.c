// SPDX-License-Identifier: GPL-2.0
/* The datasheet's worked examples, through /dev/lcd and its ioctls alone. */

#include "lib/rig.h"

enum action { WRITE, CURSOR_ON, AUTOSHIFT, STEP, SHIFT_RIGHT, SECOND_LINE, HOME };

struct step {
	int number;
	enum action action;
	const char *text;
	const char *display;
	unsigned int row, column;	/* of the underline on the glass */
};

/* Table 12 is the start of this one on four wires. */
static const struct step table_11[] = {
	{ 3, CURSOR_ON, NULL, "", 0, 0 },
	{ 5, WRITE, "H", "H", 0, 1 },
	{ 6, WRITE, "I", "HI", 0, 2 },
	{ 8, WRITE, "TACHI", "HITACHI", 0, 7 },
	{ 9, AUTOSHIFT, NULL, "HITACHI", 0, 7 },
	{ 10, WRITE, " ", "ITACHI", 0, 7 },
	{ 11, WRITE, "M", "TACHI M", 0, 7 },
	{ 13, WRITE, "ICROKO", "MICROKO", 0, 7 },
	{ 14, STEP, "-1", "MICROKO", 0, 6 },
	{ 15, STEP, "-1", "MICROKO", 0, 5 },
	{ 16, WRITE, "C", "ICROCO", 0, 5 },
	{ 17, SHIFT_RIGHT, NULL, "MICROCO", 0, 6 },
	{ 18, STEP, "+1", "MICROCO", 0, 7 },
	{ 19, WRITE, "M", "ICROCOM", 0, 7 },
	{ 21, HOME, NULL, "HITACHI", 0, 0 },
	{}
};

static const struct step table_13[] = {
	{ 3, CURSOR_ON, NULL, "", 0, 0 },
	{ 5, WRITE, "H", "H", 0, 1 },
	{ 7, WRITE, "ITACHI", "HITACHI", 0, 7 },
	{ 8, SECOND_LINE, NULL, "HITACHI", 1, 0 },
	{ 9, WRITE, "M", "HITACHI\nM", 1, 1 },
	{ 11, WRITE, "ICROCO", "HITACHI\nMICROCO", 1, 7 },
	{ 12, AUTOSHIFT, NULL, "HITACHI\nMICROCO", 1, 7 },
	{ 13, WRITE, "M", "ITACHI\nICROCOM", 1, 7 },
	{ 15, HOME, NULL, "HITACHI\nMICROCOM", 0, 0 },
	{}
};

static void perform(const struct rig *rig, const struct step *step)
{
	struct hd44780_cursor underline = { .flags = HD44780_CURSOR_VISIBLE };

	switch (step->action) {
	case WRITE:
		rig_put(rig, step->text);
		break;
	case CURSOR_ON:
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_SET_CURSOR, &underline));
		break;
	case AUTOSHIFT:
		rig_set_modes(rig, HD44780_MODE_AUTOSHIFT, true);
		break;
	case STEP:
		rig_move(rig, 0, rig_cursor(rig).column + atoi(step->text));
		break;
	case SHIFT_RIGHT:
		rig_shift(rig, 1);
		break;
	case SECOND_LINE:
		rig_move(rig, 1, 0);
		break;
	case HOME:
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_HOME));
		break;
	}
}

static const struct table {
	const char *name;
	const struct step *steps;
	enum rig_bus bus;
	unsigned int rows;
} tables[] = {
	{ "11", table_11, RIG_GPIO8, 1 },
	{ "12", table_11, RIG_GPIO4, 1 },
	{ "13", table_13, RIG_GPIO8, 2 },
	{ "13-on-four-wires", table_13, RIG_GPIO4, 2 },
};

TEST_EACH(datasheet_table, tables)
{
	struct rig *rig = RIG(.bus = param->bus, .columns = 8, .rows = param->rows);

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_CLEAR));
	rig_set_modes(rig, HD44780_MODE_FULL_LINE, true);
	CHECK_EQ(rig_state(rig).chip[0].two_lines, param->rows == 2);
	for (const struct step *step = param->steps; step->number; step++) {
		test_context("step %d", step->number);
		perform(rig, step);
		CHECK_GLASS(rig, step->display);
		CHECK(rig_cell(rig, step->row, step->column).flags & SIM_CELL_CURSOR);
	}
}
