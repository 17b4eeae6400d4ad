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

/* Returns the start of a GPIO line's entry in a controller's files, such as "pin 20 ", or NULL. */
static const char *find_pin(const char *folder, const struct adapter *chip, unsigned int line)
{
	char *pin = find_line(folder, "pins", "pin ", format_text(") %u:%s ", line, chip->label));

	/* A Raspberry Pi's controller has the chip's label, and gives every pin as "0:?" there. */
	if (!pin && strstr(folder, format_text("-%s/", chip->label)))
		pin = find_line(folder, "pins", "pin ", format_text("(gpio%u)", line));
	return pin ? strsep(&pin, "(") : NULL;
}

const char *pinmux_owner(const struct adapter *chip, unsigned int line)
{
	const char *use = NULL;
	glob_t folders = { };

	glob("/sys/kernel/debug/pinctrl/*/", 0, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc && !use; i++) {
		const char *pin = find_pin(folders.gl_pathv[i], chip, line);

		if (pin)
			use = find_line(folders.gl_pathv[i], "pinmux-pins", pin, "): ");
	}
	globfree(&folders);
	return use ? read_owner(use) : NULL;
}
