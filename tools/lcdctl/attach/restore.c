// SPDX-License-Identifier: GPL-2.0
/* attach --saved: makes the saved displays again, at a boot or a replug. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>

#include "instance.h"
#include "saved.h"
#include "system/process.h"

#define LOCK_SECONDS	30

static int restore(const char *name)
{
	struct wiring wiring;
	struct spec spec;
	const char *path;
	int err;

	err = saved_read(name, &spec);
	if (err)
		return err;
	if (spec_settle_board(&spec))
		return complain(EXIT_FAILURE, "a saved display must name its board, not 'auto'");
	err = spec_locate(&spec, false, &wiring) ?: instances_prepare();
	if (err)
		return err == ADAPTER_ABSENT ? 0 : err;
	instance_remove_if_unbound(name);
	if (instance_is_live(name, &wiring))
		return 0;
	instance_remove(name);
	err = instance_create(name, &spec, &wiring, true, &path);
	if (err)
		return err;
	instance_keep();
	printf("%s: %s\n", name, path ?: "awaited");
	return 0;
}

/* At boot, udev starts one of these for each bus at once. */
void saved_restore_all(void)
{
	int folder, status = EXIT_SUCCESS;

	require_root("attach --saved");
	folder = open(SAVED_FOLDER, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder < 0 && errno == ENOENT)
		return;
	alarm(LOCK_SECONDS);
	if (folder < 0 || flock(folder, LOCK_EX))
		err(EXIT_FAILURE, SAVED_FOLDER);
	alarm(0);

	for (const char **name = saved_list(); *name; name++) {
		if (!restore(*name))
			continue;
		warnx("%s was not attached", saved_path(*name));
		status = EXIT_FAILURE;
	}
	exit(status);
}
