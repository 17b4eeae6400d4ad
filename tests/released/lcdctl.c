// SPDX-License-Identifier: GPL-2.0
/* Random commands of version 1.0.0, for the program that $LCDCTL names. */

#include "transcript.h"

#define STEPS	70

/*
 * Changed: bar takes more than 100, big more signs, rom shows more ROMs, and the doctor
 * says more. Three slots stay free for the bars' tips.
 */
static const char *a_command(void)
{
	unsigned int number = random_below(101);

	switch (random_below(10)) {
	case 0:
		return text("bar %u %s", number, ONE_OF("", "0", "1 2 10", "9"));
	case 1:
		return text("big %u%s", number, ONE_OF("", ":05", ".5 0", " 7"));
	case 2:
		return text("glyph %u %s", number % 2, ONE_OF("", "", "release", "hex 1f 11 0a",
							      "hex 00 0e 1 2 3 4 5 6", "hex zz"));
	case 3:
		return text("cursor %s", ONE_OF("", "", "1 3", "0 0 both", "underline", "off",
						"9 0"));
	case 4:
		return text("mode %s", ONE_OF("", "", "wrap=on", "backlight=off scroll=off",
					      "backlight=on", "wrap", "colour=on"));
	case 5:
		return ONE_OF("shift", "shift 2", "shift -1", "shift x");
	case 6:
		return ONE_OF("clear", "home", "reinit", "ram", "clear now", "nonsense");
	default:
		return ONE_OF("info", "screen", "-d /dev/lcd screen", "-d /dev/null info");
	}
}

static const struct rig_config panels[] = {
	{ "20x4", RIG_GPIO4, 20, 4, .rom = "a00" },
	{ "16x2", RIG_PCF8574, 16, 2, .rom = "a02", .properties = "label = \"front\";" },
};

TEST_EACH(commands, panels)
{
	struct rig *rig = transcript_start("lcdctl-commands", param);

	for (int step = 0; step < STEPS; step++) {
		record_lcdctl(a_command());
		if (!random_below(3))
			rig_put(rig, ONE_OF("text", "\n", "\001"));
		record_display(rig);
	}
}

static const struct rig_config readable[] = {
	{ "16x2", RIG_GPIO4, 16, 2, .reads = true },
};

TEST_EACH(ram, readable)
{
	struct rig *rig = transcript_start("lcdctl-ram", param);

	for (int slot = 0; slot < 8; slot++)
		record_lcdctl(text("glyph %d hex %x 1f", slot, slot));
	rig_put(rig, "Hello\nworld \001\007");
	record_lcdctl("info");
	record_lcdctl("ram");
}
