// SPDX-License-Identifier: GPL-2.0
/* detach: removes a display that attach or setup made. */
#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "cli/command.h"
#include "instance.h"
#include "saved.h"
#include "system/process.h"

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
