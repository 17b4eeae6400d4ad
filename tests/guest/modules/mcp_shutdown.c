// SPDX-License-Identifier: GPL-2.0
/* A plate keeps its power through a reboot, and the next system may have other software. */

#define TEST_GROUP "alone"

#include <sys/reboot.h>

#include "common.h"

TEST(the_plate_is_released_and_left_alone)
{
	struct rig *rig;

	module_load(text("%s/src/tests/guest/shutdown_hold/shutdown_hold.ko", getenv("GUEST")), "");
	rig = RIG(PLATE);
	open_keys(rig);
	CHECK_OK(file_write(LED "trigger", "timer"));
	if (!test_fork()) {
		closefrom(STDERR_FILENO + 1);
		_exit(reboot(RB_AUTOBOOT));
	}
	sleep_ms(1000);
	CHECK_EQ(klog_count("shutdown-hold: holding"), 1);
	rig_reset_stats(rig);
	sleep_ms(10000);
	CHECK_EQ(mcp_register(rig, SIM_MCP_IOCON), 0);
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
	CHECK_GLASS(rig, "Reloading\nSystem...");
	CHECK_COLOR(rig, "1 1 1");
}
