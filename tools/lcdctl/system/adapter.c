// SPDX-License-Identifier: GPL-2.0
/* Finds I2C buses and GPIO chips, and who uses their addresses and lines. */
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "adapter.h"
#include "stable_name.h"

static const struct {
	const char *folder;
	const char *prefix;
	const char *noun;
} kinds[] = {
	[ADAPTER_I2C] = { "/sys/bus/i2c/devices", "i2c-", "I2C bus" },
	[ADAPTER_GPIO] = { "/sys/bus/gpio/devices", "gpiochip", "GPIO chip" },
};

static size_t counts[ARRAY_SIZE(kinds)];

static bool ask_chip(const struct adapter *chip, unsigned long request, void *answer)
{
	char path[sizeof("/dev/") + sizeof(chip->name)];
	bool answered;
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", chip->name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	answered = !ioctl(fd, request, answer);
	close(fd);
	return answered;
}

static void describe(struct adapter *adapter, const char *path)
{
	struct gpiochip_info chip = { };

	snprintf(adapter->name, sizeof(adapter->name), "%s", base_name(path));
	adapter->number = atoi(adapter->name + strlen(kinds[adapter->kind].prefix));
	find_stable_name(path, adapter->stable_name, sizeof(adapter->stable_name));
	if (adapter->kind == ADAPTER_I2C) {
		read_text(adapter->label, sizeof(adapter->label), "%s/name", path);
	} else if (ask_chip(adapter, GPIO_GET_CHIPINFO_IOCTL, &chip)) {
		snprintf(adapter->label, sizeof(adapter->label), "%s", chip.label);
		adapter->lines = chip.lines;
	}
}

static int by_number(const void *one, const void *other)
{
	return ((const struct adapter *)one)->number - ((const struct adapter *)other)->number;
}

void adapters_forget(void)
{
	memset(counts, 0, sizeof(counts));
}

size_t adapter_list(enum adapter_kind kind, const struct adapter **list)
{
	static struct adapter lists[ARRAY_SIZE(kinds)][MAX_ADAPTERS];
	char pattern[LCD_VALUE_SIZE];
	glob_t found = { };

	*list = lists[kind];
	if (counts[kind])
		return counts[kind];

	snprintf(pattern, sizeof(pattern), "%s/%s[0-9]*", kinds[kind].folder, kinds[kind].prefix);
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && i < MAX_ADAPTERS; i++, counts[kind]++) {
		lists[kind][i] = (struct adapter){ .kind = kind };
		describe(&lists[kind][i], found.gl_pathv[i]);
	}
	globfree(&found);
	qsort(lists[kind], counts[kind], sizeof(**lists), by_number);
	return counts[kind];
}

static bool is_called(const struct adapter *adapter, const char *name)
{
	if (starts_with(name, "/dev/"))
		name += strlen("/dev/");
	return !strcmp(name, adapter->name) || !strcmp(name, adapter->stable_name) ||
	       !strcmp(name, adapter->name + strlen(kinds[adapter->kind].prefix)) ||
	       (*name && !strcmp(name, adapter->label));
}

int adapter_find(enum adapter_kind kind, const char *name, bool required,
		 const struct adapter **found)
{
	const struct adapter *list;
	size_t count = adapter_list(kind, &list);
	const char *all = count ? "" : " none";

	*found = NULL;
	for (size_t i = 0; i < count; i++) {
		if (!is_called(&list[i], name))
			continue;
		if (*found)
			return complain(EXIT_FAILURE, "both %s and %s are called '%s'",
					(*found)->name, list[i].name, name);
		*found = &list[i];
	}
	if (*found || !required)
		return *found ? 0 : ADAPTER_ABSENT;

	for (size_t i = 0; i < count; i++)
		all = format_text("%s%s %s (%s)", all, i ? "," : "", list[i].name, list[i].label);
	return complain(EXIT_FAILURE, "there is no %s '%s'; this system has%s", kinds[kind].noun,
			name, all);
}

static bool address_is_held(const struct adapter *bus, unsigned int address, char *holder)
{
	char client[LCD_VALUE_SIZE], name[LCD_VALUE_SIZE];

	snprintf(client, sizeof(client), "%s/%u-%04x", kinds[ADAPTER_I2C].folder, bus->number,
		 address);
	if (!read_text(name, sizeof(name), "%s/name", client))
		return false;
	read_link_name(holder, LCD_VALUE_SIZE, "%s/driver", client);
	if (!*holder)
		snprintf(holder, LCD_VALUE_SIZE, "%s", name);
	return true;
}

bool adapter_is_held(const struct adapter *adapter, unsigned int place,
		     char holder[LCD_VALUE_SIZE])
{
	struct gpio_v2_line_info line = { .offset = place };

	if (adapter->kind == ADAPTER_I2C)
		return address_is_held(adapter, place, holder);
	if (!ask_chip(adapter, GPIO_V2_GET_LINEINFO_IOCTL, &line))
		return false;
	/* A strict pin controller reports a pin of another function as used, with no consumer. */
	snprintf(holder, LCD_VALUE_SIZE, "%s", *line.consumer ? line.consumer : "the kernel");
	return line.flags & GPIO_V2_LINE_FLAG_USED;
}
