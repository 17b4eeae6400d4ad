// SPDX-License-Identifier: GPL-2.0
/* As on a PC: a kernel that was given no device tree. */
#define TEST_GROUP "no-dt"

#include "bench.h"

static void load_simulator(void *parameters)
{
	run_command("lcdctl detach");
	shell("set -e; busybox rmmod hd44780_lcd; busybox rmmod hd44780_sim\n"
	      "busybox insmod \"$SIM_KO\" $SIM_PARAMS $1; busybox insmod \"$DRIVER_KO\"",
	      parameters);
}

TEST(attach_needs_none)
{
	struct rig *rig;

	CHECK(!file_exists("/sys/firmware/devicetree/base/compatible"));
	test_defer(load_simulator, "");
	load_simulator("size=20x4");
	rig = rig_attach();
	rig_unbind(rig);
	lcdctl(text("attach --gpio gpiochip0 --pins " FOUR_WIRES " --size %ux%u",
		    rig->config.columns, rig->config.rows));
	check_every_row(rig, "/dev/lcd");
}
