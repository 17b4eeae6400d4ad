// SPDX-License-Identifier: GPL-2.0

#include "example.h"

static void check_in_pieces(const struct rig *rig, const struct example *example, size_t piece)
{
	int fd = rig_open(rig, O_WRONLY);

	test_context("writes of %zu bytes", piece);
	rig_put(rig, "\033c");
	for (const char *at = example->input; *at; at += strnlen(at, piece))
		fd_write(fd, at, strnlen(at, piece));
	CHECK_OK(fsync(fd));
	CHECK_GLASS(rig, example->glass);
	CHECK_SCREEN(rig, example->screen ?: example->glass);
	CHECK_CURSOR(rig, example->row, example->column);
	close(fd);
}

void check_example(const struct rig *rig, const struct example *example)
{
	check_in_pieces(rig, example, strlen(example->input));
	check_in_pieces(rig, example, 1);
}
