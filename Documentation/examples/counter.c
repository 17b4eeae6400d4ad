// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	int fd = open("/dev/lcd", O_WRONLY | O_NONBLOCK);

	if (fd < 0)
		err(1, "/dev/lcd");
	for (int frame = 1; frame <= 1000; frame++) {
		/* A whole frame in one write, which never waits for the bus. */
		if (dprintf(fd, "\fFrame %d\n%d%% done", frame, frame / 10) < 0)
			err(1, "write");
		usleep(1000);
	}
	if (fsync(fd) < 0)
		err(1, "the last frame is not on the panel");
	return 0;
}
