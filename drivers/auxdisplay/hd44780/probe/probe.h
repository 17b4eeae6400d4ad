/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver of a bus needs from the rest, and what it gives. */
#ifndef HD44780_PROBE_H
#define HD44780_PROBE_H

#include <linux/pm.h>
#include <linux/types.h>

#include "bus/bus.h"
#include "chip/config.h"

#define HD44780_DRIVER_NAME	"hd44780-lcd"

struct device;

/**
 * struct hd44780_defaults - what a bus knows, or assumes where the firmware is silent
 * @variant: The controller.
 * @rows: The height, or 0 if the firmware must give it.
 * @columns: Likewise the width.
 * @oscillator_hz: For a variant with no default of its own; as in &struct hd44780_config.
 * @enables: The lines for E, or 0 if there are as many as the size needs.
 */
struct hd44780_defaults {
	const struct hd44780_variant *variant;
	u32 rows;
	u32 columns;
	u32 oscillator_hz;
	u32 enables;
};

int hd44780_config_read(struct hd44780_config *config, struct device *dev,
			const struct hd44780_defaults *defaults);

extern const struct dev_pm_ops hd44780_pm_ops;

struct hd44780_supplies;

/*
 * Takes the bus's error @err from a probe that found no panel, and returns that probe's
 * result. @switched tells that the probe switched the panel's power on, and now off again.
 */
typedef int hd44780_absent_fn(struct device *dev, int err, bool switched);

int hd44780_supplies_get(struct hd44780_supplies *supplies, struct device *dev);
int hd44780_lcd_probe(struct device *dev, struct hd44780_bus *bus,
		      const struct hd44780_config *config, hd44780_absent_fn *absent);

int hd44780_gpio_register(void);
void hd44780_gpio_unregister(void);

int hd44780_reprobe_later(struct device *dev, int err, bool switched);
void hd44780_reprobe_end(struct device *dev);
ssize_t hd44780_reprobe_list(char *page);
void hd44780_reprobe_exit(void);

#if defined(CONFIG_HD44780_LCD_PCF8574) || defined(CONFIG_HD44780_LCD_MCP230XX) || \
	defined(CONFIG_HD44780_LCD_I2C)
int hd44780_i2c_register(void);
void hd44780_i2c_unregister(void);
#else
static inline int hd44780_i2c_register(void) { return 0; }
static inline void hd44780_i2c_unregister(void) { }
#endif

#endif
