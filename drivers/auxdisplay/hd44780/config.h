/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONFIG_H
#define HD44780_CONFIG_H

#include "geometry.h"
#include "variant.h"

/* The datasheet's slowest and fastest clocks. */
#define HD44780_SLOWEST_HZ	190000
#define HD44780_FASTEST_HZ	350000

struct device;

/* What the firmware says about a panel. */
struct hd44780_config {
	const struct hd44780_variant *variant;
	struct hd44780_geometry geometry;
	enum hd44780_rom rom;
	/* 0 keeps the margin of the kernel's hd44780 driver. */
	u32 oscillator_hz;
	u32 power_on_ms;
	bool read_enable;
	const char *label;
};

/* What a bus knows, or assumes where the firmware is silent. 0 is "nothing". */
struct hd44780_defaults {
	u32 rows;
	u32 columns;
	u32 oscillator_hz;
	/* With 0, there are as many enables as the size needs. */
	u32 enables;
};

int hd44780_config_read(struct hd44780_config *config, struct device *dev,
			const struct hd44780_defaults *defaults);

#endif
