// SPDX-License-Identifier: GPL-2.0
/* attach and detach: displays with no device tree and no reboot. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "cli/command.h"
#include "instance.h"
#include "saved.h"
#include "system/backpack.h"
#include "system/process.h"

#define LOCK_SECONDS	30

/* A clone is a chip too, so --board takes its name. Returns whether the board is "auto". */
static bool settle_board(struct spec *spec)
{
	const char *board = spec->options[SPEC_BOARD];

	if (!board)
		return false;
	for (enum controller i = 0; i < CONTROLLER_COUNT; i++) {
		if (strcasecmp(board, controller_names[i]))
			continue;
		spec->options[SPEC_CONTROLLER] = board;
		spec->options[SPEC_BOARD] = NULL;
	}
	if (strcasecmp(board, "auto"))
		return false;
	spec->options[SPEC_BOARD] = boards[0].name;
	return true;
}

static const char *detect_board(const struct wiring *wiring)
{
	const struct board *board;
	int fd;

	if (wiring->address == UNREADABLE_ADDRESS)
		errx(EXIT_FAILURE,
		     "--board auto reads, which can lock a module at 0x3e: name the board, such as aip31068, st7032 or ywrobot");
	fd = backpack_open(wiring->adapter->number, wiring->address, false);
	if (fd < 0)
		err(EXIT_FAILURE, "--board auto needs /dev/%s, of the module i2c-dev",
		    wiring->adapter->name);
	if (!backpack_answers(fd))
		errx(EXIT_FAILURE, "nothing answers at address 0x%02x on %s", wiring->address,
		     wiring->adapter->name);
	board = backpack_detect(fd);
	close(fd);
	if (!board)
		errx(EXIT_FAILURE,
		     "no pin map reads back at 0x%02x: R/W is grounded, the panel is missing, or it is no PCF8574. Name the board, or run 'lcdctl setup'.",
		     wiring->address);

	printf("The board is %s.\n", board->name);
	if (!strcmp(board->name, "lcm1602"))
		puts("Its light's polarity is a guess: if the light is off, use --board ywrobot.");
	return board->name;
}

static void attach_new(struct spec *spec, bool save)
{
	bool detect = settle_board(spec);
	const char *name, *path;
	struct wiring wiring;
	struct node node;

	require_root("attach ...");
	require(spec_locate(spec, true, &wiring));
	/* A bad value is refused before anything is sent. */
	require(spec_make_node(spec, &wiring, &node));
	require(instances_prepare());
	name = instance_name(&wiring);
	instance_remove_if_unbound(name);
	if (instance_is_live(name, &wiring) && wiring.address)
		errx(EXIT_FAILURE, "address 0x%02x on %s is in use: first run 'lcdctl detach %s'",
		     wiring.address, wiring.adapter->name, name);
	require(wiring_check_free(&wiring));
	if (detect)
		spec->options[SPEC_BOARD] = detect_board(&wiring);

	require(instance_create(name, spec, &wiring, false, &path));
	if (save)
		require(saved_write(name, spec, &wiring));
	instance_keep();
	printf("The display is %s.\n", path);
	if (save)
		printf("It is saved in %s.\n", saved_path(name));
}

static int restore(const char *name)
{
	struct wiring wiring;
	struct spec spec;
	const char *path;
	int err;

	err = saved_read(name, &spec);
	if (err)
		return err;
	if (settle_board(&spec))
		return complain(EXIT_FAILURE, "a saved display must name its board, not 'auto'");
	err = spec_locate(&spec, false, &wiring) ?: instances_prepare();
	if (err)
		return err == ADAPTER_ABSENT ? 0 : err;
	instance_remove_if_unbound(name);
	if (instance_is_live(name, &wiring))
		return 0;
	instance_remove(name);
	err = instance_create(name, &spec, &wiring, true, &path);
	if (err)
		return err;
	instance_keep();
	printf("%s: %s\n", name, path ?: "awaited");
	return 0;
}

/* At boot, udev starts one of these for each bus at once. */
static void restore_all(void)
{
	int folder, status = EXIT_SUCCESS;

	require_root("attach --saved");
	folder = open(SAVED_FOLDER, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder < 0 && errno == ENOENT)
		return;
	alarm(LOCK_SECONDS);
	if (folder < 0 || flock(folder, LOCK_EX))
		err(EXIT_FAILURE, SAVED_FOLDER);
	alarm(0);

	for (const char **name = saved_list(); *name; name++) {
		if (!restore(*name))
			continue;
		warnx("%s was not attached", saved_path(*name));
		status = EXIT_FAILURE;
	}
	exit(status);
}

static void run_attach(struct lcd *lcd, char **args, const char * const *options)
{
	struct spec spec = { };
	bool alone = !*args && !options[OPTION_SAVE];

	for (enum spec_option i = 0; i < SPEC_COUNT; i++) {
		spec.options[i] = options[i];
		alone &= !options[i];
	}
	for (; *args; args++)
		require(spec_add_extra(&spec, *args));

	if (options[OPTION_SAVED] && !alone)
		errx(EXIT_USAGE, "--saved takes no other option; to store a display, use --save");
	if (options[OPTION_SAVED])
		restore_all();
	else
		attach_new(&spec, options[OPTION_SAVE]);
}

const struct command attach_command = {
	.name = "attach",
	.run = run_attach,
	.min_args = 1,
	.max_args = ANY,
	.options = spec_options,
	.arguments = "[PROPERTY=VALUE]...",
	.summary = "Make a display, with no device tree and no reboot.",
	.details =
		"  lcdctl attach --i2c 1 --address 0x27 --size 20x4 --board auto\n"
		"  lcdctl attach --gpio 0 --pins rs=20,en=21,d4=6,d5=13,d6=19,d7=26 --size 16x2\n\n"
		"It needs root. A word PROPERTY=VALUE sets any other property of the\n"
		"device-tree bindings. Saved displays are files in /etc/hd44780-lcd.\n\n"
		"On a GPIO chip, the further pins are rw, bl, en2, vcc and d0 to d3. A pin of\n"
		"another chip is written as rs=gpiochip1:20.\n\n"
		"On I2C, the default board is ywrobot. The board 'auto' finds a PCF8574's pin\n"
		"map by reading a pattern back. The board plate-clone is the plate that is\n"
		"marked LCD RGB KEYPAD.\n\n"
		"On a PCF8574, mcp23008 or mcp23017, --pins changes the board's map, as in\n"
		"rs=0,en=1,d4=2,d5=3,d6=4,d7=5,bl=8. An MCP23017 has port A at 0 to 7 and port\n"
		"B at 8 to 15, and all pins but bl share one port. On either MCP chip, rw and\n"
		"bl may be 'none'. If they are left out, each keeps Adafruit's bit where that\n"
		"is free and on the panel's port.",
};

/* NULL if there is no such node. */
static const char *instance_at(const char *path)
{
	char device[LCD_VALUE_SIZE];
	struct stat node;

	if (stat(path, &node))
		return NULL;
	read_link_name(device, sizeof(device), "/sys/dev/char/%u:%u/device", major(node.st_rdev),
		       minor(node.st_rdev));
	if (!instance_of_device(device))
		errx(EXIT_FAILURE, "%s was not made by 'lcdctl attach'", path);
	return instance_of_device(device);
}

/* A display that is awaited, unplugged or only saved has no node to be named by. */
static const char *only_instance(const char *path, bool with_saved)
{
	const char *name = NULL, *list = "";
	glob_t found = { };
	size_t count = 0;

	glob(INSTANCES "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++, count++) {
		name = format_text("%s", base_name(found.gl_pathv[i]));
		list = format_text("%s %s", list, name);
	}
	globfree(&found);
	for (const char **saved = saved_list(); with_saved && *saved; saved++) {
		if (!access(format_text(INSTANCES "/%s", *saved), F_OK))
			continue;
		name = *saved;
		list = format_text("%s %s", list, name);
		count++;
	}

	if (!count)
		errx(EXIT_FAILURE, "no display is attached%s", with_saved ? " or saved" : "");
	if (count > 1 || strcmp(path, "/dev/lcd"))
		errx(EXIT_FAILURE, "there is no %s; give one of these names:%s", path, list);
	return name;
}

enum { OPTION_FORGET };

static const struct command_option detach_options[] = {
	[OPTION_FORGET] = { "save", NULL, "Also forget it, if it is saved." },
	{ }
};

static void run_detach(struct lcd *lcd, char **args, const char * const *options)
{
	bool save = options[OPTION_FORGET], found;
	const char *name;

	require_root("detach");
	name = args[0];
	if (!name || starts_with(name, "/dev/")) {
		const char *path = name ?: lcd->path;

		name = instance_at(path) ?: only_instance(path, save);
	}
	if (strchr(name, '/') || !*name || *name == '.')
		errx(EXIT_USAGE, "'%s' is not the name of a display", name);

	found = save && require(saved_remove(name));
	found |= require(instance_remove(name));
	if (!found)
		errx(EXIT_FAILURE, "no display '%s' is attached%s", name, save ? " or saved" : "");
	if (!access(saved_path(name), F_OK))
		printf("It is saved, and will come back. To forget it: lcdctl detach --save %s\n",
		       name);
}

const struct command detach_command = {
	.name = "detach",
	.run = run_detach,
	.max_args = 1,
	.options = detach_options,
	.arguments = "[NAME]",
	.summary = "Remove a display that attach or setup made.",
	.details =
		"It needs root. NAME is for a display that has no node, such as an unplugged\n"
		"one. The error message lists the names.",
};
