// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach, for an MCP23008 or MCP23017 that is not on one of Adafruit's boards. */

#include "bench.h"
#include "modules/common.h"

#define GND		SIM_GROUND
#define LIGHT_LOW	.inverted = SIM_BIT(SIM_PIN_BACKLIGHT)
#define MAP(...)	.pin_map = (const __u8[]){ __VA_ARGS__ }

static const struct {
	const char *name;
	const char *options;
	/* The pins of both ports that must be outputs. */
	unsigned int outputs;
	struct rig_config rig;
} displays[] = {
	{ "light-low", "mcp23008 --bl-active-low", 0xfe, { MCP23008, LIGHT_LOW } },
	{ "data-reversed", "mcp23008 --pins d4=6,d5=5,d6=4,d7=3", 0xfe,
	  { MCP23008, MAP(1, GND, 2, 7, 6, 5, 4, 3) } },
	{ "light-gives-way", "mcp23008 --pins rs=0,d4=4,d5=5,d6=6,d7=7", 0xf5,
	  { MCP23008, MAP(0, GND, 2, SIM_OPEN, 4, 5, 6, 7) } },
	{ "40x4", "mcp23008 --pins en2=0", 0xff,
	  { MCP23008, MAP(1, 0, 2, 7, 3, 4, 5, 6), .columns = 40, .rows = 4 } },
	{ "port-a", "mcp23017 --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5", 0x003f,
	  { PLATE, MAP(0, GND, 1, GND, 2, 3, 4, 5) } },
	{ "light-on-b", "mcp23017 --pins rs=0,rw=7,en=1,d4=2,d5=3,d6=4,d7=5,bl=8", 0x01bf,
	  { PLATE, MAP(0, 7, 1, 8, 2, 3, 4, 5) } },
	{ "light-on-a", "mcp23017 --pins bl=5 --bl-active-low", 0xfe20,
	  { PLATE, MAP(15, 14, 13, 5, 12, 11, 10, 9), LIGHT_LOW } },
	{ "rw-gives-way", "mcp23017 --pins bl=14", 0xfe00,
	  { PLATE, MAP(15, GND, 13, 14, 12, 11, 10, 9) } },
	{ "none", "mcp23017 --pins rw=none,bl=NONE", 0xbe00,
	  { PLATE, MAP(15, GND, 13, GND, 12, 11, 10, 9) } },
	{ "plate-clone", "plate-clone", 0xffe0, { PLATE_CLONE } },
};

TEST_EACH(is_attached_saved_and_restored, displays)
{
	struct rig *rig = bench_start(&param->rig);

	cover_folder("/etc");
	lcdctl(text("attach %s --size %ux%u --save --board %s", bench_place(rig),
		    rig->config.columns, rig->config.rows, param->options));
	check_every_row(rig, "/dev/lcd");
	lcdctl("detach");
	INJECT(rig, SIM_FAULT_POWER_CYCLE);

	lcdctl("attach --saved");
	check_every_row(rig, "/dev/lcd");
	CHECK_EQ(mcp_register(rig, SIM_MCP_IODIR) ^ 0xffff, param->outputs);
	CHECK_EQ(rig_glass(rig).backlight, rig->panel.wiring[SIM_PIN_BACKLIGHT] != GND);
	lcdctl("detach --save");
	check_nothing_is_left();
}

static const struct {
	const char *options;
	const char *message;
} refusals[] = {
	{ "mcp23008 --pins rs=8", "pin rs must be a whole number from 0 to 7, not '8'" },
	{ "mcp23017 --pins bl=16", "pin bl must be a whole number from 0 to 15, not '16'" },
	{ "mcp23017 --pins en=none", "pin en must be a whole number from 0 to 15, not 'none'" },
	{ "ywrobot --pins rw=none", "pin rw must be a whole number from 0 to 7, not 'none'" },
	{ "mcp23008 --pins rs=2", "pins rs and en are both 2" },
	{ "mcp23008 --pins bl=6", "pins bl and d7 are both 6" },
	{ "mcp23017 --pins rs=0", "pins rs=0 and en=13 are on different ports" },
	{ "mcp23017 --pins rw=1", "pins rs=15 and rw=1 are on different ports" },
	{ "mcp23008 --pins rw=0,en2=7", "pin en2 takes the place of rw" },
	{ "mcp23017 --pins d0=0", "a backpack has no pin d0" },
	{ "mcp23017 --pins bl=0 --read-enable", "--read-enable is not for the board mcp23017" },
	{ "plate-clone --pins bl=5", "pin bl is fixed on the board plate-clone" },
	{ "plate-clone --bl-active-low", "--bl-active-low is not for the board plate-clone" },
};

TEST(a_bad_map_is_refused_before_anything_is_sent)
{
	struct rig *rig = BENCH(PLATE);

	for (size_t i = 0; i < ARRAY_SIZE(refusals); i++) {
		struct outcome outcome = run_command(text("lcdctl attach %s --size 16x2 --board %s",
							  bench_place(rig), refusals[i].options));

		CHECK_HAS(outcome.err, refusals[i].message);
		CHECK_EQ(outcome.status, STATUS_USAGE);
	}
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
	check_nothing_is_left();
}

TEST(a_power_switch_leaves_the_plate_its_keys)
{
	struct rig *rig = BENCH(PLATE, .supply = true);

	lcdctl(text("attach %s --size 16x2 --board mcp23017 --pins vcc=gpio-p0:13",
		    bench_place(rig)));
	check_every_row(rig, "/dev/lcd");
	CHECK(file_exists("/sys/class/misc/lcd/device/input"));
}
