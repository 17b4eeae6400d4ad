// SPDX-License-Identifier: GPL-2.0
/* The file of a saved display has a line NAME=VALUE for each option or property. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "saved.h"
#include "system/survey.h"

/* Only root can open it. Any user could hold a lock on the folder, or on a file in it. */
#define LOCK_FILE	"/run/hd44780-lcd.lock"
#define LOCK_SECONDS	30
#define LOCK_POLL_MS	20

const char *saved_path(const char *name)
{
	return format_text(SAVED_FOLDER "/%s" SAVED_SUFFIX, name);
}

/* A label and a regulator's name keep every character, so they have no quotes and no comment. */
static bool is_free_text(const char *key)
{
	return same_name(key, spec_options[SPEC_LABEL].name) || !strcmp(key, "vcc-supply");
}

/* Refuses a stable name that two adapters share, as clones with one serial number do. */
static int check_stable_name(const struct adapter *adapter)
{
	const struct adapter *found;

	return adapter ? adapter_find(adapter->kind, adapter->stable_name, true, &found) : 0;
}

static const char *stable_pins(const struct wiring *wiring)
{
	const char *pins = NULL;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		const struct wire *line = &wiring->lines[pin];
		const char *chip = "";

		if (!line->given)
			continue;
		if (line->chip && line->chip != wiring->adapter)
			chip = format_text("%s:", line->chip->stable_name);
		pins = format_text("%s%s%s=%s%s", pins ?: "", pins ? "," : "", pin_names[pin], chip,
				   wire_is_none(line) ? "none" : format_text("%u", line->offset));
	}
	return pins;
}

static const char *format_spec(const struct spec *spec)
{
	const char *text =
		"# A display of \"lcdctl attach --save\". Each line is one of its options.\n";

	for (enum spec_option i = 0; i < SPEC_COUNT; i++)
		if (spec->options[i])
			text = format_text("%s%s=%s\n", text, spec_options[i].name,
					   spec->options[i]);
	for (size_t i = 0; i < spec->extra_count; i++) {
		char *value = format_text("%s", spec->extras[i]);
		const char *key = strsep(&value, "=");

		if (is_free_text(key))
			text = format_text("%s%s\n", text, spec->extras[i]);
		else
			text = format_text("%s%s", text, conf_format(key, value));
	}
	return text;
}

int saved_write(const char *name, const struct spec *spec, const struct wiring *wiring)
{
	struct spec stable = *spec;
	int err = check_stable_name(wiring->adapter);

	for (enum pin pin = 0; pin < PIN_COUNT && !err; pin++)
		err = check_stable_name(wiring->lines[pin].chip);
	if (err)
		return err;
	stable.options[wiring->address ? SPEC_I2C : SPEC_GPIO] = wiring->adapter->stable_name;
	stable.options[SPEC_PINS] = stable_pins(wiring);
	return saved_file_write(saved_path(name), format_spec(&stable));
}

static int take_line(const struct conf_line *line, struct spec *spec)
{
	const char *value = line->value;
	int on, err = is_free_text(line->key) ? 0 : conf_value(line, &value);

	if (err)
		return err;
	value = value ?: "1";
	for (enum spec_option i = 0; i < SPEC_COUNT; i++) {
		if (!same_name(line->key, spec_options[i].name))
			continue;
		spec->options[i] = value;
		if (i < FIRST_FLAG)
			return 0;
		on = parse_switch(line->key, value);
		spec->options[i] = on ? "1" : NULL;
		return on < 0 ? on : 0;
	}
	return spec_add_extra(spec, format_text("%s=%s", line->key, value));
}

int saved_parse(const struct conf *conf, struct spec *spec)
{
	int err = 0;

	*spec = (struct spec){ };
	for (size_t i = 0; i < conf->count && !err; i++) {
		conf_blame(conf, &conf->lines[i]);
		if (conf->lines[i].key)
			err = take_line(&conf->lines[i], spec);
	}
	conf_blame(NULL, NULL);
	return err;
}

int saved_read(const char *name, struct spec *spec)
{
	struct conf conf;

	return conf_read(saved_path(name), &conf) ?: saved_parse(&conf, spec);
}

int saved_remove(const char *name)
{
	return saved_file_remove(saved_path(name));
}

/* A display that is both attached and saved is listed once. */
static const char **list_names(bool attached, bool saved)
{
	size_t count = 0, folders;
	glob_t found = { };
	const char **names;

	if (attached)
		glob(INSTANCES "/*", 0, NULL, &found);
	folders = found.gl_pathc;
	if (saved)
		glob(SAVED_FOLDER "/*" SAVED_SUFFIX, folders ? GLOB_APPEND : 0, NULL, &found);
	names = calloc(found.gl_pathc + 1, sizeof(*names));
	if (!names)
		err(EXIT_FAILURE, NULL);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *name = format_text("%s", base_name(found.gl_pathv[i]));

		if (i >= folders)
			name[strlen(name) - strlen(SAVED_SUFFIX)] = '\0';
		if (i < folders || !attached || access(format_text(INSTANCES "/%s", name), F_OK))
			names[count++] = name;
	}
	globfree(&found);
	return names;
}

const char **saved_list(void)
{
	return list_names(false, true);
}

const char **display_names(bool with_saved)
{
	return list_names(true, with_saved);
}

/* Boards like these are often switched off at the wall, so a new name must reach the disk too. */
static void sync_folder(void)
{
	int folder = open(SAVED_FOLDER, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (folder < 0)
		return;
	fsync(folder);
	close(folder);
}

int saved_file_write(const char *path, const char *text)
{
	const char *draft = format_text("%s.new", path);
	FILE *file;

	if (mkdir(SAVED_FOLDER, 0755) && errno != EEXIST)
		return complain_errno("cannot save in " SAVED_FOLDER);
	file = fopen(draft, "we");
	if (!file)
		return complain_errno("cannot save in " SAVED_FOLDER);
	if (fputs(text, file) < 0 || fflush(file) || fsync(fileno(file)) || fclose(file) ||
	    rename(draft, path)) {
		int err = complain_errno("cannot save %s", path);

		saved_file_remove(draft);
		return err;
	}
	sync_folder();
	return 0;
}

int saved_file_remove(const char *path)
{
	if (unlink(path))
		return errno == ENOENT ? 0 : complain_errno("%s", path);
	/* With the last one goes the folder, and udev has nothing more to start. */
	rmdir(SAVED_FOLDER);
	sync_folder();
	return 1;
}

void saved_lock(void)
{
	int fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

	if (fd < 0)
		err(EXIT_FAILURE, LOCK_FILE);
	for (int ms = 0; flock(fd, LOCK_EX | LOCK_NB); ms += LOCK_POLL_MS) {
		if (ms >= LOCK_SECONDS * 1000)
			errx(EXIT_FAILURE, "another lcdctl has held " LOCK_FILE " for %d seconds",
			     LOCK_SECONDS);
		usleep(LOCK_POLL_MS * 1000);
	}
}
