// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps an I2C adapter from being removed while a client is added to it or taken from it.
 *
 * i2c_del_adapter() unregisters every client, whoever made it, and the I2C core has no
 * public lock against that. A client would be unregistered twice, or be added too late
 * and block the removal for ever. A reference does not help, since the core waits for
 * references only afterwards. So this takes the locks that a removal has to pass:
 *
 * - A controller's driver removes its adapter, and every mux below it, while it holds the
 *   controller's device lock.
 * - A mux that goes alone first removes each channel's link "mux_device" from sysfs, and
 *   then takes the lock that i2c_for_each_dev() holds.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/sysfs.h>

#include "configfs.h"

/* A new channel of a mux lacks its link while the firmware's clients on it are probed. */
#define LINK_WAIT_MS	20
#define LINK_TRIES	100

struct hd44780_adapter_call {
	struct i2c_adapter *adapter;
	hd44780_adapter_fn *action;
	void *data;
	int result;
};

static int has_number(struct device *dev, const void *number)
{
	struct i2c_adapter *adapter = i2c_verify_adapter(dev);

	return adapter && i2c_adapter_id(adapter) == *(const unsigned int *)number;
}

/* Returns NULL or a reference. Older kernels' i2c_get_adapter() can find a released adapter. */
static struct i2c_adapter *get_adapter(unsigned int number)
{
	struct device *dev = bus_find_device(&i2c_bus_type, NULL, &number, has_number);
	struct i2c_adapter *adapter = dev ? i2c_get_adapter(number) : NULL;

	put_device(dev);
	return adapter;
}

/* Returns a reference to the device that drives the wires of an adapter, or NULL. */
static struct device *get_controller(unsigned int number)
{
	struct i2c_adapter *adapter = get_adapter(number), *root = adapter;
	struct device *controller;

	if (!adapter)
		return NULL;
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	controller = get_device(root->dev.parent);
	i2c_put_adapter(adapter);
	return controller;
}

static int call_if_adapter_stays(struct device *dev, void *data)
{
	struct hd44780_adapter_call *call = data;
	struct kernfs_node *link = NULL;

	if (dev != &call->adapter->dev)
		return 0;
	if (i2c_parent_is_i2c_adapter(call->adapter)) {
		link = sysfs_get_dirent(dev->kobj.sd, "mux_device");
		if (!link)
			return -EAGAIN;
	}
	sysfs_put(link);
	call->result = call->action(call->adapter, call->data);
	return 1;
}

/* Returns -EAGAIN for the channel of a mux that is either coming or going. */
static int try_call(unsigned int number, struct hd44780_adapter_call *call)
{
	struct device *controller = get_controller(number);
	int err = 0;

	/* No reference to the adapter is held here, since its removal would wait for that. */
	if (controller)
		device_lock(controller);
	call->adapter = get_adapter(number);
	if (call->adapter) {
		/* This keeps the adapter's folder in sysfs, if it is still on the bus. */
		device_lock(&call->adapter->dev);
		err = i2c_for_each_dev(call, call_if_adapter_stays);
		device_unlock(&call->adapter->dev);
		i2c_put_adapter(call->adapter);
	}
	if (controller)
		device_unlock(controller);
	put_device(controller);
	return err;
}

/**
 * hd44780_with_adapter() - call a function while an I2C adapter cannot be removed
 * @number: The adapter's number.
 * @action: The function. It may register or unregister a client.
 * @data: Its argument.
 *
 * Return: What @action returns, or -ENODEV if the adapter is missing or is being removed.
 */
int hd44780_with_adapter(unsigned int number, hd44780_adapter_fn *action, void *data)
{
	struct hd44780_adapter_call call = { .action = action, .data = data, .result = -ENODEV };
	unsigned int tries = LINK_TRIES;

	while (try_call(number, &call) == -EAGAIN && --tries)
		msleep(LINK_WAIT_MS);
	return call.result;
}
