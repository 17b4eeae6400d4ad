// SPDX-License-Identifier: GPL-2.0
/* What the driver concludes about reads, and when it thinks again. */

#include "lib/exercise.h"

#define PANEL		.columns = 20, .rows = 4, .reads = true
#define SLOW_LINE	"hit,oscillator-hz"

static bool reads_work(const struct rig *rig)
{
	struct hd44780_ram ram = {};

	rig_put(rig, "\fread me");
	return !ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram) && !memcmp(ram.ddram, "read me", 7);
}

/* Finding out breaks a rule or two, but from then on all must be well. */
static void check_healthy(struct rig *rig)
{
	/* A write waits for the first initialisation. */
	rig_put(rig, "\f");
	rig_reset_stats(rig);
	rig->allow_violations = false;
	exercise_cells(rig);
	exercise_unseen_repair(rig);
	CHECK(reads_work(rig));
	CHECK_STR(rig_get(rig, "state"), "ok");
}

static struct rig *start_with(const struct rig_config *config, struct sim_fault fault)
{
	struct rig *rig = rig_prepare(config);

	rig->allow_violations = true;
	rig_inject(rig, fault);
	rig_plug(rig);
	rig_connect(rig);
	return rig;
}

/* Each is declared as 190 kHz. */
static const struct rig_config slow_chips[] = {
	{ "4-bit", RIG_GPIO4, PANEL, .oscillator_hz = 170000 },
	{ "8-bit", RIG_GPIO8, PANEL, .oscillator_hz = 170000 },
	{ "barely", RIG_GPIO4, PANEL, .oscillator_hz = 185000 },
	{ "40x4", RIG_GPIO4, .columns = 40, .rows = 4, .reads = true, .oscillator_hz = 120000 },
	{ "backpack", RIG_PCF8574, PANEL, .oscillator_hz = 170000, .i2c_hz = 400000 },
	{ "backpack-100-khz", RIG_PCF8574, PANEL, .oscillator_hz = 120000 },
};

TEST_EACH(a_slow_chip_gets_longer_waits, slow_chips)
{
	struct rig *rig = start_with(param, (struct sim_fault){ SIM_FAULT_HEAL });

	check_healthy(rig);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
	exercise_cells(rig);
	CHECK_EQ(klog_count(SLOW_LINE " to 95000"), 1);
	CHECK_EQ(klog_count("does not answer"), 0);
	CHECK_STR(rig_get(rig, "faults"), "0");
}

/* The pulse is lost somewhere in the initialisation or in the test of reads. */
TEST(a_glitch_is_not_taken_for_a_slow_chip)
{
	struct rig *rig = RIG(PANEL);

	rig->allow_violations = true;
	rig_put(rig, "\f");
	for (unsigned int pulse = 0; pulse < 28; pulse++) {
		test_context("pulse %u", pulse);
		INJECT(rig, SIM_FAULT_LOST_PULSE, .count = pulse);
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
		exercise_cells(rig);
	}
	CHECK_EQ(klog_count(SLOW_LINE), 0);
}

static const struct late_panel {
	const char *name;
	struct rig_config rig;
	unsigned int floating_level;
} late_panels[] = {
	{ "4-bit", { PANEL }, 0 },
	{ "4-bit-pulled-up", { PANEL }, 1 },
	{ "8-bit", { .bus = RIG_GPIO8, PANEL }, 1 },
	{ "slow", { PANEL, .oscillator_hz = 170000 }, 0 },
	{ "ws0010", { PANEL, .model = SIM_WS0010 }, 0 },
};

TEST_EACH(are_taken_up_when_a_panel_comes_late, late_panels)
{
	struct rig *rig = start_with(&param->rig, (struct sim_fault){
		SIM_FAULT_UNPLUG, .value = param->floating_level });

	rig_put(rig, "waiting");
	sleep_ms(3 * PAST_A_REPAIR_MS);
	CHECK_STR(rig_get(rig, "wait_mode"), "timed");

	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(PAST_A_REPAIR_MS);
	CHECK_GLASS(rig, "waiting");
	CHECK_STR(rig_get(rig, "wait_mode"), "busy-flag");
	check_healthy(rig);
	CHECK_EQ(klog_count("does not answer"), 1);
	CHECK_EQ(klog_count("now answers"), 1);
}

static void reinit(const struct rig *rig)
{
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
}

static void test_bus(const struct rig *rig)
{
	struct hd44780_bus_test test = {};

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_TEST_BUS, &test));
	CHECK_EQ(test.stuck_low | test.stuck_high, 0);
}

static void test_wiring(const struct rig *rig)
{
	struct hd44780_wiring_test test = { .order = { 0, 1, 2, 3, 4, 5, 6, 7 } };

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &test));
	CHECK(test.works);
}

static void recover(const struct rig *rig)
{
	INJECT(rig, SIM_FAULT_I2C);
	rig_put(rig, "a byte of this is refused");
}

static const struct occasion {
	const char *name;
	void (*bring_about)(const struct rig *rig);
} occasions[] = {
	{ "reinit", reinit },
	{ "test-bus", test_bus },
	{ "test-wiring", test_wiring },
	{ "recovery", recover },
};

/* With no panel on it, a backpack reads as all ones, just as with R/W grounded. */
TEST_EACH(grounded_rw_is_tested_again_at, occasions)
{
	struct rig *rig = start_with(&(struct rig_config){ .bus = RIG_PCF8574, PANEL },
				     (struct sim_fault){ SIM_FAULT_NO_PANEL });

	rig_put(rig, "waiting");
	CHECK_EQ(klog_count("R/W is grounded"), 1);
	INJECT(rig, SIM_FAULT_REPLUG);
	CHECK(!(rig_info(rig).features & HD44780_FEATURE_READ));

	param->bring_about(rig);
	CHECK(rig_info(rig).features & HD44780_FEATURE_READ);
	check_healthy(rig);
}

TEST(grounded_rw_stays_so_and_is_not_read_by_repair)
{
	struct rig *rig = RIG(.bus = RIG_PCF8574, PANEL, .adjust = rig_ground_rw);
	struct hd44780_wiring_test wiring = { .order = { 0, 1, 2, 3, 4, 5, 6, 7 } };
	struct hd44780_bus_test test = {};
	const struct sim_event *event;

	rig_put(rig, "steady");
	CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_TEST_BUS, &test), EOPNOTSUPP);
	CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &wiring), EOPNOTSUPP);
	CHECK_GLASS(rig, "steady");

	rig_record(rig);
	exercise_unseen_repair(rig);
	for (size_t left = rig_events(rig, &event); left; left--, event++)
		CHECK(event->type != SIM_EVENT_INSTRUCTION || event->byte != 0xff);
	CHECK_EQ(klog_count("R/W is grounded"), 1);
}

/* The wire of R/W goes nowhere, so each retry writes whatever the data lines float to. */
TEST(retries_do_not_show_on_a_panel_that_only_takes_writes)
{
	struct rig *rig = RIG(PANEL, .miswire = rig_ground_rw);

	rig->allow_violations = true;
	exercise_everything(rig);
	/* Home would show on a shifted screen. */
	rig_shift(rig, -1);
	rig_put(rig, "\033[Lc\033[Lb");
	rig_reset_stats(rig);
	sleep_ms(3 * PAST_A_REPAIR_MS);
	CHECK_EQ(rig_stats(rig).cell_changes, 0);
	CHECK_EQ(rig_stats(rig).display_offs, 0);
	CHECK_EQ(klog_count("does not answer"), 1);
}

static void check_read_only_file_gets_eio(const struct rig *rig)
{
	int fd = rig_open(rig, O_RDONLY);

	rig_reset_stats(rig);
	CHECK_ERRNO(ioctl(fd, HD44780_IOC_COMPARE_RAM, &(__u32){ 0 }), EIO);
	CHECK_ERRNO(ioctl(fd, HD44780_IOC_READ_RAM, &(struct hd44780_ram){}), EIO);
	CHECK_EQ(rig_stats(rig).gpio_calls, 0);
}

TEST(a_read_only_file_does_not_blank_a_panel_that_only_takes_writes)
{
	struct rig *rig = RIG(PANEL, .miswire = rig_ground_rw);

	rig->allow_violations = true;
	rig_put(rig, "steady");
	check_read_only_file_gets_eio(rig);
}

TEST(a_read_only_file_does_not_initialise_a_faulty_panel)
{
	struct rig *rig = RIG(PANEL);

	rig->allow_violations = true;
	INJECT(rig, SIM_FAULT_UNPLUG);
	CHECK_ERRNO(write(rig->fd, "x", 1), EIO);
	check_read_only_file_gets_eio(rig);
}

/* Its answers vary, as those of an OLED that is out of step would, but are never right. */
TEST(an_oled_with_a_bad_wire_is_not_initialised_at_every_pass)
{
	struct rig *rig = start_with(&(struct rig_config){ PANEL, .model = SIM_WS0010,
							   .bus = RIG_GPIO8 },
				     (struct sim_fault){ SIM_FAULT_LINE_LOW, .value = 1 });

	rig_put(rig, "text");
	CHECK_EQ(klog_count("does not answer"), 1);
	rig_reset_stats(rig);
	sleep_ms(PAST_A_REPAIR_MS);
	CHECK(rig_stats(rig).instructions[SIM_CLEAR]);
	rig_reset_stats(rig);
	sleep_ms(5 * PAST_A_REPAIR_MS);
	CHECK_EQ(rig_stats(rig).instructions[SIM_CLEAR], 0);
}
