// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's config.txt. Its firmware skips a line that it cannot use, and boots on. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

#define MAX_LINES	64
#define MAX_INCLUDES	4
/* The firmware ignores the rest of a longer line. */
#define MAX_LENGTH	98
#define OUR_OVERLAY	"dtoverlay=hd44780"

struct config {
	const char *folder;
	const char *os_prefix;
	const char *overlay_prefix;
	/* Our overlays, and the dtparam lines that follow them. */
	const char *lines[MAX_LINES];
	size_t count;
	bool in_our_overlay;
	bool skipping;
};

static void read_file(struct config *config, const char *name, int depth);

static const char *value_of(const char *line, const char *key)
{
	return starts_with(line, key) ? format_text("%s", line + strlen(key)) : NULL;
}

/* Of the sections, only those that no ordinary boot takes are told apart. */
static void read_line(struct config *config, const char *line, int depth)
{
	if (*line == '[')
		config->skipping = !strcmp(line, "[none]") || !strcmp(line, "[tryboot]");
	if (config->skipping)
		return;

	config->os_prefix = value_of(line, "os_prefix=") ?: config->os_prefix;
	config->overlay_prefix = value_of(line, "overlay_prefix=") ?: config->overlay_prefix;
	if (starts_with(line, "include ") && depth < MAX_INCLUDES)
		read_file(config, value_of(line, "include "), depth + 1);
	if (starts_with(line, "dtoverlay="))
		config->in_our_overlay = starts_with(line, OUR_OVERLAY);
	if (config->in_our_overlay && config->count < MAX_LINES &&
	    (starts_with(line, "dtoverlay=") || starts_with(line, "dtparam=")))
		config->lines[config->count++] = value_of(line, "");
}

static void read_file(struct config *config, const char *name, int depth)
{
	FILE *file = fopen(format_text("%s/%s", config->folder, name), "re");
	char *line = NULL;
	size_t size = 0;

	if (!file)
		return;
	while (getline(&line, &size, file) > 0)
		read_line(config, trim(line), depth);
	free(line);
	fclose(file);
}

static void read_config(struct config *config)
{
	*config = (struct config){
		.folder = access("/boot/firmware/config.txt", F_OK) ? "/boot" : "/boot/firmware",
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	read_file(config, "config.txt", 0);
}

/* The firmware heeds os_prefix only if it finds a README there. */
static const char *overlay_path(const struct config *config, const char *line)
{
	const char *name = line + strlen("dtoverlay="), *prefix;

	prefix = format_text("%s/%s%s", config->folder, config->os_prefix, config->overlay_prefix);
	if (access(format_text("%sREADME", prefix), F_OK))
		prefix = format_text("%s/%s", config->folder, config->overlay_prefix);
	return format_text("%s%.*s.dtbo", prefix, (int)strcspn(name, ",: \t"), name);
}

/* A display that works now shows that the line may be another model's, or new since boot. */
static void examine_line(const struct config *config, const char *line, bool applied)
{
	enum verdict verdict = applied ? VERDICT_NOTE : VERDICT_FAIL;

	if (starts_with(line, OUR_OVERLAY) && access(overlay_path(config, line), F_OK)) {
		report(verdict, "overlay", "the firmware cannot find %s",
		       overlay_path(config, line));
		suggest("Check the overlay's name in %s/config.txt. If it is right, install the\n"
			"driver again, which copies the overlays there, and reboot.",
			config->folder);
	}
	if (strlen(line) > MAX_LENGTH) {
		report(VERDICT_NOTE, "overlay", "the firmware ignores the end of a long line: %s",
		       line + MAX_LENGTH);
		suggest("Keep each line of %s/config.txt to %d characters: move the last\n"
			"parameters to a dtparam= line right after it, and reboot.",
			config->folder, MAX_LENGTH);
	}
}

void examine_boot_files(bool applied)
{
	struct config config;

	read_config(&config);
	for (size_t i = 0; i < config.count; i++)
		examine_line(&config, config.lines[i], applied);
	if (applied || !config.count)
		return;
	report(VERDICT_NOTE, "overlay", "%s/config.txt has %s", config.folder, config.lines[0]);
	suggest("Reboot, if that line is new. Else check that it is not in another model's\n"
		"section, and see whether 'sudo vclog -m' names a bad parameter.");
}

void print_boot_lines(void)
{
	struct config config;

	read_config(&config);
	for (size_t i = 0; i < config.count; i++)
		printf("%s/config.txt: %s\n", config.folder, config.lines[i]);
	if (*config.os_prefix)
		printf("%s/config.txt: os_prefix=%s\n", config.folder, config.os_prefix);
}
