// SPDX-License-Identifier: GPL-2.0
/* HD44780 character displays. Documentation/architecture.rst is the map of this folder. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "driver.h"

static int __init hd44780_lcd_init(void)
{
	int err = platform_driver_register(&hd44780_gpio_driver);

	if (err || !IS_ENABLED(CONFIG_I2C))
		return err;
	err = i2c_add_driver(&hd44780_pcf8574_driver);
	if (err)
		platform_driver_unregister(&hd44780_gpio_driver);
	return err;
}
module_init(hd44780_lcd_init);

static void __exit hd44780_lcd_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&hd44780_pcf8574_driver);
	platform_driver_unregister(&hd44780_gpio_driver);
}
module_exit(hd44780_lcd_exit);

MODULE_ALIAS("platform:" HD44780_DRIVER_NAME);
MODULE_DESCRIPTION("HD44780 character displays, on GPIO lines or a PCF8574");
MODULE_LICENSE("GPL");
