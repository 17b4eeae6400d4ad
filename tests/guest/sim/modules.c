// SPDX-License-Identifier: GPL-2.0
/* The controllers with I2C of their own, sent their makers' bytes with no driver. */

#include "lib/exercise.h"
#include "lib/wire.h"

#define ST7032_SET_UP	"\x00\x38\x39\x14\x70\x56\x6c\x38\x0c"
/* Newhaven's, for two rows at 3.3 V, with ROM C and eight glyphs. */
#define US2066_SET_UP	"\x80\x2a\x80\x71\xc0\x00\x80\x28\x80\x08\x80\x2a\x80\x79\x80\xd5" \
			"\x80\x70\x80\x78\x80\x08\x80\x06\x80\x72\xc0\x08\x00\x2a\x79\xda" \
			"\x10\xdc\x00\x81\x7f\xd9\xf1\xdb\x40\x78\x28\x80\x0c"

static struct sim_registers registers(const struct wire *wire)
{
	return rig_state(wire->rig).chip[0];
}

TEST(control_byte_covers_one_byte_or_all_the_rest)
{
	struct wire *wire = WIRE(.model = SIM_AIP31068);

	SEND(wire, "\x00\x28\x0c");
	SEND(wire, "\xc0x\x80\xc1\x40y\x80@");
	CHECK_GLASS(wire->rig, "x\n y\x80@");
	SEND(wire, "\x08");
	CHECK_TRIPPED(wire->rig, SIM_BAD_SETTING);
}

/* Nine clocks a byte in a run, and 18 in pairs, against 61.05 us and 28.6 us. */
static const struct {
	const char *name;
	enum sim_model model;
	unsigned int i2c_hz;
	bool pairs;
	const char *glass;
} paces[] = {
	{ "aip31068-run-147k", SIM_AIP31068, 147000, false, "xyz" },
	{ "aip31068-run-148k", SIM_AIP31068, 148000, false, "xz" },
	{ "aip31068-pairs-294k", SIM_AIP31068, 294000, true, "xyz" },
	{ "aip31068-pairs-400k", SIM_AIP31068, 400000, true, "xz" },
	{ "st7032-run-314k", SIM_ST7032, 314000, false, "xyz" },
	{ "st7032-run-400k", SIM_ST7032, 400000, false, "xz" },
	{ "st7032-pairs-400k", SIM_ST7032, 400000, true, "xyz" },
	{ "us2066-run-100k", SIM_US2066, 100000, false, "xyz" },
	{ "us2066-pairs-400k", SIM_US2066, 400000, true, "xz" },
};

TEST_EACH(early_byte_is_acknowledged_and_lost, paces)
{
	struct wire *wire = WIRE(.model = param->model, .i2c_hz = param->i2c_hz);
	const char *set_up = param->model == SIM_ST7032 ? ST7032_SET_UP : "\x00\x38\x0c";

	for (set_up++; *set_up; set_up++)
		wire_set(wire, 0x00, *set_up);
	if (param->pairs)
		SEND(wire, "\xc0x\xc0y\xc0z");
	else
		SEND(wire, "\x40xyz");
	CHECK_GLASS(wire->rig, param->glass);
	if (strcmp(param->glass, "xyz"))
		CHECK_TRIPPED(wire->rig, SIM_BAD_BUSY);
}

TEST_RANGE(aip31068_is_deaf_for_50_ms, 2)
{
	struct wire *wire = WIRE(.model = SIM_AIP31068);

	INJECT(wire->rig, SIM_FAULT_POWER_CYCLE);
	sleep_ms(49 + index);
	SEND(wire, "\x80\x0c");
	CHECK_EQ(registers(wire).display_on, index);
	if (!index)
		CHECK_TRIPPED(wire->rig, SIM_BAD_POWER_ON);
}

TEST(read_of_an_aip31068_hangs_the_bus_until_a_power_cut)
{
	struct wire *wire = WIRE(.model = SIM_AIP31068);
	char byte;

	CHECK_EQ(read(wire->fd, &byte, 1), 1);
	CHECK_TRIPPED(wire->rig, SIM_BAD_I2C_READ);
	CHECK_ERRNO(write(wire->fd, "", 1), ETIMEDOUT);
	INJECT(wire->rig, SIM_FAULT_POWER_CYCLE);
	SEND(wire, "\x00");
}

TEST(st7032_is_blank_until_its_follower_is_on)
{
	struct wire *wire = WIRE(.model = SIM_ST7032);

	SEND(wire, "\x80\x38\x80\x0c\x40Hi");
	CHECK_GLASS(wire->rig, "");
	SEND(wire, ST7032_SET_UP);
	CHECK_GLASS(wire->rig, "Hi");
	CHECK_EQ(rig_glass(wire->rig).contrast, 32);

	INJECT(wire->rig, SIM_FAULT_BROWN_OUT);
	sleep_ms(50);
	SEND(wire, "\x00\x38\x0c");
	CHECK_GLASS(wire->rig, "");
}

/* The makers' settings for three modules all come to 4.5 V. */
static const struct {
	const char *name;
	unsigned int supply_mv;
	char bytes[7];
} presets[] = {
	{ "aqm0802", 3300, "\x00\x39\x70\x56\x6c\x38" },
	{ "winstar-3v", 3000, "\x00\x39\x74\x54\x6f\x38" },
	{ "winstar-5v", 5000, "\x00\x39\x79\x50\x6c\x38" },
};

TEST_EACH(st7032_glass_voltage, presets)
{
	struct wire *wire = WIRE(.model = SIM_ST7032, .supply_mv = param->supply_mv);

	SEND(wire, param->bytes);
	CHECK_RANGE(rig_glass(wire->rig).drive_mv, 4480, 4500);
}

TEST(st7032_refuses_what_would_harm_it)
{
	struct wire *wire = WIRE(.model = SIM_ST7032, .supply_mv = 5000);

	SEND(wire, "\x00\x39\x7f\x57\x6c");
	CHECK_TRIPPED(wire->rig, SIM_BAD_VOLTAGE);
	SEND(wire, "\x00\x3c");
	CHECK_TRIPPED(wire->rig, SIM_BAD_SETTING);
}

TEST(st7032_with_its_second_set_open_takes_a_glyph_for_settings)
{
	struct wire *wire = WIRE(.model = SIM_ST7032);

	SEND(wire, ST7032_SET_UP "\x39");
	SEND(wire, "\x80\x48\x40icon");
	SEND(wire, "\x80\x80\x40x");
	CHECK_GLASS(wire->rig, "x");
	SEND(wire, "\x80\x60");
	CHECK_GLASS(wire->rig, "");
}

static void six_slots(struct sim_config *panel)
{
	panel->glyph_slots = 6;
}

TEST(st7032_glass_fixes_the_glyph_slots)
{
	struct wire *wire = WIRE(.model = SIM_ST7032, .adjust = six_slots);

	SEND(wire, ST7032_SET_UP);
	SEND(wire, "\x40\x05\x06\x08");
	CHECK_GLASS(wire->rig, DRAWN "\x06\x08");
}

TEST(us2066_takes_newhavens_set_up)
{
	struct wire *wire = WIRE(.model = SIM_US2066);
	struct sim_registers regs;

	SEND(wire, US2066_SET_UP);
	SEND(wire, "\x80\xc0\x40OLED");
	CHECK_GLASS(wire->rig, "\nOLED");
	regs = registers(wire);
	CHECK(regs.font_table == 2 && regs.orientation == 2 && !regs.regulator);
	CHECK(regs.oled_clock == 0x70 && regs.segment_pins == 0x10 && regs.phases == 0xf1);
	CHECK(!regs.extended && !regs.oled_set && !regs.owed);

	/* A brightness of 1 is no Clear, and one of 0 is not ignored. */
	SEND(wire, "\x00\x2a\x79\x81\x01\x78\x28");
	CHECK_EQ(rig_glass(wire->rig).contrast, 1);
	SEND(wire, "\x00\x2a\x79\x81\x00\x78\x28");
	CHECK_EQ(rig_glass(wire->rig).contrast, 0);
	CHECK_GLASS(wire->rig, "\nOLED");
}

TEST(us2066_has_four_rows_of_its_own)
{
	struct wire *wire = WIRE(.model = SIM_US2066, .columns = 20, .rows = 4);

	SEND(wire, "\x00\x2a\x09\x28\x0c");
	SEND(wire, "\x80\xa0\xc0x\x80\xc0\xc0y\x80\xe0\xc0z");
	CHECK_GLASS(wire->rig, "\nx\ny\nz");
}

/* Sent to a 16x4 that shows four letters. */
static const struct {
	const char *name;
	const char *sent;
	const char *glass;
	unsigned int distorted_rows;
} modes[] = {
	{ "power-down", "\x2a\x03", "" },
	{ "three-lines", "\x20", "a\nb\nc" },
	{ "shift-two-lines", "\x2a\x1d\x29\x2a\x15\x28\x1c", " a\nb\n c\nd" },
	{ "home-after-that", "\x2a\x1d\x29\x2a\x15\x28\x1c\x02", "a\nb\nc\nd" },
	{ "scroll", "\x2a\x81", "a\nb\nc\nd", 4 },
	{ "scroll-one-line", "\x29\x2a\x12\x81", "a\nb\nc\nd", 1 },
	{ "scroll-disabled", "\x2a\x81\x1d", "a\nb\nc\nd" },
	{ "reversed", "\x2b", "a\nb\nc\nd", 4 },
	{ "double-height", "\x2c", "a\nb\nc\nd", 4 },
	{ "six-dots", "\x2a\x0d", "a\nb\nc\nd", 4 },
	{ "inverting-cursor", "\x2a\x0b", "a\nb\nc\nd", 4 },
	{ "fading", "\x2a\x79\x23\x20", "a\nb\nc\nd", 4 },
};

TEST_EACH(us2066_shows_its_modes, modes)
{
	struct wire *wire = WIRE(.model = SIM_US2066, .rows = 4);

	SEND(wire, "\x80\x0c\xc0\x61\x80\xa0\xc0\x62\x80\xc0\xc0\x63\x80\xe0\xc0\x64");
	for (const char *byte = param->sent; *byte; byte++)
		wire_set(wire, 0x00, *byte);
	CHECK_GLASS(wire->rig, param->glass);
	CHECK_EQ(exercise_count(wire->rig, SIM_CELL_DISTORTED), 16 * param->distorted_rows);
}

/* A byte takes 60 us here, and an instruction 52.6 us or 63.2 us. */
TEST(us2066_is_slower_with_six_dots)
{
	struct wire *wire = WIRE(.model = SIM_US2066, .i2c_hz = 150000);

	SEND(wire, "\x00\x0c\x2a\x0d");
	rig_reset_stats(wire->rig);
	SEND(wire, "\x00\x28\x28");
	CHECK_TRIPPED(wire->rig, SIM_BAD_BUSY);
}

TEST(us2066_scanning_backwards_shows_its_last_lines)
{
	struct wire *wire = WIRE(.model = SIM_US2066);

	SEND(wire, "\x80\x0c\xc0\x61\x80\xa0\xc0\x62\x80\xc0\xc0\x63\x80\xe0\xc0\x64");
	CHECK_GLASS(wire->rig, "a\nb");
	SEND(wire, "\x00\x2a\x05");
	CHECK_GLASS(wire->rig, "c\nd");
}

static const struct {
	const char *name;
	const char *sent;
} cuts[] = {
	{ "extended-set", "\x2a" },
	{ "oled-set", "\x2a\x79" },
	{ "argument-owed", "\x2a\x79\x81" },
	{ "data-owed", "\x2a\x72" },
};

TEST_EACH(us2066_leaves_a_cut_command_after_78_78_28, cuts)
{
	struct wire *wire = WIRE(.model = SIM_US2066);
	struct sim_registers regs;

	for (const char *byte = param->sent; *byte; byte++)
		wire_set(wire, 0x00, *byte);
	CHECK(registers(wire).extended);
	SEND(wire, "\x00\x78\x78\x28\x0c");
	regs = registers(wire);
	CHECK(regs.display_on && !regs.extended && !regs.oled_set && !regs.owed);
}

TEST(us2066_needs_its_regulator_at_5_volts)
{
	struct wire *wire = WIRE(.model = SIM_US2066, .supply_mv = 5000);

	SEND(wire, "\x80\x2a\x80\x71\xc0\x5c");
	rig_reset_stats(wire->rig);
	SEND(wire, "\x80\x71\xc0\x00");
	CHECK_TRIPPED(wire->rig, SIM_BAD_VOLTAGE);
}
