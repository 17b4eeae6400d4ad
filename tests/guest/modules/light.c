// SPDX-License-Identifier: GPL-2.0
/* Backlights with levels or colours. */

#include <glob.h>

#include "common.h"

#define SN3193_CURRENT	0x03
#define SN3193_WRITES	8

static const struct light {
	const char *name;
	struct rig_config config;
	unsigned int max;
} lights[] = {
	{ "pca9633", { AIP31068, .light = SIM_LIGHT_PCA9633 }, 255 },
	{ "pca9633-smbus", { AIP31068, .light = SIM_LIGHT_PCA9633, SMBUS_ONLY }, 255 },
	{ "sgm31323", { AIP31068, .light = SIM_LIGHT_SGM31323 }, 192 },
	{ "sn3193", { AIP31068, .light = SIM_LIGHT_SN3193 }, 255 },
	{ "dfrobot-rgb-v2", { AIP31068, .light = SIM_LIGHT_DFROBOT_V2 }, 255 },
	{ "plate", { PLATE }, 1 },
};

static const char *mix(unsigned int level, unsigned int colors)
{
	return text("%u %u %u", colors & 1 ? level : 0, colors & 2 ? level : 0,
		    colors & 4 ? level : 0);
}

TEST_EACH(every_color, lights)
{
	struct rig *rig = rig_start(&param->config);

	CHECK_COLOR(rig, mix(param->max, 7));
	CHECK_EQ(atoi(file_read(LED "max_brightness")), param->max);
	CHECK_STR(file_read(LED "multi_index"), "red green blue");
	for (unsigned int colors = 0; colors < 8; colors++) {
		led_set("multi_intensity", mix(param->max, colors));
		CHECK_COLOR(rig, mix(param->max, colors));
		exercise_cells(rig);
		CHECK_COLOR(rig, mix(param->max, colors));
	}
	led_set("multi_intensity", mix(1, 5));
	CHECK_COLOR(rig, "1 0 1");
}

TEST_EACH(the_switch_keeps_the_color, lights)
{
	struct rig *rig = rig_start(&param->config);

	led_set("multi_intensity", mix(param->max, 6));
	rig_put(rig, "\033[L-");
	CHECK_COLOR(rig, "0 0 0");
	rig_set(rig, "backlight", "1");
	CHECK_COLOR(rig, mix(param->max, 6));
	rig_unbind(rig);
	CHECK_COLOR(rig, "0 0 0");
	rig_bind(rig);
	CHECK_COLOR(rig, mix(param->max, 7));
}

TEST_EACH(only_the_brightness_switches_it_on, lights)
{
	struct rig *rig = rig_start(&param->config);

	rig_put(rig, "\033[L-");
	led_set("multi_intensity", mix(param->max, 2));
	CHECK_COLOR(rig, "0 0 0");
	/* With no pause between them. */
	CHECK_OK(file_write(LED "multi_intensity", mix(param->max, 1)));
	led_set("brightness", text("%u", param->max));
	CHECK_COLOR(rig, mix(param->max, 1));
}

TEST_EACH(the_color_survives_a_power_cut, lights)
{
	static const enum sim_fault_kind cuts[] = { SIM_FAULT_BOARD_RESET, SIM_FAULT_POWER_CYCLE };
	struct rig *rig = rig_start(&param->config);
	char want[16];

	snprintf(want, sizeof(want), "%s", mix((param->max + 1) / 2, 3));
	led_set("multi_intensity", want);
	exercise_unseen_repair(rig);
	for (size_t i = 0; i < ARRAY_SIZE(cuts); i++) {
		INJECT(rig, cuts[i]);
		CHECK(strcmp(color_of(rig), want));
		sleep_ms(6000);
		CHECK_COLOR(rig, want);
	}
	rig_reset_stats(rig);
	suspend_for(5);
	CHECK_OK(fsync(rig->fd));
	CHECK_RANGE(rig_stats(rig).backlight_changes, 2, 6);
	CHECK_COLOR(rig, want);
}

static const struct rig_config monochrome[] = {
	{ "pca9633", AIP31068, .light = SIM_LIGHT_PCA9633, .light_address = 0x60,
	  .properties = "hit,backlight-monochrome;" },
	{ "sn3193", AIP31068, .light = SIM_LIGHT_SN3193,
	  .properties = "hit,backlight-monochrome;" },
};

TEST_EACH(one_color_dims, monochrome)
{
	struct rig *rig = rig_start(param);

	CHECK(!file_exists(LED "multi_intensity"));
	CHECK_COLOR(rig, "0 0 255");
	led_set("brightness", "40");
	CHECK_COLOR(rig, "0 0 40");
	rig_put(rig, "\033[L-");
	CHECK_COLOR(rig, "0 0 0");
	rig_put(rig, "\033[L+");
	CHECK_COLOR(rig, "0 0 40");
}

TEST(an_sn3193_gets_10_ma_unless_declared)
{
	struct rig *rig = RIG(AIP31068, .light = SIM_LIGHT_SN3193);

	CHECK_EQ(rig_state(rig).light[SN3193_CURRENT], 1 << 2);
	rig = RIG(AIP31068, .light = SIM_LIGHT_SN3193, .properties = "led-max-microamp = <17500>;");
	CHECK_EQ(rig_state(rig).light[SN3193_CURRENT], 4 << 2);
}

TEST_EACH(text_does_not_touch_the_light, lights)
{
	struct rig *rig = rig_start(&param->config);

	rig_reset_stats(rig);
	exercise_cells(rig);
	CHECK_EQ(rig_stats(rig).light_transfers, 0);
	CHECK_EQ(rig_stats(rig).backlight_changes, 0);
}

TEST(a_lost_byte_is_sent_again)
{
	struct rig *rig = RIG(AIP31068, .light = SIM_LIGHT_SN3193);

	for (unsigned int cut = 0; cut < 2 * SN3193_WRITES; cut++) {
		test_context("after %u bytes", cut);
		rig_reset_stats(rig);
		INJECT(rig, SIM_FAULT_I2C, .count = cut);
		rig_set(rig, "backlight", cut % 2 ? "1" : "0");
		CHECK_COLOR(rig, mix(cut % 2 * 255, 7));
		CHECK_EQ(rig_stats(rig).light_transfers, cut / 2 + 1 + SN3193_WRITES);
	}
	CHECK_EQ(klog_count("backlight"), 0);
}

TEST(a_missing_chip_leaves_the_text_working)
{
	struct rig_config config = { AIP31068, .light = SIM_LIGHT_SGM31323 };
	struct rig *rig = rig_prepare(&config);

	INJECT(rig, SIM_FAULT_NO_LIGHT);
	rig_plug(rig);
	rig_connect(rig);
	rig_put(rig, "\033[L-");
	rig_put(rig, "\033[L+");
	exercise_cells(rig);
	sleep_ms(20000);
	CHECK_EQ(klog_count("backlight"), 1);
	CHECK_HAS(klog(), "sgm31323 at 0x30 is missing");
	CHECK_STR(rig_get(rig, "faults"), "0");

	INJECT(rig, SIM_FAULT_HEAL);
	sleep_ms(6000);
	CHECK_COLOR(rig, "192 192 192");
}

#define GROVE		AIP31068, .light = SIM_LIGHT_PCA9633

#define BUS		"#address-cells = <1>; #size-cells = <0>;"
#define LCD(name, reg)	name " { compatible = \"icore,aip31068\"; reg = <" reg ">;" \
	"display-width-chars = <16>; display-height-chars = <2>;" \
	"hit,backlight-chip = \"pca9633\"; hit,backlight-address = <0x62>; };"
#define PANEL		LCD("lcd-p0@3e", "0x3e")
#define LEDS(reg)	"leds@62 { compatible = \"nxp,pca9633\"; reg = <" reg ">; };"
#define MUX(first, second) \
	"mux@70 { compatible = \"nxp,pca9540\"; reg = <0x70>;" BUS \
	"i2c@0 { reg = <0>;" BUS first "}; i2c@1 { reg = <1>;" BUS second "}; };"

/* The bystander answers for a mux. */
static void plug_bus(struct rig *rig, const char *panels, const char *nodes)
{
	rig_plug_nodes(rig, text("i2c { compatible = \"hd44780-sim,i2c\"; panels = %s;"
				 "bystander = <0x70>;" BUS "%s };", panels, nodes));
}

/* The log has this many lines about the address, the I2C core's included. */
static void check_complaints(int count)
{
	CHECK_EQ(klog_count("Failed to register"), 0);
	CHECK_EQ(klog_count("0x62"), count);
	CHECK_EQ(klog_count("the pca9633 at 0x62 cannot be claimed"), count);
}

/* An overlay's last node is the first to become a device. */
static const struct {
	const char *name;
	bool taken;
	const char *nodes;
} neighbours[] = {
	{ "earlier", true, PANEL LEDS("0x62") },
	{ "later", true, LEDS("0x62") PANEL },
	{ "above-a-mux", true, MUX(PANEL, "") LEDS("0x62") },
	{ "below-a-mux", true, PANEL MUX("", LEDS("0x62")) },
	{ "on-another-channel", false, MUX(PANEL, LEDS("0x62")) },
	{ "as-our-own-target-address", false, PANEL LEDS("0x40000062") },
};

TEST_EACH(a_chip_that_has_its_own_node_is_left_alone, neighbours)
{
	struct rig *rig = rig_prepare(&(struct rig_config){ GROVE });

	plug_bus(rig, "\"p0\"", param->nodes);
	rig_connect(rig);
	exercise_cells(rig);
	sleep_ms(20000);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
	check_complaints(param->taken);
	CHECK_EQ(!rig_stats(rig).light_transfers, param->taken);
}

static struct rig *start_with_the_address_taken(void)
{
	struct rig *rig = RIG(GROVE);

	rig_unbind(rig);
	CHECK_OK(file_write(text("%s/../new_device", rig->device), "other 0x62"));
	klog_clear();
	rig_bind(rig);
	return rig;
}

/* By the next pass, or by resume. No device may be added while its bus is suspending. */
TEST_RANGE(the_light_comes_when_its_address_is_freed, 2)
{
	struct rig *rig = start_with_the_address_taken();

	sleep_ms(20000);
	CHECK_COLOR(rig, "0 0 0");
	check_complaints(1);
	CHECK_OK(file_write(text("%s/../delete_device", rig->device), "0x62"));
	if (index)
		suspend_for(5);
	else
		sleep_ms(PAST_A_REPAIR_MS);
	CHECK_COLOR(rig, "255 255 255");
	CHECK_EQ(klog_count("should not be sleeping"), 0);
}

static void move_to_0x3f(struct sim_config *panel)
{
	panel->i2c_address = 0x3f;
}

TEST(of_two_displays_with_one_address_the_second_waits)
{
	struct rig *lit = rig_prepare(&(struct rig_config){ GROVE });
	struct rig *other = rig_prepare(&(struct rig_config){ AIP31068, .adjust = move_to_0x3f });

	plug_bus(lit, "\"p0\", \"p1\"", LCD("lcd-p1@3f", "0x3f") PANEL);
	rig_connect(lit);
	rig_connect(other);
	exercise_cells(other);
	rig_put(lit, "\033[L-");
	sleep_ms(20000);
	CHECK_COLOR(lit, "0 0 0");

	rig_unbind(lit);
	sleep_ms(PAST_A_REPAIR_MS);
	CHECK_COLOR(lit, "255 255 255");
	check_complaints(1);
}

/* The I2C core removes the other device first, so the pass claims on a dying adapter. */
TEST(the_adapter_can_go_during_a_claim)
{
	unsigned int claims = 0;
	glob_t left;

	for (unsigned int delay_us = 0; delay_us < 2000; delay_us += 200) {
		struct rig *rig = start_with_the_address_taken();

		test_context("%u us into a pass", delay_us);
		rig_set(rig, "repair_interval_ms", "100");
		rig_reset_stats(rig);
		while (!rig_stats(rig).i2c_transfers)
			sleep_us(100);
		sleep_us(delay_us);
		CHECK_OK(file_write("/sys/bus/platform/drivers/hd44780-sim-i2c/unbind", "i2c-p0"));
		claims += !!rig_stats(rig).light_transfers;
		CHECK_EQ(glob("/sys/bus/i2c/devices/*", 0, NULL, &left), GLOB_NOMATCH);
		rig_stop(rig);
	}
	CHECK(claims);
}

TEST(a_module_with_no_chip_has_no_led)
{
	exercise_cells(RIG(AIP31068, .properties = "hit,backlight-chip = \"none\";"));
	CHECK(!file_exists(LED));
}

static const struct refusal {
	const char *name;
	const char *culprit;
	const char *properties;
} refusals[] = {
	{ "unknown-chip", "hit,backlight-chip", "hit,backlight-chip = \"sn3218\";" },
	{ "empty-chip", "hit,backlight-chip", "hit,backlight-chip;" },
	{ "no-address", "hit,backlight-address", "/delete-property/ hit,backlight-address;" },
	{ "8-bit-address", "hit,backlight-address", "hit,backlight-address = <0xd6>;" },
	{ "own-address", "hit,backlight-address", "hit,backlight-address = <0x3e>;" },
	{ "odd-current", "led-max-microamp", "led-max-microamp = <20000>;" },
};

TEST_EACH(refuses, refusals)
{
	struct rig_config config = { AIP31068, .light = SIM_LIGHT_SN3193,
				     .properties = param->properties };

	check_refused(&config, param->culprit);
}
