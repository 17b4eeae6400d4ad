// SPDX-License-Identifier: GPL-2.0
/* setup: a chip can tell neither its glass nor its ROM, so the user looks and answers. */
#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/instance.h"
#include "attach/saved.h"
#include "cli/command.h"
#include "cli/prompt.h"
#include "draw/rom.h"
#include "setup.h"
#include "system/process.h"

/* A sign for each cell of the chip's first line. Every ROM has these, and no two are alike. */
static const char ruler[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ346789+=?%*#&/";

#define LINE_LENGTH	(sizeof(ruler) - 1)
#define SLOW_CLOCK	"95000"

struct trial {
	struct spec spec;
	struct wiring wiring;
	const char *name;
	struct lcd lcd;
};

static void take_down(struct trial *trial)
{
	if (trial->lcd.path) {
		close(trial->lcd.fd);
		require(instance_remove(trial->name));
	}
	trial->lcd.path = NULL;
}

/* Makes the display anew, as it is now described. */
static void bring_up(struct trial *trial)
{
	take_down(trial);
	require(spec_locate(&trial->spec, true, &trial->wiring));
	trial->name = instance_name(&trial->wiring);
	require(instance_create(trial->name, &trial->spec, &trial->wiring, false,
				&trial->lcd.path));
	lcd_require(&trial->lcd, O_RDWR);
}

static void show(const struct trial *trial, const char *text)
{
	lcd_write(&trial->lcd, text, strlen(text));
}

static bool is_on(const struct trial *trial, enum chip chip)
{
	return trial->wiring.address && spec_board(&trial->spec)->chip == chip;
}

static bool is_native(const struct trial *trial)
{
	return trial->wiring.address && board_chips[spec_board(&trial->spec)->chip].native;
}

/* The controller may be a clone where its pins are ours to drive. */
static bool may_be_a_clone(const struct trial *trial)
{
	return !trial->wiring.address || is_on(trial, CHIP_PCF8574);
}

/* Whatever the glass, it shows a part of the chip's two lines of 40 cells. */
static void show_rulers(struct trial *trial)
{
	char dashes[sizeof(ruler)] = "";

	require(spec_locate(&trial->spec, true, &trial->wiring));
	trial->spec.options[SPEC_SIZE] = trial->wiring.lines[PIN_EN2].given ? "40x4" : "40x2";
	/* Its lines may be of 20 cells, and no glass has more. */
	if (is_on(trial, CHIP_US2066))
		trial->spec.options[SPEC_SIZE] = "20x2";
	bring_up(trial);
	memset(dashes, '-', LINE_LENGTH);
	show(trial, format_text("\f%s\n%s", ruler, dashes));
}

static bool sees_rulers(struct trial *trial)
{
	show_rulers(trial);
	return ask_yes("Does the top row start with ABCDEFGH?", true);
}

static bool try_until_readable(struct trial *trial)
{
	const char **options = trial->spec.options;

	if (is_native(trial))
		puts("\nThe panel should now show letters.");
	else
		puts("\nThe panel should now show letters. If it is blank or all blocks, turn the\n"
		     "contrast potentiometer slowly from end to end before you answer.");
	if (sees_rulers(trial))
		return true;
	if (is_native(trial))
		return false;

	if (may_be_a_clone(trial) && ask_yes("Is it an OLED, with no backlight?", false))
		options[SPEC_CONTROLLER] = "ws0010";
	else
		options[SPEC_OSCILLATOR] = SLOW_CLOCK;
	printf("Trying again, as %s.\n", options[SPEC_CONTROLLER] ? "a WS0010" : "a slow chip");
	return sees_rulers(trial);
}

/* Returns the sign's place on the ruler, from 1, or 0 for an empty answer if that may be. */
static unsigned int ask_sign(const char *question, bool may_be_empty)
{
	for (;;) {
		const char *answer = ask(question, NULL);
		const char *sign = strchr(ruler, toupper((unsigned char)*answer));

		if (!*answer && may_be_empty)
			return 0;
		if (strlen(answer) == 1 && sign)
			return sign - ruler + 1;
		printf("Type one of %s\n", ruler);
	}
}

/* One HD44780 goes on with its first line in the third row. A KS0073 leaves that dark. */
static void ask_third_row(struct trial *trial, unsigned int columns)
{
	for (;;) {
		unsigned int sign = ask_sign("Which sign starts the third row, if any?", true);

		if (!sign && may_be_a_clone(trial))
			trial->spec.options[SPEC_CONTROLLER] = "ks0073";
		if (sign > columns + 1 && sign - 1 + columns <= LINE_LENGTH)
			trial->spec.options[SPEC_BUFFER_WIDTH] = format_text("%u", sign - 1);
		else if (sign && sign != columns + 1)
			continue;
		return;
	}
}

static void ask_size(struct trial *trial)
{
	unsigned int rows = ask_number("How many rows has the glass, used or not?", 1, 4);
	unsigned int columns = ask_sign("Which is the top row's last sign, dashes aside?", false);

	if (rows == 1 && columns <= LINE_LENGTH / 2 && ask_yes("Do dashes follow it?", false)) {
		trial->spec.options[SPEC_SPLIT_ROW] = "1";
		columns *= 2;
	}
	if (rows > 2 && columns <= LINE_LENGTH / 2 && !is_native(trial))
		ask_third_row(trial, columns);
	trial->spec.options[SPEC_SIZE] = format_text("%ux%u", columns, rows);
	printf("So it is a %s.\n", trial->spec.options[SPEC_SIZE]);
}

static void ask_rom(struct trial *trial)
{
	size_t choice;

	rom_show_test(&trial->lcd);
	putchar('\n');
	for (size_t i = 0; i < rom_sample_count; i++)
		printf("  %2zu  ROM %s   %-9s (%s)\n", i + 1, rom_samples[i].shows,
		       rom_samples[i].name, rom_samples[i].in_words);
	printf("  %2zu  something else\n\n", rom_sample_count + 1);
	choice = ask_number("Which does the panel show?", 1, rom_sample_count + 1) - 1;
	if (choice < rom_sample_count)
		trial->spec.options[SPEC_ROM] = rom_samples[choice].name;
	else
		puts("Then a00 is assumed, and signs beyond ASCII may come out wrong.");
}

/* The two commonest backpacks differ in nothing else, and a read only hints at which. */
static void ask_light(struct trial *trial)
{
	const char **board = &trial->spec.options[SPEC_BOARD];
	const struct wire *light = &trial->wiring.lines[PIN_BL];
	bool usual = *board && !strcmp(*board, "ywrobot");
	bool common = usual || (*board && !strcmp(*board, "lcm1602"));

	if (!strcmp(trial->spec.options[SPEC_CONTROLLER] ?: "", "ws0010"))
		return;
	if (!common && (!light->given || wire_is_none(light)))
		return;
	if (ask_yes("Is the backlight on?", true))
		return;
	if (common)
		*board = usual ? "lcm1602" : "ywrobot";
	else
		trial->spec.options[SPEC_LIGHT_ACTIVE_LOW] = "1";
	puts("Then its switch works the other way round.");
}

static void find_panel(struct trial *trial)
{
	for (;;) {
		if (!setup_ask_wiring(&trial->spec))
			continue;
		if (try_until_readable(trial))
			return;
		take_down(trial);
		puts("\nCheck the panel's power and each wire, or try another board.");
	}
}

static void print_command(const struct spec *spec)
{
	fputs("\nThe same in one command:\n\n    sudo lcdctl attach", stdout);
	for (enum spec_option i = 0; i < SPEC_COUNT; i++) {
		const char *value = spec->options[i];

		if (value)
			printf(" --%s", spec_options[i].name);
		if (value && i < FIRST_FLAG)
			printf(strpbrk(value, " \t") ? " '%s'" : " %s", value);
	}
	putchar('\n');
}

static void run_setup(struct lcd *lcd, char **args, const char * const *options)
{
	struct trial trial = { .lcd.chooser = lcd->chooser };
	bool save;

	require_root("setup");
	require(instances_prepare());
	puts("This finds the settings of a character display. Ctrl-C undoes everything.");
	find_panel(&trial);
	ask_size(&trial);
	ask_light(&trial);
	if (!is_native(&trial)) {
		bring_up(&trial);
		ask_rom(&trial);
	}
	bring_up(&trial);
	show(&trial, format_text("\fHello!%s%s", trial.lcd.info.rows > 1 ? "\n" : "",
				 trial.lcd.info.rows > 1 ? trial.lcd.path : ""));

	printf("\nThe panel says Hello. It is %s: try 'echo Hi > %s'.\n", trial.lcd.path,
	       trial.lcd.path);
	print_command(&trial.spec);
	setup_print_overlay(&trial.spec, &trial.wiring);
	putchar('\n');
	save = ask_yes("Save it, so that it comes back at each boot?", true);
	if (save)
		require(saved_write(trial.name, &trial.spec, &trial.wiring));
	instance_keep();
	if (save)
		printf("It is saved in %s.\n", saved_path(trial.name));
	else
		puts("It stays until the next boot, or 'sudo lcdctl detach'.");
}

const struct command setup_command = {
	.name = "setup",
	.run = run_setup,
	.summary = "Set up a panel by answering questions, with no reboot.",
	.details =
		"It finds the panel's bus or pins, its board, its size and its ROM, and ends\n"
		"with text on the screen. It then prints the attach command that does the same,\n"
		"and on a Raspberry Pi also the dtoverlay line, and offers to save the display.\n\n"
		"It needs root. It writes to no I2C address without asking, leaves alone those\n"
		"that are in use, and never reads 0x3c to 0x3e. Ctrl-C removes the display\n"
		"again.",
};
