// SPDX-License-Identifier: GPL-2.0
/* A libFuzzer target: its input makes the choices of the plan's property test. */
#include <stdio.h>

#define PLAN_CHECK(rule) \
	((rule) ? (void)0 : (fprintf(stderr, "line %d: not true: %s\n", __LINE__, #rule), abort()))

#include "tests/plan_model.h"

static const u8 *next, *end;

static unsigned int plan_choose(unsigned int limit)
{
	return next < end ? *next++ % limit : 0;
}

int run_input(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int run_input(const u8 *data, size_t size)
{
	static struct plan_trial trial;

	next = data;
	end = data + size;
	plan_trial_start(&trial);
	while (next < end)
		plan_trial_step(&trial);
	return 0;
}
