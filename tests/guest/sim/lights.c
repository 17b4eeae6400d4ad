// SPDX-License-Identifier: GPL-2.0
/* The backlight chips, sent what their vendors' libraries send. */

#include "lib/wire.h"

#define LIGHT(chip)	WIRE(.model = SIM_AIP31068, .light = chip)

static const char *color(const struct wire *wire)
{
	struct sim_glass glass = rig_glass(wire->rig);

	CHECK_EQ(glass.backlight, glass.color[0] || glass.color[1] || glass.color[2]);
	return text("%u %u %u", glass.color[0], glass.color[1], glass.color[2]);
}

TEST(pca9633_wakes_asleep)
{
	struct wire *wire = LIGHT(SIM_LIGHT_PCA9633);

	SEND(wire, "\x82\x1e\x14\x0a");
	wire_set(wire, 0x08, 0xaa);
	CHECK_STR(color(wire), "0 0 0");
	wire_set(wire, 0x00, 0x00);
	CHECK_STR(color(wire), "10 20 30");
	CHECK_EQ(wire_get(wire, 0x04), 10);
	wire_set(wire, 0x08, 0x12);
	CHECK_STR(color(wire), "255 0 30");

	INJECT(wire->rig, SIM_FAULT_BOARD_RESET);
	CHECK_STR(color(wire), "0 0 0");
	CHECK_EQ(rig_stats(wire->rig).backlight_changes, 3);
}

TEST(sgm31323_glows_at_level_0)
{
	struct wire *wire = LIGHT(SIM_LIGHT_SGM31323);

	CHECK_ERRNO(write(wire->fd, "\x00\x07", 2), EIO);
	wire_set(wire, 0x04, 0x15);
	wire_set(wire, 0x07, 0xff);
	CHECK_STR(color(wire), "1 192 1");
	wire_set(wire, 0x04, 0x04);
	CHECK_STR(color(wire), "0 192 0");
	SEND(wire, "\x06\x01\x02");
	CHECK_TRIPPED(wire->rig, SIM_BAD_SETTING);
}

TEST_RANGE(sgm31323_blinks_with_the_bus_unless_always_on, 4)
{
	static const unsigned int changes[] = { 2, 0, 2, 0 };
	struct wire *wire = LIGHT(SIM_LIGHT_SGM31323);

	wire_set(wire, 0x00, index << 3);
	wire_set(wire, 0x04, 0x01);
	rig_reset_stats(wire->rig);
	fd_write(rig_i2c(wire->rig, 0x3e), "\x80\x0c", 2);
	CHECK_EQ(rig_stats(wire->rig).backlight_changes, changes[index]);
	CHECK_STR(color(wire), index == 1 ? "0 0 0" : "1 0 0");
}

TEST(sn3193_applies_levels_only_when_told)
{
	struct wire *wire = LIGHT(SIM_LIGHT_SN3193);
	char byte;

	wire_set(wire, 0x00, 0x20);
	wire_set(wire, 0x1d, 0x05);
	for (int reg = 0x04; reg <= 0x06; reg++)
		wire_set(wire, reg, 10 * reg);
	CHECK_STR(color(wire), "0 0 0");
	wire_set(wire, 0x07, 0);
	CHECK_STR(color(wire), "60 0 40");
	wire_set(wire, 0x2f, 0);
	CHECK_STR(color(wire), "0 0 0");
	CHECK_ERRNO(read(wire->fd, &byte, 1), ENXIO);
	CHECK_TRIPPED(wire->rig, SIM_BAD_I2C_READ);
}

TEST(missing_chip_is_dark_and_silent)
{
	struct wire *wire = LIGHT(SIM_LIGHT_DFROBOT_V2);

	wire_set(wire, 0x02, 7);
	CHECK_STR(color(wire), "0 7 0");
	INJECT(wire->rig, SIM_FAULT_NO_LIGHT);
	CHECK_STR(color(wire), "0 0 0");
	CHECK_ERRNO(write(wire->fd, "\x02\x01", 2), ENXIO);
	fd_write(rig_i2c(wire->rig, 0x3e), "\x80\x0c", 2);
	CHECK(rig_state(wire->rig).chip[0].display_on);
}
