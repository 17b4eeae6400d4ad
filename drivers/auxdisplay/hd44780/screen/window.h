/* SPDX-License-Identifier: GPL-2.0 */
/* The stack of windows. @own is always where a file keeps its window, or NULL for none. */
#ifndef HD44780_WINDOW_H
#define HD44780_WINDOW_H

#include <linux/list.h>

#include "marquee.h"

/**
 * enum hd44780_pane_state - whether a pane is on show, and whether a file has it
 * @HD44780_PANE_HIDDEN: It is new, or has timed out. A write shows it, on top of its layer.
 *	It goes when its file is closed.
 * @HD44780_PANE_SHOWN: A timeout hides it. When its file is closed it goes, or is kept.
 * @HD44780_PANE_KEPT: It is on show, and has no file. A timeout or a request removes it.
 *	A file that asks for its rectangle and layer takes it over.
 */
enum hd44780_pane_state {
	HD44780_PANE_HIDDEN,
	HD44780_PANE_SHOWN,
	HD44780_PANE_KEPT,
};

/**
 * struct hd44780_pane - text above the shared screen: a user's window, or a notice
 * @node: In the screen's list of windows.
 * @surface: Its text. That also gives its size.
 * @marquee: The text of an HD44780_WINDOW_LINE that is too long.
 * @row: Where it is on the glass.
 * @column: Likewise.
 * @layer: Higher ones cover it.
 * @state: Hidden, shown or kept.
 * @flags: A set of &enum hd44780_window_flag.
 * @timeout_ms: How long it stays after a write, or 0.
 * @last_write: Counts on through the writes to all windows.
 * @expires: When it times out, while it is visible.
 * @storage: For @surface.
 */
struct hd44780_pane {
	struct list_head node;
	struct hd44780_surface surface;
	struct hd44780_marquee marquee;
	u8 row;
	u8 column;
	u8 layer;
	enum hd44780_pane_state state;
	u32 flags;
	u32 timeout_ms;
	u64 last_write;
	s64 expires;
	u32 storage[];
};

static inline bool hd44780_pane_is_visible(const struct hd44780_pane *pane)
{
	return pane->state != HD44780_PANE_HIDDEN;
}

static inline bool hd44780_pane_covers(const struct hd44780_pane *pane, unsigned int row,
				       unsigned int column)
{
	return hd44780_pane_is_visible(pane) && row - pane->row < pane->surface.layout.rows &&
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
