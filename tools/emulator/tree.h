/* SPDX-License-Identifier: GPL-2.0 */
/* The files that the emulator serves. Paths are those of a real system, with no first slash. */
#ifndef EMULATOR_TREE_H
#define EMULATOR_TREE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>

#define TREE_DISPLAY	"dev/lcd"
#define TREE_KEYS	"dev/lcd-keys"

struct node;

/**
 * struct handle - an open file
 * @node: The file.
 * @flags: Those of open() and fcntl().
 * @data: Belongs to the node's operations.
 */
struct handle {
	struct node *node;
	int flags;
	void *data;
};

/*
 * The system calls on a file. Each fails with a negative errno, and none may wait: a read that
 * gives -EAGAIN is tried again for a caller that blocks. The last three are optional.
 */
struct node_ops {
	int (*open)(struct handle *handle);
	void (*release)(struct handle *handle);
	ssize_t (*read)(struct handle *handle, char *to, size_t size, int64_t offset);
	ssize_t (*write)(struct handle *handle, const char *from, size_t size, int64_t offset);
	int (*fsync)(struct handle *handle);
	long (*ioctl)(struct handle *handle, unsigned int number, void *argument);
	unsigned int (*poll)(struct handle *handle);
};

/**
 * struct node - a folder, a file or a link. None is ever removed.
 * @name: The last part of its path.
 * @mode: Its type and permissions.
 * @children: The first of a folder's entries.
 * @next: The next entry of its own folder.
 * @ops: A file's operations.
 * @data: A link's target, or what the operations need.
 * @show: Prints a text file.
 * @store: Takes one write to a text file, with a 0 after its last byte.
 */
struct node {
	char *name;
	mode_t mode;
	struct node *children;
	struct node *next;
	const struct node_ops *ops;
	const void *data;
	int (*show)(const void *data, FILE *out);
	ssize_t (*store)(const void *data, const char *text, size_t size);
};

extern struct node tree_root;
/* The operations of a text file, which behaves as those of sysfs do. */
extern const struct node_ops tree_text_ops;

/* Adds a copy of @model, and the folders that lead to it. */
[[gnu::format(printf, 2, 3)]]
void tree_add(const struct node *model, const char *path_format, ...);
struct node *tree_find(const struct node *folder, const char *name);

#endif
