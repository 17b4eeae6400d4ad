// SPDX-License-Identifier: GPL-2.0
/* Many writers at once, and writers that are interrupted or killed. */

#include <signal.h>
#include <sys/wait.h>

#include "crowd.h"

#define WRITERS		8
#define FIELD		10
#define LETTERS		3
#define FAIR_SHARE	150
#define PAGE		4096

/* Each writer has half a row, and letters that no other writer has. */
static unsigned int owner_of(int letter)
{
	return (letter - 'A') / LETTERS;
}

/* The letters lie far apart in the write, with sequences that are dropped between them. */
static void fill_own_field(struct rig *rig, unsigned int writer, unsigned int turn)
{
	char bytes[PAGE], *end = bytes;

	end += sprintf(end, "\033[Lx%uy%u;", writer % 2 * FIELD, writer / 2);
	for (int cell = 0; cell < FIELD; cell++) {
		*end++ = 'A' + writer * LETTERS + turn % LETTERS;
		for (int filler = random_below(100); filler--;)
			end = stpcpy(end, "\033[0m");
	}
	fd_write(rig->fd, bytes, end - bytes);
}

static void read_fields(struct rig *rig, unsigned int member, unsigned int turn)
{
	char screen[WRITERS / 2][2 * FIELD + 1];

	CHECK_EQ(pread(rig->fd, screen, sizeof(screen), 0), sizeof(screen));
	for (unsigned int writer = 0; writer < WRITERS; writer++) {
		const char *field = &screen[writer / 2][writer % 2 * FIELD];

		CHECK_MEM(field, field + 1, FIELD - 1);
		CHECK(*field == ' ' || owner_of(*field) == writer);
	}
	sleep_us(700);
}

static void use_ioctls(struct rig *rig, unsigned int member, unsigned int turn)
{
	struct hd44780_ram ram = {};
	__u8 dots = turn;

	rig_move(rig, random_below(4), random_below(21));
	rig_define_glyph(rig, turn % 8, &dots, 1);
	if (rig_info(rig).features & HD44780_FEATURE_READ && turn % 8 == 0)
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram));
	sleep_ms(1);
}

static void use_sysfs(struct rig *rig, unsigned int member, unsigned int turn)
{
	static const char *const switches[] = { "backlight", "wrap", "scroll" };

	rig_set(rig, switches[turn % ARRAY_SIZE(switches)], turn % 2 ? "1" : "0");
	rig_set(rig, "cursor_row", text("%u", turn % 4));
	rig_get(rig, text("line%u", turn % 4));
	CHECK_STR(rig_get(rig, "state"), "ok");
	sleep_ms(1);
}

/* On the glass a field changes from end to end, to one of its owner's letters. */
static void check_fields_changed_whole(const struct rig *rig)
{
	const struct sim_event *events;
	size_t count = rig_events(rig, &events), changes = 0;
	int letter = 0;

	CHECK_EQ(rig_stats(rig).events_dropped, 0);
	for (const struct sim_event *event = events; event < events + count; event++) {
		if (event->type != SIM_EVENT_CELL)
			continue;
		if (changes % FIELD == 0)
			letter = event->cell.code;
		CHECK_EQ(event->column % FIELD, changes++ % FIELD);
		CHECK_EQ(event->cell.code, letter);
		CHECK_EQ(owner_of(letter), event->row * 2 + event->column / FIELD);
	}
	CHECK(changes >= FIELD * WRITERS * FAIR_SHARE / 4);
}

static unsigned int writes_so_far(const struct crowd *crowd)
{
	unsigned int writes = 0;

	for (int writer = 0; writer < WRITERS; writer++)
		writes += crowd->turns[writer];
	return writes;
}

TEST(eight_never_mix_or_starve)
{
	struct crowd *crowd = crowd_gather();
	struct rig *rig = crowd->rig;

	rig_record(rig);
	for (int writer = 0; writer < WRITERS; writer++)
		crowd_add(crowd, O_WRONLY, fill_own_field);
	crowd_add(crowd, O_RDONLY, read_fields);
	crowd_add(crowd, O_RDWR, use_ioctls);
	crowd_add(crowd, O_RDONLY, use_sysfs);
	while (writes_so_far(crowd) < WRITERS * FAIR_SHARE && !test_has_failed())
		sleep_ms(20);
	crowd_disperse(crowd);

	for (int writer = 0; writer < WRITERS; writer++)
		CHECK_RANGE(crowd->turns[writer], FAIR_SHARE / 3, WRITERS * FAIR_SHARE);
	rig_set(rig, "repair_interval_ms", "0");
	CHECK_OK(fsync(rig->fd));
	CHECK_GLASS(rig, rig_screen(rig));
	check_fields_changed_whole(rig);
}

static void draw_frame(struct rig *rig, unsigned int member, unsigned int turn)
{
	char frame[] = "\f0123456789abcdefghij\n0123456789abcdefghij\n0123456789abcdefghij\n";

	for (char *at = frame; *at; at++)
		if (*at > ' ')
			*at = 'a' + random_below(26);
	rig_put(rig, frame);
}

/* With two, one dies on the bus and the other while it waits for its turn. */
TEST(killed_in_mid_frame)
{
	struct rig *rig = rig_attach();

	for (int round = 0; round < 60; round++) {
		struct crowd *crowd = crowd_gather();

		test_context("round %d", round);
		rig_set(rig, "repair_interval_ms", "0");
		crowd_add(crowd, O_WRONLY, draw_frame);
		crowd_add(crowd, O_WRONLY, draw_frame);
		while (!crowd->turns[0] || !crowd->turns[1])
			sleep_ms(1);
		sleep_us(random_below(5000));
		for (int member = 0; member < 2; member++)
			CHECK_OK(kill(crowd->pids[member], SIGKILL));
		for (int member = 0; member < 2; member++)
			CHECK_OK(waitpid(crowd->pids[member], NULL, 0));

		/* Nobody asks for another flush: the dead writers' last change must arrive. */
		for (int ms = 0; ms < 5000 && strcmp(rig_text(rig), rig_screen(rig)); ms += 10)
			sleep_ms(10);
		CHECK_GLASS(rig, rig_screen(rig));
		rig_stop(crowd->rig);
	}
}

static void ignore_signal(int number)
{
}

/* Each write moves the text by a column, so a lost or a repeated one would show. */
static void count_by_shifting(struct rig *rig, unsigned int member, unsigned int turn)
{
	rig_put(rig, text("\033[LR\033[Lx0y0;%020u", turn * 111111));
}

TEST(signalled_in_mid_frame)
{
	struct crowd *crowd = crowd_gather();

	/* Without SA_RESTART in the first writer, and with it in the second. */
	for (int member = 0; member < 2; member++) {
		struct sigaction action = {
			.sa_handler = ignore_signal,
			.sa_flags = member ? SA_RESTART : 0,
		};

		CHECK_OK(sigaction(SIGUSR1, &action, NULL));
		crowd_add(crowd, O_WRONLY, count_by_shifting);
	}
	while (crowd->turns[0] + crowd->turns[1] < 200 && !test_has_failed()) {
		CHECK_OK(kill(crowd->pids[random_below(2)], SIGUSR1));
		sleep_us(100 + random_below(500));
	}
	crowd_disperse(crowd);
	CHECK_EQ(rig_shift(crowd->rig, 0), (crowd->turns[0] + crowd->turns[1]) % 40);
	check_display_works(crowd->rig);
}
