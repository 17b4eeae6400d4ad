// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "lcdemu.h"
#include "tree.h"

/* sysfs takes one page of a write. */
#define STORE_MAX	4096

struct node tree_root = { .mode = S_IFDIR | 0755 };

struct node *tree_find(const struct node *folder, const char *name)
{
	struct node *node = folder->children;

	while (node && strcmp(node->name, name))
		node = node->next;
	return node;
}

static struct node *add_entry(struct node *folder, const char *name, const struct node *model)
{
	struct node *node = allocated(malloc(sizeof(*node)));

	*node = *model;
	node->name = allocated(strdup(name));
	node->next = folder->children;
	folder->children = node;
	return node;
}

void tree_add(const struct node *model, const char *path_format, ...)
{
	static const struct node empty_folder = { .mode = S_IFDIR | 0755 };
	struct node *folder = &tree_root;
	char path[PATH_MAX], *rest = path, *name;
	va_list args;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);

	for (name = strsep(&rest, "/"); rest; name = strsep(&rest, "/"))
		folder = tree_find(folder, name) ?: add_entry(folder, name, &empty_folder);
	add_entry(folder, name, model);
}

/* What a file said at the last read from its start. */
struct snapshot {
	char *text;
	size_t size;
};

static int text_open(struct handle *handle)
{
	handle->data = allocated(calloc(1, sizeof(struct snapshot)));
	return 0;
}

static void text_release(struct handle *handle)
{
	struct snapshot *snapshot = handle->data;

	free(snapshot->text);
	free(snapshot);
}

static ssize_t text_read(struct handle *handle, char *to, size_t size, int64_t offset)
{
	struct snapshot *snapshot = handle->data;

	if (!offset || !snapshot->text) {
		FILE *out;
		int error;

		free(snapshot->text);
		out = allocated(open_memstream(&snapshot->text, &snapshot->size));
		error = handle->node->show(handle->node->data, out);
		fclose(out);
		if (error)
			return error;
	}
	if (offset >= (int64_t)snapshot->size)
		return 0;
	size = MIN(size, snapshot->size - (size_t)offset);
	memcpy(to, snapshot->text + offset, size);
	return size;
}

static ssize_t text_write(struct handle *handle, const char *from, size_t size, int64_t offset)
{
	char text[STORE_MAX + 1] = "";

	size = MIN(size, STORE_MAX);
	memcpy(text, from, size);
	return handle->node->store(handle->node->data, text, size);
}

const struct node_ops tree_text_ops = {
	.open = text_open,
	.release = text_release,
	.read = text_read,
	.write = text_write,
};
