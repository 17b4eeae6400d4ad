// SPDX-License-Identifier: GPL-2.0
/* The file of a saved display has a line NAME=VALUE for each option or property. */
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "saved.h"

#define MAX_FILE	16384
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

const char *saved_path(const char *name)
{
	return format_text(SAVED_FOLDER "/%s" SAVED_SUFFIX, name);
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

static void print_spec(FILE *file, const struct spec *spec)
{
	fputs("# A display of \"lcdctl attach --save\". Each line is one of its options.\n", file);
	for (enum spec_option i = 0; i < SPEC_COUNT; i++)
		if (spec->options[i])
			fprintf(file, "%s=%s\n", spec_options[i].name, spec->options[i]);
	for (size_t i = 0; i < spec->extra_count; i++)
		fprintf(file, "%s\n", spec->extras[i]);
}

int saved_write(const char *name, const struct spec *spec, const struct wiring *wiring)
{
	const char *path = saved_path(name), *draft = format_text("%s.new", path);
	struct spec stable = *spec;
	int err = check_stable_name(wiring->adapter);
	FILE *file;

	for (enum pin pin = 0; pin < PIN_COUNT && !err; pin++)
		err = check_stable_name(wiring->lines[pin].chip);
	if (err)
		return err;
	stable.options[wiring->address ? SPEC_I2C : SPEC_GPIO] = wiring->adapter->stable_name;
	stable.options[SPEC_PINS] = stable_pins(wiring);

	if (mkdir(SAVED_FOLDER, 0755) && errno != EEXIST)
		return complain_errno("cannot save in " SAVED_FOLDER);
	file = fopen(draft, "we");
	if (!file)
		return complain_errno("cannot save in " SAVED_FOLDER);
	print_spec(file, &stable);
	/* Boards like these are often switched off at the wall. */
	if (fflush(file) || fsync(fileno(file)) || fclose(file) || rename(draft, path)) {
		err = complain_errno("cannot save %s", path);
		unlink(draft);
	}
	return err;
}

static int parse_line(char *line, struct spec *spec)
{
	const char *name = trim(strsep(&line, "=")), *value = line ? trim(line) : "1";
	int on;

	if (*name == '#' || (!*name && !line))
		return 0;
	for (enum spec_option i = 0; i < SPEC_COUNT; i++) {
		if (!same_name(name, spec_options[i].name))
			continue;
		spec->options[i] = value;
		if (i < FIRST_FLAG)
			return 0;
		on = parse_switch(name, value);
		spec->options[i] = on ? "1" : NULL;
		return on < 0 ? on : 0;
	}
	return spec_add_extra(spec, format_text("%s=%s", name, value));
}

int saved_parse(const char *text, struct spec *spec)
{
	char *line, *rest = format_text("%s", text + (starts_with(text, BYTE_ORDER_MARK) ? 3 : 0));
	int err = 0;

	*spec = (struct spec){ };
	while (!err && (line = strsep(&rest, "\r\n")))
		err = parse_line(line, spec);
	return err;
}

int saved_read(const char *name, struct spec *spec)
{
	const char *path = saved_path(name);
	char text[MAX_FILE + 3];
	size_t length;

	if (access(path, R_OK))
		return complain_errno("%s", path);
	length = read_text(text, sizeof(text), "%s", path);
	if (length > MAX_FILE || length != strlen(text))
		return complain(EXIT_FAILURE, "%s must be UTF-8 text of at most %d bytes", path,
				MAX_FILE);
	return saved_parse(text, spec);
}

int saved_remove(const char *name)
{
	if (unlink(saved_path(name)))
		return errno == ENOENT ? 0 : complain_errno("%s", saved_path(name));
	/* With the last one goes the folder, and udev has nothing more to start. */
	rmdir(SAVED_FOLDER);
	return 1;
}

const char **saved_list(void)
{
	glob_t found = { };
	const char **names;

	glob(SAVED_FOLDER "/*" SAVED_SUFFIX, 0, NULL, &found);
	names = calloc(found.gl_pathc + 1, sizeof(*names));
	if (!names)
		err(EXIT_FAILURE, NULL);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *file = base_name(found.gl_pathv[i]);

		names[i] = format_text("%.*s", (int)(strlen(file) - strlen(SAVED_SUFFIX)), file);
	}
	globfree(&found);
	return names;
}
