// SPDX-License-Identifier: GPL-2.0
/*
 * Names a bus or chip by its path in /sys/devices, less every number that the kernel
 * hands out in order of arrival. A USB device with a serial number starts the name
 * afresh, so that it may move to another port.
 *
 * Saved displays hold these names, so a change to them breaks files that users have stored.
 */
#include <ctype.h>
#include <glob.h>
#include <limits.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/lcd.h"
#include "stable_name.h"

/* With room for an address and ".settings.new" in a file's name. */
#define MAX_IN_FILE_NAME	200

#define PART_SIZE	(4 * LCD_VALUE_SIZE)

static bool matches(const char *part, const char *pattern)
{
	regex_t regex;
	bool found;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		return false;
	found = !regexec(&regex, part, 0, NULL, 0);
	regfree(&regex);
	return found;
}

/* One driver registers its several buses or chips in the same order each time. */
static void name_by_rank(const char *path, const char *prefix, const char *word, char *part)
{
	int folder = base_name(path) - path, skip = folder + strlen(prefix);
	char pattern[PATH_MAX];
	glob_t siblings = { };
	unsigned int rank = 0;

	snprintf(pattern, sizeof(pattern), "%.*s%s[0-9]*", folder, path, prefix);
	glob(pattern, 0, NULL, &siblings);
	for (size_t i = 0; i < siblings.gl_pathc; i++)
		rank += atoi(siblings.gl_pathv[i] + skip) < atoi(path + skip);
	globfree(&siblings);
	snprintf(part, PART_SIZE, rank ? "%s+%u" : "%s", word, rank);
}

static void name_i2c_bus(const char *path, char *part)
{
	char mux[LCD_VALUE_SIZE], label[LCD_VALUE_SIZE];
	unsigned int channel;

	read_link_name(mux, sizeof(mux), "%s/mux_device", path);
	read_text(label, sizeof(label), "%s/name", path);
	if (sscanf(label, "i2c-%*u-mux (chan_id %u)", &channel) != 1)
		name_by_rank(path, "i2c-", "i2c", part);
	else
		snprintf(part, PART_SIZE, "mux-%s.%u",
			 matches(mux, "^[0-9]+-") ? strchr(mux, '-') + 1 : mux, channel);
}

/* Returns whether the part names the device wherever it is plugged in. */
static bool name_usb_device(const char *path, char *part)
{
	char vendor[LCD_VALUE_SIZE], product[LCD_VALUE_SIZE], serial[LCD_VALUE_SIZE];
	const char *name = base_name(path);

	if (starts_with(name, "usb")) {
		snprintf(part, PART_SIZE, "usb");
		return false;
	}
	if (strchr(name, ':')) {
		snprintf(part, PART_SIZE, "%s", strchr(name, ':') + 1);
		return false;
	}
	read_text(vendor, sizeof(vendor), "%s/idVendor", path);
	read_text(product, sizeof(product), "%s/idProduct", path);
	if (read_text(serial, sizeof(serial), "%s/serial", path)) {
		snprintf(part, PART_SIZE, "usb-%s-%s-%s", vendor, product, serial);
		return true;
	}
	snprintf(part, PART_SIZE, "%s-%s@%s", vendor, product, name + strcspn(name, "-") + 1);
	return false;
}

static bool name_part(const char *path, char *part)
{
	char subsystem[LCD_VALUE_SIZE];
	const char *name = base_name(path);

	read_link_name(subsystem, sizeof(subsystem), "%s/subsystem", path);
	if (!strcmp(subsystem, "usb"))
		return name_usb_device(path, part);

	snprintf(part, PART_SIZE, "%s", name);
	if (matches(name, "^i2c-[0-9]+$")) {
		name_i2c_bus(path, part);
	} else if (matches(name, "^gpiochip[0-9]+$")) {
		name_by_rank(path, "gpiochip", "gpio", part);
	} else if (!strcmp(subsystem, "i2c") && matches(name, "^[0-9]+-")) {
		snprintf(part, PART_SIZE, "%s", strchr(name, '-') + 1);
	} else if (matches(name, "^spi[0-9]+([.][0-9]+)?$")) {
		snprintf(part, PART_SIZE, "spi%s", strchrnul(name, '.'));
	} else if (!strcmp(subsystem, "hid")) {
		snprintf(part, PART_SIZE, "hid");
	} else if (matches(name, "[.][0-9]+[.]auto$")) {
		*strrchr(part, '.') = '\0';
		*strrchr(part, '.') = '\0';
	}
	return false;
}

static void append(char *name, size_t size, char *part)
{
	size_t length = strlen(name);

	/* A serial number is free text. */
	for (char *at = part; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr("+-.:@", *at))
			*at = '_';
	snprintf(name + length, size - length, "%s%s", length ? "/" : "", part);
}

void find_stable_name(const char *device, char *name, size_t size)
{
	char path[PATH_MAX], part[PART_SIZE], *end;

	*name = '\0';
	if (!realpath(device, path) || !strstr(path, "/devices/"))
		return;
	end = strstr(path, "/devices/") + strlen("/devices");
	while (*end) {
		char cut;

		end = strchrnul(end + 1, '/');
		cut = *end;
		*end = '\0';
		if (name_part(path, part))
			*name = '\0';
		append(name, size, part);
		*end = cut;
	}
}

const char *stable_file_name(const char *name)
{
	size_t length = strlen(name), excess = 0;
	char *file;

	if (length > MAX_IN_FILE_NAME)
		excess = length - MAX_IN_FILE_NAME;
	file = format_text("%s", name + excess);
	for (char *slash; (slash = strchr(file, '/'));)
		*slash = '-';
	return file;
}
