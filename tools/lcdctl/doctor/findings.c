// SPDX-License-Identifier: GPL-2.0
/* Prints the doctor's findings, and keeps the likeliest cure for the end. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "doctor.h"

#define MAX_TEXT	8192

static const char *findings = "";
static char cure[MAX_TEXT];
static bool failed, cures_failure;

void report(enum verdict verdict, const char *topic, const char *format, ...)
{
	static const char * const words[] = {
		[VERDICT_OK] = "ok", [VERDICT_NOTE] = "note", [VERDICT_FAIL] = "FAIL",
	};
	char text[MAX_TEXT], *line;
	va_list args;

	failed |= verdict == VERDICT_FAIL;
	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	line = format_text("%-4s  %s: %s\n", words[verdict], topic, printable(text));
	fputs(line, stdout);
	findings = format_text("%s%s", findings, line);
}

void suggest(const char *format, ...)
{
	va_list args;

	if (*cure && cures_failure == failed)
		return;
	cures_failure = failed;
	va_start(args, format);
	vsnprintf(cure, sizeof(cure), format, args);
	va_end(args);
}

bool has_failed(void)
{
	return failed;
}

bool report_no_problem(void)
{
	if (failed || *cure)
		return false;
	report(VERDICT_OK, "result", "no problem found");
	return true;
}

void repeat_findings(void)
{
	fputs(findings, stdout);
}

void conclude(void)
{
	if (*cure)
		printf("\nLikeliest cure:\n%s\n", cure);
	exit(failed ? EXIT_FAILURE : EXIT_SUCCESS);
}
