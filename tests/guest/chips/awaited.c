// SPDX-License-Identifier: GPL-2.0
/* I2C panels that do not answer at probe. */

#include <sys/syscall.h>

#include "lib/exercise.h"

#define AWAITED		"/sys/bus/i2c/drivers/hd44780-lcd/awaited"
#define PAST_A_RETRY_MS	2500

static const struct rig_config boards[] = {
	{ "pcf8574", RIG_PCF8574 },
	{ "pcf8574-supplied", RIG_PCF8574, .supply = true },
	{ "mcp23008", RIG_MCP23008 },
	{ "mcp23017", RIG_MCP23017 },
	{ "aip31068", .model = SIM_AIP31068, .light = SIM_LIGHT_PCA9633 },
};

static struct rig *start_unplugged(const struct rig_config *config)
{
	struct rig *rig = rig_prepare(config);

	INJECT(rig, SIM_FAULT_UNPLUG);
	rig_plug(rig);
	CHECK(!rig_try_connect(rig));
	return rig;
}

TEST_EACH(power_comes_late, boards)
{
	struct rig *rig = start_unplugged(param);

	sleep_ms(60000);
	CHECK(!file_exists("/dev/lcd") && !file_exists("/sys/class/leds/lcd::backlight"));
	CHECK_HAS(file_read(AWAITED), text("-%04x", rig->panel.i2c_address));
	CHECK_EQ(klog_count("does not answer"), 1);
	CHECK_EQ(klog_count(text("-%04x", rig->panel.i2c_address)), 1);

	/* The tries that pulse the power come after 2, 6, 14, 30, 62 and 126 s. */
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(param->supply ? 70000 : PAST_A_RETRY_MS);
	rig_connect(rig);
	exercise_cells(rig);
	CHECK_EQ(rig_glass(rig).backlight, 1);
	CHECK_STR(file_read(AWAITED), "");
}

static void start_slowly(struct sim_config *panel)
{
	panel->start_up_ms = 80;
}

static void start_very_slowly(struct sim_config *panel)
{
	panel->start_up_ms = 450;
}

#define DECLARED_SLOW	.supply = true, .properties = "hit,power-on-delay-ms = <500>;"

static const struct rig_config slow_starters[] = {
	{ "pcf8574", RIG_PCF8574, DECLARED_SLOW, .adjust = start_slowly },
	{ "mcp23017", RIG_MCP23017, DECLARED_SLOW, .adjust = start_slowly },
	{ "aip31068", .model = SIM_AIP31068, DECLARED_SLOW, .adjust = start_slowly },
	{ "us2066", .model = SIM_US2066, DECLARED_SLOW, .adjust = start_very_slowly },
};

TEST_EACH(a_module_gets_its_declared_time_to_start, slow_starters)
{
	struct rig *rig = rig_start(param);

	exercise_cells(rig);
	CHECK_EQ(rig_stats(rig).power_ons, 1);
	suspend_for(10);
	exercise_cells(rig);
	CHECK_EQ(rig_stats(rig).power_ons, 2);
	CHECK_STR(rig_get(rig, "faults"), "0");
	CHECK_EQ(klog_count("does not answer"), 0);
}

static void move_address(struct sim_config *panel)
{
	panel->i2c_address++;
}

/* There are 8 tries in the first 254 s, and then one in 256 s. */
#define TRIES_IN_AN_HOUR	21

TEST(a_wrong_address_has_its_power_pulsed_ever_more_rarely)
{
	struct rig *rig = rig_prepare(&(struct rig_config){ .bus = RIG_PCF8574, .supply = true,
							    .miswire = move_address });

	test_timeout(4000);
	rig_plug(rig);
	sleep_ms(3600 * 1000);
	CHECK_RANGE(rig_stats(rig).power_ons, TRIES_IN_AN_HOUR - 1, TRIES_IN_AN_HOUR);
	CHECK_EQ(klog_count("does not answer"), 1);
}

TEST(a_stuck_bus_is_tried_ever_more_rarely_and_named)
{
	struct rig *rig = rig_prepare(&boards[0]);

	test_timeout(4000);
	INJECT(rig, SIM_FAULT_I2C_HANG);
	rig_plug(rig);
	sleep_ms(3600 * 1000);
	CHECK_RANGE(rig_stats(rig).i2c_errors, TRIES_IN_AN_HOUR - 1, TRIES_IN_AN_HOUR);
	CHECK_EQ(klog_count("does not answer"), 1);
	/* A kernel prints an errno by name or by number, as it was configured. */
	CHECK(klog_count("(-ETIMEDOUT)") || klog_count(text("(-%d)", ETIMEDOUT)));

	INJECT(rig, SIM_FAULT_HEAL);
	sleep_ms(270 * 1000);
	CHECK(file_exists("/dev/lcd"));
}

TEST_EACH(a_byte_is_missed_during_probe, boards)
{
	static const unsigned int cuts[] = { 0, 1, 2, 5, 12, 20 };
	struct rig *rig = rig_start(param);

	for (size_t i = 0; i < ARRAY_SIZE(cuts); i++) {
		test_context("after %u bytes", cuts[i]);
		rig_unbind(rig);
		rig_reset_stats(rig);
		INJECT(rig, SIM_FAULT_I2C, .count = cuts[i]);
		CHECK_OK(file_write("/sys/bus/i2c/drivers_probe", strrchr(rig->device, '/') + 1));
		sleep_ms(PAST_A_RETRY_MS);
		CHECK_EQ(rig_stats(rig).i2c_errors, 1);
		CHECK(!strncmp(rig_text(rig), "Linux-", 6));
		CHECK(file_exists("/dev/lcd"));
	}
}

/* Some trees list both 0x27 and 0x3f. */
TEST(it_takes_no_number)
{
	struct rig *late = start_unplugged(&boards[0]), *present = RIG(.bus = RIG_PCF8574);

	CHECK_STR(present->path, "/dev/lcd");
	INJECT(late, SIM_FAULT_REPLUG);
	sleep_ms(PAST_A_RETRY_MS);
	rig_connect(late);
	CHECK_STR(late->path, "/dev/lcd1");
}

TEST(an_unbind_by_hand_stands)
{
	struct rig *rig = start_unplugged(&boards[0]);

	INJECT(rig, SIM_FAULT_REPLUG);
	rig_bind(rig);
	rig_unbind(rig);
	sleep_ms(10000);
	CHECK(!file_exists("/dev/lcd"));
	CHECK_STR(file_read(AWAITED), "");
}

TEST(the_wait_ends_with_the_device)
{
	struct rig *rig = start_unplugged(&boards[0]);

	rig_unplug(rig);
	CHECK_STR(file_read(AWAITED), "");
	rig_reset_stats(rig);
	sleep_ms(10000);
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
}

TEST(the_wait_outlasts_suspend)
{
	struct rig *rig = start_unplugged(&boards[0]);

	suspend_for(10);
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(PAST_A_RETRY_MS);
	rig_connect(rig);
	exercise_cells(rig);
}

/* A retry on a hung bus lasts a second, so some of these removals meet one. */
TEST_RANGE(the_device_goes_during_a_retry, 4)
{
	struct rig *rig = start_unplugged(&boards[4]);

	INJECT(rig, SIM_FAULT_I2C_HANG);
	sleep_ms(2000 + 750 * index);
	rig_unplug(rig);
	sleep_ms(PAST_A_RETRY_MS);
	CHECK_STR(file_read(AWAITED), "");
	CHECK_EQ(klog_count("hd44780-lcd"), 1);
}

static void load_driver(void *unused)
{
	module_load(getenv("DRIVER_KO"), "");
}

TEST(the_wait_ends_with_the_module)
{
	struct rig *rig = start_unplugged(&boards[0]);

	test_defer(load_driver, NULL);
	CHECK_OK(syscall(SYS_delete_module, "hd44780_lcd", O_NONBLOCK));
	rig_reset_stats(rig);
	sleep_ms(10000);
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
}
