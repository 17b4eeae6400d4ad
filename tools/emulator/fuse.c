// SPDX-License-Identifier: GPL-2.0
/* Serves the tree through FUSE. Nothing is cached, so each system call arrives as it was made. */
#define FUSE_USE_VERSION 35

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <fuse_lowlevel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "lcdemu.h"
#include "tree.h"

/* No node goes away or changes its type, so the kernel may remember each name. */
#define NAME_SECONDS	3600
#define READ_MAX	65536

/**
 * struct client - an open file, and who waits for it
 * @handle: What the node's operations see.
 * @pid: The process that used it last.
 * @poller: Wakes those who poll it, or NULL.
 * @events: What a poll gave when it was last tried.
 * @next: In the list of all.
 */
struct client {
	struct handle handle;
	pid_t pid;
	struct fuse_pollhandle *poller;
	unsigned int events;
	struct client *next;
};

/* A read that blocks. */
struct reader {
	fuse_req_t request;
	struct client *client;
	size_t size;
	struct reader *next;
};

static struct fuse_session *session;
static struct client *clients;
static struct reader *readers;

static struct node *node_of(fuse_ino_t inode)
{
	return inode == FUSE_ROOT_ID ? &tree_root : (struct node *)(uintptr_t)inode;
}

static struct client *client_of(const struct fuse_file_info *file)
{
	return (struct client *)(uintptr_t)file->fh;
}

static struct stat stat_of(const struct node *node)
{
	return (struct stat){
		.st_ino = node == &tree_root ? FUSE_ROOT_ID : (uintptr_t)node,
		.st_mode = node->mode,
		.st_nlink = 1,
		.st_uid = getuid(),
		.st_gid = getgid(),
		/* As in sysfs, a text file claims a page. A device has no size. */
		.st_size = node->show ? 4096 : 0,
	};
}

static void on_lookup(fuse_req_t request, fuse_ino_t folder, const char *name)
{
	struct node *node = tree_find(node_of(folder), name);

	if (!node)
		fuse_reply_err(request, ENOENT);
	else
		fuse_reply_entry(request, &(struct fuse_entry_param){
			.ino = (uintptr_t)node,
			.attr = stat_of(node),
			.entry_timeout = NAME_SECONDS,
		});
}

static void on_getattr(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file)
{
	struct stat status = stat_of(node_of(inode));

	fuse_reply_attr(request, &status, 0);
}

/* Truncating, touch and chmod succeed, and change nothing. */
static void on_setattr(fuse_req_t request, fuse_ino_t inode, struct stat *status, int parts,
		       struct fuse_file_info *file)
{
	on_getattr(request, inode, file);
}

static void on_readlink(fuse_req_t request, fuse_ino_t inode)
{
	fuse_reply_readlink(request, node_of(inode)->data);
}

static void on_readdir(fuse_req_t request, fuse_ino_t folder, size_t size, off_t offset,
		       struct fuse_file_info *file)
{
	char *entries = allocated(malloc(size));
	size_t used = 0, length;
	off_t index = 0;

	for (struct node *node = node_of(folder)->children; node; node = node->next) {
		struct stat status = stat_of(node);

		if (++index <= offset)
			continue;
		length = fuse_add_direntry(request, entries + used, size - used, node->name,
					   &status, index);
		if (length > size - used)
			break;
		used += length;
	}
	fuse_reply_buf(request, entries, used);
	free(entries);
}

/* This is what a shell gets from sysfs for a file that is not there. */
static void on_create(fuse_req_t request, fuse_ino_t folder, const char *name, mode_t mode,
		      struct fuse_file_info *file)
{
	fuse_reply_err(request, EACCES);
}

static bool allows(const struct node *node, bool reading, bool writing)
{
	return (!reading || node->mode & 0400) && (!writing || node->mode & 0200);
}

static void on_access(fuse_req_t request, fuse_ino_t inode, int wanted)
{
	fuse_reply_err(request, allows(node_of(inode), wanted & R_OK, wanted & W_OK) ? 0 : EACCES);
}

static void close_client(struct client *client)
{
	struct client **link = &clients;

	while (*link != client)
		link = &(*link)->next;
	*link = client->next;
	client->handle.node->ops->release(&client->handle);
	if (client->poller)
		fuse_pollhandle_destroy(client->poller);
	free(client);
}

static void on_open(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file)
{
	struct client *client = allocated(calloc(1, sizeof(*client)));
	int error = -EACCES, access = file->flags & O_ACCMODE;
	struct node *node = node_of(inode);

	client->handle = (struct handle){ .node = node, .flags = file->flags };
	if (allows(node, access != O_WRONLY, access != O_RDONLY))
		error = node->ops->open(&client->handle);
	if (error) {
		free(client);
		fuse_reply_err(request, -error);
		return;
	}
	client->pid = fuse_req_ctx(request)->pid;
	client->next = clients;
	clients = client;
	file->fh = (uintptr_t)client;
	file->direct_io = true;
	/* No release follows if the caller has gone. */
	if (fuse_reply_open(request, file))
		close_client(client);
}

static void on_release(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file)
{
	close_client(client_of(file));
	fuse_reply_err(request, 0);
}

/* Returns false, with no reply, if the caller has to wait. */
static bool try_read(fuse_req_t request, struct handle *handle, size_t size, off_t offset)
{
	static char bytes[READ_MAX];
	ssize_t result = handle->node->ops->read(handle, bytes, size < READ_MAX ? size : READ_MAX,
						 offset);

	if (result == -EAGAIN && !(handle->flags & O_NONBLOCK)) {
		if (!fuse_req_interrupted(request))
			return false;
		result = -EINTR;
	}
	if (result < 0)
		fuse_reply_err(request, -result);
	else
		fuse_reply_buf(request, bytes, result);
	return true;
}

static void on_read(fuse_req_t request, fuse_ino_t inode, size_t size, off_t offset,
		    struct fuse_file_info *file)
{
	struct client *client = client_of(file);
	struct reader *reader;

	client->handle.flags = file->flags;
	client->pid = fuse_req_ctx(request)->pid;
	if (try_read(request, &client->handle, size, offset))
		return;
	reader = allocated(malloc(sizeof(*reader)));
	*reader = (struct reader){ request, client, size, readers };
	readers = reader;
}

static void on_write(fuse_req_t request, fuse_ino_t inode, const char *bytes, size_t size,
		     off_t offset, struct fuse_file_info *file)
{
	struct handle *handle = &client_of(file)->handle;
	ssize_t result;

	handle->flags = file->flags;
	result = handle->node->ops->write(handle, bytes, size, offset);
	if (result < 0)
		fuse_reply_err(request, -result);
	else
		fuse_reply_write(request, result);
}

static void on_fsync(fuse_req_t request, fuse_ino_t inode, int data_only,
		     struct fuse_file_info *file)
{
	struct handle *handle = &client_of(file)->handle;

	fuse_reply_err(request, handle->node->ops->fsync ? -handle->node->ops->fsync(handle) : 0);
}

/* The kernel copies the argument in and out, by the size and direction in the ioctl's number. */
static void on_ioctl(fuse_req_t request, fuse_ino_t inode, unsigned int number, void *user,
		     struct fuse_file_info *file, unsigned int flags, const void *input,
		     size_t input_size, size_t output_size)
{
	const struct node_ops *ops = node_of(inode)->ops;
	char *argument = allocated(calloc(1, input_size + output_size + 1));
	long result = -ENOTTY;

	if (input_size)
		memcpy(argument, input, input_size);
	if (ops && ops->ioctl)
		result = ops->ioctl(&client_of(file)->handle, number, argument);
	if (result < 0)
		fuse_reply_err(request, -result);
	else
		fuse_reply_ioctl(request, result, argument, output_size);
	free(argument);
}

static unsigned int events_of(struct handle *handle)
{
	if (!handle->node->ops->poll)
		return POLLIN | POLLRDNORM | POLLOUT | POLLWRNORM;
	return handle->node->ops->poll(handle);
}

static void on_poll(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file,
		    struct fuse_pollhandle *poller)
{
	struct client *client = client_of(file);

	if (poller && client->poller)
		fuse_pollhandle_destroy(poller);
	else if (poller)
		client->poller = poller;
	client->pid = fuse_req_ctx(request)->pid;
	client->events = events_of(&client->handle);
	fuse_reply_poll(request, client->events);
}

void fs_wake(void)
{
	for (struct reader **link = &readers, *reader; (reader = *link);) {
		if (try_read(reader->request, &reader->client->handle, reader->size, 0)) {
			*link = reader->next;
			free(reader);
		} else {
			link = &reader->next;
		}
	}
	for (struct client *client = clients; client; client = client->next) {
		unsigned int events = client->poller ? events_of(&client->handle) : 0;

		if (events & ~client->events)
			fuse_lowlevel_notify_poll(client->poller);
		client->events = events;
	}
}

bool fs_is_open(const char *name, pid_t group)
{
	for (const struct client *client = clients; client; client = client->next)
		if (!strcmp(client->handle.node->name, name) &&
		    (!group || getpgid(client->pid) == group))
			return true;
	return false;
}

int fs_serve(void)
{
	static struct fuse_buf buffer;
	int size = fuse_session_receive_buf(session, &buffer);

	if (size == -EAGAIN || size == -EINTR)
		return 0;
	if (size <= 0)
		return -1;
	fuse_session_process_buf(session, &buffer);
	return 1;
}

static void explain_mount(const char *message)
{
	if (access("/dev/fuse", F_OK))
		warnx("there is no /dev/fuse. Run 'sudo modprobe fuse'. %s",
		      "A container needs '--device /dev/fuse --cap-add SYS_ADMIN'.");
	else if (access("/dev/fuse", R_OK | W_OK))
		warnx("you may not open /dev/fuse. Run 'sudo chmod 666 /dev/fuse'.");
	else if (strstr(message, "exec"))
		warnx("fusermount3 is missing. Install the package fuse3.");
	else
		warnx("cannot mount (%s). Set TMPDIR to a local folder. %s", message,
		      "A container needs '--cap-add SYS_ADMIN'.");
}

int fs_mount(const char *root)
{
	static const struct fuse_lowlevel_ops ops = {
		.lookup = on_lookup,
		.getattr = on_getattr,
		.setattr = on_setattr,
		.readlink = on_readlink,
		.readdir = on_readdir,
		.create = on_create,
		.access = on_access,
		.open = on_open,
		.release = on_release,
		.read = on_read,
		.write = on_write,
		.fsync = on_fsync,
		.ioctl = on_ioctl,
		.poll = on_poll,
	};
	static const char * const options[] = { "lcdemu", "-osubtype=lcdemu" };
	struct fuse_args args = FUSE_ARGS_INIT(ARRAY_SIZE(options), (char **)options);
	int messages = memfd_create("messages", MFD_CLOEXEC), real_stderr = dup(STDERR_FILENO);
	bool failed;

	session = allocated(fuse_session_new(&args, &ops, sizeof(ops), NULL));
	fuse_opt_free_args(&args);
	/* libfuse and its helper print their own lines, which name no cure. */
	dup2(messages, STDERR_FILENO);
	failed = fuse_session_mount(session, root);
	dup2(real_stderr, STDERR_FILENO);
	if (failed)
		explain_mount(first_line(messages));
	close(real_stderr);
	close(messages);
	if (failed)
		return -1;
	fcntl(fuse_session_fd(session), F_SETFL, O_NONBLOCK);
	return fuse_session_fd(session);
}
