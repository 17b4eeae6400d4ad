// SPDX-License-Identifier: GPL-2.0
/* An expander keeps its power when the driver goes, and other software expects IOCON clear. */

#include "common.h"

/* The MCP23017's registers after power-up. */
#define IODIRA		0x00
#define GPIOA		0x12

static const struct rig_config boards[] = { { "mcp23008", MCP23008 }, { "mcp23017", PLATE } };

TEST_EACH(at_unbind, boards)
{
	struct rig *rig = rig_start(param);

	rig_set(rig, "on_shutdown", "keep");
	rig_put(rig, "\fLast words");
	rig_unbind(rig);
	sleep_ms(PAST_A_REPAIR_MS);
	CHECK_EQ(mcp_register(rig, SIM_MCP_IOCON), 0);
	CHECK_GLASS(rig, "Last words");
	CHECK_EQ(rig_glass(rig).backlight, 1);
}

/* Like Adafruit's library, it sets both ports in one write and never looks at IOCON. */
TEST(another_program_can_use_the_plate)
{
	struct rig *rig = RIG(PLATE);
	int fd;

	rig_unbind(rig);
	fd = rig_i2c(rig, 0x20);
	fd_write(fd, (__u8[]){ IODIRA, 0x3f, 0x00 }, 3);
	fd_write(fd, (__u8[]){ GPIOA, 0x80, 0x00 }, 3);
	CHECK_COLOR(rig, "1 0 1");
}

/* No process runs during suspend, so the log must tell for how long IOCON was clear. */
TEST_EACH(at_suspend, boards)
{
	struct rig *rig = rig_start(param);
	const struct sim_event *event;
	__u64 cleared = 0, clear_ns = 0;

	rig_put(rig, "\fAsleep");
	rig_record(rig);
	suspend_for(5);
	CHECK_OK(fsync(rig->fd));
	for (size_t left = rig_events(rig, &event); left; left--, event++) {
		if (event->type != SIM_EVENT_IOCON)
			continue;
		if (cleared)
			clear_ns += event->time_ns - cleared;
		cleared = event->byte ? 0 : event->time_ns;
	}
	CHECK_RANGE(clear_ns / 1000000, 4000, 6000);
	CHECK_GLASS(rig, "Asleep");
	CHECK_EQ(rig_glass(rig).backlight, 1);
	CHECK_STR(rig_get(rig, "faults"), "0");
}

TEST_EACH(after_a_bus_error_in_the_last_frame, boards)
{
	struct rig *rig = rig_start(param);

	rig->allow_violations = true;
	rig_reset_stats(rig);
	INJECT(rig, SIM_FAULT_I2C, .count = 10);
	rig_unbind(rig);
	CHECK_EQ(rig_stats(rig).failed_bytes, 1);
	CHECK_EQ(mcp_register(rig, SIM_MCP_IOCON), 0);
}
