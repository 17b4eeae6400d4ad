/* SPDX-License-Identifier: GPL-2.0 */
/* Someone who answers "lcdctl doctor --panel" on a pseudo-terminal, by looking at the glass. */
#ifndef SETUP_VIEWER_H
#define SETUP_VIEWER_H

#include "lib/rig.h"

struct viewer {
	struct rig *rig;
	/* What the simulator does not model. By default, the symbols are those of the chip. */
	const char *rom_sample;
	bool sequential_glass;
	/* A US2066's scan directions with which the glass is upright, if not Newhaven's. */
	unsigned int upright;
	/* A Function Set makes this panel flicker. */
	bool delicate;

	bool pulls_the_plug;
	/* Says no to each question that has these words. */
	const char *denies;
	/* Before the answer with this number, from 1, @interrupt is called, and @key typed. */
	int stops_at;
	void (*interrupt)(struct viewer *viewer);
	const char *key;

	pid_t doctor;
	int questions;
	struct sim_stats at_watch;
	/* All that the terminal has shown, without carriage returns. */
	char seen[32768];
	size_t length;
};

/* Returns the exit status, as a shell would. */
int view_panel(struct viewer *viewer);
/* The titles of the checks that got this verdict, with commas between them. */
const char *checks_with(const struct viewer *viewer, const char *verdict);

#endif
