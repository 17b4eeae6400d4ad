// SPDX-License-Identifier: GPL-2.0
/* Finds the regulator and the backlight device that the firmware may give a panel. */

#include <linux/backlight.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/regulator/driver.h>
#include <linux/sysfs.h>

#include "core/device.h"
#include "probe.h"
#include "supplier.h"

/* A software node has a provider's name where a device tree has its phandle. */
static const char *provider_name(struct device *dev, const char *property)
{
	const char *name = NULL;

	if (is_software_node(dev_fwnode(dev)))
		device_property_read_string(dev, property, &name);
	return name;
}

static void hd44780_put_backlight(void *backlight)
{
	put_device(&((struct backlight_device *)backlight)->dev);
}

static struct backlight_device *find_backlight(struct device *dev, const char *name)
{
	struct backlight_device *backlight = NULL;
	int err;

	if (!name)
		return devm_of_find_backlight(dev);
	if (IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE))
		backlight = backlight_device_get_by_name(name);
	if (!backlight)
		return ERR_PTR(-EPROBE_DEFER);
	err = devm_add_action_or_reset(dev, hd44780_put_backlight, backlight);
	return err ? ERR_PTR(err) : backlight;
}

static void hd44780_unlink_backlight(void *dev)
{
	sysfs_remove_link(&((struct device *)dev)->kobj, "backlight");
}

/* Shows user space which backlight device dims this display, before its node appears. */
static int link_backlight(struct device *dev, struct backlight_device *backlight)
{
	return sysfs_create_link(&dev->kobj, &backlight->dev.kobj, "backlight") ?:
	       devm_add_action_or_reset(dev, hd44780_unlink_backlight, dev);
}

/* The regulator of @consumer, which has this @name or else this @node. */
struct hd44780_regulator_search {
	struct device *consumer;
	const char *name;
	struct device_node *node;
};

/* The regulator core does not export its class, so it is taken from any regulator. */
static typeof(platform_bus.class) regulator_class;

static int find_regulator_class(struct device *dev, void *unused)
{
	if (!dev->class || strcmp(dev->class->name, "regulator"))
		return device_for_each_child(dev, NULL, find_regulator_class);
	WRITE_ONCE(regulator_class, dev->class);
	return 1;
}

static int depend_on_regulator(struct device *dev, void *data)
{
	struct regulator_dev *regulator = container_of(dev, struct regulator_dev, dev);
	const struct hd44780_regulator_search *search = data;

	if (search->name ? strcmp(rdev_get_name(regulator), search->name) :
			   dev->of_node != search->node)
		return 0;
	return hd44780_depend_on(search->consumer, dev->parent);
}

/*
 * Links a device to the provider of its regulator. The regulator core tells nobody who
 * that is, and frees a regulator that is still in use.
 */
static int depend_on_vcc(struct device *dev, const char *name)
{
	struct hd44780_regulator_search search = {
		.consumer = dev,
		.name = name,
		.node = of_parse_phandle(dev->of_node, "vcc-supply", 0),
	};
	int err = 0;

	if (IS_ENABLED(CONFIG_REGULATOR) && (search.name || search.node) &&
	    (READ_ONCE(regulator_class) || find_regulator_class(&platform_bus, NULL)))
		err = class_for_each_device(regulator_class, NULL, &search, depend_on_regulator);
	of_node_put(search.node);
	return err;
}

/* Returns NULL if the panel's supply cannot be switched. */
static struct regulator *find_vcc(struct device *dev, const char *name)
{
	struct regulator *vcc;
	int err;

	/* The link comes first, so that the provider cannot go while the regulator is held. */
	err = depend_on_vcc(dev, name);
	if (err)
		return ERR_PTR(err);
	vcc = devm_regulator_get_optional(dev, name ?: "vcc");
	if (PTR_ERR(vcc) == -ENODEV)
		return name ? ERR_PTR(-EPROBE_DEFER) : NULL;
	if (IS_ERR(vcc))
		return vcc;
	/* The regulator may have appeared since the first search. */
	err = depend_on_vcc(dev, name);
	return err ? ERR_PTR(err) : vcc;
}

/**
 * hd44780_supplies_get() - take a panel's regulator and backlight device
 * @supplies: Gets them. They last until @dev is unbound, which it is before they go.
 * @dev: The device that is being probed.
 *
 * Return: 0, or an errno with the reason logged.
 */
int hd44780_supplies_get(struct hd44780_supplies *supplies, struct device *dev)
{
	const char *name = provider_name(dev, "backlight");
	int err;

	*supplies = (struct hd44780_supplies){ .backlight = find_backlight(dev, name), .lit = -1 };
	err = PTR_ERR_OR_ZERO(supplies->backlight);
	if (!err && supplies->backlight)
		err = hd44780_depend_on(dev, supplies->backlight->dev.parent) ?:
		      link_backlight(dev, supplies->backlight);
	if (err)
		return dev_err_probe(dev, err, "backlight: cannot get %s\n", name ?: "it");

	name = provider_name(dev, "vcc-supply");
	supplies->vcc = find_vcc(dev, name);
	err = PTR_ERR_OR_ZERO(supplies->vcc);
	if (err)
		return dev_err_probe(dev, err, "vcc-supply: cannot get %s\n", name ?: "it");
	return 0;
}
