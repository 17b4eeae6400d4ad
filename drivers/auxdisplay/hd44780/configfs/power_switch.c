// SPDX-License-Identifier: GPL-2.0
/* Makes a fixed regulator of a GPIO that switches a panel's power, without firmware. */

#include <linux/delay.h>
#include <linux/gpio/machine.h>
#include <linux/kmod.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/regulator/fixed.h>
#include <linux/regulator/machine.h>
#include <linux/slab.h>

#include "compat.h"
#include "configfs.h"
#include "supplier.h"

#define SWITCH_DRIVER		"reg-fixed-voltage"
/* Board files number their fixed regulators from 0. */
#define SWITCH_FIRST_ID		44780
/* Probe addresses an I2C controller at once, which may not answer until its reset is over. */
#define SWITCH_DELAY_US		50000
/* On a hung bus, unbinding a display takes a few of the adapter's timeouts. */
#define USER_WAIT_MS		10
#define USER_WAIT_TRIES		6000

/**
 * struct hd44780_switch - one fixed regulator
 * @list: In hd44780_switches, once it works.
 * @name: The name of its device, and of the regulator.
 * @lookup: Gives the device its GPIO.
 * @provider: A reference to the device that provides that GPIO, or NULL. It is dropped
 *	when the regulator is unbound, since it would keep an overlay from being freed.
 * @pdev: The regulator's device.
 */
struct hd44780_switch {
	struct list_head list;
	char name[32];
	struct gpiod_lookup_table *lookup;
	struct device *provider;
	struct platform_device *pdev;
};

static LIST_HEAD(hd44780_switches);
/* Covers the list. */
static DEFINE_MUTEX(hd44780_switches_lock);

/*
 * Runs just before the regulator is freed. The driver core has unbound its users by then,
 * unless two tasks remove it at once: the second one does not wait for the first.
 */
static void hd44780_switch_unbinding(void *data)
{
	struct hd44780_switch *power_switch = data;
	unsigned int tries = USER_WAIT_TRIES;

	while (!list_empty(&power_switch->pdev->dev.links.consumers) && --tries)
		msleep(USER_WAIT_MS);
	put_device(power_switch->provider);
	power_switch->provider = NULL;
}

/*
 * Finds the provider of the switch's GPIO. The fixed regulator would take a GPIO from
 * under any owner, so this refuses one that is in use, unless by another switch.
 */
static int find_provider(struct hd44780_switch *power_switch)
{
	const struct gpiod_lookup *gpio = power_switch->lookup->table;
	struct gpio_desc *desc = gpiod_get(&power_switch->pdev->dev, NULL, GPIOD_ASIS);
	struct hd44780_switch *other;

	if (!IS_ERR(desc)) {
		power_switch->provider = get_device(hd44780_gpiod_provider(desc));
		gpiod_put(desc);
		return 0;
	}

	mutex_lock(&hd44780_switches_lock);
	list_for_each_entry(other, &hd44780_switches, list) {
		if (power_switch->provider || strcmp(other->lookup->table->key, gpio->key) ||
		    other->lookup->table->chip_hwnum != gpio->chip_hwnum)
			continue;
		device_lock(&other->pdev->dev);
		power_switch->provider = get_device(other->provider);
		device_unlock(&other->pdev->dev);
	}
	mutex_unlock(&hd44780_switches_lock);
	return power_switch->provider ? 0 : -ENXIO;
}

static int add_device(struct hd44780_switch *power_switch, int id)
{
	static struct regulator_init_data switchable = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	const struct fixed_voltage_config config = {
		.supply_name = power_switch->name,
		.startup_delay = SWITCH_DELAY_US,
		.init_data = &switchable,
	};
	struct platform_device *pdev = platform_device_alloc(SWITCH_DRIVER, id);
	int err;

	if (!pdev)
		return -ENOMEM;
	power_switch->pdev = pdev;
	/* The lookup goes by the device's name, which it would get only when it is added. */
	err = dev_set_name(&pdev->dev, "%s", power_switch->name);
	if (err)
		return err;
	err = find_provider(power_switch);
	if (err)
		return err;
	err = platform_device_add_data(pdev, &config, sizeof(config));
	if (err)
		return err;

	request_module(PLATFORM_MODULE_PREFIX SWITCH_DRIVER);
	err = platform_device_add(pdev);
	if (err)
		return err;
	/* The regulator's own probe is asynchronous, and its result is needed now. */
	if (device_attach(&pdev->dev) <= 0 || hd44780_depend_on(&pdev->dev, power_switch->provider))
		return -ENXIO;
	return devm_add_action(&pdev->dev, hd44780_switch_unbinding, power_switch);
}

/**
 * hd44780_switch_create() - make a regulator, which is unbound before its GPIO chip goes
 * @gpio: The GPIO that switches it. Its key must outlast the switch.
 * @id: A number that no other switch has.
 *
 * Return: The switch, or an error pointer: -ENXIO if the GPIO or the kernel's driver
 * of fixed regulators cannot be had.
 */
struct hd44780_switch *hd44780_switch_create(const struct gpiod_lookup *gpio, int id)
{
	struct hd44780_switch *power_switch = kzalloc(sizeof(*power_switch), GFP_KERNEL);
	struct gpiod_lookup_table *lookup = kzalloc(struct_size(lookup, table, 2), GFP_KERNEL);
	int err;

	if (!power_switch || !lookup) {
		kfree(power_switch);
		kfree(lookup);
		return ERR_PTR(-ENOMEM);
	}
	id += SWITCH_FIRST_ID;
	snprintf(power_switch->name, sizeof(power_switch->name), SWITCH_DRIVER ".%d", id);
	INIT_LIST_HEAD(&power_switch->list);
	power_switch->lookup = lookup;
	lookup->dev_id = power_switch->name;
	lookup->table[0] = *gpio;
	gpiod_add_lookup_table(lookup);

	err = add_device(power_switch, id);
	if (err) {
		hd44780_switch_destroy(power_switch);
		return ERR_PTR(err);
	}
	mutex_lock(&hd44780_switches_lock);
	list_add(&power_switch->list, &hd44780_switches);
	mutex_unlock(&hd44780_switches_lock);
	return power_switch;
}

/* Removes a switch, or does nothing for NULL. Each display that uses it is unbound first. */
void hd44780_switch_destroy(struct hd44780_switch *power_switch)
{
	if (!power_switch)
		return;
	mutex_lock(&hd44780_switches_lock);
	list_del(&power_switch->list);
	mutex_unlock(&hd44780_switches_lock);

	if (power_switch->pdev && device_is_registered(&power_switch->pdev->dev))
		platform_device_del(power_switch->pdev);
	platform_device_put(power_switch->pdev);
	put_device(power_switch->provider);
	gpiod_remove_lookup_table(power_switch->lookup);
	kfree(power_switch->lookup);
	kfree(power_switch);
}

const char *hd44780_switch_name(const struct hd44780_switch *power_switch)
{
	return power_switch->name;
}
