// SPDX-License-Identifier: GPL-2.0
/* get, set and settings: one set of names, whether an ioctl or a sysfs file is behind them. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/command.h"
#include "settings.h"

#define SWITCH		"on|off"
/* The most words that "set" takes. */
#define MAX_SETTINGS	64

static const struct setting settings[] = {
	{ "display", &mode_setting, SWITCH, "Whether the text is shown." },
	{ "brightness", &brightness_setting, "LEVEL|PERCENT%", "The backlight's level." },
	{ "color", &color_setting, "red|green|blue|yellow|cyan|magenta|white|RRGGBB",
	  "The backlight's colour." },
	{ "backlight", &mode_setting, SWITCH, "The backlight's switch." },
	{ "backlight_flash_ms", &number_setting, "NUMBER", "How long ESC [ L * lights the panel." },
	{ "contrast", &contrast_setting, "LEVEL|PERCENT%", "Where the chip sets the contrast." },
	{ "rom", &word_setting, "unknown|a00|a02|cyrillic|0b|ks0073|st7032",
	  "The panel's character ROM; 'lcdctl rom' finds it." },
	{ "encoding", &word_setting, "utf8|raw", "Whether text is UTF-8 or ROM codes." },
	{ "scroll", &mode_setting, SWITCH, "Whether a newline on the last row scrolls." },
	{ "wrap", &mode_setting, SWITCH, "Whether long text goes on in the next row." },
	{ "right_to_left", &mode_setting, SWITCH, "Whether text advances leftward." },
	{ "autoshift", &mode_setting, SWITCH, "Whether each character shifts the display." },
	{ "full_line", &mode_setting, SWITCH, "Whether a row is as long as the chip's line." },
	{ "one_line", &mode_setting, SWITCH, "Whether the chip drives only one line." },
	{ "font_5x10", &mode_setting, SWITCH, "The tall font, with one_line." },
	{ "cursor", &switch_setting, SWITCH, "Whether the cursor's cell is underlined." },
	{ "blink", &switch_setting, SWITCH, "Whether the cursor's cell blinks." },
	{ "cursor_row", &number_setting, "NUMBER", "The row of the next character." },
	{ "cursor_column", &number_setting, "NUMBER", "Its column." },
	{ "marquee_step_ms", &number_setting, "NUMBER", "A marquee's pace; 0 holds it still." },
	{ "repair_interval_ms", &number_setting, "NUMBER", "Time between repairs; 0 for none." },
	{ "write_errors", &switch_setting, SWITCH, "Whether writes fail while the panel is away." },
	{ "on_shutdown", &word_setting, "message|keep|off", "What the panel shows at the end." },
};

static const struct setting *find_setting(const char *name)
{
	if (same_name(name, "colour"))
		name = "color";
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (same_name(name, settings[i].name))
			return &settings[i];
	errx(EXIT_USAGE, "unknown setting '%s'; 'lcdctl settings' lists them", name);
}

static const char *require_value(const struct lcd *lcd, const struct setting *setting,
				 char value[LCD_VALUE_SIZE])
{
	if (setting->kind->get(lcd, setting, value))
		return value;
	if (access(lcd->sysfs, F_OK))
		errx(EXIT_FAILURE, "%s: %s is in /sys, which is not mounted", lcd->path,
		     setting->name);
	errx(EXIT_FAILURE, "%s: this panel has no %s setting", lcd->path, setting->name);
}

static void run_settings(struct lcd *lcd, char **args, const char * const *options)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		printf("%s=%s\n    %s\n", settings[i].name, settings[i].values,
		       settings[i].meaning);
}

const struct command settings_command = {
	.name = "settings",
	.run = run_settings,
	.summary = "List the settings of get and set, with their values and meanings.",
};

static void run_get(struct lcd *lcd, char **args, const char * const *options)
{
	char value[LCD_VALUE_SIZE];

	if (args[0]) {
		puts(require_value(lcd, find_setting(args[0]), value));
		return;
	}
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (settings[i].kind->get(lcd, &settings[i], value))
			printf("%s=%s\n", settings[i].name, value);
}

const struct command get_command = {
	.name = "get",
	.run = run_get,
	.use = READS,
	.max_args = 1,
	.arguments = "[NAME]",
	.summary = "Show one setting's value, or all as NAME=VALUE.",
	.details =
		"'lcdctl settings' explains them.",
};

static noreturn void refuse_store(const struct lcd *lcd, const char *name, const char *value)
{
	switch (errno) {
	case EROFS:
		errx(EXIT_FAILURE,
		     "%s: %s is in /sys, which is read-only here. Set it on the host.",
		     lcd->path, name);
	case EACCES:
		errx(EXIT_FAILURE,
		     "%s: no permission to set %s. Use sudo, or the udev rules and the group lcd.",
		     lcd->path, name);
	case EINVAL:
	case ERANGE:
	case EOPNOTSUPP:
		errx(EXIT_FAILURE, "%s: this panel does not take %s=%s", lcd->path, name, value);
	default:
		lcd_fail(lcd);
	}
}

/* A change that is ready, with its file open. */
struct step {
	const struct setting *setting;
	struct change change;
	int fd;
};

static void prepare_step(const struct lcd *lcd, char *name, char *value, struct step *step)
{
	char old[LCD_VALUE_SIZE];

	step->setting = find_setting(trim(name));
	require_value(lcd, step->setting, old);
	step->setting->kind->prepare(lcd, step->setting, trim(value), &step->change);
	if (!*step->change.path)
		return;
	step->fd = open(step->change.path, O_WRONLY | O_CLOEXEC);
	if (step->fd < 0)
		refuse_store(lcd, step->setting->name, step->change.text);
}

/* Returns false if the panel is away. The driver has then kept the value for its return. */
static bool take_step(const struct lcd *lcd, struct step *step)
{
	struct change *change = &step->change;
	int result;

	if (*change->path)
		result = write(step->fd, change->text, strlen(change->text));
	else
		result = ioctl(lcd->fd, HD44780_IOC_SET_MODE, &change->mode);
	if (result < 0 && errno != EIO)
		refuse_store(lcd, step->setting->name, change->text);
	return result >= 0;
}

/* All are checked before any is set, so that a slip of the finger changes nothing. */
static void run_set(struct lcd *lcd, char **args, const char * const *options)
{
	static struct step steps[MAX_SETTINGS];
	bool panel_away = false;
	size_t count = 0;

	while (*args) {
		char *value = *args++, *name = strsep(&value, "=");

		if (!value)
			value = *args++;
		if (!value)
			errx(EXIT_USAGE, "write %s=%s", name, find_setting(name)->values);
		prepare_step(lcd, name, value, &steps[count++]);
	}
	for (size_t i = 0; i < count; i++)
		panel_away |= !take_step(lcd, &steps[i]);
	if (panel_away) {
		errno = EIO;
		lcd_fail(lcd);
	}
}

const struct command set_command = {
	.name = "set",
	.run = run_set,
	.use = WRITES,
	.min_args = 1,
	.max_args = MAX_SETTINGS,
	.arguments = "NAME=VALUE...",
	.summary = "Change settings, until the display is next probed.",
	.details =
		"'lcdctl settings' lists the names and values. NAME VALUE works too. Every name\n"
		"and the form of every value is checked before any is set. The settings that\n"
		"'lcdctl mode' also has work where /sys is read-only.\n\n"
		"  lcdctl set rom=a00 contrast=60% color=ff8000",
};
