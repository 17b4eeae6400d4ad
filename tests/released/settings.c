// SPDX-License-Identifier: GPL-2.0
/* The sysfs files and the tests of the chip, as version 1.1.0 has them. */

#include "transcript.h"

#define STEPS	120

static const struct rig_config panels[] = {
	{ "gpio", RIG_GPIO4, .reads = true },
	{ "plate", RIG_MCP23017 },
	{ "grove", .model = SIM_AIP31068, .light = SIM_LIGHT_PCA9633 },
	{ "st7032", .model = SIM_ST7032 },
	{ "us2066", .model = SIM_US2066 },
};

static void store_something(const struct rig *rig)
{
	const char *file, *value;

	switch (random_below(7)) {
	case 0:
		file = ONE_OF("write_errors", "backlight", "display");
		value = ONE_OF("0", "1\r\n", "on", "N", "2");
		break;
	case 1:
		file = "on_shutdown";
		value = ONE_OF("message", "KEEP\n", "off\r\n", "0", "blank");
		break;
	case 2:
		file = ONE_OF("contrast", "contrast", "max_contrast", "backlight_flash_ms");
		value = ONE_OF("0", "17\r\n", "0x20", "63", "64", "255", "256", "-1", "50%");
		break;
	case 3:
		file = "rom";
		value = ONE_OF("a00", "a02", "0b", "KS0073", "st7032\r\n", "cyrillic", "0a");
		break;
	case 4:
		file = ONE_OF("line0", "line1");
		value = ONE_OF("\033[1;31mred\033[m\n", "21°C ä\r\n", "Fits                 ",
			       "\n");
		break;
	case 5:
		file = "subsystem/../leds/lcd::backlight/brightness";
		value = ONE_OF("0", "1", "100", "255", "999");
		break;
	default:
		file = "subsystem/../leds/lcd::backlight/multi_intensity";
		value = ONE_OF("255 0 0", "0 1 1", "10 200 90", "1 1");
	}
	record_store(rig, file, value);
	record_display(rig);
	record_levels(rig);
	record_file(text("%s/%s", rig->sysfs, file));
}

TEST_EACH(random, panels)
{
	struct rig *rig = transcript_start("settings-random", param);

	record_settings(rig);
	record_levels(rig);
	for (int step = 0; step < STEPS; step++)
		store_something(rig);
	record_settings(rig);
}

static const struct rig_config wirings[] = {
	{ "gpio", RIG_GPIO4, 20, 4, .reads = true },
	{ "backpack", RIG_PCF8574, 16, 2 },
};

TEST_EACH(effects, wirings)
{
	static const char *const endings[] = { "message", "keep", "off" };
	struct rig *rig = transcript_start("settings-effects", param);
	struct hd44780_wiring_test guess = { { 0, 1, 2, 3, 4, 5, 6, 7 } };

	record_store(rig, "backlight_flash_ms", "1500");
	rig_put(rig, "Text\033[L-\033[L*");
	for (int step = 0; step < 3; step++, sleep_ms(1000))
		record_glass(rig);

	record_ioctl(rig->fd, HD44780_IOC_COMPARE_RAM, &(__u32){ 99 });
	/* The clock's measured bound depends on the driver's speed. */
	record_call("TEST_WIRING", ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &guess));
	record("works %u, declared %u", guess.works, guess.declared_hz);
	guess = (struct hd44780_wiring_test){};
	record_ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &guess);

	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		rig_put(rig, "\fThe end\033[L+");
		record_store(rig, "on_shutdown", endings[i]);
		rig_unbind(rig);
		record_glass(rig);
		rig_bind(rig);
	}

	rig->allow_violations = true;
	record_store(rig, "write_errors", "0");
	INJECT(rig, SIM_FAULT_UNPLUG);
	record_call("write", write(rig->fd, "kept", 4));
	record_call("fsync", fsync(rig->fd));
	record_store(rig, "line1", "also kept");
	record("%s", rig_get(rig, "state"));
}
