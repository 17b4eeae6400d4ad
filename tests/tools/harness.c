// SPDX-License-Identifier: GPL-2.0

#include <sys/mman.h>
#include <unistd.h>

#include "harness.h"

void catch_complaints(void)
{
	CHECK_OK(dup2(CHECK_OK(memfd_create("stderr", 0)), STDERR_FILENO));
}

char *complaints(void)
{
	char lines[4096] = "";
	const char *message;

	CHECK_OK(pread(STDERR_FILENO, lines, sizeof(lines) - 1, 0));
	CHECK_OK(ftruncate(STDERR_FILENO, 0));
	CHECK_OK(lseek(STDERR_FILENO, 0, SEEK_SET));
	message = strstr(lines, ": ");
	return text("%s", message ? trim((char *)message + 2) : lines);
}
