// SPDX-License-Identifier: GPL-2.0
/* The files of a display in configfs. Later versions have more, so these go by name. */

#include <glob.h>
#include <linux/gpio.h>
#include <sys/stat.h>

#include "configfs.h"

#define FOLDER	INSTANCES "/mine"

static const char *const files[] = {
	"compatible", "i2c-bus", "reg", "data-gpios", "enable-gpios", "rs-gpios", "rw-gpios",
	"backlight-gpios", "vcc-gpios", "vcc-supply", "backlight", "display-height-chars",
	"display-width-chars", "internal-buffer-width", "label", "led-max-microamp", "rotation",
	"hit,backlight-active-low", "hit,backlight-address", "hit,backlight-chip",
	"hit,backlight-monochrome", "hit,character-rom", "hit,contrast", "hit,glyph-slots",
	"hit,oscillator-hz", "hit,pin-map", "hit,power-on-delay-ms", "hit,read-enable",
	"hit,split-row", "hit,supply-microvolt", "sitronix,bias", "sitronix,follower-gain",
	"sitronix,no-booster", "wisechip,four-line-mode", "wisechip,sequential-segments",
	"dev_name", "live",
};

void record_folders(void)
{
	glob_t found = { };

	glob(INSTANCES "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		record("  %s", found.gl_pathv[i]);
		for (size_t j = 0; j < ARRAY_SIZE(files); j++) {
			const char *value = file_read(text("%s/%s", found.gl_pathv[i], files[j]));

			if (*value)
				record("    %s=%s", files[j], value);
		}
	}
	globfree(&found);
	record("  nodes %zu", count_matches("/dev/lcd*"));
}

void record_greeting(const struct rig *rig)
{
	if (file_exists("/dev/lcd"))
		put_text("/dev/lcd", "\fHello, 21°C\nand more");
	record_glass(rig);
}

static void store(const char *file, const char *value)
{
	const char *what = text("%s <- \"%s\"", file, quoted(value, strlen(value)));
	const char *path = text(FOLDER "/%s", file);

	record_call(what, file_write(path, value));
	record_file(path);
}

static const struct rig_config backpack[] = { { "backpack", RIG_PCF8574 } };

TEST_EACH(values, backpack)
{
	static const char *const values[] = {
		"1", "0\n", "0x27 \r\n", "yes", "-1", "4294967296", "0 1 2 3 4 5 6 7", "a:1,!b c:2",
		"a:", "a:0,a:1,a:2,a:3,a:4,a:5,a:6,a:7,a:8", "\n",
	};

	bench_start(param);
	transcript_open("configfs-values", param->name);
	record_call("mkdir", mkdir(FOLDER, 0755));
	record_call("mkdir inside", mkdir(FOLDER "/more", 0755));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		record_file(text(FOLDER "/%s", files[i]));
		for (size_t j = 0; j < ARRAY_SIZE(values); j++)
			store(files[i], values[j]);
	}
	store("label", text("%0255d", 0));
	store("label", text("%0256d", 0));
}

static const struct rig_config buses[] = { { "gpio", RIG_GPIO4 }, { "backpack", RIG_PCF8574 } };

/* After each property it tries to go live, and so meets each refusal in turn. */
TEST_EACH(life, buses)
{
	static const char *const on_i2c[] = {
		"reg=0x27", "compatible=hit,hd44780-pcf8574", "i2c-bus=99", "i2c-bus=0",
		"display-width-chars=16", "display-height-chars=5", "compatible=acme,lcd",
		"compatible=hit,hd44780-pcf8574", "display-height-chars=2", "reg=0x26", "reg=0x27",
		"hit,pin-map=0 1 2 3 4 5 6 6", "hit,pin-map=0 1 2 3 4 5 6 7", NULL,
	};
	static const char *const on_gpio[] = {
		"display-width-chars=16", "compatible=hit,hd44780", "display-height-chars=2",
		"data-gpios=%1$s:4,%1$s:5,%1$s:6,%1$s:7", "rs-gpios=%s:8", "rw-gpios=%s:9",
		"enable-gpios=%s:10", "backlight=missing", "backlight=\n", "backlight-gpios=!%s:12",
		"hit,character-rom=a01", "hit,character-rom=a02", "hit,read-enable=1", NULL,
	};
	struct rig *rig = bench_start(param);
	struct gpiochip_info chip = { };

	rig->allow_violations = true;
	transcript_open("configfs-life", param->name);
	if (param->bus == RIG_GPIO4) {
		int fd = open(text("/dev/%s", bench_adapter(rig)), O_RDONLY);

		CHECK_OK(ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip));
		close(fd);
	}
	record_call("mkdir", mkdir(FOLDER, 0755));
	for (const char *const *step = *chip.label ? on_gpio : on_i2c; *step; step++) {
		char *value = text(*step, chip.label), *file = strsep(&value, "=");

		store("live", "0");
		store(file, value);
		store("live", "1");
		record_folders();
	}
	record_greeting(rig);
	store("label", "busy");
	store("live", "1");
	record_call("rmdir", rmdir(FOLDER));
	record_folders();
	record_glass(rig);
}
