// SPDX-License-Identifier: GPL-2.0
/* Random images, repair slices and damage, planned and played into a model of the chip. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "chip/plan.c"
#include "chip/variant.c"

#define SEEDS	64
#define STEPS	400

static struct rnd_state choices;
static const char *broken_rule;

#define PLAN_CHECK(rule) \
	((void)((rule) || broken_rule || (broken_rule = #rule)))

#include "plan_model.h"

static unsigned int plan_choose(unsigned int limit)
{
	return prandom_u32_state(&choices) % limit;
}

static void the_glass_follows_every_image(struct kunit *test)
{
	struct plan_trial *trial = kunit_kmalloc(test, sizeof(*trial), GFP_KERNEL);
	unsigned int seed, step, checks = 0;

	KUNIT_ASSERT_NOT_NULL(test, trial);
	for (seed = 0; seed < SEEDS; seed++) {
		prandom_seed_state(&choices, seed * 0x9e3779b97f4a7c15ULL);
		plan_trial_start(trial);
		for (step = 0; step < STEPS && !broken_rule; step++)
			plan_trial_step(trial);
		KUNIT_ASSERT_NULL_MSG(test, broken_rule, "seed %u, step %u: %s", seed, step,
				      broken_rule);
		checks += trial->checks;
	}
	/* While damage is being repaired, the glass is not judged. */
	KUNIT_EXPECT_GT(test, checks, SEEDS * STEPS / 2);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(the_glass_follows_every_image),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "hd44780_plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);

MODULE_DESCRIPTION("KUnit tests of the HD44780 driver's plans");
MODULE_LICENSE("GPL");
