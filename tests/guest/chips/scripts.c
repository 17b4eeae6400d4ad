// SPDX-License-Identifier: GPL-2.0
/* The scripts of the chips that have further instruction sets, and their properties. */

#include "lib/exercise.h"

#define ST7032_AT_5_V	.model = SIM_ST7032, .supply_mv = 5000, \
			.properties = "hit,supply-microvolt = <5000000>; hit,contrast = <10>;"

/* What a transfer that stopped short, or noise, may have left open. */
static const struct opening {
	const char *name;
	enum sim_model model;
	__u8 instructions[5];
} openings[] = {
	{ "st7032-second-set", SIM_ST7032, { 0x39 } },
	{ "st7032-follower-off", SIM_ST7032, { 0x39, 0x60, 0x7f } },
	{ "st7032-icons", SIM_ST7032, { 0x39, 0x5c, 0x41 } },
	{ "us2066-extended-set", SIM_US2066, { 0x3a } },
	{ "us2066-second-set", SIM_US2066, { 0x39 } },
	{ "us2066-oled-set", SIM_US2066, { 0x3a, 0x79 } },
	{ "us2066-brightness-owed", SIM_US2066, { 0x3a, 0x79, 0x81 } },
	{ "us2066-rom-owed", SIM_US2066, { 0x3a, 0x72 } },
	{ "us2066-fading", SIM_US2066, { 0x3a, 0x79, 0x23, 0x3f } },
	{ "us2066-power-down", SIM_US2066, { 0x3a, 0x03 } },
	{ "us2066-scrolling", SIM_US2066, { 0x3a, 0x85 } },
	{ "us2066-upside-down", SIM_US2066, { 0x3b, 0x05, 0x09 } },
};

TEST_EACH(a_pass_closes, openings)
{
	size_t modes = offsetof(struct sim_registers, interface);
	struct rig *rig = RIG(.model = param->model);
	struct sim_registers before, after;
	struct sim_glass glass;

	rig_put(rig, "\fsteady ж");
	exercise_unseen_repair(rig);
	CHECK_EQ(rig_stats(rig).contrast_changes, 0);
	glass = rig_glass(rig);
	before = rig_state(rig).chip[0];

	for (const __u8 *instruction = param->instructions; *instruction; instruction++) {
		INJECT(rig, SIM_FAULT_INSTRUCTION, .value = *instruction);
		sleep_ms(1);
	}
	sleep_ms(PAST_A_REPAIR_MS);
	exercise_check(rig, &glass);
	after = rig_state(rig).chip[0];
	CHECK_MEM((char *)&after + modes, (char *)&before + modes, sizeof(after) - modes);
}

/* From 34 to 31 by way of 47 would be 8.3 V. Teardown checks that the glass never had over 7. */
TEST(no_step_of_the_contrast_overshoots)
{
	struct rig *rig = RIG(ST7032_AT_5_V);
	static const unsigned int steps[] = { 34, 31, 34, 15, 32, 0, 34 };

	CHECK_STR(rig_get(rig, "max_contrast"), "34");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		rig_set(rig, "contrast", text("%u", steps[i]));
		CHECK_EQ(rig_glass(rig).contrast, steps[i]);
	}
	CHECK_EQ(rig_glass(rig).drive_mv, 7000);
	CHECK_ERRNO(rig_try_set(rig, "contrast", "35"), EINVAL);
}

TEST(an_oled_takes_its_wiring_from_properties)
{
	struct rig *rig = RIG(.model = SIM_US2066, .properties =
			      "rotation = <180>; wisechip,sequential-segments; wisechip,four-line-mode;");
	struct sim_registers chip;

	rig_put(rig, "\fa\nb");
	chip = rig_state(rig).chip[0];
	CHECK_EQ(chip.orientation, 1);
	CHECK_EQ(chip.segment_pins, 0);
	CHECK(chip.four_lines);
	CHECK_GLASS(rig, "a\nb");
}

static const struct refusal {
	const char *name;
	enum sim_model model;
	const char *properties;
	const char *says;
} refusals[] = {
	{ "gain", SIM_ST7032, "sitronix,follower-gain = <8>;", "follower-gain must be 0 to 7" },
	{ "gain-for-the-supply", SIM_ST7032,
	  "sitronix,follower-gain = <7>; hit,supply-microvolt = <5500000>;", "over 7 V" },
	{ "default-contrast", SIM_ST7032, "sitronix,follower-gain = <7>;",
	  "hit,contrast is missing" },
	{ "millivolts", SIM_ST7032, "hit,supply-microvolt = <3300>;", "hit,supply-microvolt must" },
	{ "bias", SIM_ST7032, "sitronix,bias = <3>;", "sitronix,bias must" },
	{ "slots", SIM_ST7032, "hit,glyph-slots = <7>;", "0, 6 or 8" },
	{ "between-the-supplies", SIM_US2066, "hit,supply-microvolt = <4000000>;", "between" },
	{ "rotation", SIM_US2066, "rotation = <90>;", "0 or 180" },
	{ "too-wide", SIM_US2066, "wisechip,four-line-mode; display-width-chars = <24>;",
	  "in four-line mode" },
};

TEST_EACH(probe_refuses, refusals)
{
	struct rig *rig = rig_prepare(&(struct rig_config){
		.model = param->model, .properties = param->properties });

	rig_plug(rig);
	CHECK(!rig_try_connect(rig));
	CHECK_EQ(klog_count(param->says), 1);
	CHECK_EQ(rig_stats(rig).total_instructions, 0);
}
