// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcd. */

#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "core/core.h"
#include "file.h"
#include "frontend.h"
#include "ioctl.h"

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
