// SPDX-License-Identifier: GPL-2.0
/* Loads modules, checks for root, and cleans up when the program ends. */
#include <err.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/util.h"
#include "process.h"

static void (*undo_changes)(void);

void load_module(const char *name)
{
	char *const args[] = { "modprobe", "-q", (char *)name, NULL };
	pid_t child;

	/* The kernel, too, runs it from there. */
	if (!posix_spawn(&child, "/sbin/modprobe", NULL, NULL, args, environ))
		waitpid(child, NULL, 0);
}

void require_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAILURE, "only root can do this: run 'sudo lcdctl %s'", command);
}

static void undo_and_die(int number)
{
	undo_changes();
	signal(number, SIG_DFL);
	raise(number);
}

void undo_at_the_end(void (*undo)(void))
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct sigaction action = { .sa_handler = undo_and_die }, old;

	if (undo_changes)
		return;
	undo_changes = undo;
	atexit(undo);
	sigfillset(&action.sa_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(signals[i], &action, NULL);
}
