/* SPDX-License-Identifier: GPL-2.0 */
/* The worked examples of the HD44780U datasheet: Tables 11, 12 and 13. */
#ifndef DATASHEET_H
#define DATASHEET_H

#include <stddef.h>

#define NO_CURSOR	(-1)

/* Where a table leaves steps out, the next one has all of their text. */
struct datasheet_step {
	int number;
	unsigned char instruction;	/* or 0, and then */
	const char *data;
	const char *display;		/* the Display column, as rig_text() gives it */
	int cursor_row, cursor_column;
};

/* Eight wires, 8x1. */
static const struct datasheet_step datasheet_table_11[] = {
	{ 2, 0x30, NULL, "", NO_CURSOR },
	{ 3, 0x0e, NULL, "", 0, 0 },
	{ 4, 0x06, NULL, "", 0, 0 },
	{ 5, 0, "H", "H", 0, 1 },
	{ 6, 0, "I", "HI", 0, 2 },
	{ 8, 0, "TACHI", "HITACHI", 0, 7 },
	{ 9, 0x07, NULL, "HITACHI", 0, 7 },
	{ 10, 0, " ", "ITACHI", 0, 7 },
	{ 11, 0, "M", "TACHI M", 0, 7 },
	{ 13, 0, "ICROKO", "MICROKO", 0, 7 },
	{ 14, 0x10, NULL, "MICROKO", 0, 6 },
	{ 15, 0x10, NULL, "MICROKO", 0, 5 },
	{ 16, 0, "C", "ICROCO", 0, 5 },
	{ 17, 0x1c, NULL, "MICROCO", 0, 6 },
	{ 18, 0x14, NULL, "MICROCO", 0, 7 },
	{ 19, 0, "M", "ICROCOM", 0, 7 },
	{ 21, 0x02, NULL, "HITACHI", 0, 0 },
	{ }
};

/* Four wires, 8x1. Step 2 is a single nibble. */
static const struct datasheet_step datasheet_table_12[] = {
	{ 2, 0x20, NULL, "", NO_CURSOR },
	{ 3, 0x20, NULL, "", NO_CURSOR },
	{ 4, 0x0e, NULL, "", 0, 0 },
	{ 5, 0x06, NULL, "", 0, 0 },
	{ 6, 0, "H", "H", 0, 1 },
	{ }
};

/* Eight wires, 8x2. */
static const struct datasheet_step datasheet_table_13[] = {
	{ 2, 0x38, NULL, "", NO_CURSOR },
	{ 3, 0x0e, NULL, "", 0, 0 },
	{ 4, 0x06, NULL, "", 0, 0 },
	{ 5, 0, "H", "H", 0, 1 },
	{ 7, 0, "ITACHI", "HITACHI", 0, 7 },
	{ 8, 0xc0, NULL, "HITACHI", 1, 0 },
	{ 9, 0, "M", "HITACHI\nM", 1, 1 },
	{ 11, 0, "ICROCO", "HITACHI\nMICROCO", 1, 7 },
	{ 12, 0x07, NULL, "HITACHI\nMICROCO", 1, 7 },
	{ 13, 0, "M", "ITACHI\nICROCOM", 1, 7 },
	{ 15, 0x02, NULL, "HITACHI\nMICROCOM", 0, 0 },
	{ }
};

#endif
