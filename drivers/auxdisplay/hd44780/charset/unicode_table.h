/* SPDX-License-Identifier: GPL-2.0 */
/* The rows of the tables in unicode_data.h. */
#ifndef HD44780_UNICODE_TABLE_H
#define HD44780_UNICODE_TABLE_H

#include <linux/types.h>

struct unicode_span {
	u32 first;
	u32 last;
};

/* A canonical decomposition. */
struct unicode_accented {
	u16 character;
	u16 base;
	u16 mark;
};

/* What to show in place of @first and of the @more characters after it. */
struct unicode_alike {
	u32 first : 24;
	u32 more : 8;
	u32 plain : 24;
	/* Each has the fallback after that of the one before, rather than the same. */
	u32 step : 1;
	/* The fallback reads as something else. */
	u32 poor : 1;
};

#endif
