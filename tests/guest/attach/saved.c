// SPDX-License-Identifier: GPL-2.0
/* Saved displays. tests/install has udev bring them back; here the case does. */

#include <sys/stat.h>

#include "bench.h"

#define BACKPACK	"platform-i2c-p0-i2c-0x27"
#define BACKPACK_FILE	SAVED "/" BACKPACK ".conf"

static const struct rig_config buses[] = { { "gpio", RIG_GPIO4 }, { "i2c", RIG_PCF8574 } };

static struct rig *start_saved(const struct rig_config *config, const char *options)
{
	struct rig *rig = bench_start(config);

	cover_folder("/etc");
	CHECK_HAS(lcdctl(text("attach %s --size 16x2 --save %s", bench_place(rig), options)),
		  "It is saved in " SAVED "/platform-");
	return rig;
}

static void check_works(const struct rig *rig, const char *words)
{
	put_text("/dev/lcd", text("\f%s", words));
	CHECK_GLASS(rig, words);
}

TEST_EACH(back_after_a_replug_under_another_number, buses)
{
	struct rig *rig = start_saved(param, "--rom a02"), *other;
	const char *before = bench_adapter(rig);

	rig_unplug(rig);
	CHECK(!file_exists("/dev/lcd"));
	other = bench_start(param);
	CHECK_STR(lcdctl("attach --saved"), "");
	bench_plug(rig);
	CHECK(strcmp(bench_adapter(rig), before));
	CHECK_HAS(lcdctl("attach --saved"), ": /dev/lcd\n");
	check_works(rig, "Back");
	CHECK_STR(file_read("/sys/class/misc/lcd/rom"), "a02");
	CHECK_EQ(rig_stats(other).e_pulses, 0);

	/* Another bus has appeared. */
	CHECK_STR(lcdctl("attach --saved"), "");
	CHECK_GLASS(rig, "Back");
	CHECK_STR(lcdctl("detach --save"), "");
	check_nothing_is_left();
}

TEST(detach_alone_keeps_it_saved)
{
	start_saved(&buses[1], "");
	CHECK_HAS(lcdctl("detach"), "To forget it: lcdctl detach --save " BACKPACK "\n");
	lcdctl_refuses("detach", STATUS_FAILED, "no display is attached");
	lcdctl_refuses("detach --save ../x", STATUS_USAGE, "'../x' is not the name of a display");
	lcdctl("detach --save");
	check_nothing_is_left();
	CHECK_STR(lcdctl("attach --saved"), "");
}

TEST(auto_is_saved_as_what_it_found)
{
	struct rig *rig = bench_start(&known_boards[2]);

	rig->allow_violations = true;
	cover_folder("/etc");
	lcdctl(text("attach %s --size 16x2 --board auto --save", bench_place(rig)));
	CHECK_HAS(file_read(BACKPACK_FILE),
		  "\ni2c=platform/i2c-p0/i2c\naddress=0x27\nboard=mjkdz\nsize=16x2");
}

TEST(a_backpack_that_is_late_is_awaited)
{
	struct rig *rig = start_saved(&buses[1], "");

	lcdctl("detach");
	INJECT(rig, SIM_FAULT_UNPLUG);
	CHECK_STR(lcdctl("attach --saved"), BACKPACK ": awaited\n");
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(6000);
	check_works(rig, "Late");
}

TEST(a_file_as_an_editor_leaves_it)
{
	struct rig *rig = start_saved(&buses[1], "");

	lcdctl("detach");
	create_text_file(BACKPACK_FILE,
			 "\xef\xbb\xbf# mine\r\n\r\n I2C = platform/i2c-p0/i2c \r\naddress=0x27\r\n"
			 "size=16X2\r\nread_enable\r\nsplit-row=no\r\nlabel=a=b");
	create_text_file(SAVED "/broken.conf", "i2c=0\naddress=0x26\nsize=big\n");
	CHECK_STR(run_command("lcdctl attach --saved").err,
		  "lcdctl: the size must be COLUMNSxROWS, up to 40x4 or 80x1, not 'big'\n"
		  "lcdctl: " SAVED "/broken.conf was not attached");
	check_works(rig, "Edited");
	CHECK_STR(file_read("/sys/class/misc/lcd/label"), "a=b");
	CHECK(rig_stats(rig).status_reads);
}

TEST(several_at_once_make_it_once)
{
	struct rig *rig = start_saved(&buses[1], "");

	lcdctl("detach");
	CHECK_STR(shell("for i in 1 2 3; do lcdctl attach --saved & done; wait"),
		  BACKPACK ": /dev/lcd\n");
	check_works(rig, "Once");
}

TEST(a_save_that_fails_leaves_no_display)
{
	struct rig *rig = BENCH();

	cover_folder("/etc");
	create_text_file(SAVED, "");
	lcdctl_refuses(text("attach %s --size 16x2 --save", bench_place(rig)), STATUS_FAILED,
		       "cannot save in " SAVED ": Not a directory");
	CHECK_OK(unlink(SAVED));
	check_nothing_is_left();
}

/* The guest has no USB, so these are trees as sysfs has them: PATH[=SUBSYSTEM][,FILE=TEXT]... */
#define HOST	"pci0000:00 0000:00:14.0 "
#define CP2112	"=usb,idVendor=10c4,idProduct=ea90"

static const struct {
	const char *name;
	const char *stable_name;
	const char *trees[2];
} places[] = {
	{ "usb-serial", "usb-10c4-ea90-0_F/1.0/hid/i2c", {
	  HOST "usb1=usb,serial=x 1-2" CP2112 ",serial=0/F 1-2:1.0=usb 0003:10C4:EA90.0005=hid",
	  HOST "usb3=usb,serial=x 3-1" CP2112 ",serial=0/F 3-1:1.0=usb 0003:10C4:EA90.000A=hid" } },
	{ "usb-port", "pci0000:00/0000:00:14.0/usb/10c4-ea90@2/1.0/i2c", {
	  HOST "usb1=usb,serial=x 1-2" CP2112 " 1-2:1.0=usb",
	  HOST "usb2=usb,serial=x 2-2" CP2112 " 2-2:1.0=usb" } },
	{ "automatic-id", "platform/i2c_designware/i2c", {
	  "platform i2c_designware.1.auto", "platform i2c_designware.12.auto" } },
	{ "bridge", "platform/i2c/0028/i2c", {
	  "platform i2c-3=i2c 3-0028=i2c", "platform i2c-11=i2c 11-0028=i2c" } },
};

static void move_bus_to(const char *root, const char *tree)
{
	char *path = text("/etc"), *rest = text("%s devices %s i2c-0=i2c", root, tree), *part;

	while ((part = strsep(&rest, " "))) {
		char *head = strsep(&part, ","), *file;

		path = text("%s/%s", path, strsep(&head, "="));
		mkdir(path, 0755);
		if (head)
			symlink(head, text("%s/subsystem", path));
		while ((file = strsep(&part, ",")))
			create_text_file(text("%s/%.*s", path, (int)strcspn(file, "="), file),
					 strchr(file, '=') + 1);
	}
	unlink("/sys/bus/i2c/devices/i2c-0");
	CHECK_OK(symlink(path, "/sys/bus/i2c/devices/i2c-0"));
}

TEST_EACH(the_name_outlasts_the_kernels_numbers, places)
{
	struct rig *rig = BENCH(.bus = RIG_PCF8574);

	cover_folder("/etc");
	cover_folder("/sys/bus/i2c/devices");
	CHECK_OK(symlink("/sys/devices/platform/i2c-p0/i2c-0/0-0027",
			 "/sys/bus/i2c/devices/0-0027"));
	move_bus_to("then", param->trees[0]);
	lcdctl("attach --i2c 0 --address 0x27 --size 16x2 --save");
	CHECK_STR(shell("grep -h ^i2c= " SAVED "/*"), text("i2c=%s\n", param->stable_name));
	lcdctl("detach");

	move_bus_to("now", param->trees[1]);
	lcdctl("attach --saved");
	check_works(rig, "Moved");
}
