// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "borrow.h"
#include "system/process.h"

#define MAX_LOANS	16

/* The file stays open, so that a later display under the same path is left alone. */
static struct loan {
	int fd;
	/* If this is not 0, the file is the display itself. */
	__s32 shift;
	char before[LCD_VALUE_SIZE];
	char ours[LCD_VALUE_SIZE];
} loans[MAX_LOANS];
static atomic_size_t loan_count;

static bool fetch(int fd, char value[LCD_VALUE_SIZE])
{
	ssize_t length = pread(fd, value, LCD_VALUE_SIZE - 1, 0);

	value[length > 0 ? length : 0] = '\0';
	return length > 0;
}

/* After EIO the driver has kept the value, and sends it when the panel is back. */
static bool store(int fd, const char *value)
{
	return pwrite(fd, value, strlen(value), 0) > 0 || errno == EIO;
}

/* Context: also a signal handler. */
void give_back(size_t count)
{
	while (loan_count > count) {
		struct loan *loan = &loans[loan_count - 1];
		char now[LCD_VALUE_SIZE];

		if (loan->shift)
			ioctl(loan->fd, HD44780_IOC_SHIFT, &loan->shift);
		else if (fetch(loan->fd, now) && !strcmp(now, loan->ours))
			store(loan->fd, loan->before);
		loan_count--;
		close(loan->fd);
	}
}

static void give_all_back(void)
{
	give_back(0);
}

bool borrow_file(const char *path, const char *value)
{
	struct loan *loan = &loans[loan_count];

	if (loan_count == MAX_LOANS)
		return false;
	undo_at_the_end(give_all_back);
	*loan = (struct loan){ open(path, O_RDWR | O_CLOEXEC) };
	if (loan->fd < 0)
		return false;
	snprintf(loan->ours, sizeof(loan->ours), "%s\n", value);
	/* Even a store that changes nothing can switch a coloured light. */
	if (!fetch(loan->fd, loan->before) || !strcmp(loan->before, loan->ours)) {
		close(loan->fd);
		return *loan->before;
	}
	loan_count++;
	return store(loan->fd, loan->ours);
}

bool borrow(const struct lcd *lcd, const char *attribute, const char *value)
{
	return borrow_file(format_text("%s/%s", lcd->sysfs, attribute), value);
}

void borrow_shift(const struct lcd *lcd)
{
	__s32 shift = 0;

	if (ioctl(lcd->fd, HD44780_IOC_SHIFT, &shift) || !shift || loan_count == MAX_LOANS)
		return;
	undo_at_the_end(give_all_back);
	loans[loan_count] = (struct loan){ dup(lcd->fd), shift };
	loan_count++;
	shift = -shift;
	ioctl(lcd->fd, HD44780_IOC_SHIFT, &shift);
}

size_t borrowed_count(void)
{
	return loan_count;
}
