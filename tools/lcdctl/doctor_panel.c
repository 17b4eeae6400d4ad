// SPDX-License-Identifier: GPL-2.0
/* The doctor's second half: the wires, the driver's state and the settings. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "doctor.h"

/* On the usual 16-pin header. */
#define PIN_OF_DB0	7

#define NOT_INITIALISED	"Blocks in only every other row mean that the chip hears nothing: check that\n"

static bool is_backpack(const struct lcd *lcd)
{
	char bus[LCD_VALUE_SIZE];

	return !strcmp(lcd_attribute(lcd, "bus", bus), "pcf8574");
}

static void suggest_bus_cure(const struct lcd *lcd)
{
	char device[LCD_VALUE_SIZE];

	read_link_name(device, sizeof(device), "%s/device", lcd->sysfs);
	if (is_backpack(lcd))
		suggest_backpack_cure(device);
	suggest("Check the panel's power and wires, and those of any expander on the way.\n"
		"'sudo dmesg | grep hd44780' shows the error. The text returns with the panel.");
}

static void report_bad_lines(const struct hd44780_bus_test *test)
{
	for (unsigned int line = 0; line < 8; line++) {
		if (!((test->stuck_low | test->stuck_high) >> line & 1))
			continue;
		/* An open line reads as whichever level it is pulled to. */
		report(VERDICT_FAIL, "data lines", "DB%u is stuck %s or open", line,
		       test->stuck_high >> line & 1 ? "high" : "low");
		suggest("Check the wire and the solder joints of DB%u (pin %u of 16)\n"
			"for a break or a bridge, and that it goes where the overlay says.",
			line, PIN_OF_DB0 + line);
	}
}

/* Returns whether the panel proved that it is there and hears every line. */
static bool examine_lines(const struct lcd *lcd)
{
	struct hd44780_bus_test test;

	if (ioctl(lcd->fd, HD44780_IOC_TEST_BUS, &test) < 0) {
		if (errno == EOPNOTSUPP) {
			report(VERDICT_NOTE, "data lines",
			       "not tested, since that needs R/W wired and hit,read-enable");
		} else {
			report(VERDICT_FAIL, "data lines", "the bus does not answer: %s",
			       strerror(errno));
			suggest_bus_cure(lcd);
		}
		return false;
	}

	if ((test.stuck_low | test.stuck_high) == test.lines) {
		report(VERDICT_FAIL, "data lines", "all are stuck, so the panel does not answer");
		suggest("Check that the panel is plugged in and has power (pins 1 and 2),\n"
			"then RS, R/W and E (pins 4, 5 and 6).%s",
			is_backpack(lcd) ? "\nIs board= right on the dtoverlay line?" : "");
		return false;
	}
	if (test.stuck_low | test.stuck_high) {
		report_bad_lines(&test);
		return false;
	}
	report(VERDICT_OK, "data lines", "DB%d to DB7 work", test.lines & 1 ? 0 : 4);
	return true;
}

static void examine_state(const struct lcd *lcd)
{
	char state[LCD_VALUE_SIZE], faults[LCD_VALUE_SIZE];

	lcd_attribute(lcd, "state", state);
	lcd_attribute(lcd, "faults", faults);
	if (!strcmp(state, "fault")) {
		report(VERDICT_FAIL, "state", "fault; faults since probe: %s", faults);
		suggest_bus_cure(lcd);
	} else if (*faults && strcmp(faults, "0")) {
		report(VERDICT_NOTE, "state", "ok now; faults since probe: %s", faults);
		suggest("The panel has had faults, which the driver mended. Look for a loose\n"
			"wire, and keep the wires short and away from relays and motors.");
	} else if (*state) {
		report(VERDICT_OK, "state", "no fault since probe");
	}
}

static void examine_settings(const struct lcd *lcd)
{
	struct hd44780_mode mode = lcd_mode(lcd);
	const char *screen = lcd_screen(lcd);
	int shift = lcd_shift(lcd, 0);

	if (!(mode.flags & HD44780_MODE_DISPLAY_ON)) {
		report(VERDICT_NOTE, "settings", "the display is switched off");
		suggest("Run 'lcdctl mode display=on'.");
	}
	if (mode.mask & ~mode.flags & HD44780_MODE_BACKLIGHT) {
		report(VERDICT_NOTE, "settings", "the backlight is switched off");
		suggest("Run 'lcdctl mode backlight=on'.");
	}
	if (lcd->info.rows > 1 && mode.flags & HD44780_MODE_ONE_LINE) {
		report(VERDICT_NOTE, "settings", "one-line mode hides the second line");
		suggest("Run 'lcdctl mode one-line=off'.");
	}
	if (shift) {
		report(VERDICT_NOTE, "settings", "the display's shift is %d", shift);
		suggest("If text is missing or out of place, run 'lcdctl home'.");
	}
	if (!screen[strspn(screen, "\n ")]) {
		report(VERDICT_NOTE, "settings", "the screen holds no text");
		suggest("Write some text with 'echo Hello > %s'. If it does not show, run\n"
			"'lcdctl doctor' again.", lcd->path);
	}
}

static void suggest_what_software_cannot_see(const struct lcd *lcd, bool lines_work)
{
	const char *otherwise;

	if (lines_work)
		otherwise = "The chip has the text, but a 5 V panel stays blank on 3.3 V.";
	else if (is_backpack(lcd))
		otherwise = NOT_INITIALISED
			"board= on the dtoverlay line is the right board, and the solder joints.";
	else
		otherwise = NOT_INITIALISED
			"R/W (pin 5) is grounded, and that RS, E and the data wires go to the\n"
			"pins that the overlay names: GPIO numbers, not places on the header.";
	suggest("Turn the contrast potentiometer (pin 3) slowly from end to end: too much\n"
		"shows every cell as a block, and too little shows nothing.\n%s", otherwise);
}

void examine_panel(const struct lcd *lcd)
{
	bool lines_work = examine_lines(lcd);

	examine_state(lcd);
	examine_settings(lcd);
	suggest_what_software_cannot_see(lcd, lines_work);
}
