// SPDX-License-Identifier: GPL-2.0
/* The share of the time that periodic repair takes, at its worst. */

#include "cost.h"
#include "lib/exercise.h"

static const struct bus {
	const char *name;
	struct rig_config config;
	double target_percent;
} buses[] = {
	{ "4-bit", { BENCH_PANEL }, 0.5 },
	{ "8-bit", { BENCH_PANEL, .bus = RIG_GPIO8 }, 0.5 },
	{ "4-bit-busy-flag", { BENCH_PANEL, .reads = true }, 0.5 },
	{ "i2c-100k", { BENCH_PANEL, .bus = RIG_PCF8574 }, 2 },
	{ "i2c-100k-reads", { BENCH_PANEL, .bus = RIG_PCF8574, .reads = true }, 2 },
};

TEST_EACH(one_pass, buses)
{
	struct rig *rig = rig_start(&param->config);
	double percent, interval_ms = atoi(rig_get(rig, "repair_interval_ms"));
	struct sim_glass glass;
	struct cost pass = {};

	rig_set(rig, "repair_interval_ms", "0");
	exercise_everything(rig);
	/* Half a line is the farthest that a shift can be from home. */
	CHECK_EQ(rig_shift(rig, 19), 20);
	glass = rig_glass(rig);

	cost_of_timer(rig, "repair_interval_ms", &pass);
	exercise_check(rig, &glass);
	CHECK(pass.bytes >= SIM_DDRAM_SIZE + SIM_CGRAM_SIZE + 20);
	percent = 100 * pass.ms / interval_ms;
	report("repair", "%s\t%.2f\t%.2f\t%.0f\t%.0f\t%.2f%%\t%.1f%%\t%s\n", param->name, pass.ms,
	       pass.cpu_ms, pass.wakeups, pass.transfers, percent, param->target_percent,
	       percent < param->target_percent ? "met" : "MISSED");
}
