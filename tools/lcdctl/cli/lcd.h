/* SPDX-License-Identifier: GPL-2.0 */
/* The calls on a display, for commands that end if one fails. */
#ifndef LCDCTL_LCD_H
#define LCDCTL_LCD_H

#include "lib/display.h"
#include "util.h"

/* Opens a display, or ends the program with the cause and its cure. */
void lcd_require(struct lcd *lcd, int access);

/* Prints what errno means for the display. lcd_fail() then ends the program. */
void lcd_warn(const struct lcd *lcd);
noreturn void lcd_fail(const struct lcd *lcd);

/* If these fail, they end the program with a line that says why. */
void lcd_ioctl(const struct lcd *lcd, unsigned long request, void *argument);
void lcd_write(const struct lcd *lcd, const char *bytes, size_t length);
struct hd44780_mode lcd_mode(const struct lcd *lcd);
int lcd_shift(const struct lcd *lcd, int columns);
/* The visible screen as UTF-8. The text lasts until the next call. */
const char *lcd_screen(const struct lcd *lcd);

#endif
