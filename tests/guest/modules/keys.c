// SPDX-License-Identifier: GPL-2.0
/* The five keys of the Pi plate. */

#include <signal.h>
#include <sys/wait.h>

#include <linux/input.h>

#include "common.h"

/* A brisk tap. */
#define PRESS_MS	50

static const struct key {
	unsigned int bit, code;
} keys[] = {
	{ SIM_KEY_SELECT, KEY_ENTER }, { SIM_KEY_RIGHT, KEY_RIGHT }, { SIM_KEY_DOWN, KEY_DOWN },
	{ SIM_KEY_UP, KEY_UP }, { SIM_KEY_LEFT, KEY_LEFT },
};

/* The events so far, as "+28-28" for a press and a release of KEY_ENTER. */
static const char *events(int fd)
{
	const char *seen = "";
	struct input_event event;

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			seen = text("%s%c%u", seen, event.value ? '+' : '-', event.code);
	return seen;
}

static void check_tap(const struct rig *rig, int fd, const struct key *key)
{
	rig_keys(rig, key->bit);
	sleep_ms(PRESS_MS);
	rig_keys(rig, 0);
	sleep_ms(PRESS_MS);
	CHECK_STR(events(fd), text("+%u-%u", key->code, key->code));
}

static const struct rig_config adapters[] = {
	{ "i2c", PLATE },
	{ "smbus", PLATE, SMBUS_ONLY },
	{ "plate-clone", PLATE_CLONE },
};

TEST_EACH(each_key_has_its_code, adapters)
{
	struct rig *rig = rig_start(param);
	int fd = open_keys(rig);

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		check_tap(rig, fd, &keys[i]);
	rig_keys(rig, SIM_KEY_UP | SIM_KEY_LEFT);
	sleep_ms(6000);
	CHECK_STR(events(fd), text("+%u+%u", KEY_UP, KEY_LEFT));
}

TEST(polled_only_while_open)
{
	struct rig *rig = RIG(PLATE);
	int fd;

	rig_set(rig, "repair_interval_ms", "0");
	fd = open_keys(rig);
	rig_reset_stats(rig);
	sleep_ms(1000);
	CHECK_RANGE(rig_stats(rig).i2c_reads, 30, 51);
	close(fd);
	rig_reset_stats(rig);
	sleep_ms(1000);
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
}

TEST(no_press_is_lost_during_output)
{
	struct rig *rig = RIG(PLATE, .columns = 20, .rows = 4);
	int fd = open_keys(rig);
	pid_t writer;

	rig_set(rig, "repair_interval_ms", "200");
	writer = test_fork();
	while (!writer)
		frame_us(rig);
	for (int tap = 0; tap < 50; tap++) {
		test_context("tap %d", tap);
		sleep_us(random_below(20000));
		check_tap(rig, fd, &keys[tap % ARRAY_SIZE(keys)]);
	}
	CHECK(rig_stats(rig).data_writes > 8000);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	CHECK_STR(rig_get(rig, "faults"), "0");
}

TEST(a_fault_presses_no_key)
{
	struct rig *rig = RIG(PLATE);
	int fd = open_keys(rig);

	INJECT(rig, SIM_FAULT_BOARD_RESET);
	sleep_ms(6000);
	CHECK_STR(events(fd), "");
	check_tap(rig, fd, &keys[0]);

	INJECT(rig, SIM_FAULT_UNPLUG);
	sleep_ms(6000);
	INJECT(rig, SIM_FAULT_REPLUG);
	sleep_ms(2000);
	CHECK_STR(events(fd), "");
	check_tap(rig, fd, &keys[1]);
}

TEST(they_work_after_suspend_and_go_at_unbind)
{
	struct rig *rig = RIG(PLATE, .supply = true);
	int fd = open_keys(rig);
	struct input_event event;

	suspend_for(5);
	CHECK_OK(fsync(rig->fd));
	check_tap(rig, fd, &keys[2]);
	rig_unbind(rig);
	CHECK_ERRNO(read(fd, &event, sizeof(event)), ENODEV);
}

TEST(the_backpack_has_none)
{
	CHECK(!file_exists(text("%s/input", RIG(MCP23008)->device)));
}
