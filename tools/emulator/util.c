// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdarg.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lcdemu.h"

void *allocated(void *pointer)
{
	if (!pointer)
		errx(EXIT_EMULATOR, "out of memory");
	return pointer;
}

char *text(const char *format, ...)
{
	va_list args;
	char *result;

	va_start(args, format);
	if (vasprintf(&result, format, args) < 0)
		result = NULL;
	va_end(args);
	return allocated(result);
}

const char *first_line(int fd)
{
	static char line[200];
	ssize_t length = pread(fd, line, sizeof(line) - 1, 0);

	line[length < 0 ? 0 : length] = '\0';
	length = strcspn(line, "\n");
	line[length - (length && line[length - 1] == '.')] = '\0';
	return line;
}

int64_t monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}
