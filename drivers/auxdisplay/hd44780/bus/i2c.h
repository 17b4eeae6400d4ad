/* SPDX-License-Identifier: GPL-2.0 */
/* The buses that are reached through I2C. */
#ifndef HD44780_BUS_I2C_H
#define HD44780_BUS_I2C_H

#include "bus.h"

struct device;
struct i2c_client;

/**
 * struct hd44780_i2c_needs - what the panel asks of its bus
 * @two_chips: a second enable
 * @reads: reading the chip
 */
struct hd44780_i2c_needs {
	bool two_chips;
	bool reads;
};

/*
 * Each reads the properties of its board, and does no I/O. It returns a bus that
 * lasts until the client is unbound, or an ERR_PTR() with a line in the log.
 */
struct hd44780_bus *hd44780_pcf8574_create(struct i2c_client *client,
					   const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_mcp23008_create(struct i2c_client *client,
					    const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_mcp23017_create(struct i2c_client *client,
					    const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_backpack_create(struct i2c_client *client,
					    const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_plate_create(struct i2c_client *client,
					 const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_rgb_keypad_create(struct i2c_client *client,
					      const struct hd44780_i2c_needs *needs);
struct hd44780_bus *hd44780_native_create(struct i2c_client *client,
					  const struct hd44780_i2c_needs *needs);

/* For a bus that can meet neither need. Returns 0, or -EINVAL with a line in the log. */
int hd44780_i2c_refuse_needs(struct device *dev, const struct hd44780_i2c_needs *needs);

/* Returns the keys that are down: select, right, down, up and left, from bit 0. */
int hd44780_plate_read_keys(struct hd44780_bus *bus);

#endif
