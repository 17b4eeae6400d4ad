// SPDX-License-Identifier: GPL-2.0
/* The assertions. */

#include <string.h>

#include "test.h"

static const char *quoted_string(const char *string)
{
	return quoted(string, strlen(string));
}

void check_equal(const char *file, int line, const char *what, long long got, long long want)
{
	if (got != want)
		test_fail(file, line, "%s is %lld (%#llx), not %lld (%#llx)", what, got, got, want,
			  want);
}

void check_range(const char *file, int line, const char *what, long long got, long long low,
		 long long high)
{
	if (got < low || got > high)
		test_fail(file, line, "%s is %lld, not %lld to %lld", what, got, low, high);
}

void check_string(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (strcmp(got, want))
		test_fail(file, line, "%s\n   is \"%s\"\n  not \"%s\"", what, quoted_string(got),
			  quoted_string(want));
}

void check_contains(const char *file, int line, const char *what, const char *got,
		    const char *part)
{
	if (!strstr(got, part))
		test_fail(file, line, "%s lacks \"%s\":\n%s", what, quoted_string(part), got);
}

void check_memory(const char *file, int line, const char *what, const void *got, const void *want,
		  size_t size)
{
	if (memcmp(got, want, size))
		test_fail(file, line, "%s\n   is \"%s\"\n  not \"%s\"", what, quoted(got, size),
			  quoted(want, size));
}

long check_call(const char *file, int line, const char *what, long result, int error)
{
	int got = result < 0 ? errno : 0;

	if (got != error)
		test_fail(file, line, "%s gave %s, not %s", what,
			  got ? strerrorname_np(got) : "success",
			  error ? strerrorname_np(error) : "success");
	return result;
}
