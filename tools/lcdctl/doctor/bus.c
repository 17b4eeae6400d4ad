// SPDX-License-Identifier: GPL-2.0
/* The cures for a bus that fails, or on which the display does not answer. */
#include <errno.h>
#include <string.h>

#include "advice.h"
#include "doctor.h"
#include "system/kmsg.h"

/* With a line held low, an adapter times out, finds the bus busy or loses the arbitration. */
static const char *stuck_bus_error(const struct candidate *device, const char *topic)
{
	static const struct {
		const char *name;
		int number;
	} errors[] = { { "ETIMEDOUT", ETIMEDOUT }, { "EBUSY", EBUSY }, { "EAGAIN", EAGAIN } };
	char complaint[2 * LCD_VALUE_SIZE];

	find_complaint(device->name, topic, complaint, sizeof(complaint));
	/* A kernel prints an error by name or by number, as it was configured. */
	for (size_t i = 0; i < ARRAY_SIZE(errors); i++)
		if (strstr(complaint, format_text("(-%s)", errors[i].name)) ||
		    strstr(complaint, format_text("(-%d)", errors[i].number)))
			return errors[i].name;
	return NULL;
}

static const char *usual_addresses(enum chip chip)
{
	if (chip == CHIP_PCF8574)
		return "0x27 or 0x3f";
	return chip == CHIP_US2066 ? "0x3c or 0x3d" : "0x20";
}

void suggest_i2c_cure(const struct candidate *device, const char *topic)
{
	const char *error = stuck_bus_error(device, topic), *check;
	enum chip chip = chip_of(device);
	unsigned int bus, address;

	if (!find_i2c_place(device, &bus, &address))
		return;
	if (error) {
		report(VERDICT_FAIL, "bus", "i2c-%u is stuck: the kernel logged %s", bus, error);
		suggest("Something holds the wire SDA or SCL low, so no device on this bus can\n"
			"work. Unplug the display's power for a few seconds. If that does not\n"
			"help, check that neither wire touches GND, and unplug the other I2C\n"
			"devices one by one.");
	}

	check = format_text("Nothing answers at the address 0x%02x.\n"
			    "Check the wires VCC, GND, SDA and SCL.", address);
	if (chip == CHIP_ST7032)
		suggest("%s\n"
			"On a Raspberry Pi, an ST7032 may be too weak to pull SDA low. Put a PCA9515\n"
			"repeater between them, or use i2c-gpio on other pins, with 10k resistors.",
			check);
	if (chip == CHIP_AIP31068)
		suggest("%s\nIf a program has read from a Grove module, cut its power once.",
			check);
	/* The driver has seen it at this address. */
	if (starts_with(topic, "fault"))
		suggest("%s\nThe text comes back by itself when the display answers again.", check);
	suggest("%s\nMost boards are at %s. To see which addresses answer, install\n"
		"i2c-tools and run 'sudo modprobe i2c-dev; sudo i2cdetect -y %u'.\n"
		"If the display has another address, write it in place of ADDRESS, as in 0x3f.\n%s",
		check, usual_addresses(chip), bus, how_to_set(device, SET_ADDRESS, "ADDRESS"));
}

void suggest_bus_cure(const struct lcd *lcd)
{
	suggest_i2c_cure(device_of(lcd), "fault: ");
	suggest("Check the panel's power and wires. If it is on an expander chip, check that too.\n"
		"'sudo dmesg | grep hd44780' shows the error. The text comes back by itself when\n"
		"the panel answers again.");
}
