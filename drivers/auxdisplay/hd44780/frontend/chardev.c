// SPDX-License-Identifier: GPL-2.0
/* Numbers the displays, and registers each as /dev/lcd, /dev/lcd1 and so on. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/uio.h>

#include "frontend.h"

#define NUMBERS		64

static DEFINE_IDA(numbers);

/* The file operations of /dev/lcd. */

/* This much of a write is applied whole. */
#define CHUNK_MAX	4096

static struct hd44780_caller caller_of(struct file *file)
{
	struct hd44780_client *client = file->private_data;

	return (struct hd44780_caller){
		.lcd = client->lcd,
		.client = client,
		.wait = !(file->f_flags & O_NONBLOCK),
	};
}

/* It runs under the lock of all misc devices, so it must not wait for the bus. */
static int hd44780_open(struct inode *inode, struct file *file)
{
	struct hd44780_client *client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);

	if (!client)
		return -ENOMEM;
	hd44780_client_open(client, hd44780_misc_to_lcd(file->private_data));
	file->private_data = client;
	file->f_mode |= FMODE_NOWAIT;
	return 0;
}

static int hd44780_release(struct inode *inode, struct file *file)
{
	struct hd44780_caller caller = caller_of(file);

	hd44780_client_close(caller.client, caller.wait);
	kfree(caller.client);
	return 0;
}

/* Returns how much was taken, or an error if nothing was. */
static ssize_t write_chunks(struct hd44780_client *client, struct iov_iter *from)
{
	size_t done = 0, size = min_t(size_t, iov_iter_count(from), CHUNK_MAX);
	u8 *chunk = kmalloc(size, GFP_KERNEL);
	int err;

	if (!chunk)
		return -ENOMEM;
	do {
		if (copy_from_iter_full(chunk, size, from))
			err = hd44780_client_write(client, chunk, size);
		else
			err = -EFAULT;
		if (err)
			break;
		done += size;
		size = min_t(size_t, iov_iter_count(from), CHUNK_MAX);
		cond_resched();
	} while (size && !fatal_signal_pending(current));
	kfree(chunk);
	return done ? done : err;
}

static ssize_t hd44780_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct hd44780_caller caller = caller_of(iocb->ki_filp);
	ssize_t done;
	int err;

	if (iocb->ki_flags & IOCB_NOWAIT)
		caller.wait = false;
	if (!iov_iter_count(from))
		return hd44780_is_gone(caller.lcd) ? -ENODEV : 0;

	done = write_chunks(caller.client, from);
	if (done < 0)
		return done;
	err = hd44780_client_commit(&caller);
	if (err)
		return err;
	return done;
}

static ssize_t hd44780_read(struct file *file, char __user *to, size_t count, loff_t *offset)
{
	char text[HD44780_SCREEN_TEXT_MAX];
	ssize_t size = hd44780_client_read(file->private_data, !*offset, text);

	if (size < 0)
		return size;
	return simple_read_from_buffer(to, count, offset, text, size);
}

static loff_t hd44780_llseek(struct file *file, loff_t offset, int whence)
{
	if (hd44780_is_gone(caller_of(file).lcd))
		return -ENODEV;
	return default_llseek(file, offset, whence);
}

static int hd44780_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return hd44780_client_sync(file->private_data);
}

static __poll_t hd44780_poll(struct file *file, struct poll_table_struct *table)
{
	struct hd44780_client *client = file->private_data;

	poll_wait(file, &client->lcd->pollers, table);
	return hd44780_client_poll(client);
}

static long hd44780_file_ioctl(struct file *file, unsigned int number, unsigned long argument)
{
	struct hd44780_caller caller = caller_of(file);

	caller.writable = file->f_mode & FMODE_WRITE;
	return hd44780_ioctl(&caller, number, (void __user *)argument);
}

const struct file_operations hd44780_file_operations = {
	.owner = THIS_MODULE,
	.open = hd44780_open,
	.release = hd44780_release,
	.write_iter = hd44780_write_iter,
	.read = hd44780_read,
	.llseek = hd44780_llseek,
	.fsync = hd44780_fsync,
	.poll = hd44780_poll,
	.unlocked_ioctl = hd44780_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

enum claim {
	CLAIMED_BY_THIS,
	UNCLAIMED,
	CLAIMED_BY_ANOTHER,
};

/* By path, since of_alias_get_id() knows nothing of an overlay applied after boot. */
static enum claim alias_claim(const struct device *dev, int number)
{
	enum claim claim = UNCLAIMED;
	struct device_node *node;
	char alias[sizeof("lcd999")];

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	if (node && node == dev->of_node)
		claim = CLAIMED_BY_THIS;
	/* Some boards call their video panel lcd0. */
	else if (of_device_is_available(node) &&
		 of_find_property(node, "display-width-chars", NULL))
		claim = CLAIMED_BY_ANOTHER;
	of_node_put(node);
	return claim;
}

static int register_as(struct hd44780_node *node, struct device *parent, int number)
{
	int err = ida_alloc_range(&numbers, number, number, GFP_KERNEL);

	if (err < 0)
		return err == -ENOSPC ? -EBUSY : err;

	snprintf(node->name, sizeof(node->name), number ? "lcd%d" : "lcd", number);
	node->number = number;
	node->misc = (struct miscdevice){
		.minor = number ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = node->name,
		.fops = &hd44780_file_operations,
		.parent = parent,
		.groups = hd44780_sysfs_groups,
	};
	err = misc_register(&node->misc);
	if (err)
		ida_free(&numbers, number);
	return err;
}

/* Its alias's number, or else the lowest that no alias or other driver has. */
static int register_first_free(struct hd44780_node *node, struct device *parent)
{
	int number, err = -EBUSY;
	enum claim claim;

	for (claim = CLAIMED_BY_THIS; claim <= UNCLAIMED; claim++)
		for (number = 0; number < NUMBERS && err == -EBUSY; number++)
			if (alias_claim(parent, number) == claim)
				err = register_as(node, parent, number);
	return err;
}

static void unregister_node(void *data)
{
	struct hd44780_node *node = data;

	misc_deregister(&node->misc);
	ida_free(&numbers, node->number);
}

/* The node lasts until @parent is unbound. */
int hd44780_chardev_register(struct hd44780_node *node, struct hd44780_lcd *lcd,
			     struct device *parent)
{
	int err;

	node->lcd = lcd;
	err = register_first_free(node, parent);
	if (err)
		return dev_err_probe(parent, err, "cannot register the device node\n");

	hd44780_fault_watch(lcd, sysfs_get_dirent(node->misc.this_device->kobj.sd, "state"));
	return devm_add_action_or_reset(parent, unregister_node, node);
}
