// SPDX-License-Identifier: GPL-2.0
/* attach and detach of version 1.1.0: what they store in configfs, and the saved files. */

#include <glob.h>
#include <sys/stat.h>

#include "configfs.h"

#define BACKPACK	"--i2c 0 --address 0x27 --size 16x2 "
#define GPIO		"--gpio 0 --size 16x2 --pins " FOUR_WIRES
#define PLACE		"i2c=platform/i2c-p0/i2c\naddress=0x27\n"

struct bench {
	const char *name;
	struct rig_config panel;
	/* Boards and their options. Only the first is sure to suit the panel. */
	const char *boards[14];
};

static struct rig *start(const char *program, const char *name, const struct rig_config *panel)
{
	struct rig *rig = bench_start(panel);

	rig->allow_violations = true;
	cover_folder("/etc");
	transcript_open(program, name);
	sleep_ms(600);
	return rig;
}

/* This is quicker than detach. */
static void remove_folders(void)
{
	glob_t found = { };

	glob(INSTANCES "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		CHECK_OK(rmdir(found.gl_pathv[i]));
	globfree(&found);
}

static void play(const char *command)
{
	record_lcdctl(command);
	record_folders();
}

/* A module gets its own size, since later versions remark on any other. */
static const struct bench modules[] = {
	{ "mcp23008", { .bus = RIG_MCP23008 },
	  { "mcp23008 --address 0x20", "mcp23008",
	    "mcp23008 --address 0x20 --controller ws0010" } },
	{ "mcp23017", { .bus = RIG_MCP23017 },
	  { "mcp23017 --address 0x20", "mcp23017", "mcp23017 --address 0x20 --read-enable" } },
	{ "aip31068", { .model = SIM_AIP31068, .light = SIM_LIGHT_PCA9633 },
	  { "grove-rgb-v4", "aip31068", "GROVE", "grove-rgb-v5", "waveshare", "waveshare-rgb",
	    "dfrobot-v1.0", "dfrobot-v1.1", "dfrobot-rgb-v1.0", "dfrobot-rgb-v2.0",
	    "auto --address 0x3e", "grove --pins rs=1", "grove --bl-active-low" } },
	{ "st7032", { .model = SIM_ST7032 },
	  { "st7032", "aqm0802 --size 8x2", "aqm1602", "c0216ciz", "wo1602i", "wo1602i-5v",
	    "wo1602i hit,contrast=7" } },
	{ "us2066", { .model = SIM_US2066 },
	  { "us2066", "nhd-0216aw", "nhd-0216cw", "nhd-0220cw --size 20x2",
	    "nhd-0420cw --size 20x4", "so1602a", "so2002a --size 20x2",
	    "us2066 --address 0x3d" } },
};

TEST_EACH(modules, modules)
{
	struct rig *rig = start("attach-modules", param->name, &param->panel);

	for (size_t i = 0; param->boards[i]; i++) {
		play(text("attach --i2c 0 --size 16x2 --board %s", param->boards[i]));
		if (!i)
			record_greeting(rig);
		remove_folders();
	}
}

TEST_EACH(backpacks, known_boards)
{
	struct rig *rig = start("attach-backpacks", param->name, param);

	for (int detect = 0; detect < 2; detect++) {
		play(text("attach " BACKPACK "--board %s", detect ? "auto" : param->name));
		record_greeting(rig);
		remove_folders();
	}
}

static const char *const on_i2c[] = {
	"--i2c i2c-0 --address 0X27 --size 20X4 --board ks0073",
	"--i2c=/dev/i2c-0 --address=0x27 --size '8 x 2' --controller WS0010",
	BACKPACK "--rom A02 --label 'a b' --buffer-width 40 --read-enable --bl-active-low",
	BACKPACK "--oscillator-hz 250000 --power-on-delay-ms 0 --size 16*1 --split-row",
	BACKPACK "--board hd44780 --pins RS=1,rw=0 --rom a02 hit,character-rom=0b label=a=b",
	BACKPACK "--size 40x4 --pins en2=1",
	BACKPACK "--pins rs=1", BACKPACK "--pins d0=1", BACKPACK "--pins rs=8",
	BACKPACK "--pins vcc=1", BACKPACK "--board acme", BACKPACK "--controller acme",
	BACKPACK "--rom a01", BACKPACK "--size 41x2", BACKPACK "--size 16x5", BACKPACK "--size 16",
	BACKPACK "--buffer-width 65", BACKPACK "--oscillator-hz 49999",
	BACKPACK "--power-on-delay-ms 10001", BACKPACK "--address 27", BACKPACK "--address 0x78",
	BACKPACK "--address 0x26", BACKPACK "--address 0x26 --board auto", BACKPACK "--i2c 9",
	BACKPACK "--gpio 0", BACKPACK "--saved", BACKPACK "word", BACKPACK "acme=1",
	BACKPACK "live=1", BACKPACK "rotation=x", BACKPACK "compatible=acme,lcd",
	BACKPACK "display-height-chars=9", BACKPACK "--label 'a\nb'",
	"--i2c 0 --size 16x2", "--i2c 0 --address 0x27", "--size 16x2",
};

static const char *const on_gpio[] = {
	GPIO ",bl=12 --bl-active-low --read-enable",
	GPIO ",d0=0,d1=1,d2=2,d3=3,en2=11 --size 40x4 --controller ws0010",
	"--gpio gpiochip0 --size 80x1 --pins 'rs=gpiochip0:8 E=10, d4=4 d5=5 d6=6 d7=7'",
	GPIO ",vcc=13", GPIO ",rs=1", GPIO ",bl=4", GPIO ",d0=0", GPIO ",bl", GPIO ",bl=99",
	GPIO ",led=12", GPIO ",bl=gpiochip9:1", GPIO " --board ywrobot", GPIO " --address 0x27",
	GPIO " backlight=missing", "--gpio 0 --size 16x2", "--gpio 0 --size 16x2 --pins rs=8",
	"--gpio 0 --size 16x2 --pins rs=8,en=10,d4=4,d5=5,d6=6,d7=7 --read-enable",
};

static const struct rig_config buses[] = { { "gpio", RIG_GPIO4 }, { "i2c", RIG_PCF8574 } };

TEST_EACH(options, buses)
{
	bool gpio = param->bus == RIG_GPIO4;

	start("attach-options", param->name, param);
	for (size_t i = 0; i < (gpio ? ARRAY_SIZE(on_gpio) : ARRAY_SIZE(on_i2c)); i++) {
		play(text("attach %s", gpio ? on_gpio[i] : on_i2c[i]));
		remove_folders();
	}
}

/* The comments in them are for people. */
static void record_saved(void)
{
	glob_t found = { };

	record("  saved %d", file_exists(SAVED));
	glob(SAVED "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *rest = file_read(found.gl_pathv[i]), *line;

		while ((line = strsep(&rest, "\n")))
			if (*line != '#')
				record("  %s: %s", found.gl_pathv[i], line);
	}
	globfree(&found);
}

TEST_EACH(saved, buses)
{
	struct rig *rig = start("attach-saved", param->name, param);
	const char *panel = "--size 16x2 --rom a02 --buffer-width 40 --controller hd44780";
	const char *timing = "--read-enable --oscillator-hz 200000 --power-on-delay-ms 60";
	const char *rest = "--label ' \"a\" # b' --bl-active-low hit,glyph-slots=8 --save";
	char *attach = strdupa(text("attach %s %s %s %s", bench_place(rig), panel, timing, rest));
	char *tested = strdupa(getenv("LCDCTL"));

	play("attach --saved");
	setenv("LCDCTL", getenv("RELEASED_LCDCTL"), 1);
	play(attach);
	setenv("LCDCTL", tested, 1);
	remove_folders();
	play("attach --saved");
	record_greeting(rig);
	play("attach --saved");
	play(attach);
	play("detach --save /dev/lcd");
	record_saved();

	play(attach);
	record_saved();
	/* Its advice names an option that has a better name in later versions. */
	record_status("detach");
	record_folders();
	play("detach");
	play("detach --save ../x");
	play("detach --save other");
	play("detach one two");
	/* Later versions say which display they chose to forget. */
	record_status("detach --save");
	record_folders();
	record_saved();
}

static const struct rig_config backpack[] = { { "backpack", RIG_PCF8574 } };

TEST_EACH(edited, backpack)
{
	static const char *const files[] = {
		"\ufeff# mine\r\n\r\n I2C = 0 \r\naddress=0x27\rsize=16X2\r\nread_enable\r\n"
		"split-row=no\r\n  # more\r\nlabel=a=b",
		PLACE "size=8x1\nsize=20 x 4\nboard=KS0073\nBL_ACTIVE_LOW=Yes\nlabel=\"a\" # b\n",
		PLACE "size=16x2\npins=rs=0 rw=1\nhit,read-enable\nhit,character-rom = a02\nlabel=",
		PLACE "size=16x2\naddress=0x26\n",
		PLACE "size=16x2\nboard=auto\n", PLACE "size=16x2\nsplit-row=maybe\n",
		PLACE "size=16x2\nacme=1\n", PLACE "size=16x2\n=1\n", PLACE, "",
	};

	start("attach-edited", param->name, param);
	CHECK_OK(mkdir(SAVED, 0755));
	create_text_file(SAVED "/ignored.conf~", "junk");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		record("file \"%s\"", quoted(files[i], strlen(files[i])));
		create_text_file(SAVED "/mine.conf", files[i]);
		play("attach --saved");
		remove_folders();
	}
	/* Later versions say on standard error that the bus is missing. */
	create_text_file(SAVED "/mine.conf", PLACE "size=16x2\ni2c=9\n");
	record("with no bus: %s", shell("\"$LCDCTL\" attach --saved 2>/dev/null; echo $?"));
	record_folders();
	create_text_file(SAVED "/mine.conf", "");
	/* A bad file must not keep the next one from being attached. */
	create_text_file(SAVED "/next.conf", PLACE "size=16x2\n");
	create_text_file(SAVED "/other.conf", PLACE "size=16x2\naddress=0x26\n");
	play("attach --saved");
	play("detach --save other");
	play("-d 0 detach --save");
	record_saved();
}
