/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONFIG_H
#define HD44780_CONFIG_H

#include "geometry.h"
#include "variant.h"

/* The slowest clock in the HD44780's datasheet. */
#define HD44780_SLOWEST_HZ	190000

/**
 * struct hd44780_drive - how a chip that makes its own voltages drives the glass
 * @quarter_bias: Follower: 1/4 bias, not 1/5.
 * @booster: Follower: the supply is doubled.
 * @gain: Follower: the code of its ratio, 0 to 7.
 * @regulator: OLED: the supply is 5 V, so the logic needs the chip's regulator.
 * @sequential_segments: OLED: the columns are wired in order, not odd and even.
 * @upside_down: OLED: the picture is turned by 180 degrees.
 * @keep_scan: OLED: the direction that suits the glass is not known, so none is sent.
 */
struct hd44780_drive {
	bool quarter_bias;
	bool booster;
	u8 gain;
	bool regulator;
	bool sequential_segments;
	bool upside_down;
	bool keep_scan;
};

/**
 * struct hd44780_config - what the firmware says about a panel
 * @variant: Its controller.
 * @geometry: Its size, and where its cells are in DDRAM.
 * @rom: Its character ROM, until the user says otherwise.
 * @oscillator_hz: Its slowest clock. 0 keeps the margin of the hd44780 driver.
 * @power_on_ms: The wait before an initialisation.
 * @read_enable: It is safe to read.
 * @glyph_slots: 8, or 6 or 0 where the glass gives CGRAM's codes to the ROM.
 * @contrast: The first value of the contrast register.
 * @max_contrast: The highest that is safe, or 0 if there is no such register.
 * @drive: The other analog settings.
 * @label: The user's name for it, or "".
 */
struct hd44780_config {
	const struct hd44780_variant *variant;
	struct hd44780_geometry geometry;
	enum hd44780_rom rom;
	u32 oscillator_hz;
	u32 power_on_ms;
	bool read_enable;
	u8 glyph_slots;
	u8 contrast;
	u8 max_contrast;
	struct hd44780_drive drive;
	const char *label;
};

#endif
