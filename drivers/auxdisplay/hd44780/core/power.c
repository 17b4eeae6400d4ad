// SPDX-License-Identifier: GPL-2.0
/* Switches the regulator and the backlight device that the firmware may give a panel. */

#include <linux/backlight.h>
#include <linux/regulator/consumer.h>

#include "device.h"

int hd44780_power_set(struct hd44780_lcd *lcd, bool on)
{
	struct hd44780_supplies *supplies = &lcd->supplies;
	int err;

	if (!supplies->vcc || supplies->powered == on)
		return 0;
	if (on)
		supplies->switched = regulator_is_enabled(supplies->vcc) <= 0;
	err = on ? regulator_enable(supplies->vcc) : regulator_disable(supplies->vcc);
	if (err) {
		dev_err(lcd->dev, "vcc-supply: cannot switch it %s (%pe)\n", on ? "on" : "off",
			ERR_PTR(err));
		return err;
	}
	supplies->powered = on;
	return 0;
}

/* A failure is not reported, since the text matters more. The next frame tries again. */
void hd44780_power_set_backlight(struct hd44780_lcd *lcd, bool on)
{
	struct hd44780_supplies *supplies = &lcd->supplies;
	int err;

	if (supplies->lit == on)
		return;
	err = on ? backlight_enable(supplies->backlight) : backlight_disable(supplies->backlight);
	if (!err)
		supplies->lit = on;
}
