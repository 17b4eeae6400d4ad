// SPDX-License-Identifier: GPL-2.0
/*
 * The five keys of Adafruit's Pi plate or its clone, as an input device. The expander's
 * interrupt is not wired, so the input core polls them, and only while the device is open.
 */

#include <linux/device.h>
#include <linux/input.h>

#include "bus/i2c.h"
#include "frontend.h"

/* Longer than a contact bounces, and shorter than the briefest press. */
#define POLL_MS		20

static const unsigned short hd44780_plate_keys[] = {
	KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
};

static void hd44780_keys_poll(struct input_dev *input)
{
	int down = hd44780_plate_read_keys(input_get_drvdata(input));
	unsigned int key;

	/* To release the keys at an error would make two presses of one. */
	if (down < 0)
		return;
	for (key = 0; key < ARRAY_SIZE(hd44780_plate_keys); key++)
		input_report_key(input, hd44780_plate_keys[key], down & BIT(key));
	input_sync(input);
}

/* The input device lasts until @dev is unbound. */
int hd44780_plate_keys_register(struct device *dev, struct hd44780_bus *bus)
{
	struct input_dev *input;
	unsigned int key;
	int err;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;
	input->name = "Adafruit LCD Pi plate keys";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, bus);
	for (key = 0; key < ARRAY_SIZE(hd44780_plate_keys); key++)
		input_set_capability(input, EV_KEY, hd44780_plate_keys[key]);

	err = input_setup_polling(input, hd44780_keys_poll);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
