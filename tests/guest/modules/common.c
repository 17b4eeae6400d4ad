// SPDX-License-Identifier: GPL-2.0

#include <glob.h>

#include "common.h"

void light_on_gpa5(struct sim_config *panel)
{
	panel->wiring[SIM_PIN_BACKLIGHT] = 5;
}

unsigned int mcp_register(const struct rig *rig, enum sim_mcp_register reg)
{
	struct sim_state state = rig_state(rig);

	return state.mcp[1][reg] << 8 | state.mcp[0][reg];
}

int open_keys(const struct rig *rig)
{
	glob_t found;

	CHECK_EQ(glob(text("%s/input/input*/event*", rig->device), 0, NULL, &found), 0);
	return CHECK_OK(open(text("/dev/input%s", strrchr(found.gl_pathv[0], '/')),
			     O_RDONLY | O_NONBLOCK));
}

const char *color_of(const struct rig *rig)
{
	struct sim_glass glass = rig_glass(rig);

	return text("%u %u %u", glass.color[0], glass.color[1], glass.color[2]);
}

void led_set(const char *file, const char *value)
{
	CHECK_OK(file_write(text(LED "%s", file), value));
	sleep_ms(50);
}

unsigned int frame_us(const struct rig *rig)
{
	char frame[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)] = "", *end = frame;
	__u64 start, took;

	exercise_cells(rig);
	for (unsigned int row = 0; row < rig->config.rows; row++) {
		if (row)
			*end++ = '\n';
		end = (char *)memset(end, 'z' - row, rig->config.columns) + rig->config.columns;
	}
	start = now_ns();
	rig_put(rig, text("\033[H%s", frame));
	took = now_ns() - start;
	CHECK_GLASS(rig, frame);
	return took / 1000;
}

void check_refused(const struct rig_config *config, const char *culprit)
{
	struct rig *rig = rig_prepare(config);

	rig_plug(rig);
	CHECK(!rig_try_connect(rig));
	CHECK_EQ(klog_count(culprit), 1);
	CHECK_EQ(rig_stats(rig).i2c_transfers + rig_stats(rig).light_transfers, 0);
}

void check_suspend_unpowered(struct rig_config config)
{
	struct sim_glass glass;
	struct rig *rig;

	config.supply = true;
	rig = rig_start(&config);
	glass = exercise_everything(rig);
	rig_reset_stats(rig);
	suspend_for(5);
	CHECK_OK(fsync(rig->fd));
	CHECK_EQ(rig_stats(rig).power_ons, 1);
	exercise_check(rig, &glass);
	CHECK_EQ(rig_glass(rig).contrast, glass.contrast);
	CHECK_STR(rig_get(rig, "faults"), "0");
}
