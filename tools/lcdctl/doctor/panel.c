// SPDX-License-Identifier: GPL-2.0
/* The driver's state, the settings that hide text, and what only the user can check. */
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "doctor.h"
#include "system/backpack.h"
#include "system/kmsg.h"

#define NOT_INITIALISED	"Blocks in only every other row mean that the chip hears nothing: check that\n"
#define MAX_LINE	4096

bool is_on_bus(const struct lcd *lcd, const char *bus)
{
	char value[LCD_VALUE_SIZE];

	return starts_with(lcd_attribute(lcd, "bus", value), bus);
}

void suggest_bus_cure(const struct lcd *lcd)
{
	char device[LCD_VALUE_SIZE];

	read_link_name(device, sizeof(device), "%s/device", lcd->sysfs);
	suggest_i2c_cure(device);
	suggest("Check the panel's power and wires, and those of any expander on the way.\n"
		"'sudo dmesg | grep hd44780' shows the error. The text returns with the panel.");
}

static void examine_module_hints(const struct lcd *lcd)
{
	char complaint[2 * LCD_VALUE_SIZE];
	struct candidate device;
	unsigned int address;

	read_link_name(device.name, sizeof(device.name), "%s/device", lcd->sysfs);
	if (is_on_bus(lcd, "pcf8574") && sscanf(device.name, "%*u-%x", &address) == 1 &&
	    address == UNREADABLE_ADDRESS) {
		report(VERDICT_NOTE, "board", "0x3e is seldom the address of a backpack");
		suggest("A Grove, DFRobot or Waveshare module needs hd44780-aip31068, and an\n"
			"ST7032 hd44780-st7032. Change the overlay, and cut the power once.");
	}
	if (!find_complaint(device.name, "backlight: ", complaint, sizeof(complaint)))
		return;
	report(VERDICT_NOTE, "log", "%s", complaint);
	if (strstr(complaint, "cannot be claimed") &&
	    sscanf(complaint, "backlight: the %*s at %x", &address) == 1)
		suggest("If the light is off, another device still has its address, which\n"
			"'grep . /sys/bus/i2c/devices/*-%04x/name' shows; a dummy may be another\n"
			"display. Remove it, and the light comes at the next repair. If it is to\n"
			"drive the light, leave out module= or give --board aip31068.", address);
	suggest("If the light is off, try the product's other versions as module= or\n"
		"--board: one name covers up to three backlight chips.");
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

static bool has_text(const struct lcd *lcd, unsigned int row, unsigned int first,
		     unsigned int count)
{
	char line[MAX_LINE];
	unsigned int column = 0;

	read_text(line, sizeof(line), "%s/line%u", lcd->sysfs, row);
	for (const char *at = line; *at && column < first + count; at++) {
		/* The further bytes of a UTF-8 character take no column. */
		if ((*at & 0xc0) == 0x80)
			continue;
		if (column++ >= first && *at != ' ')
			return true;
	}
	return false;
}

static bool hides_text(const struct lcd *lcd, const struct hd44780_window *window)
{
	for (unsigned int row = window->row; row < window->row + window->rows; row++)
		if (has_text(lcd, row, window->column, window->columns))
			return true;
	return window->rows == lcd->info.rows && window->columns == lcd->info.columns;
}

static void examine_windows(const struct lcd *lcd)
{
	struct hd44780_window_list list;

	if (ioctl(lcd->fd, HD44780_IOC_GET_WINDOWS, &list) < 0)
		return;
	for (const struct hd44780_window_entry *entry = list.entries;
	     entry < list.entries + list.count; entry++) {
		bool open = entry->state & HD44780_WINDOW_OPEN;

		if (!(entry->state & HD44780_WINDOW_SHOWN) || !hides_text(lcd, &entry->window))
			continue;
		report(VERDICT_NOTE, "windows",
		       "%s window at row %u, column %u hides the text beneath it",
		       open ? "a program's" : "a kept", entry->window.row, entry->window.column);
		if (open)
			suggest("End the program that has the window: 'sudo fuser -v %s' names it.",
				lcd->path);
		suggest("Run 'lcdctl windows clear'.");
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

static const char *other_causes(const struct lcd *lcd, bool proved)
{
	if (proved)
		return "The chip has the text, but a 5 V panel stays blank on 3.3 V.";
	if (is_on_bus(lcd, "pcf8574"))
		return NOT_INITIALISED
			"board= on the dtoverlay line is the right board, and the solder joints.\n"
			"With read_enable on that line, the doctor can test both.";
	if (is_on_bus(lcd, "mcp"))
		return NOT_INITIALISED
			"the board has no PCF8574, and the solder joints. Wiring that is not\n"
			"Adafruit's needs pin_rs= and the rest, with R/W grounded if it has no pin.\n"
			"A plate marked LCD RGB KEYPAD needs board=plate-clone for its light.";
	return NOT_INITIALISED
		"R/W (pin 5) is grounded, and that RS, E and the data wires go to the\n"
		"pins that the overlay names: GPIO numbers, not places on the header.";
}

static void suggest_what_software_cannot_see(const struct lcd *lcd, bool proved)
{
	char contrast[LCD_VALUE_SIZE];

	if (*lcd_attribute(lcd, "contrast", contrast))
		suggest("Try other contrasts, as with 'lcdctl set contrast=70%%'; it is %s now.\n"
			"Check that module= or --board names this module, and its supply voltage.",
			contrast);
	if (is_on_bus(lcd, "i2c"))
		suggest("Check the supply: a Grove module up to v4 shows no text on 3.3 V. An\n"
			"ST7032 has the same address, and stays blank unless it is declared.");
	suggest("Turn the contrast potentiometer (pin 3) slowly from end to end: too much\n"
		"shows every cell as a block, and too little shows nothing.\n%s",
		other_causes(lcd, proved));
}

void examine_panel(const struct lcd *lcd)
{
	bool proved = examine_wires(lcd);

	examine_state(lcd);
	examine_module_hints(lcd);
	examine_windows(lcd);
	examine_settings(lcd);
	suggest_what_software_cannot_see(lcd, proved);
}
