// SPDX-License-Identifier: GPL-2.0
/* Child processes and privileges. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "process.h"

bool succeeds(void (*step)(const void *data), const void *data)
{
	int status;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (!child) {
		step(data);
		exit(EXIT_SUCCESS);
	}
	return waitpid(child, &status, 0) == child && !status;
}

/* The kernel, too, runs it from there. */
static void run_modprobe(const void *name)
{
	execl("/sbin/modprobe", "modprobe", "-q", name, NULL);
	_exit(EXIT_FAILURE);
}

void load_module(const char *name)
{
	succeeds(run_modprobe, name);
}

void require_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAILURE, "only root can do this: run 'sudo lcdctl %s'", command);
}
