// SPDX-License-Identifier: GPL-2.0
/* Faults that the driver can detect: what the writer, sysfs and the log are told. */

#include <poll.h>

#include "repair.h"

#define LOGGED_FAULTS	10

static const struct setup readable[] = {
	{ "4bit", { .reads = true } },
	{ "8bit", { .bus = RIG_GPIO8, .reads = true } },
	{ "i2c", { .bus = RIG_PCF8574, .reads = true } },
	{ "40x4", { .columns = 40, .rows = 4, .reads = true } },
};

/* Those on which a missing panel is noticed. */
static const struct setup watched[] = {
	{ "4bit-reads", { .reads = true } },
	{ "8bit-reads", { .bus = RIG_GPIO8, .reads = true } },
	{ "i2c", { .bus = RIG_PCF8574 } },
	{ "i2c-reads", { .bus = RIG_PCF8574, .reads = true } },
	{ "smbus", { .bus = RIG_PCF8574, .i2c_properties = "smbus-only;" } },
};

static const struct setup backpack = { .rig = { .bus = RIG_PCF8574 } };

/* With periodic repair off, so that it can take no credit. */
static struct trial *start_unrepaired(const struct setup *setup)
{
	struct trial *trial = trial_start(setup);

	rig_set(trial->rig, "repair_interval_ms", "0");
	klog_clear();
	return trial;
}

static void check_told(const struct rig *rig, const char *state, int faults)
{
	CHECK_STR(rig_get(rig, "state"), state);
	CHECK_EQ(faults_seen(rig), faults);
	if (faults > LOGGED_FAULTS)
		faults = LOGGED_FAULTS;
	CHECK_EQ(klog_count(FAULT_LINE), faults);
	CHECK_EQ(klog_count(RESTORED_LINE), faults - !strcmp(state, "fault"));
	CHECK_EQ(klog_count("hd44780"), klog_count(FAULT_LINE) + klog_count(RESTORED_LINE));
}

static short poll_for(int fd, short events, int ms)
{
	struct pollfd entry = { fd, events };

	CHECK_OK(poll(&entry, 1, ms));
	return entry.revents;
}

TEST_EACH(the_write_that_finds_a_slip_cures_it, readable)
{
	struct trial *trial = start_unrepaired(param);
	struct rig *rig = trial->rig;
	int faults = 0;

	for (unsigned int nibble = 0; nibble < SIM_INTERFACE_4BIT; nibble++) {
		/* On eight wires that leads back into step, in a mode that only repair can mend. */
		if (nibble == 3 && rig->config.bus == RIG_GPIO8)
			continue;
		test_context("holding nibble %x", nibble);
		INJECT(rig, SIM_FAULT_INTERFACE, nibble % rig_state(rig).chips, .value = nibble);
		CHECK_OK(trial_try_flip(trial));
		CHECK_SCENE(trial);
		check_told(rig, "ok", ++faults);
		/* No retry is left over. */
		rig_reset_stats(rig);
		sleep_ms(100);
		CHECK_EQ(rig_stats(rig).e_pulses, 0);
		trial_flip(trial);
	}
}

/* The last pulses are the check's own and the cursor's, and the next write finds those. */
TEST_RANGE(a_slip_in_mid_frame_is_cured_by_that_write, 2)
{
	struct trial *trial = start_unrepaired(&readable[2 * index]);
	unsigned int pulses = trial->frame.e_pulses;

	for (unsigned int pulse = 0; pulse < pulses - 8; pulse += index ? 1 : 5) {
		test_context("pulse %u of %u", pulse, pulses);
		mishap_strike(trial, &mishaps[pulse % 2 ? STRAY_PULSE : LOST_PULSE], pulse);
		CHECK_SCENE(trial);
	}
}

/* On eight wires a chip that has been reset is still in step, and awaits the next repair. */
TEST_RANGE(the_write_that_finds_a_reset_panel_cures_it, 2)
{
	struct trial *trial = start_unrepaired(&readable[2 * index]);

	INJECT(trial->rig, SIM_FAULT_POWER_CYCLE);
	sleep_ms(100);
	CHECK_OK(trial_try_flip(trial));
	CHECK_SCENE(trial);
	check_told(trial->rig, "ok", 1);
}

/* Text that a chip takes for a Function Set can put it back in step, but not fully awake. */
TEST(one_pass_finishes_a_wake_up_that_noise_began)
{
	struct trial *trial = trial_start(&readable[2]);
	struct rig *rig = trial->rig;
	__u8 address = rig_state(rig).chip[0].address;

	repair_postpone(rig);
	INJECT(rig, SIM_FAULT_BROWN_OUT);
	sleep_ms(100);
	INJECT(rig, SIM_FAULT_INSTRUCTION, .value = 0x2f);
	sleep_ms(100);
	INJECT(rig, SIM_FAULT_INSTRUCTION, .value = 0x80 | address);
	await_view(rig, &trial->scenes[trial->scene]);
	CHECK_EQ(faults_seen(rig), 0);
	trial_flip(trial);
}

TEST_EACH(read_ram_gives_no_junk_from_a_slipped_chip, readable)
{
	struct trial *trial = start_unrepaired(param);
	struct hd44780_ram ram = {};
	struct rig *rig = trial->rig;

	rig_put(rig, "\033[Lc");
	INJECT(rig, SIM_FAULT_INTERFACE, .value = 5);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram));
	CHECK_MEM(ram.ddram, "  Pump", 6);
	check_told(rig, "ok", 1);
}

/* A kernel may hide a failed write to a GPIO line, but never a failed read or turn. */
TEST_RANGE(a_bus_error_in_read_ram_loses_nothing, 2)
{
	struct trial *trial = trial_start(&readable[2 * index]);
	struct hd44780_ram ram = {};
	struct rig *rig = trial->rig;

	test_timeout(600);
	for (unsigned int step = 0; step < 40; step++) {
		test_context("step %u", step);
		INJECT(rig, index ? SIM_FAULT_I2C : SIM_FAULT_GPIO, .count = step, .value = 1);
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram));
		await_view(rig, &trial->scenes[trial->scene]);
		CHECK_SCENE(trial);
	}
	CHECK(faults_seen(rig));
}

TEST(read_ram_works_on_a_panel_that_was_absent_at_probe)
{
	struct rig *rig = rig_prepare(&readable[0].rig);
	struct hd44780_ram ram = {};

	INJECT(rig, SIM_FAULT_UNPLUG);
	rig_plug(rig);
	rig_connect(rig);
	CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram), EIO);
	INJECT(rig, SIM_FAULT_REPLUG);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram));
	CHECK_MEM(ram.ddram, "Linux-", 6);
	CHECK_STR(rig_get(rig, "wait_mode"), "busy-flag");
}

/* A chip that is faster than its datasheet looks the same, so there must be no blanking. */
TEST(a_missed_byte_is_sent_again_unseen)
{
	struct trial *trial = start_unrepaired(&readable[1]);
	struct rig *rig = trial->rig;

	rig_put(rig, "\033[H\033[Lc");
	rig_reset_stats(rig);
	INJECT(rig, SIM_FAULT_LOST_PULSE, .count = 0);
	rig_put(rig, "\033[L-\033[Ld");
	CHECK(!rig_state(rig).chip[0].display_on);
	CHECK_EQ(rig_stats(rig).instructions[SIM_CLEAR], 0);
	CHECK_STR(rig_get(rig, "wait_mode"), "busy-flag");
	check_told(rig, "ok", 0);
}

TEST(the_check_is_one_read)
{
	struct rig *rig = RIG(.bus = RIG_PCF8574, .reads = true);

	rig_put(rig, "a");
	rig_reset_stats(rig);
	rig_put(rig, "bc");
	CHECK_EQ(rig_stats(rig).status_reads, 1);
	CHECK_EQ(rig_stats(rig).data_reads, 0);
}

TEST_EACH(a_missing_panel_gives_eio_and_loses_no_text, watched)
{
	struct rig *rig = start_unrepaired(param)->rig;

	for (int level = 0; level < 2; level++) {
		test_context("reading as all %ds", level);
		rig_put(rig, "\fone");
		INJECT(rig, SIM_FAULT_UNPLUG, .value = level);
		CHECK_ERRNO(write(rig->fd, " two", 4), EIO);
		CHECK_ERRNO(write(rig->fd, " three", 6), EIO);
		CHECK_ERRNO(rig_try_set(rig, "line1", "four"), EIO);
		CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_HOME), EIO);
		CHECK_SCREEN(rig, "one two three\nfour");
		sleep_ms(10000);
		check_told(rig, "fault", level + 1);

		INJECT(rig, SIM_FAULT_REPLUG);
		sleep_ms(1100);
		CHECK_GLASS(rig, "one two three\nfour");
		CHECK_EQ(rig_glass(rig).backlight, 1);
		check_told(rig, "ok", level + 1);
	}
}

/* On eight wires a chip answers reads even if it has missed its Function Set. */
TEST(a_panel_may_come_back_in_the_middle_of_a_try)
{
	struct rig *rig = start_unrepaired(&watched[1])->rig;

	test_timeout(200 * 2);
	for (int ms = 0; ms < 200; ms++) {
		const char *screen = text("one\n%03d", ms);

		test_context("after %d ms", ms);
		INJECT(rig, SIM_FAULT_UNPLUG, .value = 1);
		CHECK_ERRNO(write(rig->fd, text("\f%s", screen), 8), EIO);
		sleep_ms(ms);
		INJECT(rig, SIM_FAULT_REPLUG);
		sleep_ms(1100);
		CHECK_GLASS(rig, screen);
	}
}

TEST_EACH(repair_notices_a_missing_panel_and_wakes_a_poller, watched)
{
	struct rig *rig = trial_start(param)->rig;
	int state = CHECK_OK(open(text("%s/state", rig->sysfs), O_RDONLY));
	char word[8];

	CHECK_EQ(pread(state, word, sizeof(word), 0), strlen("ok\n"));
	CHECK_EQ(poll_for(state, POLLPRI, RECOVERY_MS), 0);

	INJECT(rig, SIM_FAULT_UNPLUG);
	CHECK(poll_for(state, POLLPRI, RECOVERY_MS) & POLLPRI);
	CHECK_EQ(pread(state, word, sizeof(word), 0), strlen("fault\n"));
	CHECK_EQ(poll_for(state, POLLPRI, RECOVERY_MS), 0);

	INJECT(rig, SIM_FAULT_REPLUG);
	CHECK(poll_for(state, POLLPRI, RECOVERY_MS) & POLLPRI);
	CHECK_EQ(pread(state, word, sizeof(word), 0), strlen("ok\n"));
}

TEST(one_i2c_error_leads_to_an_initialisation)
{
	struct trial *trial = start_unrepaired(&backpack);

	rig_reset_stats(trial->rig);
	INJECT(trial->rig, SIM_FAULT_I2C, .count = 7);
	CHECK_OK(trial_try_flip(trial));
	CHECK_SCENE(trial);
	CHECK_EQ(rig_stats(trial->rig).instructions[SIM_CLEAR], 1);
	check_told(trial->rig, "ok", 1);

	rig_reset_stats(trial->rig);
	sleep_ms(RECOVERY_MS);
	CHECK_EQ(rig_stats(trial->rig).i2c_transfers, 0);
}

TEST(the_next_write_need_not_wait_for_a_retry)
{
	struct trial *trial = start_unrepaired(&backpack);

	INJECT(trial->rig, SIM_FAULT_UNPLUG);
	CHECK_ERRNO(trial_try_flip(trial), EIO);
	INJECT(trial->rig, SIM_FAULT_REPLUG);
	CHECK_OK(trial_try_flip(trial));
	CHECK_SCENE(trial);
	check_told(trial->rig, "ok", 1);
}

static unsigned int transfers_in(const struct rig *rig, unsigned int ms)
{
	rig_reset_stats(rig);
	sleep_ms(ms);
	return rig_stats(rig).i2c_transfers;
}

TEST(retries_back_off)
{
	struct trial *trial = start_unrepaired(&backpack);
	struct rig *rig = trial->rig;

	INJECT(rig, SIM_FAULT_UNPLUG);
	CHECK_ERRNO(trial_try_flip(trial), EIO);
	CHECK_RANGE(transfers_in(rig, 1000), 4, 8);
	CHECK_RANGE(transfers_in(rig, 20000), 20, 30);

	/* Nothing that runs by itself may hurry them. */
	rig_set(rig, "repair_interval_ms", "1");
	rig_set(rig, "marquee_step_ms", "50");
	CHECK_ERRNO(rig_try_set(rig, "line0", "far too long for sixteen columns"), EIO);
	CHECK_OK(file_write("/sys/class/leds/lcd::backlight/trigger", "timer"));
	CHECK_RANGE(transfers_in(rig, 20000), 20, 30);
	check_told(rig, "fault", 1);
	CHECK_EQ(klog_count("lcd::backlight"), 0);
}

TEST_EACH(a_nonblocking_writer_hears_from_fsync_and_poll, watched)
{
	struct trial *trial = start_unrepaired(param);
	struct rig *rig = trial->rig;

	CHECK_OK(fcntl(rig->fd, F_SETFL, O_NONBLOCK));
	INJECT(rig, SIM_FAULT_UNPLUG);
	for (int frame = 0; frame < 3; frame++)
		CHECK_OK(trial_try_flip(trial));
	CHECK_EQ(poll_for(rig->fd, POLLOUT, 3000) & POLLOUT, 0);
	CHECK_ERRNO(fsync(rig->fd), EIO);
	check_told(rig, "fault", 1);

	INJECT(rig, SIM_FAULT_REPLUG);
	CHECK_EQ(poll_for(rig->fd, POLLOUT, 1100), POLLOUT);
	CHECK_SCENE(trial);
	CHECK_OK(fsync(rig->fd));
}

TEST_EACH(unbinding_ends_the_retries, watched)
{
	struct trial *trial = start_unrepaired(param);
	struct rig *rig = trial->rig;

	INJECT(rig, SIM_FAULT_UNPLUG);
	CHECK_ERRNO(trial_try_flip(trial), EIO);
	rig_unbind(rig);
	INJECT(rig, SIM_FAULT_REPLUG);
	CHECK_EQ(transfers_in(rig, RECOVERY_MS), 0);
	CHECK_EQ(rig_stats(rig).gpio_calls, 0);

	rig_bind(rig);
	CHECK_HAS(rig_text(rig), "Linux-");
	CHECK_EQ(faults_seen(rig), 0);
}
