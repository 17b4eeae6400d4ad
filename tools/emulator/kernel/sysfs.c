// SPDX-License-Identifier: GPL-2.0
/* Makes a file in the tree for each of a device's attributes. */
#include <stdarg.h>
#include <sys/stat.h>

#include "emulator/tree.h"

/* One file. @events counts the changes of which the driver has told. */
struct kernfs_node {
	struct device *dev;
	struct device_attribute *attribute;
	unsigned int events;
	/* A device's kobj.sd is the first of its files. */
	struct kernfs_node *next;
};

/* An open file: the handle of the plain text file, and the events at its last read. */
struct reader {
	struct handle text;
	unsigned int events;
};

int sysfs_emit_at(char *buf, int at, const char *format, ...)
{
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(buf + at, PAGE_SIZE - at, format, args);
	va_end(args);
	return min(length, PAGE_SIZE - at - 1);
}

struct kernfs_node *sysfs_get_dirent(struct kernfs_node *file, const char *name)
{
	while (file && strcmp(file->attribute->attr.name, name))
		file = file->next;
	return file;
}

void sysfs_notify_dirent(struct kernfs_node *file)
{
	file->events++;
}

static int show(const void *data, FILE *out)
{
	const struct kernfs_node *file = data;
	char page[PAGE_SIZE];
	ssize_t size = file->attribute->show(file->dev, file->attribute, page);

	if (size < 0)
		return size;
	fwrite(page, 1, size, out);
	return 0;
}

static ssize_t store(const void *data, const char *text, size_t size)
{
	const struct kernfs_node *file = data;

	return file->attribute->store(file->dev, file->attribute, text, size);
}

static unsigned int events_of(const struct handle *handle)
{
	return ((const struct kernfs_node *)handle->node->data)->events;
}

static int sysfs_open(struct handle *handle)
{
	struct reader *reader = malloc(sizeof(*reader));

	if (!reader)
		return -ENOMEM;
	/* As in sysfs, a file that has not been read yet counts as changed. */
	*reader = (struct reader){ *handle, events_of(handle) - 1 };
	handle->data = reader;
	return tree_text_ops.open(&reader->text);
}

static void sysfs_release(struct handle *handle)
{
	struct reader *reader = handle->data;

	tree_text_ops.release(&reader->text);
	free(reader);
}

static ssize_t sysfs_read(struct handle *handle, char *to, size_t size, int64_t offset)
{
	struct reader *reader = handle->data;

	if (!offset)
		reader->events = events_of(handle);
	return tree_text_ops.read(&reader->text, to, size, offset);
}

static ssize_t sysfs_write(struct handle *handle, const char *from, size_t size, int64_t offset)
{
	return tree_text_ops.write(handle, from, size, offset);
}

static unsigned int sysfs_poll(struct handle *handle)
{
	const struct reader *reader = handle->data;

	return POLLIN | POLLRDNORM | POLLOUT | POLLWRNORM |
	       (reader->events == events_of(handle) ? 0 : POLLPRI | POLLERR);
}

void sysfs_add_group(struct device *dev, const char *class, const char *name,
		     const struct attribute_group *group)
{
	static const struct node_ops ops = {
		.open = sysfs_open,
		.release = sysfs_release,
		.read = sysfs_read,
		.write = sysfs_write,
		.poll = sysfs_poll,
	};

	for (int i = 0; group->attrs[i]; i++) {
		struct attribute *attribute = group->attrs[i];
		struct node node = {
			.mode = attribute->mode, .ops = &ops, .show = show, .store = store,
		};
		struct kernfs_node *file;

		if (group->is_visible)
			node.mode = group->is_visible(&dev->kobj, attribute, i);
		file = node.mode ? calloc(1, sizeof(*file)) : NULL;
		if (!file)
			continue;
		file->dev = dev;
		file->attribute = container_of(attribute, struct device_attribute, attr);
		file->next = dev->kobj.sd;
		dev->kobj.sd = file;
		node.mode |= S_IFREG;
		node.data = file;
		tree_add(&node, "sys/class/%s/%s/%s", class, name, attribute->name);
	}
}
