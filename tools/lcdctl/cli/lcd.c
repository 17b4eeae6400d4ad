// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcd.h"

void lcd_require(struct lcd *lcd, int access)
{
	struct lcd_problem problem;

	if (!lcd_open(lcd, access, &problem))
		errx(EXIT_FAILURE, "%s: %s. %s", lcd->path, problem.cause, problem.cure);
}

void lcd_warn(const struct lcd *lcd)
{
	warnx("%s: %s", lcd->path, lcd_explain(errno));
}

void lcd_fail(const struct lcd *lcd)
{
	lcd_warn(lcd);
	exit(EXIT_FAILURE);
}

void lcd_ioctl(const struct lcd *lcd, unsigned long request, void *argument)
{
	if (ioctl(lcd->fd, request, argument) < 0)
		lcd_fail(lcd);
}

/* The driver takes up to 4096 bytes whole, so there is no short write to resume. */
void lcd_write(const struct lcd *lcd, const char *bytes, size_t length)
{
	if (write(lcd->fd, bytes, length) < 0)
		lcd_fail(lcd);
}

struct hd44780_mode lcd_mode(const struct lcd *lcd)
{
	struct hd44780_mode mode;

	lcd_ioctl(lcd, HD44780_IOC_GET_MODE, &mode);
	return mode;
}

int lcd_shift(const struct lcd *lcd, int columns)
{
	__s32 shift = columns;

	lcd_ioctl(lcd, HD44780_IOC_SHIFT, &shift);
	return shift;
}

const char *lcd_screen(const struct lcd *lcd)
{
	static char text[4096];
	/* A read at offset 0 takes a fresh snapshot. */
	ssize_t length = pread(lcd->fd, text, sizeof(text) - 1, 0);

	if (length < 0)
		lcd_fail(lcd);
	text[length] = '\0';
	return text;
}
