/* SPDX-License-Identifier: GPL-2.0 */
/* The stack of windows. @own is always where a file keeps its window, or NULL for none. */
#ifndef HD44780_WINDOW_H
#define HD44780_WINDOW_H

#include <linux/list.h>

#include "marquee.h"

/* A surface over part of the glass: a user's window, or the driver's own notice. */

/**
 * struct hd44780_pane - a rectangle of text above the shared screen
 * @node: In the screen's list of windows.
 * @surface: Its text. That also gives its size.
 * @marquee: The text of an HD44780_WINDOW_LINE that is too long.
 * @row: Where it is on the glass.
 * @column: Likewise.
 * @layer: Higher ones cover it.
 * @open: A file has it. Otherwise it has been kept.
 * @shown: It has been written, and has not timed out since.
 * @flags: A set of &enum hd44780_window_flag.
 * @timeout_ms: How long it stays after a write, or 0.
 * @last_write: Counts on through the writes to all windows.
 * @expires: When it times out, while it is @shown.
 * @storage: For @surface.
 */
struct hd44780_pane {
	struct list_head node;
	struct hd44780_surface surface;
	struct hd44780_marquee marquee;
	u8 row;
	u8 column;
	u8 layer;
	bool open;
	bool shown;
	u32 flags;
	u32 timeout_ms;
	u64 last_write;
	s64 expires;
	u32 storage[];
};

static inline bool hd44780_pane_covers(const struct hd44780_pane *pane, unsigned int row,
				       unsigned int column)
{
	return pane->shown && row - pane->row < pane->surface.layout.rows &&
	       column - pane->column < pane->surface.layout.columns;
}

struct hd44780_pane *hd44780_pane_new(const struct hd44780_window *window, u32 *ticks);
void hd44780_pane_take_text(struct hd44780_pane *pane, struct hd44780_pane *old);
void hd44780_pane_describe(const struct hd44780_pane *pane, struct hd44780_window *window);
void hd44780_pane_free(struct hd44780_pane *pane);

struct hd44780_screen;

int hd44780_window_check(const struct hd44780_screen *screen, const struct hd44780_window *wanted);
int hd44780_window_set(struct hd44780_screen *screen, struct hd44780_pane **own,
		       const struct hd44780_window *wanted);
int hd44780_window_remove(struct hd44780_screen *screen, struct hd44780_pane **own,
			  const struct hd44780_window *wanted);
void hd44780_window_written(struct hd44780_screen *screen, struct hd44780_pane *window);
bool hd44780_window_close(struct hd44780_screen *screen, struct hd44780_pane **own);
void hd44780_window_time_out(struct hd44780_pane *window);

#endif
