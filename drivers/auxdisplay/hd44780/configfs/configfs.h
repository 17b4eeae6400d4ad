/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONFIGFS_H
#define HD44780_CONFIGFS_H

#include <linux/types.h>

struct gpiod_lookup;
struct hd44780_instance;
struct property_entry;

/* The lines of one "<function>-gpios" property: each one's key, offset and flags. */
struct hd44780_gpios {
	const char *function;
	const struct gpiod_lookup *lines;
	unsigned int count;
};

#define HD44780_GPIO_FUNCTIONS	5

/**
 * struct hd44780_description - what a device tree would say of a display
 * @compatible: with its vendor
 * @properties: all but the lines, with room for one more if there is a @vcc
 * @on_i2c: it is the client at @address of adapter @bus; else a platform device
 * @bus: the adapter's number
 * @address: of 7 bits
 * @lines: the panel's own lines. The strings must outlast the instance.
 * @vcc: a line that switches the panel's power, if any
 */
struct hd44780_description {
	const char *compatible;
	struct property_entry *properties;
	bool on_i2c;
	u32 bus;
	u32 address;
	struct hd44780_gpios lines[HD44780_GPIO_FUNCTIONS];
	struct hd44780_gpios vcc;
};

/* Makes the device. As with a device tree, a probe that fails leaves it unbound. */
struct hd44780_instance *hd44780_instance_create(const struct hd44780_description *description);
void hd44780_instance_destroy(struct hd44780_instance *instance);
/* Returns false if the device has gone with its adapter, once its power switch has too. */
bool hd44780_instance_exists(struct hd44780_instance *instance);
/* The device's name on its bus. */
const char *hd44780_instance_name(const struct hd44780_instance *instance);

struct gpiod_lookup;
struct hd44780_switch;

struct hd44780_switch *hd44780_switch_create(const struct gpiod_lookup *gpio, int id);
void hd44780_switch_destroy(struct hd44780_switch *power_switch);
const char *hd44780_switch_name(const struct hd44780_switch *power_switch);

struct i2c_adapter;

typedef int hd44780_adapter_fn(struct i2c_adapter *adapter, void *data);

int hd44780_with_adapter(unsigned int number, hd44780_adapter_fn *action, void *data);

#ifdef CONFIG_HD44780_LCD_CONFIGFS
int hd44780_configfs_register(void);
void hd44780_configfs_unregister(void);
#else
static inline int hd44780_configfs_register(void) { return 0; }
static inline void hd44780_configfs_unregister(void) { }
#endif

#endif
