// SPDX-License-Identifier: GPL-2.0
/*
 * Most pin controllers give a pin to a GPIO's user even while another device has it, and do not
 * give it back until the next boot. Only debugfs tells of that device.
 */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pinmux.h"

/* Returns the first line of a controller's file that has this start and this part. */
static char *find_line(const char *folder, const char *file, const char *start, const char *part)
{
	FILE *stream = fopen(format_text("%s/%s", folder, file), "re");
	char *line = NULL, *found = NULL;
	size_t size = 0;

	if (!stream)
		return NULL;
	while (!found && getline(&line, &size, stream) > 0)
		if (starts_with(line, start) && strstr(line, part))
			found = format_text("%s", trim(line));
	free(line);
	fclose(stream);
	return found;
}

/* Takes a line such as "pin 20 (gpio20): 3f203000.i2s (GPIO UNCLAIMED) function alt0 group 20". */
static const char *read_owner(const char *line)
{
	const char *owner = strstr(line, "): ") + strlen("): ");
	const char *function = strstr(owner, " function ");

	/* Many trees give a pin the function of a GPIO, only to set its pull-up. */
	if (!function || starts_with(function, " function gpio"))
		return "";
	if (starts_with(owner, "device "))
		owner += strlen("device ");
	return format_text("%.*s", (int)strcspn(owner, " "), owner);
}

const char *pinmux_owner(const struct adapter *chip, unsigned int line)
{
	const char *gpio = format_text(") %u:%s ", line, chip->label), *pin = NULL;
	glob_t folders = { };

	glob("/sys/kernel/debug/pinctrl/*/", 0, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc && !pin; i++) {
		/* This file tells which line of which chip each pin is. */
		pin = find_line(folders.gl_pathv[i], "pins", "pin ", gpio);
		if (pin)
			pin = find_line(folders.gl_pathv[i], "pinmux-pins",
					format_text("%.*s", (int)strcspn(pin, "("), pin), "): ");
	}
	globfree(&folders);
	return pin ? read_owner(pin) : NULL;
}
