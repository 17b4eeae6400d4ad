// SPDX-License-Identifier: GPL-2.0
/* The device nodes /dev/lcd, /dev/lcd1 and so on: their file operations and their numbers. */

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

/* This much of a write is applied whole. */
#define CHUNK_MAX	4096

static DEFINE_IDA(numbers);

static struct hd44780_caller caller_of(struct file *filp)
{
	struct hd44780_file *file = filp->private_data;

	return (struct hd44780_caller){
		.lcd = file->lcd,
		.file = file,
		.wait = !(filp->f_flags & O_NONBLOCK),
	};
}

/* This runs under the lock of all misc devices, so it must not wait for the bus. */
static int hd44780_open(struct inode *inode, struct file *filp)
{
	struct hd44780_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);

	if (!file)
		return -ENOMEM;
	hd44780_file_open(file, hd44780_misc_to_lcd(filp->private_data));
	filp->private_data = file;
	filp->f_mode |= FMODE_NOWAIT;
	return 0;
}

static int hd44780_release(struct inode *inode, struct file *filp)
{
	struct hd44780_caller caller = caller_of(filp);

	hd44780_file_close(caller.file, caller.wait);
	kfree(caller.file);
	return 0;
}

/* Returns how much was taken, or an error if nothing was. */
static ssize_t write_chunks(struct hd44780_file *file, struct iov_iter *from)
{
	size_t done = 0, size = min_t(size_t, iov_iter_count(from), CHUNK_MAX);
	u8 *chunk = kmalloc(size, GFP_KERNEL);
	int err;

	if (!chunk)
		return -ENOMEM;
	do {
		if (copy_from_iter_full(chunk, size, from))
			err = hd44780_file_write(file, chunk, size);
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
		return hd44780_is_removed(caller.lcd) ? -ENODEV : 0;

	done = write_chunks(caller.file, from);
	if (done < 0)
		return done;
	err = hd44780_file_commit(&caller);
	if (err)
		return err;
	return done;
}

static ssize_t hd44780_read(struct file *filp, char __user *to, size_t count, loff_t *offset)
{
	char text[HD44780_SCREEN_TEXT_MAX];
	ssize_t size = hd44780_file_read(filp->private_data, !*offset, text);

	if (size < 0)
		return size;
	return simple_read_from_buffer(to, count, offset, text, size);
}

static loff_t hd44780_llseek(struct file *filp, loff_t offset, int whence)
{
	if (hd44780_is_removed(caller_of(filp).lcd))
		return -ENODEV;
	return default_llseek(filp, offset, whence);
}

static int hd44780_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	return hd44780_file_sync(filp->private_data);
}

static __poll_t hd44780_poll(struct file *filp, struct poll_table_struct *table)
{
	struct hd44780_file *file = filp->private_data;

	poll_wait(filp, &file->lcd->pollers, table);
	return hd44780_file_poll(file);
}

static long hd44780_file_ioctl(struct file *filp, unsigned int number, unsigned long argument)
{
	struct hd44780_caller caller = caller_of(filp);

	caller.writable = filp->f_mode & FMODE_WRITE;
	return hd44780_ioctl(&caller, number, (void __user *)argument);
}

static const struct file_operations hd44780_file_operations = {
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

/*
 * Returns whose alias has this number. The alias is looked up by its path, since
 * of_alias_get_id() knows nothing of an overlay that was applied after boot.
 */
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

/* Takes the number of the device's alias, or else the lowest that nobody has claimed. */
static int register_first_free(struct hd44780_node *node, struct device *parent)
{
	int number, err = -EBUSY;

	for (number = 0; number < NUMBERS && err == -EBUSY; number++)
		if (alias_claim(parent, number) == CLAIMED_BY_THIS)
			err = register_as(node, parent, number);
	for (number = 0; number < NUMBERS && err == -EBUSY; number++)
		if (alias_claim(parent, number) == UNCLAIMED)
			err = register_as(node, parent, number);
	return err;
}

static void hd44780_chardev_unregister(void *data)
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

	hd44780_lcd_watch_state(lcd, sysfs_get_dirent(node->misc.this_device->kobj.sd, "state"));
	return devm_add_action_or_reset(parent, hd44780_chardev_unregister, node);
}
