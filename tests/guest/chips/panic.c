// SPDX-License-Identifier: GPL-2.0
/*
 * A panic at each GPIO call of a write. Only the driver's part of it runs here,
 * so that one guest can try them all; tests/stages/panic.sh has real panics.
 */

#include "lib/rig.h"

#define PANEL		.columns = 20, .rows = 4, .oscillator_hz = 190000
#define ON_20X4		"Kernel panic\nSimulated fault in t\nhe middle of a frame"
#define LONGEST_NS	100000000

static void check_message(const struct rig *rig, const char *message)
{
	struct sim_state state = rig_state(rig);

	CHECK(state.panicked);
	CHECK_EQ(rig_stats(rig).calls_before_dump, 0);
	CHECK_GLASS(rig, message);
	CHECK_EQ(rig_glass(rig).backlight, 1);
	CHECK(!state.chip[0].cursor_on && !state.chip[0].blink_on);
}

/* Nothing that a program left behind may spoil the message. */
static void make_a_mess(const struct rig *rig)
{
	rig_put(rig, "\fold é\033[LC\033[LB\033[L-\033[LL");
}

static void revive(struct rig *rig)
{
	INJECT(rig, SIM_FAULT_HEAL);
	rig_unbind(rig);
	rig_bind(rig);
}

static const struct rig_config wirings[] = {
	{ "4-bit", RIG_GPIO4, PANEL },
	{ "8-bit", RIG_GPIO8, PANEL },
	{ "4-bit-reads", RIG_GPIO4, PANEL, .reads = true },
	{ "one-line-a-call", RIG_GPIO4, PANEL, .flags = SIM_GPIO_NO_MULTIPLE },
	{ "ws0010", RIG_GPIO4, PANEL, .model = SIM_WS0010,
	  .properties = "hit,power-on-delay-ms = <0>;" },
};

/* Writes go on under the display's locks, so each of these panics has them held. */
TEST_EACH(shows_whichever_call_it_stops, wirings)
{
	unsigned int calls, left_alone = 0, after_a_read = 0;
	struct rig *rig = rig_prepare(param);

	sleep_ms(500);
	rig_plug(rig);
	rig_connect(rig);
	make_a_mess(rig);
	rig_reset_stats(rig);
	rig_put(rig, "\rX");
	calls = rig_stats(rig).gpio_calls;
	rig->allow_violations = true;

	for (unsigned int call = 1; call <= calls; call++) {
		struct sim_stats stats;

		test_context("call %u", call);
		make_a_mess(rig);
		INJECT(rig, SIM_FAULT_MOCK_PANIC, .count = call);
		/* The write comes back to a panel that has been cut off. */
		if (write(rig->fd, "\rXY", 3) < 0)
			CHECK_EQ(errno, EIO);

		stats = rig_stats(rig);
		CHECK_EQ(stats.direction_changes, 0);
		/* The first byte is eight calls, and only then do the lines turn round. */
		if (param->reads && call > 8 && !stats.gpio_calls) {
			left_alone++;
		} else {
			check_message(rig, ON_20X4);
			CHECK_STR(stats.first_violation, "");
			after_a_read += left_alone > 0;
		}
		revive(rig);
	}

	CHECK_EQ(after_a_read > 0, param->reads);
}

static const struct size {
	const char *name;
	struct rig_config rig;
	const char *message;
} sizes[] = {
	{ "16x2", {}, "Kernel panic\nSimulated fault" },
	{ "8x2", { .columns = 8 }, "Kernel p\nanic" },
	{ "split-16x1", { .rows = 1, .flags = SIM_SPLIT_ROW }, "Kernel panic: Si" },
	{ "40x1", { .columns = 40, .rows = 1 }, "Kernel panic: Simulated fault in the mid" },
	{ "40x4", { .columns = 40, .rows = 4 }, "Kernel panic\n" SIM_PANIC_REASON },
	{ "reads", { PANEL, .reads = true }, ON_20X4 },
	{ "ks0073", { PANEL, .model = SIM_KS0073 }, ON_20X4 },
	{ "slowest", { .columns = 40, .rows = 4, .oscillator_hz = 50000,
		       .properties = "hit,oscillator-hz = <50000>;" },
	  "Kernel panic\n" SIM_PANIC_REASON },
};

TEST_EACH(fits_and_is_quick, sizes)
{
	struct rig *rig = rig_start(&param->rig);
	__u64 start;

	make_a_mess(rig);
	rig_put(rig, "\033[Lx0y3;below\033[Ld");
	start = now_ns();
	INJECT(rig, SIM_FAULT_MOCK_PANIC);
	CHECK_RANGE(now_ns() - start, 0, LONGEST_NS);
	check_message(rig, param->message);
}

TEST(shows_on_every_display)
{
	struct rig *first = RIG(PANEL), *second = RIG(PANEL, .bus = RIG_GPIO8);

	make_a_mess(first);
	make_a_mess(second);
	INJECT(first, SIM_FAULT_MOCK_PANIC);
	CHECK_GLASS(first, ON_20X4);
	CHECK_GLASS(second, ON_20X4);
}

/* Teardown fails the case if the kernel has complained of a sleep. */
TEST(leaves_a_bus_that_sleeps_alone)
{
	struct rig *sleepers[] = {
		RIG(.flags = SIM_GPIO_SLEEPS),
		RIG(.bus = RIG_PCF8574),
		/* Open-source, which the simulator pulls down. */
		RIG(.properties = "rs-gpios = <&gpio 8 2>;"),
	};
	struct rig *rig = RIG(PANEL);

	make_a_mess(rig);
	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++)
		rig_put(sleepers[i], "last words");
	INJECT(rig, SIM_FAULT_MOCK_PANIC);
	check_message(rig, ON_20X4);
	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++)
		CHECK_GLASS(sleepers[i], "last words");
}

/* If drawing is what fails, another try would keep the kernel from its reboot. */
TEST(gives_up_at_a_panic_in_its_own_first_call)
{
	struct rig *rig = RIG(PANEL);

	INJECT(rig, SIM_FAULT_MOCK_PANIC, .value = 2);
	CHECK(rig_state(rig).panicked);
	CHECK_EQ(rig_stats(rig).gpio_calls, 0);
}

TEST(leaves_an_unbound_panel_alone)
{
	struct rig *rig = RIG(PANEL);

	rig_unbind(rig);
	INJECT(rig, SIM_FAULT_MOCK_PANIC);
	CHECK(rig_state(rig).panicked);
	CHECK_EQ(rig_stats(rig).gpio_calls, 0);
}
