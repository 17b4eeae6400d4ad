// SPDX-License-Identifier: GPL-2.0
/*
 * The device node, as a regular file.
 *
 * A write to the real node leaves the file's position alone. A write to a regular file moves it,
 * and FUSE tells of neither that nor a seek: each request only has an offset. So this remembers
 * where the last read and the last write left the offset, and which position each stands for.
 * Any other offset comes from a seek or from pread(), and is taken as it is.
 */
#include <sys/stat.h>

#include "emulator/tree.h"
#include "probe/probe.h"

#define MISC_MAJOR	10

struct mark {
	s64 offset;
	s64 position;
};

struct open_file {
	struct file file;
	struct mark after_read;
	struct mark after_write;
	const struct mark *latest;
};

static const struct file_operations *fops;

bool copy_from_iter_full(void *to, size_t size, struct iov_iter *from)
{
	memcpy(to, from->bytes, size);
	from->bytes += size;
	from->count -= size;
	return true;
}

ssize_t simple_read_from_buffer(void *to, size_t count, loff_t *offset, const void *from,
				size_t size)
{
	if (*offset >= (loff_t)size)
		return 0;
	count = min_t(size_t, count, size - *offset);
	memcpy(to, from + *offset, count);
	*offset += count;
	return count;
}

static struct file *file_of(struct handle *handle)
{
	struct open_file *open = handle->data;

	open->file.f_flags = handle->flags;
	return &open->file;
}

static int misc_open(struct handle *handle)
{
	struct open_file *open = calloc(1, sizeof(*open));
	int err;

	if (!open)
		return -ENOMEM;
	open->file.private_data = (void *)handle->node->data;
	open->file.f_mode = (handle->flags & O_ACCMODE) == O_RDONLY ? 0 : FMODE_WRITE;
	open->latest = &open->after_read;
	handle->data = open;
	err = fops->open(NULL, file_of(handle));
	if (err)
		free(open);
	return err;
}

static void misc_release(struct handle *handle)
{
	fops->release(NULL, file_of(handle));
	free(handle->data);
}

static s64 position_at(const struct open_file *open, s64 offset)
{
	if (offset == open->latest->offset)
		return open->latest->position;
	return offset == open->after_write.offset ? open->after_write.position : offset;
}

static ssize_t misc_read(struct handle *handle, char *to, size_t size, int64_t offset)
{
	struct open_file *open = handle->data;
	loff_t position = position_at(open, offset);
	ssize_t done = fops->read(file_of(handle), to, size, &position);

	if (done > 0) {
		open->after_read = (struct mark){ offset + done, position };
		open->latest = &open->after_read;
	}
	return done;
}

static ssize_t misc_write(struct handle *handle, const char *from, size_t size, int64_t offset)
{
	struct open_file *open = handle->data;
	s64 position = position_at(open, handle->flags & O_APPEND ? open->latest->offset : offset);
	ssize_t done = fops->write_iter(&(struct kiocb){ .ki_filp = file_of(handle) },
					&(struct iov_iter){ from, size });

	if (done > 0) {
		open->after_write = (struct mark){ offset + done, position };
		open->latest = &open->after_write;
	}
	return done;
}

static int misc_fsync(struct handle *handle)
{
	return fops->fsync(file_of(handle), 0, S64_MAX, false);
}

static long misc_ioctl(struct handle *handle, unsigned int number, void *argument)
{
	return fops->unlocked_ioctl(file_of(handle), number, (unsigned long)argument);
}

static unsigned int misc_poll(struct handle *handle)
{
	return fops->poll(file_of(handle), NULL);
}

int misc_register(struct miscdevice *misc)
{
	static const struct node_ops ops = {
		.open = misc_open,
		.release = misc_release,
		.read = misc_read,
		.write = misc_write,
		.fsync = misc_fsync,
		.ioctl = misc_ioctl,
		.poll = misc_poll,
	};
	struct node link = { .mode = S_IFLNK | 0777 };
	static struct device device;

	fops = misc->fops;
	misc->this_device = &device;
	dev_set_drvdata(&device, misc);
	tree_add(&(struct node){ .mode = S_IFREG | 0660, .ops = &ops, .data = misc }, TREE_DISPLAY);
	for (const struct attribute_group **group = misc->groups; *group; group++)
		sysfs_add_group(&device, "misc", "lcd", *group);

	/* The tools find a display's folder by its number, and know it by its driver's name. */
	link.data = "../../class/misc/lcd";
	tree_add(&link, "sys/dev/char/%d:%d", MISC_MAJOR, misc->minor);
	link.data = "../../../../bus/platform/drivers/" HD44780_DRIVER_NAME;
	tree_add(&link, "sys/class/misc/lcd/device/driver");
	tree_add(&(struct node){ .mode = S_IFDIR | 0755 },
		 "sys/bus/platform/drivers/" HD44780_DRIVER_NAME);
	return 0;
}
