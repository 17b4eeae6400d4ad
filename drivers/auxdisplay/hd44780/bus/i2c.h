/* SPDX-License-Identifier: GPL-2.0 */
/* The buses that are reached through I2C. */
#ifndef HD44780_BUS_I2C_H
#define HD44780_BUS_I2C_H

#include <linux/i2c.h>

#include "bus.h"

/*
 * hid-cp2112 refuses a write of over 61 bytes, and declares no quirk. This also
 * keeps a 100 kHz bus from its other devices for under 6 ms.
 */
#define HD44780_I2C_WRITE_MAX	60

/* Eight bits and the acknowledge. */
#define HD44780_I2C_BYTE_BITS	9

/**
 * struct hd44780_i2c - an I2C client, and what its adapter can do
 * @client: the chip that is written to
 * @byte_ns: the least time that a byte takes on the wire
 * @write_max: the longest write, at most %HD44780_I2C_WRITE_MAX
 * @smbus_only: the adapter has no plain I2C transfers
 */
struct hd44780_i2c {
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int write_max;
	bool smbus_only;
};

int hd44780_i2c_init(struct hd44780_i2c *i2c, struct i2c_client *client, u32 smbus_needs);
int hd44780_i2c_write(const struct hd44780_i2c *i2c, const u8 *bytes, unsigned int count);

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

/* The LED driver chip of a native module. */
struct hd44780_backlight;

struct hd44780_backlight *hd44780_backlight_create(struct i2c_client *panel,
						   struct hd44780_bus *bus);
void hd44780_backlight_set(struct hd44780_backlight *bl, bool on, const u8 levels[HD44780_COLOURS]);
void hd44780_backlight_reset(struct hd44780_backlight *bl);
void hd44780_backlight_update(struct hd44780_backlight *bl);

#endif
