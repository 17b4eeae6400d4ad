// SPDX-License-Identifier: GPL-2.0
/* Loads modules, and checks for root. */
#include <err.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "process.h"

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
