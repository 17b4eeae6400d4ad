// SPDX-License-Identifier: GPL-2.0
/*
 * A daemon that knows nothing of the emulator, and is linked statically. It opens a field at the
 * right of the first row. When the screen changes, it shows there how many rows the panel has,
 * prints the screen, and ends.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/hd44780.h>
#include <poll.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(void)
{
	struct hd44780_window field = { .column = 10, .rows = 1, .flags = HD44780_WINDOW_KEEP };
	struct pollfd lcd = { open("/dev/lcd", O_RDWR), POLLPRI, 0 };
	struct hd44780_info info;
	char screen[512];
	ssize_t size;

	if (ioctl(lcd.fd, HD44780_IOC_GET_INFO, &info) ||
	    ioctl(lcd.fd, HD44780_IOC_SET_WINDOW, &field) || read(lcd.fd, screen, 1) != 1)
		err(1, "/dev/lcd");
	if (poll(&lcd, 1, 100))
		errx(1, "poll() did not wait");
	dprintf(STDOUT_FILENO, "waiting\n");
	if (poll(&lcd, 1, 20000) != 1)
		errx(1, "poll() did not wake");
	if (dprintf(lcd.fd, "%u rows", info.rows) < 0 || fsync(lcd.fd))
		err(1, "cannot write");
	size = pread(lcd.fd, screen, sizeof(screen), 0);
	return size <= 0 || write(STDOUT_FILENO, screen, size) != size;
}
