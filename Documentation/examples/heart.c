// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/hd44780.h>

int main(void)
{
	struct hd44780_glyph heart = { .slot = 1, .rows = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 } };
	struct hd44780_cursor cursor = { .flags = HD44780_CURSOR_BLINK };
	struct hd44780_info info;
	int fd = open("/dev/lcd", O_RDWR);

	if (fd < 0 || ioctl(fd, HD44780_IOC_GET_INFO, &info) < 0)
		err(1, "/dev/lcd");
	if (ioctl(fd, HD44780_IOC_SET_GLYPH, &heart) < 0)
		err(1, "glyph");
	/* The byte 1 shows slot 1. */
	if (dprintf(fd, "\fI \1 my %ux%u", info.columns, info.rows) < 0)
		err(1, "write");

	cursor.row = info.rows - 1;
	cursor.column = info.columns - 1;
	if (ioctl(fd, HD44780_IOC_SET_CURSOR, &cursor) < 0)
		err(1, "cursor");
	return 0;
}
