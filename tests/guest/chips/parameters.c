// SPDX-License-Identifier: GPL-2.0
/* The module parameters for a GPIO driver that is not safe in a hard interrupt. */

#include "lib/exercise.h"

#define PARAMETERS	"/sys/module/hd44780_lcd/parameters/"
#define PANEL		.columns = 20, .rows = 4, .oscillator_hz = 190000

static void switch_on(void *path)
{
	file_write(path, "1");
}

static void switch_off(char *path)
{
	test_defer(switch_on, path);
	CHECK_EQ(file_write(path, "0"), 0);
}

TEST(panic_off_leaves_the_panel_alone)
{
	struct rig *rig = RIG(PANEL);

	rig_put(rig, "last words");
	switch_off(PARAMETERS "panic");
	INJECT(rig, SIM_FAULT_MOCK_PANIC);
	CHECK(rig_state(rig).panicked);
	CHECK_EQ(rig_stats(rig).gpio_calls, 0);
	CHECK_GLASS(rig, "last words");
}

static const struct rig_config panels[] = {
	{ "4-bit", RIG_GPIO4, PANEL },
	{ "8-bit", RIG_GPIO8, PANEL },
	{ "40x4", RIG_GPIO4, .columns = 40, .rows = 4, .oscillator_hz = 190000 },
};

TEST_EACH(timer_off_makes_no_call_from_an_interrupt, panels)
{
	struct rig *rig = rig_start(param);

	exercise_cells(rig);
	CHECK(rig_stats(rig).interrupt_calls);

	switch_off(PARAMETERS "timer");
	rig_reset_stats(rig);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
	CHECK_EQ(rig_stats(rig).interrupt_calls, 0);
	exercise_unseen_repair(rig);
	rig_put(rig, "\f");
	exercise_everything(rig);
	CHECK_EQ(rig_stats(rig).interrupt_calls, 0);
	CHECK_STR(rig_get(rig, "faults"), "0");
}
