// SPDX-License-Identifier: GPL-2.0
/* What the panel says when the machine goes down. */

#define TEST_GROUP "alone"

#include <sys/reboot.h>

#include "lib/rig.h"

static const struct ending {
	const char *name;
	int command;
	enum rig_bus bus;
	const char *message;
} endings[] = {
	{ "reboot", RB_AUTOBOOT, RIG_GPIO4, "Reloading\nSystem..." },
	{ "halt", RB_HALT_SYSTEM, RIG_GPIO8, "System Halted." },
	{ "power-off", RB_POWER_OFF, RIG_PCF8574, "Power off." },
};

TEST_EACH(is_announced, endings)
{
	struct sim_registers chip;
	struct rig *rig;

	module_load(text("%s/src/tests/hold/shutdown_hold.ko", getenv("GUEST")), "");
	rig = RIG(.bus = param->bus);
	/* Nothing that a program left behind may spoil the message. */
	rig_put(rig, "old text\033[LC\033[LB\033[L-\033[LL");
	rig_set_modes(rig, HD44780_MODE_RIGHT_TO_LEFT | HD44780_MODE_AUTOSHIFT, true);
	rig_set(rig, "line1", "a marquee that is still running");
	rig_put(rig, "\033[Lx");

	if (!test_fork()) {
		CHECK_OK(reboot(param->command));
		_exit(1);
	}
	sleep_ms(10000);
	CHECK_EQ(klog_count("shutdown-hold: holding"), 1);
	CHECK_GLASS(rig, param->message);
	chip = rig_state(rig).chip[0];
	CHECK(!chip.cursor_on && !chip.blink_on);
	CHECK_EQ(rig_glass(rig).backlight, 1);
	CHECK(chip.interface >= SIM_INTERFACE_4BIT);
}
