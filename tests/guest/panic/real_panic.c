// SPDX-License-Identifier: GPL-2.0
/* Each of these ends its guest. tests/stages/panic.sh judges what the simulator last said. */

#include "lib/rig.h"

#define PANEL	.columns = 20, .rows = 4, .oscillator_hz = 190000

/*
 * A nibble is four calls: E up, a read-back, E down, a read-back. With reads, the
 * two nibbles are followed by four lines turning round, R/W with its read-back, and E.
 */
static const struct moment {
	const char *name;
	bool reads;
	unsigned int call;
} moments[] = {
	{ "between-two-nibbles", false, 4 },
	{ "in-a-busy-flag-read", true, 15 },
};

TEST_EACH(falls, moments)
{
	struct rig *rig = RIG(PANEL, .reads = param->reads);

	rig_put(rig, "\fold text\033[L-");
	/* This leaves RS low, so that the next write begins with its first nibble. */
	rig_put(rig, "\033[LC");
	INJECT(rig, SIM_FAULT_PANIC, .count = param->call);
	rig_put(rig, "\rnew text");
	FAIL("the kernel did not panic");
}
