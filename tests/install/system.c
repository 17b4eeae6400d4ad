// SPDX-License-Identifier: GPL-2.0
/*
 * An installed system at work. Its udevd and modprobe, in the folder $SYSTEM,
 * load the module that DKMS built. No case loads a driver by its path.
 */

#include <grp.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "system.h"

#define LINKS	"/dev/hd44780/by-label/"
#define DIMMER	"/sys/class/backlight/hd44780-backlight/"
#define NOBODY	65534

/* Plugs in a panel, and leaves the rest to udev. */
static struct rig *plug(enum rig_bus bus, const char *label)
{
	struct rig *rig = rig_prepare(&(struct rig_config){
		.bus = bus,
		.gpio_call_ns = 100,
		.stock = true,
		.properties = label ? text("label = \"%s\";", label) : NULL,
	});

	rig_plug(rig);
	wait_for_udev();
	return rig;
}

static struct rig *plug_ours(enum rig_bus bus, const char *label)
{
	struct rig *rig = plug(bus, label);

	rig_connect(rig);
	return rig;
}

static void check_bound_to(const struct rig *rig, const char *driver)
{
	CHECK(file_exists(text("/sys/bus/platform/drivers/%s/lcd-%s", driver, rig->panel.name)));
	shell("echo \"$1\" >/dev/lcd", driver);
	CHECK_GLASS(rig, driver);
}

static gid_t lcd_group(void)
{
	return atoi(in_system("getent group lcd | cut -d: -f3"));
}

static bool group_can_write(gid_t group, const char *path, const char *value)
{
	pid_t child = CHECK_OK(fork());
	int status;

	if (!child)
		_exit(setgroups(1, &group) || setgid(NOBODY) || setuid(NOBODY) ||
		      file_write(path, value));
	CHECK_OK(waitpid(child, &status, 0));
	return !status;
}

static const struct {
	const char *name;
	enum rig_bus bus;
} wirings[] = {
	{ "gpio", RIG_GPIO4 },
	{ "expander", RIG_EXPANDER },
};

/* As under Raspberry Pi's two stock overlays. */
TEST_EACH(ours_binds_beside_mainline, wirings)
{
	test_defer(unload_drivers, NULL);
	CHECK(!file_exists("/sys/module/hd44780_lcd"));
	check_bound_to(plug(param->bus, NULL), "hd44780-lcd");
	CHECK(file_exists("/sys/module/hd44780"));
	CHECK_HAS(in_system("modinfo -n hd44780_lcd"), "/updates/dkms/");
}

TEST(ours_binds_if_mainline_is_asked_for)
{
	test_defer(unload_drivers, NULL);
	in_system("modprobe hd44780");
	check_bound_to(plug(RIG_GPIO4, NULL), "hd44780-lcd");
}

/* So it is our file in modprobe.d that settles the case above. */
TEST(mainline_would_bind_with_no_softdep)
{
	test_defer(unload_drivers, NULL);
	in_system("modprobe -C /dev/null hd44780");
	check_bound_to(plug(RIG_GPIO4, NULL), "hd44780");
}

TEST(the_group_alone_may_write)
{
	gid_t group = lcd_group();
	struct rig *rig;

	test_defer(unload_drivers, NULL);
	rig = plug_ours(RIG_GPIO4, NULL);
	CHECK(group_can_write(group, "/dev/lcd", "device"));
	CHECK(group_can_write(group, "/sys/class/misc/lcd/line1", "sysfs"));
	CHECK(group_can_write(group, "/sys/class/misc/lcd/cursor", "1"));
	CHECK(group_can_write(group, "/sys/class/leds/lcd::backlight/trigger", "timer"));
	wait_for_udev();
	CHECK(group_can_write(group, "/sys/class/leds/lcd::backlight/delay_on", "100"));

	CHECK(!group_can_write(group, "/sys/class/misc/lcd/uevent", "change"));
	CHECK(!group_can_write(NOBODY, "/dev/lcd", "!"));
	CHECK(!group_can_write(NOBODY, "/sys/class/misc/lcd/line1", "!"));
	CHECK_GLASS(rig, "device\nsysfs");
}

TEST(the_group_may_light_a_plates_indicator)
{
	struct rig *rig;

	test_defer(unload_drivers, NULL);
	rig = rig_prepare(&(struct rig_config){
		.bus = RIG_MCP23017, .properties = "compatible = \"hit,hd44780-rgb-keypad\";" });
	rig_plug(rig);
	wait_for_udev();
	CHECK(group_can_write(lcd_group(), "/sys/class/leds/lcd:green:indicator/brightness", "1"));
	CHECK(!group_can_write(NOBODY, "/sys/class/leds/lcd:red:indicator/brightness", "1"));
	sleep_ms(200);
	CHECK_MEM(rig_glass(rig).color, ((__u32[]){ 0, 1, 0 }), sizeof(__u32[SIM_COLORS]));
}

/* systemd makes a device unit for the node and for each link of a device with this tag. */
TEST(systemd_is_told_of_the_display)
{
	test_defer(unload_drivers, NULL);
	plug_ours(RIG_GPIO4, NULL);
	CHECK_HAS(in_system("udevadm info --query=property /dev/lcd | grep ^TAGS="), ":systemd:");
}

TEST(the_group_may_dim)
{
	struct rig *rig = rig_prepare(&(struct rig_config){
		.pwm = true,
		.properties = "backlight = <&dimmer>;",
		.nodes = "dimmer: hd44780-backlight { compatible = \"pwm-backlight\";\n"
			 "pwms = <&pwm 0 1000000 0>; brightness-levels = <0 100>;\n"
			 "num-interpolated-steps = <100>; default-brightness-level = <100>; };",
	});

	test_defer(unload_drivers, NULL);
	rig_plug(rig);
	wait_for_udev();
	CHECK(group_can_write(lcd_group(), DIMMER "brightness", "30"));
	CHECK_EQ(rig_glass(rig).pwm_permille, 300);
}

TEST(each_label_leads_to_its_display)
{
	struct rig *front, *back;

	test_defer(unload_drivers, NULL);
	plug_ours(RIG_GPIO8, NULL);
	front = plug_ours(RIG_PCF8574, "front");
	back = plug_ours(RIG_GPIO4, "back");
	CHECK_STR(shell("echo -n " LINKS "*"), LINKS "back " LINKS "front");
	CHECK(group_can_write(lcd_group(), LINKS "front", "Front"));
	CHECK(group_can_write(lcd_group(), LINKS "back", "Back"));
	CHECK_GLASS(front, "Front");
	CHECK_GLASS(back, "Back");

	/* The numbers change, and the names do not. */
	rig_unbind(front);
	rig_unbind(back);
	wait_for_udev();
	CHECK(!file_exists(LINKS "front"));
	rig_bind(back);
	rig_bind(front);
	wait_for_udev();
	CHECK_OK(file_write(LINKS "back", "Again"));
	CHECK_GLASS(back, "Again");
}

static const struct {
	const char *name, *label, *link;
} labels[] = {
	{ "spaces", "top of rack", "top_of_rack" },
	{ "accents", "Küche", "Küche" },
	{ "slashes", "../../lcd9", ".._.._lcd9" },
	{ "shell", "$(id);`id`'%k", "__id___id___k" },
	{ "newline", "a\\nb", "a_b" },
	{ "dot", "." },
	{ "dots", ".." },
};

TEST_EACH(any_label_is_safe, labels)
{
	struct stat device;

	test_defer(unload_drivers, NULL);
	plug_ours(RIG_GPIO4, param->label);
	CHECK_STR(shell("find /dev -type l -lname '*lcd' ! -path '/dev/char/*' -printf %p"),
		  param->link ? text(LINKS "%s", param->link) : "");
	CHECK_OK(lstat("/dev/lcd", &device));
	CHECK_EQ(device.st_mode, S_IFCHR | 0660);
}

static void drop_example(void *unused)
{
	in_system("rm /run/udev/rules.d/99-lcd.rules; udevadm control --reload");
}

TEST(the_commented_example_works)
{
	struct rig *rig;

	test_defer(unload_drivers, NULL);
	test_defer(drop_example, NULL);
	in_system("mkdir -p /run/udev/rules.d\n"
		  "find /etc/udev /usr/lib/udev -name 60-hd44780-lcd.rules | xargs cat |\n"
		  "sed -n 's/^# SUBSYSTEM/SUBSYSTEM/p' >/run/udev/rules.d/99-lcd.rules\n"
		  "udevadm control --reload");
	rig = plug_ours(RIG_GPIO4, NULL);
	CHECK_STR(rig_get(rig, "scroll"), "0");
	CHECK_STR(rig_get(rig, "encoding"), "raw");
}

#undef TEST_GROUP
#define TEST_GROUP "module-missing"

TEST(mainline_binds_if_ours_is_missing)
{
	test_defer(unload_drivers, NULL);
	CHECK_HAS(in_system("modprobe -c | grep ^softdep"), "hd44780 pre: hd44780_lcd");
	check_bound_to(plug(RIG_GPIO4, NULL), "hd44780");
}
