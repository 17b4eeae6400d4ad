// SPDX-License-Identifier: GPL-2.0
/* Prints a display's facts for people or for programs. */
#include <stdio.h>

#include "facts.h"
#include "text.h"

/* A label or a path may hold any byte, and JSON must be valid UTF-8. */
static void print_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *start = text;
		wint_t character = next_character(&text);

		if (character == NOT_UTF8)
			fputs("\\ufffd", stdout);
		else if (character < ' ')
			printf("\\u%04x", character);
		else if (character == '"' || character == '\\')
			printf("\\%c", character);
		else
			fwrite(start, 1, text - start, stdout);
	}
	putchar('"');
}

static void begin_member(struct facts *facts, const char *name)
{
	printf("%s\"%s\": ", facts->count++ ? ", " : "{", name);
}

void fact_text(struct facts *facts, const char *name, const char *value)
{
	if (!facts->json) {
		printf("%s: %s\n", name, value);
		return;
	}
	begin_member(facts, name);
	print_json_string(value);
}

void fact_number(struct facts *facts, const char *name, unsigned long value)
{
	if (!facts->json) {
		printf("%s: %lu\n", name, value);
		return;
	}
	begin_member(facts, name);
	printf("%lu", value);
}

void fact_switch(struct facts *facts, const char *name, bool value)
{
	if (!facts->json) {
		fact_text(facts, name, value ? "yes" : "no");
		return;
	}
	begin_member(facts, name);
	fputs(value ? "true" : "false", stdout);
}

void fact_null(struct facts *facts, const char *name)
{
	if (!facts->json)
		return;
	begin_member(facts, name);
	fputs("null", stdout);
}

void facts_end(struct facts *facts)
{
	if (facts->json)
		putchar('}');
}
