// SPDX-License-Identifier: GPL-2.0
/* Measures the manual's table of faults, for this driver and for Linux's own. */

#include "faults/repair.h"

struct tally {
	unsigned int tried, right, right_after_redraw;
};

/* What its users do in the end. */
static void power_cycle_and_initialise(struct trial *trial)
{
	INJECT(trial->rig, SIM_FAULT_POWER_CYCLE);
	sleep_ms(100);
	rig_put(trial->rig, "\033[LI\033[L+");
	trial_redraw(trial);
	CHECK_SCENE(trial);
}

static void try_variant(struct trial *trial, const struct mishap *mishap, unsigned int variant,
			struct tally *tally)
{
	test_timeout(3000);
	if (!trial->rig->config.mainline)
		repair_postpone(trial->rig);
	mishap_strike(trial, mishap, variant);
	await_view(trial->rig, &trial->scenes[trial->scene]);
	tally->tried++;
	tally->right += trial_is_right(trial);
	trial_redraw(trial);
	tally->right_after_redraw += trial_is_right(trial);
	if (!trial_is_right(trial))
		power_cycle_and_initialise(trial);
}

/*
 * A polled write has two reads, and now and then a third. That depends on the clock's phase, so
 * the table leaves as many pulses out to keep its counts the same. matrix.c tries them all.
 */
static unsigned int steady_variants(const struct trial *trial, int kind)
{
	unsigned int all = mishap_variants(trial, &mishaps[kind]);
	unsigned int pulses_per_byte = trial->rig->config.bus == RIG_GPIO8 ? 1 : 2;
	unsigned int writing = trial->frame.e_pulses - pulses_per_byte * trial->frame.status_reads;

	return (kind == STRAY_PULSE || kind == LOST_PULSE) && all > 3 * writing ? 3 * writing : all;
}

static void try_all(const struct setup *setup, struct tally *tallies)
{
	struct trial *trial = trial_start(setup);

	for (int kind = 0; kind < MISHAPS; kind++)
		for (unsigned int n = 0; n < steady_variants(trial, kind); n++) {
			test_context("%s: %s, variant %u", setup->name, mishaps[kind].title, n);
			try_variant(trial, &mishaps[kind], n, &tallies[kind]);
		}
	rig_stop(trial->rig);
}

static const char *share(unsigned int right, const struct tally *tally)
{
	return text("%u/%u", right, tally->tried);
}

TEST(beside_mainline)
{
	static const struct setup peers[] = {
		{ "mainline-4bit", { .mainline = true, .bus = RIG_GPIO4 } },
		{ "mainline-8bit", { .mainline = true, .bus = RIG_GPIO8 } },
		{ "mainline-i2c", { .mainline = true, .bus = RIG_EXPANDER } },
	};
	struct tally ours[2][MISHAPS] = {}, peer[MISHAPS] = {};
	FILE *out = fopen(text("%s/faults.tsv", getenv("OUT")), "w");

	CHECK(out);
	for (size_t i = 0; i < ARRAY_SIZE(peers); i++)
		try_all(&peers[i], peer);
	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++)
		try_all(&wirings[i], ours[wirings[i].rig.reads]);

	for (int kind = 0; kind < MISHAPS; kind++)
		fprintf(out, "%s\t%s\t%s\t%s\t%s\n", mishaps[kind].title,
			share(ours[0][kind].right, &ours[0][kind]),
			share(ours[1][kind].right, &ours[1][kind]),
			share(peer[kind].right, &peer[kind]),
			share(peer[kind].right_after_redraw, &peer[kind]));
	CHECK_OK(fclose(out));

	for (int kind = 0; kind < MISHAPS; kind++)
		CHECK_EQ(ours[0][kind].right + ours[1][kind].right,
			 ours[0][kind].tried + ours[1][kind].tried);
}
