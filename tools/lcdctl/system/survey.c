// SPDX-License-Identifier: GPL-2.0
/* What sysfs and the module tree know about displays. */
#include <fnmatch.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "board.h"
#include "survey.h"

static bool is_compatible(const char *name)
{
	for (size_t i = 0; i < CONTROLLER_COUNT; i++)
		if (starts_with(name, controller_compatibles[i]))
			return true;
	for (enum chip chip = 0; chip < CHIP_COUNT; chip++)
		if (board_chips[chip].compatible && !strcmp(name, board_chips[chip].compatible))
			return true;
	return false;
}

static bool node_is_display(const char *node)
{
	char list[LCD_VALUE_SIZE];
	size_t length = read_text(list, sizeof(list), "%s/compatible", node);

	for (const char *name = list; name < list + length; name += strlen(name) + 1)
		if (is_compatible(name))
			return true;
	return false;
}

const char *instance_of_device(const char *device)
{
	char value[LCD_VALUE_SIZE];
	const char *name = NULL;
	glob_t found = { };

	glob(INSTANCES "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (read_text(value, sizeof(value), "%s/dev_name", found.gl_pathv[i]) &&
		    !strcmp(value, device))
			name = format_text("%s", base_name(found.gl_pathv[i]));
	globfree(&found);
	return name;
}

static bool device_is_display(const char *device)
{
	char node[PATH_MAX], alias[LCD_VALUE_SIZE];

	snprintf(node, sizeof(node), "%s/of_node", device);
	read_text(alias, sizeof(alias), "%s/modalias", device);
	return node_is_display(node) || !strcmp(alias, "i2c:lcd1602") ||
	       !strcmp(alias, "i2c:lcd2004") || instance_of_device(base_name(device));
}

size_t find_candidates(struct candidate *list, size_t max)
{
	glob_t devices = { };
	size_t count = 0;

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc && count < max; i++) {
		const char *path = devices.gl_pathv[i];
		struct candidate *found = &list[count];

		read_link_name(found->driver, sizeof(found->driver), "%s/driver", path);
		if (strcmp(found->driver, LCD_DRIVER) && strcmp(found->driver, MAINLINE_DRIVER) &&
		    !device_is_display(path))
			continue;
		snprintf(found->path, sizeof(found->path), "%s", path);
		snprintf(found->name, sizeof(found->name), "%s", base_name(path));
		found->on_i2c = starts_with(path, "/sys/bus/i2c/");
		count++;
	}
	globfree(&devices);
	return count;
}

static int stop_at_display(const char *path, const struct stat *node, int type, struct FTW *at)
{
	char status[LCD_VALUE_SIZE];

	if (type != FTW_D || !node_is_display(path))
		return 0;
	return !read_text(status, sizeof(status), "%s/status", path) || starts_with(status, "ok");
}

bool tree_has_display(void)
{
	return nftw("/sys/firmware/devicetree/base", stop_at_display, 16, FTW_PHYS) > 0;
}

bool is_ordinary_file(const char *path)
{
	struct stat file;

	return !lstat(path, &file) && S_ISREG(file.st_mode);
}

bool is_raspberry_pi(void)
{
	char compatible[LCD_VALUE_SIZE];

	read_text(compatible, sizeof(compatible), "/sys/firmware/devicetree/base/compatible");
	return starts_with(compatible, "raspberrypi,");
}

/* Unlike /sys/module, this also finds a driver that is built in. */
bool module_is_loaded(void)
{
	return !access("/sys/bus/platform/drivers/" LCD_DRIVER, F_OK);
}

/* Whether a line of the file matches a shell pattern. */
static bool file_has_line(const char *path, const char *pattern)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char *line = NULL;
	size_t size = 0;

	if (!file)
		return false;
	while (!found && getline(&line, &size, file) > 0)
		found = !fnmatch(pattern, line, 0);
	free(line);
	fclose(file);
	return found;
}

bool module_is_installed(void)
{
	struct utsname kernel;
	char path[PATH_MAX];

	uname(&kernel);
	snprintf(path, sizeof(path), "/lib/modules/%s/modules.dep", kernel.release);
	return file_has_line(path, "*/hd44780_lcd.ko*");
}

bool probe_is_deferred(const struct candidate *candidate)
{
	char pattern[2 * LCD_VALUE_SIZE];

	snprintf(pattern, sizeof(pattern), "%s[[:space:]]*", candidate->name);
	return file_has_line("/sys/kernel/debug/devices_deferred", pattern);
}

bool probe_is_awaited(const struct candidate *candidate)
{
	char pattern[2 * LCD_VALUE_SIZE];

	snprintf(pattern, sizeof(pattern), "%s\n", candidate->name);
	return file_has_line("/sys/bus/i2c/drivers/" LCD_DRIVER "/awaited", pattern);
}
