/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LCD_H
#define LCDCTL_LCD_H

#include <linux/hd44780.h>

#include "util.h"

#define LCD_DRIVER	"hd44780-lcd"
#define MAINLINE_DRIVER	"hd44780"

#define LCD_VALUE_SIZE	256

/* An open display. Before lcd_open(), only the path is set. */
struct lcd {
	const char *path;
	int fd;
	struct hd44780_info info;
	char sysfs[48];
};

/* Why a display cannot be opened, and what to do about it. */
struct lcd_problem {
	char cause[LCD_VALUE_SIZE];
	char cure[LCD_VALUE_SIZE];
};

/* @access is O_RDONLY, or O_RDWR to change the display. */
bool lcd_open(struct lcd *lcd, int access, struct lcd_problem *problem);
/* The same, but a failure ends the program with its cause and cure. */
void lcd_require(struct lcd *lcd, int access);
/* A sysfs file's value, or "". */
const char *lcd_attribute(const struct lcd *lcd, const char *name, char value[LCD_VALUE_SIZE]);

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
