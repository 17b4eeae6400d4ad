// SPDX-License-Identifier: GPL-2.0
/* The doctor, beside LCDproc's own LCDd. */

#include "job.h"
#include "setup/cures.h"
#include "setup/viewer.h"

/* The manual's LCDd.conf, with this line right below [server]. */
static struct job *start_lcdd(const struct rig *rig, const char *line)
{
	struct job *lcdd;

	shell("set -e; busybox ifconfig lo up; while read -r line; do\n"
	      "[[ $line != DriverPath=* ]] || line=DriverPath=$BUILD/software/\n"
	      "echo \"$line\"; [ \"$line\" != '[server]' ] || echo \"$1\"\n"
	      "done <\"$ROOT/Documentation/examples/LCDd.conf\" >\"$TMPDIR/LCDd.conf\"", line);
	lcdd = job_start("exec \"$LCDPROC/usr/sbin/LCDd\" -f -s 0 -c \"$TMPDIR/LCDd.conf\"");
	AWAIT_PART(rig, "Clients: 0");
	return lcdd;
}

TEST(lcdds_own_setting_cures_its_dark_light)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4, .rom = "a00");
	struct job *lcdd = start_lcdd(rig, "Backlight=off");

	CHECK(!rig_glass(rig).backlight);
	check_doctor(0, "the backlight is switched off", ":\n    Backlight=on\n");
	job_end(lcdd, SIGTERM);
	AWAIT_GLASS(rig, "");

	start_lcdd(rig, "Backlight=on");
	CHECK(rig_glass(rig).backlight);
	check_doctor(0, NO_PROBLEM, "LCDd");
}

TEST_RANGE(the_panel_is_checked_while_lcdd_runs, 2)
{
	static struct viewer viewer;

	viewer.rig = RIG(.bus = RIG_PCF8574, .columns = 20, .rows = 4, .rom = "a00");
	start_lcdd(viewer.rig, index ? "Backlight=on" : "Backlight=off");
	CHECK_EQ(view_panel(&viewer), 0);
	CHECK_HAS(checks_with(&viewer, "ok"), "backlight, text, rows and corners");
	CHECK_HAS(rig_text(viewer.rig), "LCDproc");
	CHECK_EQ(rig_glass(viewer.rig).backlight, index);
}
