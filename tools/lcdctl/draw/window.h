/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WINDOW_H
#define LCDCTL_WINDOW_H

#include "cli/lcd.h"

/* Gives the open display this window, for UTF-8 text, or ends the program. */
void window_open(const struct lcd *lcd, const struct hd44780_window *window);
/* Removes the kept window with this rectangle and layer. It is no error if there is none. */
void window_remove(const struct lcd *lcd, const struct hd44780_window *window);
/* Removes every window that no program has open. */
void window_remove_kept(const struct lcd *lcd);
/* Says on standard error if any window is on show, and what to do about it. */
void window_warn_of_cover(const struct lcd *lcd);
void window_print_list(const struct lcd *lcd);

#endif
