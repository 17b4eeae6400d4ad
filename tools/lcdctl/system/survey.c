// SPDX-License-Identifier: GPL-2.0
/* What sysfs, the module tree and the kernel's log know about displays. */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "attach/instance.h"
#include "survey.h"

#define MAX_LOG_RECORDS	1000000

/* Behind an expander each has a suffix, such as -pcf8574. */
static const char * const controllers[] = { "hit,hd44780", "samsung,ks0073", "winstar,ws0010" };

static bool is_compatible(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (starts_with(name, controllers[i]))
			return true;
	for (size_t i = 0; i < board_count; i++)
		if (!strcmp(name, board_chips[boards[i].chip].compatible ?: controllers[0]))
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

static int new_records = -1;

static int open_log(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

void skip_old_complaints(void)
{
	if (new_records < 0)
		new_records = open_log();
	lseek(new_records, 0, SEEK_END);
}

/* A record is "priority,sequence,time,flags;message\n", then lines that start with a space. */
bool read_log(log_reader use, void *data)
{
	int log = new_records < 0 ? open_log() : dup(new_records);
	char record[8192], *message;

	if (log < 0)
		return false;
	for (int i = 0; i < MAX_LOG_RECORDS; i++) {
		ssize_t length = read(log, record, sizeof(record) - 1);

		/* EPIPE only says that some records were overwritten. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			break;
		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		message = strchr(record, ';');
		if (message)
			use(LOG_PRI(atoi(record)), message + 1, data);
	}
	close(log);
	return true;
}

struct search {
	char prefix[2 * LCD_VALUE_SIZE];
	const char *topic;
	char *text;
	size_t size;
};

static void consider_message(int priority, const char *message, void *data)
{
	struct search *search = data;

	if (!starts_with(message, search->prefix))
		return;
	message += strlen(search->prefix);
	/* The driver core repeats the error as a bare number. */
	if (starts_with(message, "probe with driver"))
		return;
	/* The line that ends a probe bears on every topic. */
	if (!starts_with(message, search->topic) && !starts_with(message, "/dev/"))
		return;
	/* Good news since then makes an old complaint stale. */
	snprintf(search->text, search->size, "%s", priority <= LOG_WARNING ? message : "");
}

bool find_complaint(const struct candidate *candidate, const char *topic, char *text, size_t size)
{
	struct search search = { .topic = topic, .text = text, .size = size };

	*text = '\0';
	snprintf(search.prefix, sizeof(search.prefix), LCD_DRIVER " %s: ", candidate->name);
	read_log(consider_message, &search);
	return *text;
}
