// SPDX-License-Identifier: GPL-2.0
/* The doctor's first half: is there a module and an overlay, and which driver bound? */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "attach/saved.h"
#include "doctor.h"
#include "system/kmsg.h"

/* By the name of its I2C client, since it may have no driver to ask. */
static bool has_mcp230xx(const char *name)
{
	return starts_with(name, "lcd-") || starts_with(name, "hd44780-mcp") ||
	       !strcmp(name, "hd44780-rgb-keypad");
}

void suggest_i2c_cure(const char *device)
{
	char name[LCD_VALUE_SIZE];
	unsigned int bus, address;

	if (sscanf(device, "%u-%x", &bus, &address) != 2)
		return;
	read_text(name, sizeof(name), "/sys/bus/i2c/devices/%s/name", device);
	if (!strcmp(name, "st7032"))
		suggest("Check the module's power, SDA and SCL. Against a Raspberry Pi's 1.8k\n"
			"resistors an ST7032 may be too weak to pull SDA low: put a PCA9515\n"
			"between them, or use i2c-gpio on other pins, with 10k resistors.");
	if (!strcmp(name, "aip31068") || !strcmp(name, "us2066"))
		suggest("Check the module's power, SDA and SCL, and that its address is 0x%02x.\n"
			"If anything has read from a Grove module, cut its power once.", address);
	suggest("Check the backpack's power, SDA and SCL, and that its address is 0x%02x:\n"
		"'sudo modprobe i2c-dev; sudo i2cdetect -y %u', from the package i2c-tools,\n"
		"lists what answers. Most boards are at %s;\n"
		"give the address as addr= on the dtoverlay line, or run 'sudo lcdctl setup'.",
		address, bus, has_mcp230xx(name) ? "0x20" : "0x27 or 0x3f");
}

static void examine_module(void)
{
	if (module_is_loaded()) {
		report(VERDICT_OK, "module", "hd44780_lcd is loaded");
	} else if (module_is_installed()) {
		report(VERDICT_FAIL, "module", "hd44780_lcd is installed, but not loaded");
	} else {
		report(VERDICT_FAIL, "module", "hd44780_lcd is not installed for this kernel");
		suggest("Run 'sudo make install' in the driver's source folder, and reboot.\n"
			"After a kernel upgrade, install the new kernel's headers and run\n"
			"'sudo dkms autoinstall' instead.");
	}
}

/* Returns whether there are any. */
static bool report_saved_displays(void)
{
	const char **names = saved_list();

	for (const char **name = names; *name; name++)
		report(VERDICT_FAIL, "saved", "%s is not attached", saved_path(*name));
	if (*names)
		suggest("Plug in or enable the display's bus. If it is there,\n"
			"'sudo lcdctl attach --saved' attaches the display, or says why not.");
	return *names;
}

static void report_no_candidate(void)
{
	if (report_saved_displays())
		return;
	if (tree_has_display()) {
		report(VERDICT_FAIL, "overlay", "a display is declared, but its bus is missing");
		suggest("Enable the display's bus, and check that the overlay names that one.\n"
			"On a Raspberry Pi, add dtparam=i2c_arm=on to config.txt and reboot.");
		return;
	}
	report(VERDICT_FAIL, "overlay", "the device tree has no display");
	examine_boot_files(false);
	suggest("Add the line that fits the wiring to /boot/firmware/config.txt (on older\n"
		"systems /boot/config.txt), and reboot:\n"
		"  dtoverlay=hd44780-gpio        four data wires\n"
		"  dtoverlay=hd44780-gpio-8bit   eight data wires\n"
		"  dtoverlay=hd44780-pcf8574     an I2C backpack\n"
		"Or, on any board and with no reboot, run 'sudo lcdctl setup'.");
}

static void report_failed_probe(const struct candidate *device, const char *complaint)
{
	report(VERDICT_FAIL, "driver", "the probe of %s failed: %s", device->name, complaint);
	/* A kernel prints EBUSY by name or by number, as it was configured. */
	if (starts_with(complaint, "error -EBUSY:") || starts_with(complaint, "error -16:"))
		suggest("Something else holds one of the display's pins; 'gpioinfo' shows what.\n"
			"Free the pin or choose another on the dtoverlay line, and reboot.");
	suggest("Mend what that message names, on the dtoverlay line or in the device tree,\n"
		"and reboot.");
}

static void examine_unbound(const struct candidate *device)
{
	char complaint[2 * LCD_VALUE_SIZE];

	if (!module_is_loaded()) {
		report(VERDICT_FAIL, "driver", "none is bound to %s", device->name);
		suggest("Run 'sudo modprobe hd44780_lcd'.");
	} else if (probe_is_awaited(device)) {
		report(VERDICT_FAIL, "driver",
		       "the probe of %s failed: the I2C address does not answer, and is still awaited",
		       device->name);
		suggest_i2c_cure(device->name);
	} else if (probe_is_deferred(device)) {
		report(VERDICT_FAIL, "driver", "the probe of %s is waiting for another device",
		       device->name);
		suggest("A GPIO chip, supply or backlight that the display needs has no driver.\n"
			"'sudo cat /sys/kernel/debug/devices_deferred' may say which.");
	} else if (find_complaint(device->name, "", complaint, sizeof(complaint))) {
		report_failed_probe(device, complaint);
	} else {
		report(VERDICT_FAIL, "driver", "none is bound to %s, and no reason can be read",
		       device->name);
		if (geteuid())
			suggest("Run 'sudo lcdctl doctor', which can read the kernel's log.");
		suggest("Reboot, and run 'sudo lcdctl doctor' while the kernel's log is fresh.");
	}
}

static void examine_driver(const struct candidate *device)
{
	if (!*device->driver) {
		examine_unbound(device);
	} else if (!strcmp(device->driver, LCD_DRIVER)) {
		report(VERDICT_OK, "driver", LCD_DRIVER " is bound to %s", device->name);
	} else {
		report(VERDICT_FAIL, "driver", "Linux's own %s is bound to %s, not " LCD_DRIVER,
		       device->driver, device->name);
		suggest("Run 'sudo modprobe -r hd44780 hd44780_lcd; sudo modprobe hd44780_lcd'.\n"
			"To make it last, put 'softdep hd44780 pre: hd44780_lcd' in a file in\n"
			"/etc/modprobe.d, as 'sudo make install' does.");
	}
}

void examine_system(const struct lcd *lcd)
{
	static struct candidate devices[MAX_CANDIDATES];
	size_t count = find_candidates(devices, MAX_CANDIDATES);
	char only[LCD_VALUE_SIZE] = "";

	if (lcd)
		read_link_name(only, sizeof(only), "%s/device", lcd->sysfs);
	examine_module();
	if (!count)
		report_no_candidate();
	else
		examine_boot_files(true);
	for (size_t i = 0; i < count; i++) {
		if (lcd && strcmp(devices[i].name, only))
			continue;
		report(VERDICT_OK, "overlay", "%s is declared as a display", devices[i].name);
		examine_driver(&devices[i]);
	}
}
