// SPDX-License-Identifier: GPL-2.0
/* The helpers of bench.h. */

#include <glob.h>
#include <sys/mount.h>

#include "bench.h"

#define LIGHT_LOW	SIM_BIT(SIM_PIN_BACKLIGHT)

static const __u8 mjkdz[] = { 6, 5, 4, 7, 0, 1, 2, 3 }, lcdxio[] = { 4, 5, 6, 7, 0, 1, 2, 3 };

const struct rig_config known_boards[] = {
	{ "ywrobot", RIG_PCF8574 },
	{ "lcm1602", RIG_PCF8574, .inverted = LIGHT_LOW },
	{ "mjkdz", RIG_PCF8574, .inverted = LIGHT_LOW, .pin_map = mjkdz },
	{ "lcdxio", RIG_PCF8574, .inverted = LIGHT_LOW, .pin_map = lcdxio },
};

static bool is_on_i2c(const struct rig *rig)
{
	return rig->panel.bus != SIM_BUS_GPIO4 && rig->panel.bus != SIM_BUS_GPIO8;
}

static void remove_displays(void *unused)
{
	glob_t found = { };

	glob(INSTANCES "/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		CHECK_OK(rmdir(found.gl_pathv[i]));
	globfree(&found);
}

void bench_plug(struct rig *rig)
{
	const char *name = rig->panel.name, *bus = "", *chip = "";

	if (is_on_i2c(rig))
		bus = text("i2c-%s { compatible = \"hd44780-sim,i2c\"; panels = \"%s\"; %s };\n",
			   name, name, rig->config.i2c_properties ?: "clock-frequency = <100000>;");
	if (!is_on_i2c(rig) || rig->config.supply)
		chip = text("gpio-%s { compatible = \"hd44780-sim,gpio\"; panel = \"%s\"; };\n",
			    name, name);
	rig_plug_nodes(rig, text("%s%s%s", bus, chip, rig->config.nodes ?: ""));
}

struct rig *bench_start(const struct rig_config *config)
{
	struct rig *rig = rig_prepare(config);

	CHECK(!mount("none", "/sys/kernel/config", "configfs", 0, NULL) || errno == EBUSY);
	test_defer(remove_displays, NULL);
	bench_plug(rig);
	return rig;
}

const char *bench_adapter(const struct rig *rig)
{
	const char *pattern = is_on_i2c(rig) ? "i2c-%s/i2c-*" : "gpio-%s/gpiochip*", *name;
	glob_t found;

	CHECK(!glob(text(text("/sys/bus/platform/devices/%s", pattern), rig->panel.name), 0, NULL,
		    &found));
	name = text("%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return name;
}

const char *bench_place(const struct rig *rig)
{
	if (is_on_i2c(rig))
		return text("--i2c %s --address %#x", bench_adapter(rig), rig->panel.i2c_address);
	return text("--gpio %s --pins " FOUR_WIRES ",bl=12%s%s", bench_adapter(rig),
		    rig->panel.bus == SIM_BUS_GPIO8 ? ",d0=0,d1=1,d2=2,d3=3" : "",
		    rig->panel.rows * rig->panel.columns > SIM_DDRAM_SIZE ? ",en2=11" : "");
}

void put_text(const char *path, const char *string)
{
	int fd = CHECK_OK(open(path, O_WRONLY));

	fd_put(fd, string);
	CHECK_OK(fsync(fd));
	close(fd);
}

size_t count_matches(const char *pattern)
{
	glob_t found = { };
	size_t count;

	glob(pattern, GLOB_BRACE, NULL, &found);
	count = found.gl_pathc;
	globfree(&found);
	return count;
}

void check_nothing_is_left(void)
{
	CHECK_EQ(count_matches(INSTANCES "/*"), 0);
	CHECK_EQ(count_matches("/sys/bus/platform/devices/{hd44780-lcd,reg-fixed-voltage}.*"), 0);
	CHECK_EQ(count_matches("/sys/bus/i2c/devices/*-00*"), 0);
	CHECK_EQ(count_matches("/sys/kernel/software_nodes/*"), 0);
	CHECK_EQ(count_matches("/dev/lcd*"), 0);
	CHECK(!file_exists(SAVED));
}

void check_every_row(const struct rig *rig, const char *path)
{
	int width = rig->config.columns - 1;
	const char *rows = "";

	for (unsigned int row = 0; row < rig->config.rows; row++)
		rows = text("%s%s%u%*s", rows, row ? "\n" : "", row, width, "end");
	put_text(path, text("\f%s", rows));
	CHECK_GLASS(rig, rows);
}

void widen_rows(struct sim_config *panel)
{
	panel->row_offset = 20;
}
