// SPDX-License-Identifier: GPL-2.0
/*
 * Panels that did not answer at probe, and are probed again until they do. Such a
 * device stays unbound, so it has no node and no number, and its address is free
 * for i2cdetect. Deferred probing would not do: only another driver's success
 * sets that off.
 */

#include <linux/device.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "probe.h"

/* The work looks at the list once in each round. */
#define ROUND_SECONDS		2
#define LONGEST_PAUSE_ROUNDS	128U

enum hd44780_absent_state {
	/* The last probe found no panel. */
	HD44780_ABSENT,
	/* The work is probing the device again. */
	HD44780_PROBING,
	/* A probe has ended in another way, so the work is to drop the entry. */
	HD44780_PROBED,
};

/**
 * struct hd44780_absent - a device that is to be probed again
 * @list: in hd44780_absent_devices
 * @dev: held by a reference, so it may have been unregistered
 * @pause: the number of rounds from its last probe to the next
 * @rounds_left: how many of them are still to come
 * @state: how its last probe has gone
 */
struct hd44780_absent {
	struct list_head list;
	struct device *dev;
	unsigned int pause;
	unsigned int rounds_left;
	enum hd44780_absent_state state;
};

static void hd44780_reprobe_work_fn(struct work_struct *work);

/* Covers the list and its entries. A probe takes it, with its device's lock held. */
static DEFINE_MUTEX(hd44780_reprobe_lock);
/* Only the work takes entries off, so it can drop the lock as it walks the list. */
static LIST_HEAD(hd44780_absent_devices);
static DECLARE_DELAYED_WORK(hd44780_reprobe_work, hd44780_reprobe_work_fn);

static struct hd44780_absent *find_entry(struct device *dev)
{
	struct hd44780_absent *entry;

	list_for_each_entry(entry, &hd44780_absent_devices, list)
		if (entry->dev == dev)
			return entry;
	return NULL;
}

static void free_entry(struct hd44780_absent *entry)
{
	list_del(&entry->list);
	put_device(entry->dev);
	kfree(entry);
}

static bool is_waiting(const struct hd44780_absent *entry)
{
	return entry->state != HD44780_PROBED && device_is_registered(entry->dev);
}

/* Probes a device again. If its panel is still absent, the probe sets that state again. */
static void probe_again(struct hd44780_absent *entry)
{
	int result;

	entry->state = HD44780_PROBING;
	mutex_unlock(&hd44780_reprobe_lock);
	result = device_attach(entry->dev);
	dev_dbg(entry->dev, "probed again: %d\n", result);
	mutex_lock(&hd44780_reprobe_lock);
	if (entry->state == HD44780_PROBING)
		entry->state = HD44780_PROBED;
}

static void schedule_round(void)
{
	/* The queue is freezable, so that the bus is left alone during suspend. */
	queue_delayed_work(system_freezable_wq, &hd44780_reprobe_work, ROUND_SECONDS * HZ);
}

static void hd44780_reprobe_work_fn(struct work_struct *work)
{
	struct hd44780_absent *entry, *next;

	mutex_lock(&hd44780_reprobe_lock);
	list_for_each_entry_safe(entry, next, &hd44780_absent_devices, list) {
		if (is_waiting(entry) && !--entry->rounds_left)
			probe_again(entry);
		if (!is_waiting(entry))
			free_entry(entry);
	}
	if (!list_empty(&hd44780_absent_devices))
		schedule_round();
	mutex_unlock(&hd44780_reprobe_lock);
}

/* I2C adapters differ in the errno that they give for an address with no acknowledge. */
static bool is_nack(int err)
{
	return err == -ENXIO || err == -EREMOTEIO || err == -EIO;
}

/**
 * hd44780_reprobe_later() - have a device probed again, since it does not answer
 * @dev: The device whose probe is about to fail.
 * @err: The bus's error.
 * @switched: The probe has switched the panel's power on.
 *
 * A plain NACK costs nothing, so it is tried again in each round. The pause doubles with
 * each try if that pulses the power, or meets a bus error that the adapter may log.
 *
 * Return: The error for that probe. The driver core logs nothing for -ENXIO.
 */
int hd44780_reprobe_later(struct device *dev, int err, bool switched)
{
	bool backs_off = switched || !is_nack(err);
	struct hd44780_absent *entry;

	mutex_lock(&hd44780_reprobe_lock);
	entry = find_entry(dev);
	if (!entry) {
		entry = kzalloc(sizeof(*entry), GFP_KERNEL);
		if (!entry) {
			mutex_unlock(&hd44780_reprobe_lock);
			return -ENOMEM;
		}
		entry->dev = get_device(dev);
		list_add_tail(&entry->list, &hd44780_absent_devices);
		dev_warn(dev, "the I2C address does not answer (%pe): trying it again %s\n",
			 ERR_PTR(err), backs_off ? "at growing intervals" : "every 2 s");
	}
	entry->pause = backs_off ? clamp(2 * entry->pause, 1U, LONGEST_PAUSE_ROUNDS) : 1;
	entry->rounds_left = entry->pause;
	entry->state = HD44780_ABSENT;
	schedule_round();
	mutex_unlock(&hd44780_reprobe_lock);
	return -ENXIO;
}

/* Stops probing a device whose probe has ended otherwise. A user may have started that one. */
void hd44780_reprobe_end(struct device *dev)
{
	struct hd44780_absent *entry;

	mutex_lock(&hd44780_reprobe_lock);
	entry = find_entry(dev);
	if (entry) {
		entry->state = HD44780_PROBED;
		entry->pause = 0;
	}
	mutex_unlock(&hd44780_reprobe_lock);
}

/* Fills a sysfs page with the name of each device, on a line of its own. */
ssize_t hd44780_reprobe_list(char *page)
{
	struct hd44780_absent *entry;
	int size = 0;

	mutex_lock(&hd44780_reprobe_lock);
	list_for_each_entry(entry, &hd44780_absent_devices, list)
		if (is_waiting(entry))
			size += sysfs_emit_at(page, size, "%s\n", dev_name(entry->dev));
	mutex_unlock(&hd44780_reprobe_lock);
	return size;
}

/* Frees the list. The driver is unregistered by now, so no probe queues the work again. */
void hd44780_reprobe_exit(void)
{
	struct hd44780_absent *entry, *next;

	cancel_delayed_work_sync(&hd44780_reprobe_work);
	list_for_each_entry_safe(entry, next, &hd44780_absent_devices, list)
		free_entry(entry);
}
