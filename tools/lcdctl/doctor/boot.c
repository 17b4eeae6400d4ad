// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's config.txt. Its firmware skips a line that it cannot use, and boots on. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "system/config_txt.h"

/* The firmware heeds os_prefix only if it finds a README there. */
static const char *overlay_path(const struct config_txt *config, const char *line)
{
	const char *name = line + strlen("dtoverlay="), *prefix;

	prefix = format_text("%s/%s%s", config->folder, config->os_prefix, config->overlay_prefix);
	if (access(format_text("%sREADME", prefix), F_OK))
		prefix = format_text("%s/%s", config->folder, config->overlay_prefix);
	return format_text("%s%.*s.dtbo", prefix, (int)strcspn(name, ",: \t"), name);
}

/* A display that works now shows that the line may be another model's, or new since boot. */
static void examine_line(const struct config_txt *config, const char *line, bool applied)
{
	enum verdict verdict = applied ? VERDICT_NOTE : VERDICT_FAIL;

	if (starts_with(line, OUR_OVERLAY) && access(overlay_path(config, line), F_OK)) {
		report(verdict, "overlay", "the firmware cannot find %s",
		       overlay_path(config, line));
		suggest("Check the overlay's name in %s/config.txt. If it is right, install the\n"
			"driver again, which copies the overlays there, and reboot.",
			config->folder);
	}
	if (strlen(line) > CONFIG_TXT_LINE) {
		report(VERDICT_NOTE, "overlay", "the firmware ignores the end of a long line: %s",
		       line + CONFIG_TXT_LINE);
		suggest("Keep each line of %s/config.txt to %d characters: move the last\n"
			"parameters to a dtparam= line right after it, and reboot.",
			config->folder, CONFIG_TXT_LINE);
	}
}

void examine_boot_files(bool applied)
{
	struct config_txt config;

	config_txt_read(&config);
	for (size_t i = 0; i < config.count; i++)
		examine_line(&config, config.lines[i], applied);
	if (applied || !config.count)
		return;
	report(VERDICT_NOTE, "overlay", "%s/config.txt has %s", config.folder, config.lines[0]);
	suggest("If you have not rebooted since you added that line, reboot. Otherwise check\n"
		"that it is not under a heading for another model, such as [pi5]: [all] is for\n"
		"every model. 'sudo vclog -m' shows whether a parameter was refused.");
}

void print_boot_lines(void)
{
	struct config_txt config;

	config_txt_read(&config);
	for (size_t i = 0; i < config.count; i++)
		printf("%s/config.txt: %s\n", config.folder, config.lines[i]);
	if (*config.os_prefix)
		printf("%s/config.txt: os_prefix=%s\n", config.folder, config.os_prefix);
}
