/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WINDOW_H
#define LCDCTL_WINDOW_H

#include "cli/lcd.h"

/* Gives the open display this window, for UTF-8 text, or ends the program. */
void window_open(const struct lcd *lcd, const struct hd44780_window *window);
/* Removes the kept window with this rectangle and layer. It is no error if there is none. */
void window_remove(const struct lcd *lcd, const struct hd44780_window *window);
void window_print_list(const struct lcd *lcd);

#endif
