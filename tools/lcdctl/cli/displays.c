// SPDX-License-Identifier: GPL-2.0
/* Which displays there are. This goes through sysfs, so it needs no right to open them. */
#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "commands.h"
#include "displays.h"
#include "facts.h"
#include "options.h"

#define CLASS	"/sys/class/misc"

static int is_display(const struct dirent *entry)
{
	char driver[LCD_VALUE_SIZE];

	if (!starts_with(entry->d_name, "lcd"))
		return false;
	read_link_name(driver, sizeof(driver), CLASS "/%s/device/driver", entry->d_name);
	return !strcmp(driver, LCD_DRIVER);
}

static const char *attribute(const char *node, const char *name, char value[LCD_VALUE_SIZE])
{
	read_text(value, LCD_VALUE_SIZE, CLASS "/%s/%s", node, name);
	return value;
}

static void free_entries(struct dirent **entries, int count)
{
	for (int i = 0; i < count; i++)
		free(entries[i]);
	free(entries);
}

static bool find_label(const char *label, char *path, size_t size)
{
	struct dirent **entries = NULL;
	int count = scandir(CLASS, &entries, is_display, versionsort);
	char value[LCD_VALUE_SIZE];
	bool found = false;

	for (int i = 0; i < count; i++) {
		if (strcmp(attribute(entries[i]->d_name, "label", value), label))
			continue;
		if (found)
			errx(EXIT_FAILURE, "%s and /dev/%s are both labelled '%s': give a number",
			     path, entries[i]->d_name, label);
		snprintf(path, size, "/dev/%s", entries[i]->d_name);
		found = true;
	}
	free_entries(entries, count);
	return found;
}

static bool is_number(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

const char *display_path(const char *name)
{
	static char path[PATH_MAX];
	const char *number = name;
	struct stat node;

	if (!*name || (!stat(name, &node) && S_ISCHR(node.st_mode)))
		return name;
	if (!is_number(name)) {
		if (find_label(name, path, sizeof(path)))
			return path;
		if (!starts_with(name, "lcd"))
			return name;
		number += strlen("lcd");
		if (*number && !is_number(number))
			return name;
	}
	/* The first display has no number in its name. */
	snprintf(path, sizeof(path), "/dev/lcd%s", number + strspn(number, "0"));
	return path;
}

static void print_json(const char *node)
{
	static const char * const words[] = { "label", "bus", "rom", "state" };
	struct facts facts = { .json = true };
	char value[PATH_MAX];

	snprintf(value, sizeof(value), "/dev/%s", node);
	fact_number(&facts, "number", atoi(node + strlen("lcd")));
	fact_text(&facts, "device", value);
	fact_number(&facts, "columns", atoi(attribute(node, "columns", value)));
	fact_number(&facts, "rows", atoi(attribute(node, "rows", value)));
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		fact_text(&facts, words[i], attribute(node, words[i], value));
	facts_end(&facts);
}

static void print_row(const char *node)
{
	char value[LCD_VALUE_SIZE];

	printf("%-6d /dev/%-6s ", atoi(node + strlen("lcd")), node);
	printf("%2sx", attribute(node, "columns", value));
	printf("%s ", attribute(node, "rows", value));
	printf("%-9s ", attribute(node, "bus", value));
	printf("%-5s ", attribute(node, "state", value));
	if (!*attribute(node, "label", value))
		putchar('-');
	for (const char *at = value; *at; at++)
		putchar(iscntrl((unsigned char)*at) ? '?' : *at);
	putchar('\n');
}

void command_list(struct lcd *lcd, char **args)
{
	bool json = take_only_option(args, "json");
	struct dirent **entries;
	int count = scandir(CLASS, &entries, is_display, versionsort);

	if (count < 0)
		err(EXIT_FAILURE, CLASS);
	if (json) {
		putchar('[');
		for (int i = 0; i < count; i++) {
			fputs(i ? ",\n " : "", stdout);
			print_json(entries[i]->d_name);
		}
		puts("]");
	} else if (count) {
		puts("NUMBER DEVICE      SIZE BUS       STATE LABEL");
		for (int i = 0; i < count; i++)
			print_row(entries[i]->d_name);
	} else {
		warnx("there is no display. Run 'lcdctl doctor' to see why.");
	}
	free_entries(entries, count);
}
