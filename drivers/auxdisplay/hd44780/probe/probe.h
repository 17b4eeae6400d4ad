/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver of a bus needs from the rest, and what it gives. */
#ifndef HD44780_PROBE_H
#define HD44780_PROBE_H

#include <linux/pm.h>

#include "bus/bus.h"
#include "properties.h"

#define HD44780_DRIVER_NAME	"hd44780-lcd"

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

#endif
