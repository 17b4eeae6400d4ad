// SPDX-License-Identifier: GPL-2.0
/* The "LCD RGB KEYPAD" plate: its backlight, and the LED beside the panel. */

#include "common.h"

#define INDICATOR	"/sys/class/leds/lcd:%s:indicator/%s"

/* Red is GPA6, green GPA7 and blue GPB0. An output that is low lights its colour. */
static const char *indicator(const struct rig *rig)
{
	unsigned int lit = ~(mcp_register(rig, SIM_MCP_IODIR) | mcp_register(rig, SIM_MCP_OLAT));

	return text("%u %u %u", lit >> 6 & 1, lit >> 7 & 1, lit >> 8 & 1);
}

static void indicate(const char *color, const char *file, const char *value)
{
	CHECK_OK(file_write(text(INDICATOR, color, file), value));
	sleep_ms(20);
}

TEST(the_light_and_the_colors_are_apart)
{
	struct rig *rig = RIG(PLATE_CLONE);

	exercise_cells(rig);
	CHECK_EQ(rig_glass(rig).backlight, 1);
	CHECK_STR(indicator(rig), "0 0 0");
	CHECK(!file_exists(LED "multi_intensity"));

	indicate("red", "brightness", "1");
	CHECK_STR(indicator(rig), "1 0 0");
	indicate("blue", "brightness", "1");
	rig_put(rig, "\033[L-text");
	CHECK_EQ(rig_glass(rig).backlight, 0);
	CHECK_STR(indicator(rig), "1 0 1");
	indicate("green", "brightness", "1");
	indicate("red", "brightness", "0");
	exercise_unseen_repair(rig);
	CHECK_STR(indicator(rig), "0 1 1");
}

/* Blue shares its port with the panel. */
TEST(a_blinking_color_spoils_no_text)
{
	struct rig *rig = RIG(PLATE_CLONE);
	unsigned int lit = 0;

	rig_set(rig, "repair_interval_ms", "100");
	indicate("blue", "trigger", "timer");
	indicate("blue", "delay_on", "10");
	indicate("blue", "delay_off", "10");
	for (int frame = 0; frame < 100; frame++) {
		frame_us(rig);
		lit += !strcmp(indicator(rig), "0 0 1");
	}
	CHECK_RANGE(lit, 10, 90);
	CHECK_STR(rig_get(rig, "faults"), "0");
}

TEST(a_color_outlasts_a_fault_and_suspend_but_not_the_driver)
{
	struct rig *rig = RIG(PLATE_CLONE);

	indicate("red", "brightness", "1");
	INJECT(rig, SIM_FAULT_BOARD_RESET);
	indicate("blue", "brightness", "1");
	CHECK_EQ(mcp_register(rig, SIM_MCP_IOCON) | mcp_register(rig, SIM_MCP_OLAT), 0);
	sleep_ms(6000);
	CHECK_STR(indicator(rig), "1 0 1");

	INJECT(rig, SIM_FAULT_UNPLUG);
	indicate("red", "brightness", "0");
	sleep_ms(6000);
	indicate("green", "brightness", "1");
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(2000);
	CHECK_STR(indicator(rig), "0 1 1");
	CHECK_EQ(klog_count("indicator"), 0);

	suspend_for(5);
	CHECK_OK(fsync(rig->fd));
	CHECK_STR(indicator(rig), "0 1 1");
	rig_unbind(rig);
	CHECK_STR(indicator(rig), "0 0 0");
	CHECK_EQ(mcp_register(rig, SIM_MCP_IOCON), 0);
}

TEST(adafruits_plate_has_no_indicator)
{
	struct rig *rig = RIG(PLATE);

	CHECK(!file_exists(text(INDICATOR, "red", "")));
	CHECK_EQ(mcp_register(rig, SIM_MCP_IODIR), 0x003f);
}
