// SPDX-License-Identifier: GPL-2.0
/* Makes and removes displays through configfs. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "instance.h"
#include "system/kmsg.h"
#include "system/process.h"

/* With room for ".conf.new" in a file's name. */
#define MAX_PLACE	200

/* The folder to remove at the end, and the process that must: its children inherit this. */
static char pending[PATH_MAX];
static atomic_int pending_owner;

void instances_prepare(void)
{
	if (!module_is_loaded())
		load_module("hd44780_lcd");
	if (!module_is_loaded())
		errx(EXIT_FAILURE, "the module hd44780_lcd cannot be loaded. Run 'lcdctl doctor'.");
	if (access(INSTANCES, F_OK) && !access(CONFIGFS, F_OK) &&
	    mount("configfs", CONFIGFS, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY)
		err(EXIT_FAILURE, "cannot mount " CONFIGFS);
	if (access(INSTANCES, F_OK))
		errx(EXIT_FAILURE, "the loaded driver has no " INSTANCES
		     ": after an upgrade, reboot; a kernel without configfs needs an overlay");
}

const char *instance_name(const struct wiring *wiring)
{
	const struct wire *rs = &wiring->lines[PIN_RS];
	const char *place = (wiring->address ? wiring->adapter : rs->chip)->stable_name;
	char *name;

	if (strlen(place) > MAX_PLACE)
		place += strlen(place) - MAX_PLACE;
	if (wiring->address)
		name = format_text("%s-0x%02x", place, wiring->address);
	else
		name = format_text("%s-%u", place, rs->offset);
	for (char *slash; (slash = strchr(name, '/'));)
		*slash = '-';
	return name;
}

/* The device outlasts its GPIO chip, and does not get the lines of the next one. */
bool instance_is_live(const char *name, const struct wiring *wiring)
{
	char value[LCD_VALUE_SIZE];

	if (!read_text(value, sizeof(value), INSTANCES "/%s/dev_name", name))
		return false;
	for (const struct wire *line = wiring->lines; line < wiring->lines + PIN_COUNT; line++)
		if (line->chip && !adapter_is_held(line->chip, line->offset, value))
			return false;
	return true;
}

static void remove_pending(void)
{
	if (pending_owner == getpid())
		rmdir(pending);
}

static void die_of(int number)
{
	remove_pending();
	signal(number, SIG_DFL);
	raise(number);
}

static void make_pending_folder(const char *name)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	static bool armed;

	for (size_t i = 0; i < ARRAY_SIZE(signals) && !armed; i++)
		if (signal(signals[i], die_of) == SIG_IGN)
			signal(signals[i], SIG_IGN);
	if (!armed)
		atexit(remove_pending);
	armed = true;

	snprintf(pending, sizeof(pending), INSTANCES "/%s", name);
	pending_owner = getpid();
	if (mkdir(pending, 0755)) {
		pending_owner = 0;
		err(EXIT_FAILURE, "%s", pending);
	}
}

void instance_keep(void)
{
	pending_owner = 0;
}

static bool store(const char *file, const char *value)
{
	int fd = open(format_text("%s/%s", pending, file), O_WRONLY | O_CLOEXEC);
	const char *line = format_text("%s\n", value);
	bool stored;

	if (fd < 0)
		return false;
	stored = write(fd, line, strlen(line)) > 0;
	close(fd);
	return stored;
}

static void store_property(const char *name, const char *value)
{
	if (strcmp(name, "live") && strcmp(name, "dev_name") && store(name, value))
		return;
	if (errno == EINVAL || errno == ERANGE)
		errx(EXIT_USAGE, "'%s' is no value for %s", value, name);
	errx(EXIT_USAGE, "the driver has no property '%s'", name);
}

static const char *find_node(const struct candidate *device)
{
	const char *node = NULL;
	glob_t found = { };

	if (!glob(format_text("%s/misc/lcd*", device->path), 0, NULL, &found))
		node = format_text("/dev/%s", base_name(found.gl_pathv[0]));
	globfree(&found);
	return node;
}

/* A probe that waits for another device logs nothing. */
static const char *list_providers(const struct spec *spec)
{
	const char *list = "";

	for (size_t i = 0; i < spec->extra_count; i++)
		if (starts_with(spec->extras[i], "backlight=") ||
		    starts_with(spec->extras[i], "vcc-supply="))
			list = format_text("%s; is there a %s?", list, spec->extras[i]);
	return list;
}

static noreturn void explain_failure(const struct candidate *device, const struct spec *spec,
				     const struct wiring *wiring)
{
	char complaint[2 * LCD_VALUE_SIZE];
	const char *text = complaint;

	if (probe_is_awaited(device))
		errx(EXIT_FAILURE, "nothing answers at address 0x%02x on %s", wiring->address,
		     wiring->adapter->name);
	if (!find_complaint(device->name, "", complaint, sizeof(complaint)))
		errx(EXIT_FAILURE, "the driver did not take the display%s", list_providers(spec));
	if (starts_with(complaint, "error ") && strstr(complaint, ": "))
		text = strstr(complaint, ": ") + 2;
	errx(EXIT_FAILURE, "the driver refused the display: %s", text);
}

const char *instance_create(const char *name, const struct spec *spec, const struct wiring *wiring,
			    bool may_wait)
{
	struct candidate device = { .on_i2c = wiring->address };
	struct node node;
	const char *path;

	spec_make_node(spec, wiring, &node);
	wiring_require_free(wiring);
	/* Its wires are free, so one of this name is left from before a replug. */
	instance_remove(name);
	make_pending_folder(name);
	for (size_t i = 0; i < node.count; i++)
		store_property(node.properties[i].name, node.properties[i].value);

	skip_old_complaints();
	if (!store("live", "1")) {
		/* A mux's channels share their addresses with the bus above them. */
		if (errno == EBUSY && wiring->address)
			errx(EXIT_FAILURE, "address 0x%02x on %s is in use", wiring->address,
			     wiring->adapter->name);
		if (errno == ENXIO)
			errx(EXIT_FAILURE, "pin vcc needs the kernel's fixed-voltage regulator");
		if (errno == EINVAL)
			errx(EXIT_USAGE, "the driver refused the display: check its compatible");
		err(EXIT_FAILURE, "the display cannot be made");
	}
	read_text(device.name, sizeof(device.name), "%s/dev_name", pending);
	snprintf(device.path, sizeof(device.path), "/sys/bus/%s/devices/%.64s",
		 device.on_i2c ? "i2c" : "platform", device.name);
	path = find_node(&device);
	if (!path && !(may_wait && (probe_is_awaited(&device) || *list_providers(spec))))
		explain_failure(&device, spec, wiring);
	return path;
}

bool instance_remove(const char *name)
{
	const char *folder = format_text(INSTANCES "/%s", name);

	if (!rmdir(folder))
		return true;
	if (errno != ENOENT)
		err(EXIT_FAILURE, "%s", folder);
	return false;
}

void instance_remove_if_unbound(const char *name)
{
	struct candidate device = { .on_i2c = true };

	if (!read_text(device.name, sizeof(device.name), INSTANCES "/%s/dev_name", name))
		return;
	snprintf(device.path, sizeof(device.path), "/sys/bus/i2c/devices/%.64s", device.name);
	if (!access(device.path, F_OK) && !find_node(&device) && !probe_is_awaited(&device) &&
	    !probe_is_deferred(&device))
		instance_remove(name);
}
