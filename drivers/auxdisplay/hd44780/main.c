// SPDX-License-Identifier: GPL-2.0
/* HD44780 character displays. Documentation/architecture.rst is the map of this folder. */

#include <linux/module.h>

#include "configfs/configfs.h"
#include "probe/probe.h"

static int __init hd44780_lcd_init(void)
{
	int err;

	if (IS_ENABLED(CONFIG_HD44780_LCD_GPIO)) {
		err = hd44780_gpio_register();
		if (err)
			return err;
	}
	err = hd44780_i2c_register();
	if (err)
		goto unregister_gpio;
	err = hd44780_configfs_register();
	if (err)
		goto unregister_i2c;
	return 0;

unregister_i2c:
	hd44780_i2c_unregister();
unregister_gpio:
	if (IS_ENABLED(CONFIG_HD44780_LCD_GPIO))
		hd44780_gpio_unregister();
	return err;
}
module_init(hd44780_lcd_init);

static void __exit hd44780_lcd_exit(void)
{
	hd44780_configfs_unregister();
	hd44780_i2c_unregister();
	if (IS_ENABLED(CONFIG_HD44780_LCD_GPIO))
		hd44780_gpio_unregister();
}
module_exit(hd44780_lcd_exit);

MODULE_ALIAS("platform:" HD44780_DRIVER_NAME);
MODULE_DESCRIPTION("HD44780 character displays, on GPIO lines or I2C");
MODULE_LICENSE("GPL");
