// SPDX-License-Identifier: GPL-2.0
/* LCDd runs whenever its display is there, unless it is not ours to start. */

#define TEST_GROUP "second"
#include "system.h"

#define DROP_IN		"/run/systemd/system/lcdproc.service.d"

static void restore_configuration(void *unused)
{
	shell("mv /etc/LCDd.conf.old /etc/LCDd.conf");
}

/* Changes LCDd.conf with sed, until the case ends. */
static void configure(const char *script)
{
	shell("sed -i.old \"$1\" /etc/LCDd.conf", script);
	test_defer(restore_configuration, NULL);
}

static void fail_lcdd(void)
{
	shell("systemctl restart lcdproc");
	await("systemctl is-failed lcdproc");
	wait_for_system();
}

static void plug_and_check_lcdd_is_left_alone(void)
{
	char started[32];

	snprintf(started, sizeof(started), "%s", lcdd("InactiveExitTimestampMonotonic"));
	plug();
	await("systemctl is-active dev-lcd.device");
	wait_for_system();
	CHECK_STR(lcdd("InactiveExitTimestampMonotonic"), started);
}

TEST(stays_stopped)
{
	shell("systemctl stop lcdproc");
	unplug();
	plug_and_check_lcdd_is_left_alone();
}

static void enable_lcdd(void *unused)
{
	shell("ln -s /usr/lib/systemd/system/lcdproc.service $1",
	      "/etc/systemd/system/multi-user.target.wants/");
}

TEST(stays_down_if_disabled)
{
	unplug();
	fail_lcdd();
	shell("systemctl disable --no-reload lcdproc");
	test_defer(enable_lcdd, NULL);
	plug_and_check_lcdd_is_left_alone();
}

TEST(with_another_driver_is_not_started)
{
	configure("s/^Driver=.*/#&\\nDriver=missing/");
	unplug();
	fail_lcdd();
	plug_and_check_lcdd_is_left_alone();
}

TEST(with_another_driver_runs_undisturbed)
{
	configure("s/^Driver=.*/Driver=text/");
	unplug();
	shell("systemctl restart lcdproc");
	await(": </dev/tcp/127.0.0.1/13666");
	plug_and_check_lcdd_is_left_alone();
	CHECK_STR(lcdd("ActiveState"), "active");
}

/* It gets one more try for each display that appears. */
TEST(with_a_mistake_is_not_started_for_ever)
{
	configure("s/^Device=.*/Layer=none/");
	unplug();
	fail_lcdd();
	plug();
	await("[ $(journalctl -b -t LCDd | grep -c 'hd44780_lcd: Layer') -ge 2 ]");
	await("systemctl is-failed lcdproc");
	wait_for_system();
	CHECK_STR(shell("journalctl -b -t LCDd | grep -c 'hd44780_lcd: Layer'"), "2\n");
}

/* A restart would end its clients. */
TEST(keeps_running_through_a_replug)
{
	shell("systemctl restart lcdproc");
	await_text(LCDD_SCREEN);
	unplug();
	plug_and_check_lcdd_is_left_alone();
	await_text(LCDD_SCREEN);
}

static void remove_drop_in(void *unused)
{
	shell("rm -r " DROP_IN " && systemctl daemon-reload");
}

/* The display appears after LCDd has looked for it, and before LCDd has exited. */
TEST(is_started_if_it_just_missed_the_display)
{
	unplug();
	shell("mkdir " DROP_IN " && mkfifo /run/missed\n"
	      "printf '%s\\n' [Service] ExecStart= \"$1\" >" DROP_IN "/slow.conf\n"
	      "systemctl daemon-reload && systemctl restart lcdproc && cat /run/missed",
	      "ExecStart=sh -c 'LCDd -f; : >/run/missed; cat /run/missed; exit 1'");
	test_defer(remove_drop_in, NULL);
	plug_and_check_lcdd_is_left_alone();
	shell(": >/run/missed");
	await_text(LCDD_SCREEN);
}

/* A chip of i2c-stub takes the name /dev/lcd. The file is typed as a user might. */
TEST(is_started_for_a_second_display)
{
	configure("s|^Device=.*|Device=/dev/lcd1|; s/^Driver=.*/ driver = \"hd44780_lcd\" # ours/");
	unplug();
	fail_lcdd();
	shell("modprobe i2c-stub chip_addr=0x27 &&\n"
	      "lcdctl attach --i2c 'SMBus stub driver' --address 0x27 --size 16x2");
	wait_for_system();
	plug();
	await_text(LCDD_SCREEN);
	CHECK(file_exists("/dev/lcd1"));
}

#undef TEST_GROUP
#define TEST_GROUP "third"

TEST(is_started_for_a_label)
{
	configure("s|^Device=.*|Device=/dev/hd44780/by-label/front|");
	shell("lcdctl detach");
	fail_lcdd();
	shell("lcdctl attach --i2c " ADAPTER " --address 0x27 --size 20x4 --label front");
	await_text(LCDD_SCREEN);
}

TEST(follows_a_display_that_changes_its_size)
{
	shell("systemctl restart lcdproc");
	await_text(LCDD_SCREEN);
	shell("lcdctl detach && lcdctl attach --i2c " ADAPTER " --address 0x27 --size 16x2");
	await("exec 3<>/dev/tcp/127.0.0.1/13666 && echo hello >&3 && head -1 <&3 | grep 'wid 16'");
}
