/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_LED_H
#define HD44780_LED_H

#include <linux/led-class-multicolor.h>

#include "core/device.h"

/**
 * struct hd44780_led - a backlight as an LED
 * @mc: The LED. A light of one colour uses only its led_cdev.
 * @lcd: The display.
 * @colours: For @mc, if the light has colours.
 * @level: The last brightness that was not 0. The display's switch turns it on and off.
 * @lock: For the rest, and for @level and @colours, if the light has colours.
 * @reported: The brightness that the LED core was last told, or gave.
 * @switch_to: What the display's switch is to be set to, or -1 to leave it.
 * @work: Passes all that on to the display.
 */
struct hd44780_led {
	struct led_classdev_mc mc;
	struct hd44780_lcd *lcd;
	struct mc_subled colours[HD44780_LIGHT_CHANNELS];
	unsigned int level;
	spinlock_t lock;	/* see above */
	unsigned int reported;
	int switch_to;
	struct work_struct work;
};

int hd44780_led_register(struct hd44780_led *led, struct hd44780_lcd *lcd, struct device *parent,
			 const char *display_name);

#endif
