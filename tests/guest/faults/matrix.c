// SPDX-License-Identifier: GPL-2.0
/* Each fault, on each bus, is cured in one interval plus a second, with no new write. */

#include "repair.h"

/* A pass sends a WS0010 no resync and no Function Set, since they can swap its rows. */
static bool may_need_reinit(const struct trial *trial, const struct mishap *mishap)
{
	const struct rig_config *config = &trial->rig->config;

	if (config->model != SIM_WS0010)
		return false;
	/* Reads find a slipped nibble or a power cut, but not a stray Function Set. */
	if (config->reads)
		return mishap == &mishaps[NOISE];
	return mishap != &mishaps[SCRAMBLE];
}

static void check_recovery(struct trial *trial, const struct mishap *mishap)
{
	await_view(trial->rig, &trial->scenes[trial->scene]);
	if (may_need_reinit(trial, mishap) && !trial_is_right(trial))
		CHECK_OK(ioctl(trial->rig->fd, HD44780_IOC_REINIT));
	CHECK_SCENE(trial);
	CHECK_STR(rig_get(trial->rig, "state"), "ok");
	/* That may have been between two slices of a pass, and the next hides the cursor. */
	repair_postpone(trial->rig);
	sleep_ms(LONGEST_PASS_MS);
	trial_flip(trial);
}

/* These faults may do no harm that shows, so the simulator has to tell that they came. */
static void check_it_struck(const struct trial *trial, const struct mishap *mishap)
{
	struct sim_stats stats = rig_stats(trial->rig);

	if (mishap->kind == SIM_FAULT_LOST_PULSE)
		CHECK_EQ(stats.lost_pulses, 1);
	if (mishap->kind == SIM_FAULT_BOARD_RESET)
		CHECK_EQ(stats.board_resets, 1);
	if (mishap->kind == SIM_FAULT_I2C)
		CHECK_EQ(stats.failed_bytes, 1);
}

/* Returns how many of the variants did harm. */
static unsigned int survive(struct trial *trial, const struct mishap *mishap, unsigned int step)
{
	unsigned int variants = mishap_variants(trial, mishap), harmful = 0;
	unsigned int faults = faults_seen(trial->rig);

	test_timeout(60 * variants + 60);
	for (unsigned int variant = 0; variant < variants; variant += step) {
		test_context("%s, variant %u of %u", mishap->title, variant, variants);
		repair_postpone(trial->rig);
		mishap_strike(trial, mishap, variant);
		check_it_struck(trial, mishap);
		harmful += !trial_is_right(trial);
		check_recovery(trial, mishap);
	}
	return harmful + faults_seen(trial->rig) - faults;
}

static void survive_all(const struct setup *setup, const struct mishap *mishap)
{
	/* The busy flag betrays a byte that was lost whole, and it is sent again unseen. */
	bool is_unseen = mishap == &mishaps[LOST_PULSE] && setup->rig.bus == RIG_GPIO8 &&
			 setup->rig.reads;
	struct trial *trial = trial_start(setup);

	CHECK(mishap_variants(trial, mishap));
	CHECK(survive(trial, mishap, 1) || is_unseen);
}

TEST_EACH(stray_pulse_at_each_position, wirings)
{
	survive_all(param, &mishaps[STRAY_PULSE]);
}

TEST_EACH(lost_pulse_at_each_position, wirings)
{
	survive_all(param, &mishaps[LOST_PULSE]);
}

TEST_EACH(each_pending_nibble, wirings)
{
	survive_all(param, &mishaps[PENDING_NIBBLE]);
}

TEST_EACH(noise_as_each_instruction, wirings)
{
	survive_all(param, &mishaps[NOISE]);
}

TEST_EACH(scrambled_ram, wirings)
{
	survive_all(param, &mishaps[SCRAMBLE]);
}

TEST_EACH(power_cycle, wirings)
{
	survive_all(param, &mishaps[POWER_CYCLE]);
}

TEST_EACH(power_cycle_without_reset, wirings)
{
	survive_all(param, &mishaps[BROWN_OUT]);
}

TEST_EACH(unplugging, wirings)
{
	survive_all(param, &mishaps[UNPLUGGING]);
}

TEST_RANGE(i2c_failure_after_each_byte, 2)
{
	const struct setup backpack = { .rig = { .bus = RIG_PCF8574, .reads = index } };

	survive_all(&backpack, &mishaps[I2C_FAILURE]);
}

TEST_RANGE(backpack_reset_and_hung_bus, 2)
{
	const struct setup backpack = { .rig = { .bus = RIG_PCF8574, .reads = index } };
	struct trial *trial = trial_start(&backpack);

	/* A PCF8574 has no registers to lose, so this may do no harm. */
	survive(trial, &mishaps[BOARD_RESET], 1);
	CHECK(survive(trial, &mishaps[HUNG_BUS], 1));
}

/* make faults tries every variant. */
static void survive_some_of_each(const struct setup *setup)
{
	struct trial *trial = trial_start(setup);
	unsigned int harmful = 0;

	for (const struct mishap *mishap = mishaps; mishap < mishaps + MISHAPS; mishap++)
		harmful += survive(trial, mishap, getenv("THOROUGH") ? 1 :
				   mishap_variants(trial, mishap) * 2 / 3 | 1);
	CHECK(harmful);
}

TEST_EACH(other_panels, oddities)
{
	survive_some_of_each(param);
}

TEST_EACH(modules, i2c_modules)
{
	survive_some_of_each(param);
}

/* A pass opens the extended instruction sets and the expander's registers. */
TEST_EACH(modules_pass_cut_at_each_byte, i2c_modules)
{
	struct trial *trial = trial_start(param);
	struct rig *rig = trial->rig;
	unsigned int bytes[2], step = getenv("THOROUGH") ? 1 : 7;

	/* Each cut is followed by a change of scene, and the scenes' passes differ in length. */
	for (int i = 0; i < 2; i++) {
		repair_postpone(rig);
		rig_reset_stats(rig);
		sleep_ms(RECOVERY_MS);
		bytes[trial->scene] = rig_stats(rig).i2c_bytes;
		CHECK(bytes[trial->scene]);
		trial_flip(trial);
	}
	/* After the set-up, one cut in the text is like another. */
	for (unsigned int at = 0; at < bytes[trial->scene]; at += at < 80 ? step : step * step) {
		test_context("byte %u of %u", at, bytes[trial->scene]);
		test_timeout(60);
		repair_postpone(rig);
		rig_reset_stats(rig);
		INJECT(rig, SIM_FAULT_I2C, .count = at);
		sleep_ms(RECOVERY_MS);
		check_it_struck(trial, &mishaps[I2C_FAILURE]);
		CHECK(rig_stats(rig).i2c_errors || rig->config.light);
		INJECT(rig, SIM_FAULT_HEAL);
		check_recovery(trial, &mishaps[I2C_FAILURE]);
	}
}

static void start_a_pass(const struct rig *rig)
{
	rig_reset_stats(rig);
	rig_set(rig, "repair_interval_ms", "1");
	while (!rig_stats(rig).e_pulses)
		sleep_us(500);
	repair_postpone(rig);
}

static __u64 time_a_pass_us(const struct rig *rig)
{
	struct sim_clock start;

	start_a_pass(rig);
	CHECK_OK(ioctl(rig->sim, SIM_IOC_GET_CLOCK, &start));
	sleep_ms(1000);
	return (rig_stats(rig).last_byte_ns - start.now_ns) / 1000;
}

TEST_EACH(second_fault_in_mid_repair, wirings)
{
	const unsigned int rounds = getenv("THOROUGH") ? 400 : 20;
	struct trial *trial = trial_start(param);
	__u64 pass_us = time_a_pass_us(trial->rig);
	struct rig *rig = trial->rig;
	unsigned int spoilt = 0;

	test_timeout(20 * rounds);
	for (unsigned int round = 0; round < rounds; round++) {
		bool slipped = round % 2;

		test_context("round %u", round);
		INJECT(rig, SIM_FAULT_SCRAMBLE, .value = round);
		if (slipped)
			INJECT(rig, SIM_FAULT_INTERFACE, .value = random_below(SIM_INTERFACES));
		start_a_pass(rig);
		/* A slip that is noticed makes the pass an initialisation, 60 ms longer. */
		sleep_us((pass_us + (slipped && rig->config.reads ? 60000 : 0)) * round / rounds);
		rig_inject(rig, random_fault(rig));
		sleep_ms(500);
		INJECT(rig, SIM_FAULT_HEAL);
		spoilt += !trial_is_right(trial);
		sleep_ms(RECOVERY_MS - 500);
		CHECK_SCENE(trial);
		trial_flip(trial);
	}
	CHECK(spoilt);
}

static const struct {
	const char *name;
	const struct setup *setup;
	bool level;
} stuck_flags[] = {
	{ "4bit-low", &wirings[3], 0 }, { "4bit-high", &wirings[3], 1 },
	{ "8bit-low", &wirings[4], 0 }, { "8bit-high", &wirings[4], 1 },
	{ "i2c-low", &wirings[5], 0 }, { "i2c-high", &wirings[5], 1 },
};

TEST_EACH(stuck_busy_flag_garbles_nothing, stuck_flags)
{
	struct trial *trial = trial_start(param->setup);
	__u64 start = now_ns();

	INJECT(trial->rig, SIM_FAULT_BUSY_STUCK, .value = param->level);
	trial_flip(trial);
	CHECK_RANGE(now_ns() - start, 0, 100000000);
	CHECK_STR(rig_get(trial->rig, "wait_mode"), "timed");

	rig_reset_stats(trial->rig);
	sleep_ms(RECOVERY_MS);
	CHECK_STR(rig_stats(trial->rig).first_violation, "");
	CHECK_SCENE(trial);

	/* Nor does it stand in the way of another fault's cure. */
	INJECT(trial->rig, SIM_FAULT_BROWN_OUT);
	check_recovery(trial, &mishaps[BROWN_OUT]);
}

TEST_EACH(busy_flag_sticks_in_mid_frame, stuck_flags)
{
	struct trial *trial = trial_start(param->setup);
	struct rig *rig = trial->rig;

	CHECK_OK(fcntl(rig->fd, F_SETFL, O_NONBLOCK));
	for (unsigned int us = 0; us < 1200; us += 97) {
		test_context("after %u us", us);
		CHECK_OK(trial_try_flip(trial));
		sleep_us(us);
		INJECT(rig, SIM_FAULT_BUSY_STUCK, .value = param->level);
		CHECK_OK(fsync(rig->fd));
		CHECK_SCENE(trial);

		INJECT(rig, SIM_FAULT_HEAL);
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
		CHECK_OK(fsync(rig->fd));
	}
}
