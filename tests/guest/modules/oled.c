// SPDX-License-Identifier: GPL-2.0
/* The US2066, whose further instruction sets give noise much to change. */

#include "common.h"

#define INTERVAL_MS	100

struct oled {
	struct rig *rig;
	struct sim_glass glass;
	struct sim_registers registers;
	int wire;
};

static struct oled start_oled(const struct rig_config *config)
{
	struct oled oled = { .rig = rig_start(config) };

	rig_set(oled.rig, "repair_interval_ms", "0");
	oled.glass = exercise_everything(oled.rig);
	oled.registers = rig_state(oled.rig).chip[0];
	oled.wire = rig_i2c(oled.rig, oled.rig->panel.i2c_address);
	CHECK_EQ(exercise_count(oled.rig, SIM_CELL_DISTORTED), 0);
	return oled;
}

/* A command that waits for its argument gets a random one. */
static void make_noise(const struct oled *oled, __u8 instruction)
{
	__u8 owed;

	INJECT(oled->rig, SIM_FAULT_INSTRUCTION, .value = instruction);
	owed = rig_state(oled->rig).chip[0].owed;
	if (!owed)
		return;
	sleep_ms(5);
	fd_write(oled->wire, (__u8[]){ owed == 0x71 || owed == 0x72 ? 0x40 : 0, random_below(256) },
		 2);
}

static void run_one_pass(const struct rig *rig)
{
	rig_set(rig, "repair_interval_ms", text("%u", INTERVAL_MS));
	sleep_ms(INTERVAL_MS * 3 / 2);
	rig_set(rig, "repair_interval_ms", "0");
}

static void check_mended(const struct oled *oled)
{
	size_t modes = offsetof(struct sim_registers, interface);
	struct sim_registers now = rig_state(oled->rig).chip[0];

	exercise_check(oled->rig, &oled->glass);
	CHECK_MEM((char *)&now + modes, (char *)&oled->registers + modes, sizeof(now) - modes);
}

/* The ways into each state of RE, IS, SD and DH' that changes what an instruction means. */
static const struct set {
	const char *name;
	const char *opening;
} sets[] = {
	{ "plain", "" },
	{ "is", "\x39" },
	{ "re", "\x3a" },
	{ "re-is", "\x39\x3a" },
	{ "re-is-dh", "\x3a\x1d\x39\x3a" },
	{ "re-sd", "\x3a\x79" },
	{ "re-is-sd", "\x39\x3a\x79" },
};

TEST_EACH(a_pass_mends_every_instruction, sets)
{
	struct oled oled = start_oled(&(struct rig_config){ US2066 });

	for (unsigned int instruction = 0; instruction < 256; instruction++) {
		test_context("instruction %#04x", instruction);
		for (const char *byte = param->opening; *byte; byte++)
			make_noise(&oled, *byte);
		make_noise(&oled, instruction);
		run_one_pass(oled.rig);
		check_mended(&oled);
	}
}

/* At 145 kHz a run of bytes suits a healthy chip, but not one that noise has slowed. */
static const struct rig_config panels[] = {
	{ "16x2-100k", US2066 },
	{ "16x2-145k", US2066, .i2c_hz = 145000 },
	{ "20x4-400k", US2066, .columns = 20, .rows = 4, .i2c_hz = 400000 },
};

TEST_EACH(a_pass_or_set_up_mends_a_burst, panels)
{
	struct oled oled = start_oled(param);

	for (unsigned int burst = 0; burst < 100; burst++) {
		test_context("burst %u", burst);
		for (int i = 0; i < 12; i++) {
			/* Each kind of instruction is as likely as any other. */
			unsigned int kind = 1 << random_below(SIM_INSTRUCTIONS);

			make_noise(&oled, kind | random_below(kind));
		}
		sleep_ms(5);
		if (burst % 2)
			run_one_pass(oled.rig);
		else
			CHECK_OK(ioctl(oled.rig->fd, HD44780_IOC_REINIT));
		check_mended(&oled);
	}
}

TEST(only_repair_selects_the_rom_with_the_display_on)
{
	struct oled oled = start_oled(&(struct rig_config){ US2066 });

	CHECK_OK(ioctl(oled.rig->fd, HD44780_IOC_REINIT));
	CHECK_EQ(rig_stats(oled.rig).lit_rom_selections, 0);
	run_one_pass(oled.rig);
	CHECK_EQ(rig_stats(oled.rig).lit_rom_selections, 1);
}

TEST(a_cold_start_undoes_the_shift)
{
	struct rig *rig = rig_prepare(&(struct rig_config){ US2066, .flags = SIM_RESET_FAILS });

	CHECK(rig_state(rig).chip[0].shift % 40);
	rig_plug(rig);
	rig_connect(rig);
	exercise_cells(rig);
}

/* A 20x4 has enough cells for Clear to pay. */
TEST_RANGE(home_follows_clear_only_if_shifted, 2)
{
	struct rig *rig = RIG(US2066, .columns = 20, .rows = 4);

	exercise_cells(rig);
	if (index)
		rig_put(rig, "\033[LR");
	rig_reset_stats(rig);
	rig_put(rig, "\f");
	CHECK_OK(fsync(rig->fd));
	rig_put(rig, "Hello");
	CHECK_EQ(rig_stats(rig).instructions[SIM_CLEAR], 1);
	CHECK_GLASS(rig, "Hello");
	CHECK_EQ(rig_stats(rig).instructions[SIM_HOME], index);
}

#define FOUR_LINES	"wisechip,four-line-mode;"
#define TURNED		"rotation = <180>;"

/* The simulator's chip wakes with the orientation 3, which the driver never sends. */
static const struct mounting {
	const char *name;
	unsigned int rows;
	const char *properties;
	unsigned int orientation;
} mountings[] = {
	{ "two-lines", 2, "", 2 },
	{ "two-lines-turned", 2, TURNED, 1 },
	{ "two-of-four", 2, FOUR_LINES, 3 },
	{ "two-of-four-upright", 2, FOUR_LINES "rotation = <0>;", 2 },
	{ "two-of-four-turned", 2, FOUR_LINES TURNED, 1 },
	{ "three-of-four", 3, "", 2 },
	{ "three-of-four-turned", 3, TURNED, 1 },
	{ "four-lines", 4, FOUR_LINES, 2 },
	{ "four-lines-turned", 4, TURNED, 1 },
};

TEST_EACH(the_text_is_on_the_glass, mountings)
{
	struct oled oled = start_oled(&(struct rig_config){
		US2066, .rows = param->rows, .properties = param->properties,
	});

	INJECT(oled.rig, SIM_FAULT_POWER_CYCLE);
	run_one_pass(oled.rig);
	check_mended(&oled);
	CHECK_EQ(oled.registers.orientation, param->orientation);

	rig_put(oled.rig, "\033c1\n2\n3\n4\n5");
	CHECK_GLASS(oled.rig, &"1\n2\n3\n4\n5"[2 * (5 - param->rows)]);
	CHECK_SCREEN(oled.rig, rig_text(oled.rig));
}
