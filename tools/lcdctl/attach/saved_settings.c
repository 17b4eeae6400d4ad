// SPDX-License-Identifier: GPL-2.0
/* A file has a line NAME=VALUE for each setting, in the order in which they are applied. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "saved.h"
#include "saved_settings.h"
#include "settings/settings.h"
#include "system/process.h"
#include "system/stable_name.h"
#include "system/survey.h"

#define HEADING		"# Settings of \"lcdctl set --save\", applied whenever the display appears.\n"
#define PROBE_WAIT_MS	2000
#define PROBE_POLL_MS	10

const char *saved_settings_path(const char *name)
{
	return format_text(SAVED_FOLDER "/%s.settings", name);
}

/* Returns NULL for a display that is not from configfs. */
static const char *instance_of(const struct lcd *lcd)
{
	char device[LCD_VALUE_SIZE];

	if (*lcd->root)
		errx(EXIT_FAILURE, "%s: an emulated display has no saved settings", lcd->path);
	read_link_name(device, sizeof(device), "%s/device", lcd->sysfs);
	if (!*device)
		errx(EXIT_FAILURE, "%s: saved settings need /sys, to know which display this is",
		     lcd->path);
	return instance_of_device(device);
}

/* The name is the same at every boot. Users' files have it, so it must not change. */
static const char *display_name(const struct lcd *lcd)
{
	const char *instance = instance_of(lcd);
	char place[PATH_MAX];

	if (instance)
		return instance;
	find_stable_name(format_text("%s/device", lcd->sysfs), place, sizeof(place));
	return stable_file_name(place);
}

/* A display with no file gets one that has only the heading. */
static struct conf load(const struct lcd *lcd)
{
	const char *path = saved_settings_path(display_name(lcd));
	struct conf conf;

	if (access(path, F_OK) && errno == ENOENT)
		conf_parse(path, HEADING, &conf);
	else
		require(conf_read(path, &conf));
	return conf;
}

/* Writes the lines, then @more. A file that has no setting left is removed. */
static int store(const struct conf *conf, const char *more)
{
	const char *text = "";
	bool has_setting = *more;

	for (size_t i = 0; i < conf->count; i++) {
		text = format_text("%s%s\n", text, conf->lines[i].text);
		has_setting |= !!conf->lines[i].key;
	}
	if (!has_setting)
		return saved_file_remove(conf->path);
	return saved_file_write(conf->path, format_text("%s%s", text, more));
}

static bool is_for(const struct conf_line *line, const char *name)
{
	return line->key && same_name(setting_spelling(line->key), setting_spelling(name));
}

/* Returns whether there was such a line. The user's other lines stay as they are. */
static bool drop_lines(struct conf *conf, const char *name)
{
	size_t before = conf->count;

	conf->count = 0;
	for (size_t i = 0; i < before; i++)
		if (!is_for(&conf->lines[i], name))
			conf->lines[conf->count++] = conf->lines[i];
	return conf->count < before;
}

/* No setting needs white space in its value, and a newline would split its line. */
static const char *format_change(const struct change *change)
{
	char *rest = format_text("%s", change->value), *part;
	const char *value = "";

	while ((part = strsep(&rest, WHITE_SPACE)))
		value = format_text("%s%s", value, part);
	return conf_format(change->setting->name, value);
}

/* Of two changes to one setting, only the later is stored. */
static int store_changes(struct conf *conf, const struct changes *changes)
{
	const char *more = "";

	for (size_t i = 0; i < changes->count; i++) {
		const struct change *change = &changes->list[i];
		size_t next = i + 1;

		while (next < changes->count && changes->list[next].setting != change->setting)
			next++;
		drop_lines(conf, change->setting->name);
		if (next == changes->count)
			more = format_text("%s%s", more, format_change(change));
	}
	return store(conf, more);
}

void saved_settings_save(const struct lcd *lcd, char **words)
{
	const char *instance = instance_of(lcd);
	struct changes *changes;
	struct conf old, new;
	int result;

	require_root("set --save ...");
	saved_lock();
	changes = changes_parse(lcd, words);
	old = load(lcd);
	new = load(lcd);
	/* The file comes first, since it is the likelier to fail and the easier to undo. */
	require(store_changes(&new, changes));
	result = changes_make(lcd, changes);
	if (result < 0) {
		store(&old, "");
		exit(-result);
	}

	printf("They are saved in %s.\n", new.path);
	if (instance && access(saved_path(instance), F_OK))
		puts("The display itself is not saved. To keep it, attach it with --save.");
	changes_finish(lcd, result);
}

void saved_settings_forget(const struct lcd *lcd, char **names)
{
	const char *remarks = "";
	bool dropped = false;
	struct conf conf;

	require_root("set --forget ...");
	saved_lock();
	conf = load(lcd);
	/* A line with a mistyped name can be forgotten too. */
	for (; *names; names++) {
		if (drop_lines(&conf, *names))
			dropped = true;
		else
			remarks = format_text("%s%s is not saved for %s.\n", remarks,
					      setting_require(*names)->name, lcd->path);
	}
	if (dropped)
		require(store(&conf, ""));
	fputs(remarks, stdout);
}

/* udev hears of the node while the probe goes on, and the LED is registered just after that. */
static void await_setting(const struct lcd *lcd, const struct setting *setting)
{
	char value[LCD_VALUE_SIZE];
	static int waited_ms;

	for (; waited_ms < PROBE_WAIT_MS && !setting->kind->get(lcd, setting, value);
	     waited_ms += PROBE_POLL_MS)
		usleep(PROBE_POLL_MS * 1000);
}

/* Returns what changes_make() does. */
static int apply_line(const struct lcd *lcd, const struct conf_line *line)
{
	const struct setting *setting = setting_find(line->key);
	static struct changes changes;
	const char *value;

	if (!setting)
		return -EXIT_USAGE;
	await_setting(lcd, setting);
	changes.count = 0;
	changes.keep_greeting = true;
	return conf_value(line, &value) ?: changes_add(lcd, &changes, setting, value) ?:
	       changes_make(lcd, &changes);
}

void saved_settings_apply(const struct lcd *lcd)
{
	bool failed = false, panel_away = false;
	struct conf conf;

	if (*lcd->root || (access(SAVED_FOLDER, F_OK) && errno == ENOENT))
		return;
	conf = load(lcd);
	for (size_t i = 0; i < conf.count; i++) {
		int result;

		if (!conf.lines[i].key)
			continue;
		conf_blame(&conf, &conf.lines[i]);
		result = apply_line(lcd, &conf.lines[i]);
		conf_blame(NULL, NULL);
		failed |= result < 0;
		panel_away |= result == PANEL_AWAY;
	}
	changes_finish(lcd, panel_away ? PANEL_AWAY : 0);
	if (failed)
		exit(EXIT_FAILURE);
}

void saved_settings_print(const struct lcd *lcd, const char *name)
{
	const struct setting *wanted = name ? setting_require(name) : NULL;
	const char *value, *last = NULL;
	struct conf conf = load(lcd);
	bool failed = false;

	for (const struct conf_line *line = conf.lines; line < conf.lines + conf.count; line++) {
		const struct setting *setting;

		if (!line->key || (wanted && !is_for(line, name)))
			continue;
		conf_blame(&conf, line);
		setting = setting_find(line->key);
		if (!setting || conf_value(line, &value))
			failed = true;
		else if (wanted)
			last = value;
		else
			printf("%s=%s\n", setting->name, value ?: "");
		conf_blame(NULL, NULL);
	}
	if (failed)
		exit(EXIT_FAILURE);
	if (wanted && !last)
		errx(EXIT_FAILURE, "%s: %s is not saved", lcd->path, wanted->name);
	if (wanted)
		puts(last);
}
