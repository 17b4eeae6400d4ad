// SPDX-License-Identifier: GPL-2.0
/*
 * Holds up the end of a reboot, halt or power-off, so that a test can look at
 * the panel. Devices shut down in reverse order, so load this before the rig.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define HOLD_SECONDS	120

static void hold_shutdown(struct platform_device *device)
{
	dev_info(&device->dev, "holding\n");
	ssleep(HOLD_SECONDS);
}

static struct platform_driver hold_driver = {
	.driver.name = "shutdown-hold",
	.shutdown = hold_shutdown,
};

static int __init hold_init(void)
{
	struct platform_device *device;

	device = platform_device_register_simple(hold_driver.driver.name, PLATFORM_DEVID_NONE,
						 NULL, 0);
	return PTR_ERR_OR_ZERO(device) ?: platform_driver_register(&hold_driver);
}
module_init(hold_init);

MODULE_DESCRIPTION("Delays shutdown, for tests");
MODULE_LICENSE("GPL");
