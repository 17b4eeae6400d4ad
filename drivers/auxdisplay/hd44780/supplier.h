/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_SUPPLIER_H
#define HD44780_SUPPLIER_H

#include <linux/device.h>

/**
 * hd44780_depend_on() - have a device unbound before the driver of another one goes
 * @consumer: A device that is being probed, or is bound.
 * @supplier: The parent of a GPIO chip, regulator or backlight that it uses, or NULL.
 *
 * The driver core makes such links only from a device tree. A supplier that has no
 * driver cannot be unbound, so it needs none.
 *
 * Return: 0, or -EPROBE_DEFER if the supplier's driver is still coming or already going.
 */
static inline int hd44780_depend_on(struct device *consumer, struct device *supplier)
{
	struct device_link *link;
	enum device_link_state state;

	if (!supplier || !READ_ONCE(supplier->driver))
		return 0;
	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;
	link = device_link_add(consumer, supplier, DL_FLAG_AUTOREMOVE_CONSUMER);
	state = link ? READ_ONCE(link->status) : DL_STATE_NONE;
	return state == DL_STATE_CONSUMER_PROBE || state == DL_STATE_ACTIVE ? 0 : -EPROBE_DEFER;
}

#endif
