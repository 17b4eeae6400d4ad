// SPDX-License-Identifier: GPL-2.0
/* Questions on the terminal. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "prompt.h"

#define MAX_ANSWER	1024

static const char *read_answer(void)
{
	char line[MAX_ANSWER];

	fflush(stdout);
	if (!fgets(line, sizeof(line), stdin)) {
		putchar('\n');
		errx(EXIT_FAILURE, "no answer, so nothing was changed");
	}
	if (strlen(line) == sizeof(line) - 1)
		errx(EXIT_FAILURE, "the answer is too long, so nothing was changed");
	return format_text("%s", trim(line));
}

const char *ask(const char *question, const char *usual)
{
	const char *answer;

	printf(usual ? "%s [%s]> " : "%s > ", question, usual);
	answer = read_answer();
	return *answer || !usual ? answer : usual;
}

bool ask_yes(const char *question, bool usual)
{
	for (;;) {
		const char *answer = ask(format_text("%s (y/n)", question), usual ? "y" : "n");

		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Type y or n.");
	}
}

unsigned int ask_number(const char *question, unsigned int min, unsigned int max)
{
	for (;;) {
		const char *answer = ask(format_text("%s (%u-%u)", question, min, max), NULL);
		char *end;
		unsigned long number = strtoul(answer, &end, 10);

		if (*answer && !*end && number >= min && number <= max)
			return number;
		printf("Type a number from %u to %u.\n", min, max);
	}
}
