// SPDX-License-Identifier: GPL-2.0
/* Ordinary programs on a backpack, through ordinary faults. */

#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

#include "repair.h"

#define MS		1000000ULL
#define WRITERS		100

static struct rig *backpack(void)
{
	return RIG(.bus = RIG_PCF8574);
}

static const struct loop {
	const char *name;
	/* It shows 0 to 9 in one row, and fails if a write does. */
	const char *script;
} loops[] = {
	{ "echo", "set -e; for i in {0..9}; do echo -n $i >/dev/lcd; sleep .2; done" },
	{ "tail", ": >$TMPDIR/log; for i in {0..9}; do echo -n $i; sleep .2; done >>$TMPDIR/log &\n"
		  "tail -s .05 --pid=$! -c +1 -f $TMPDIR/log >/dev/lcd" },
	{ "python", "python3 -ISc 'import time\nlcd = open(\"/dev/lcd\", \"w\")\n"
		    "for i in range(10):\n\tprint(i, end=\"\", file=lcd, flush=True)\n"
		    "\ttime.sleep(.2)'" },
};

static pid_t start_loop(const struct loop *loop)
{
	pid_t pid = test_fork();

	if (!pid) {
		shell(loop->script);
		_exit(0);
	}
	return pid;
}

static void await_text(const struct rig *rig, const char *start)
{
	while (strncmp(rig_screen(rig), start, strlen(start)) && !test_has_failed())
		sleep_ms(20);
}

TEST_EACH(a_loop_outlives_missed_bytes, loops)
{
	struct rig *rig = backpack();
	pid_t loop;

	rig->allow_violations = true;
	rig_put(rig, "\f");
	loop = start_loop(param);
	for (int digits = 1; digits < 9; digits += 2) {
		await_text(rig, text("%.*s", digits, "0123456789"));
		sleep_ms(100);
		INJECT(rig, SIM_FAULT_I2C, .count = digits / 2);
	}
	test_wait(loop);
	CHECK_GLASS(rig, "0123456789");
	CHECK_EQ(faults_seen(rig), 4);
	CHECK_STR(rig_get(rig, "state"), "ok");
}

TEST_EACH(without_write_errors_a_loop_outlives_unplugging, loops)
{
	struct rig *rig = backpack();
	pid_t loop;

	rig->allow_violations = true;
	rig_set(rig, "write_errors", "0");
	rig_put(rig, "\f");
	loop = start_loop(param);
	await_text(rig, "01");
	INJECT(rig, SIM_FAULT_UNPLUG);
	test_wait(loop);
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(1100);
	CHECK_GLASS(rig, "0123456789");
}

TEST(without_write_errors_only_fsync_and_state_tell)
{
	struct rig *rig = backpack();

	CHECK_STR(rig_get(rig, "write_errors"), "1");
	INJECT(rig, SIM_FAULT_I2C_HANG);
	CHECK_ERRNO(write(rig->fd, "a", 1), EIO);
	rig_set(rig, "write_errors", "0");

	rig_reset_stats(rig);
	rig_put(rig, "b");
	rig_set(rig, "line1", "c");
	rig_move(rig, 0, 5);
	CHECK_EQ(rig_stats(rig).i2c_errors, 0);
	CHECK_EQ(poll(&(struct pollfd){ rig->fd, POLLOUT }, 1, 0), 1);
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_STR(rig_get(rig, "state"), "fault");

	rig->allow_violations = true;
	INJECT(rig, SIM_FAULT_HEAL);
	CHECK_OK(fsync(rig->fd));
	CHECK_GLASS(rig, "ab\nc");
}

/* The first transfer and three more tries may fail, each at its first byte. */
TEST_RANGE(a_call_tries_three_times_more, 2)
{
	struct rig *rig = backpack();

	rig->allow_violations = true;
	INJECT(rig, SIM_FAULT_I2C, .value = 3 + index);
	CHECK_EQ(write(rig->fd, "a", 1), index ? -1 : 1);
	CHECK_EQ(faults_seen(rig), 1);
	sleep_ms(index * 300);
	CHECK_GLASS(rig, "a");
}

TEST(no_try_starts_after_a_second)
{
	struct rig *rig = backpack();
	__u64 start = now_ns();

	rig_reset_stats(rig);
	INJECT(rig, SIM_FAULT_I2C_HANG, .value = 520);
	CHECK_ERRNO(write(rig->fd, "a", 1), EIO);
	CHECK_RANGE(now_ns() - start, 1040 * MS, 1050 * MS);
	CHECK_EQ(rig_stats(rig).i2c_errors, 2);
	INJECT(rig, SIM_FAULT_HEAL);
}

/* The older attempt is a retry of the driver's, which hangs until after the write has begun. */
TEST(a_write_gets_no_error_from_an_older_attempt)
{
	struct rig *rig = backpack();

	INJECT(rig, SIM_FAULT_I2C_HANG);
	CHECK_ERRNO(write(rig->fd, "\fa", 2), EIO);
	rig_reset_stats(rig);
	while (!rig_stats(rig).i2c_errors)
		sleep_ms(10);
	INJECT(rig, SIM_FAULT_HEAL);
	rig_put(rig, "b");
	CHECK_GLASS(rig, "ab");
}

TEST(a_loop_of_initialisations_does_not_keep_a_pass_going)
{
	struct rig *rig = RIG(.bus = RIG_PCF8574, .reads = true);
	int fd = rig_open(rig, O_WRONLY | O_NONBLOCK);
	pid_t loop = test_fork();
	__u64 start;

	for (int i = 0; !loop; i++, sleep_ms(20)) {
		fd_put(fd, "\033[LI");
		if (i == 3 * REPAIR_MS / 20)
			_exit(0);
	}
	sleep_ms(RECOVERY_MS);
	start = now_ns();
	CHECK_HAS(shell("lcdctl ram"), "ddram 00:");
	CHECK_RANGE(now_ns() - start, 0, 1000 * MS);
	test_wait(loop);
}

/* Half of them write to the device, and half to sysfs, which unbind must wait for. */
static void start_writers(const struct rig *rig, pid_t *writers, bool for_ever)
{
	for (int i = 0; i < WRITERS; i++) {
		int result;

		writers[i] = test_fork();
		if (writers[i])
			continue;
		do {
			result = i % 2 ? write(rig->fd, "x", 1) : rig_try_set(rig, "line1", "x");
		} while (for_ever && (result >= 0 || errno == EIO));
		_exit(result >= 0 || (!for_ever && errno != EIO));
	}
}

static void wait_for_all(const pid_t *writers)
{
	for (int i = 0; i < WRITERS; i++)
		test_wait(writers[i]);
}

/* The first writer's attempt began before the others wrote, so they share a second one. */
TEST(two_attempts_answer_a_hundred_writers)
{
	struct rig *rig = backpack();
	pid_t writers[WRITERS];

	rig_reset_stats(rig);
	INJECT(rig, SIM_FAULT_I2C_HANG, .value = 5000);
	start_writers(rig, writers, false);
	wait_for_all(writers);
	CHECK_EQ(rig_stats(rig).i2c_errors, 2);
	INJECT(rig, SIM_FAULT_HEAL);
}

TEST(a_hung_bus_is_noticed_behind_a_gpio_chip)
{
	struct rig *rig = RIG(.bus = RIG_EXPANDER);

	rig_reset_stats(rig);
	INJECT(rig, SIM_FAULT_I2C_HANG);
	CHECK_ERRNO(write(rig->fd, "a whole row", 11), EIO);
	/* One for each line that changes together with E, and a read. */
	CHECK_RANGE(rig_stats(rig).i2c_errors, 1, 6);

	rig->allow_violations = true;
	INJECT(rig, SIM_FAULT_HEAL);
	sleep_ms(RECOVERY_MS);
	CHECK_GLASS(rig, "a whole row");
}

TEST(writers_on_a_hung_bus_hold_up_neither_suspend_nor_unbind)
{
	struct rig *rig = backpack();
	pid_t writers[WRITERS];

	INJECT(rig, SIM_FAULT_I2C_HANG);
	start_writers(rig, writers, true);
	sleep_ms(2500);
	suspend_for(10);

	/* The transfer under way, and the first of the farewell. */
	sleep_ms(2500);
	rig_reset_stats(rig);
	rig_unbind(rig);
	CHECK_RANGE(rig_stats(rig).i2c_errors, 1, 2);
	wait_for_all(writers);
	INJECT(rig, SIM_FAULT_HEAL);
}

TEST(a_loose_contact_does_not_fill_the_log)
{
	struct rig *rig = backpack();
	__u64 end = now_ns() + 60000 * MS;

	rig->allow_violations = true;
	klog_clear();
	INJECT(rig, SIM_FAULT_I2C_LOOSE, .value = 600);
	for (int i = 0; now_ns() < end; i++, sleep_ms(100))
		rig_try_set(rig, "line0", text("%1$d %1$d %1$d %1$d", i));
	CHECK(faults_seen(rig) > 20);
	CHECK_EQ(klog_count(FAULT_LINE), 10);
	CHECK_EQ(klog_count("hd44780"), 20);

	/* A fault that lasts is told once the limit allows. */
	INJECT(rig, SIM_FAULT_UNPLUG);
	test_timeout(700);
	sleep_ms(600 * 1000);
	CHECK_EQ(klog_count(FAULT_LINE), 11);
}

TEST(a_loop_that_repeats_its_settings_does_not_put_repair_off)
{
	struct rig *rig = backpack();

	rig_put(rig, "text");
	INJECT(rig, SIM_FAULT_SCRAMBLE, .value = 1);
	for (int second = 0; second < RECOVERY_MS / 1000; second++) {
		rig_set(rig, "repair_interval_ms", text("%u", REPAIR_MS));
		sleep_ms(1000);
	}
	CHECK_GLASS(rig, "text");
}

/* What one dump costs the writer, in reads of the chip's RAM. */
#define DUMP_READS	(80 + 64)

TEST(readers_of_ram_do_not_starve_a_writer)
{
	struct rig *rig = RIG(.bus = RIG_PCF8574, .reads = true);
	pid_t readers[10];

	for (size_t i = 0; i < ARRAY_SIZE(readers); i++) {
		int fd = rig_open(rig, O_RDONLY);

		readers[i] = test_fork();
		while (!readers[i])
			CHECK_OK(ioctl(fd, HD44780_IOC_READ_RAM, &(struct hd44780_ram){}));
		close(fd);
	}
	for (int i = 0; i < 5; i++) {
		sleep_ms(130);
		rig_reset_stats(rig);
		rig_put(rig, text("\f%d", i));
		CHECK_RANGE(rig_stats(rig).data_reads, 1, DUMP_READS + 1);
		CHECK_GLASS(rig, text("%d", i));
	}
	for (size_t i = 0; i < ARRAY_SIZE(readers); i++) {
		CHECK_OK(kill(readers[i], SIGKILL));
		CHECK_OK(waitpid(readers[i], NULL, 0));
	}
}
