// SPDX-License-Identifier: GPL-2.0
/* Reads a Raspberry Pi's config.txt, with the files that it includes. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "config_txt.h"

#define MAX_INCLUDES	4

static void read_file(struct config_txt *config, const char *name, int depth);

static const char *value_of(const char *line, const char *key)
{
	return starts_with(line, key) ? format_text("%s", line + strlen(key)) : NULL;
}

/* Of the sections, only those that no ordinary boot takes are told apart. */
static void read_line(struct config_txt *config, const char *line, int depth)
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
	if (config->in_our_overlay && config->count < ARRAY_SIZE(config->lines) &&
	    (starts_with(line, "dtoverlay=") || starts_with(line, "dtparam=")))
		config->lines[config->count++] = value_of(line, "");
}

static void read_file(struct config_txt *config, const char *name, int depth)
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

void config_txt_read(struct config_txt *config)
{
	*config = (struct config_txt){
		.folder = access("/boot/firmware/config.txt", F_OK) ? "/boot" : "/boot/firmware",
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	read_file(config, "config.txt", 0);
}
