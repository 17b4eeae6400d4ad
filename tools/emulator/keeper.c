// SPDX-License-Identifier: GPL-2.0
/*
 * The keeper is the process that leaves nothing behind. It has its own name and session, so it
 * outlives a kill -9 of lcdemu or of lcdemu's process group. As a subreaper it inherits every
 * process that the command starts, even a daemon.
 */
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdemu.h"
#include "lib/file.h"
#include "machine.h"

/* A process has this long to end by itself. One that belongs to another user is then left. */
#define KILL_AFTER_NS	(1000LL * NS_PER_MS)
#define LEAVE_AFTER_NS	(5000LL * NS_PER_MS)
#define ASKED_MAX	1024

static pid_t parent_of(pid_t pid)
{
	char status[512];
	const char *rest;

	read_text(status, sizeof(status), "/proc/%d/stat", pid);
	/* The name in parentheses may hold anything. The state follows it, and then the parent. */
	rest = strrchr(status, ')');
	return rest && strlen(rest) > 4 ? atoi(rest + 4) : 0;
}

/* Returns true only once for each process, since a second signal could spoil its last work. */
static bool is_new(pid_t pid)
{
	static pid_t asked[ASKED_MAX];
	static size_t count;

	for (size_t i = 0; i < count; i++)
		if (asked[i] == pid)
			return false;
	if (count < ASKED_MAX)
		asked[count++] = pid;
	return true;
}

static bool is_descendant(pid_t pid)
{
	do
		pid = parent_of(pid);
	while (pid > 1 && pid != getpid());
	return pid == getpid();
}

static void signal_descendants(bool by_force)
{
	DIR *processes = opendir("/proc");
	const struct dirent *entry;

	while (processes && (entry = readdir(processes))) {
		pid_t pid = atoi(entry->d_name);

		if (pid > 0 && is_descendant(pid) && (by_force || is_new(pid)))
			kill(pid, by_force ? SIGKILL : SIGTERM);
	}
	if (processes)
		closedir(processes);
}

static bool has_children(void)
{
	pid_t pid;

	do
		pid = waitpid(-1, NULL, WNOHANG);
	while (pid > 0);
	return !pid;
}

void clean_up(const char *root)
{
	const char * const unmount[] = { "fusermount3", "-u", "-q", "-z", "--", root, NULL };
	int64_t start = monotonic_ns();
	pid_t helper;

	while (has_children() && monotonic_ns() - start < LEAVE_AFTER_NS) {
		signal_descendants(monotonic_ns() - start > KILL_AFTER_NS);
		poll(NULL, 0, 10);
	}
	if (!rmdir(root) || errno == ENOENT)
		return;
	/* Only root may unmount by itself. libfuse finds its helper even if PATH lacks it. */
	setenv("PATH", text("%s:/usr/bin:/bin", getenv("PATH") ?: "/usr/local/bin"), true);
	if (umount2(root, MNT_DETACH) &&
	    !posix_spawnp(&helper, *unmount, NULL, NULL, (char **)unmount, environ))
		waitpid(helper, NULL, 0);
	if (rmdir(root))
		warn("cannot remove %s", root);
}

static void report(int link, int number)
{
	send(link, &number, sizeof(number), MSG_NOSIGNAL);
}

/* Reaps processes until lcdemu says goodbye with a byte, or dies. Returns true if it died. */
static bool watch(int link, pid_t child)
{
	struct pollfd fds[] = { { link, POLLIN }, { -1, POLLIN } };
	struct signalfd_siginfo info;
	sigset_t children;
	int status;
	char byte;
	pid_t pid;

	sigemptyset(&children);
	sigaddset(&children, SIGCHLD);
	fds[1].fd = signalfd(-1, &children, SFD_CLOEXEC | SFD_NONBLOCK);
	while (!fds[0].revents) {
		while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
			if (pid == child)
				report(link, WIFSIGNALED(status) ? 128 + WTERMSIG(status) :
								   WEXITSTATUS(status));
		poll(fds, ARRAY_SIZE(fds), -1);
		while (read(fds[1].fd, &info, sizeof(info)) > 0)
			;
	}
	return read(link, &byte, 1) != 1;
}

void keeper_run(int link, const char *root, char **command, const sigset_t *mask)
{
	pid_t child = 0, pid = 0;
	sigset_t all;
	char byte;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	prctl(PR_SET_NAME, "lcd-keeper");
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	console_leave_to_server();
	if (read(link, &byte, 1) == 1) {
		/* The command stays in lcdemu's session, whose terminal it may need. */
		if (command)
			child = launch(root, command, mask, &pid);
		setsid();
		report(link, pid);
		if (watch(link, child))
			console_rescue();
	}
	clean_up(root);
	_exit(0);
}
