// SPDX-License-Identifier: GPL-2.0
/* Random programs for the windows and the escapes of version 1.1.0. */

#include "transcript.h"

#define STEPS	400
#define FILES	4

static const struct rig_config panels[] = {
	{ "20x4", RIG_GPIO4, 20, 4, .rom = "a00" },
	{ "16x2", RIG_GPIO8, 16, 2, .rom = "a02" },
};

static const char *a_piece(void)
{
	const char *piece;

	switch (random_below(8)) {
	case 0:
		return text("\033[%s%s", ONE_OF("", "0", "2", "7", "99"),
			    ONE_OF("d", "E", "F", "X", "P", "@", "b", "s", "u"));
	case 1:
		return ONE_OF("\033[?1049h", "\033[?1049l", "\033[?1049l", "\033[s", "\033[u",
			      "\033[31mred\033[m  ", "A text that is too long for its row");
	default:
		/* The display stays on, since an alert may switch it on. */
		piece = some_output();
		return strcmp(piece, "\033[Ld") ? piece : "\033[L-";
	}
}

/* There are few places, so that windows are often taken over and removed. */
static void set_window(int fd)
{
	static const __u32 kinds[] = {
		0, 0, 0, HD44780_WINDOW_LINE, HD44780_WINDOW_LINE | HD44780_WINDOW_CENTER,
		HD44780_WINDOW_LINE | HD44780_WINDOW_RIGHT, HD44780_WINDOW_LIGHT,
	};
	static const struct hd44780_window places[] = {
		{ }, { 1 }, { 0, 2, 1, 6 }, { 1, 9, 1 }, { 0, 5, 2, 8 }, { 1, 15, 1, 1 },
	};
	struct hd44780_window window = places[random_below(ARRAY_SIZE(places))];

	window.layer = 100 * !random_below(3);
	window.flags = kinds[random_below(ARRAY_SIZE(kinds))];
	window.flags |= random_below(3) ? 0 : HD44780_WINDOW_KEEP;
	window.timeout_ms = random_below(2) ? 0 : 1500 + 1000 * random_below(12);
	if (!random_below(4)) {
		window.flags = HD44780_WINDOW_REMOVE | (window.flags & HD44780_WINDOW_LINE);
		window.timeout_ms = seldom(500);
	}
	if (!random_below(2)) {
		window.row += seldom(3);
		window.columns += seldom(14);
		window.layer += seldom(HD44780_MAX_LAYER);
		window.flags |= seldom(HD44780_WINDOW_RIGHT);
		window.flags |= seldom(1U << 31);
	}
	record_ioctl(fd, HD44780_IOC_SET_WINDOW, &window);
}

static void call_something(int fd)
{
	struct hd44780_cursor cursor = { random_below(3), random_below(10), random_below(16) };
	struct hd44780_mode mode = { HD44780_MODE_BACKLIGHT << random_below(7) };
	__s32 shift = random_below(3) - 1;

	switch (random_below(6)) {
	case 0:
		record_ioctl(fd, random_below(2) ? HD44780_IOC_CLEAR : HD44780_IOC_HOME, NULL);
		break;
	case 1:
		record_ioctl(fd, HD44780_IOC_SHIFT, &shift);
		break;
	case 2:
	case 3:
		record_ioctl(fd, HD44780_IOC_SET_CURSOR, &cursor);
		break;
	default:
		mode.flags = random_below(3) ? 0 : mode.mask;
		record_ioctl(fd, HD44780_IOC_SET_MODE, &mode);
	}
}

static void take_step(const struct rig *rig, int *fd)
{
	unsigned int kind = random_below(16);
	const char *bytes;

	if (kind < 8) {
		bytes = text("%s%s%s", a_piece(), a_piece(), a_piece());
		record_call(quoted(bytes, strlen(bytes)), write(*fd, bytes, strlen(bytes)));
	} else if (kind < 12) {
		set_window(*fd);
	} else if (kind < 15) {
		call_something(*fd);
	} else {
		record_call("close", close(*fd));
		*fd = rig_open(rig, O_RDWR);
	}
	record_ioctl(*fd, HD44780_IOC_GET_CURSOR, &(struct hd44780_cursor){});
	record_ioctl(*fd, HD44780_IOC_GET_MODE, &(struct hd44780_mode){});
}

TEST_EACH(random, panels)
{
	struct rig *rig = transcript_start("windows-random", param);
	int files[FILES];

	for (int i = 0; i < FILES; i++)
		files[i] = rig_open(rig, O_RDWR);
	for (int step = 1; step <= STEPS; step++) {
		unsigned int file = random_below(FILES);

		next_second();
		record("file %u", file);
		take_step(rig, &files[file]);
		record_display(rig);
		record_windows(rig);
		if (step % 50 == 0)
			record_settings(rig);
	}
}

TEST_EACH(limits, panels)
{
	struct rig *rig = transcript_start("windows-limits", param);
	struct hd44780_window window = { .flags = HD44780_WINDOW_LINE | HD44780_WINDOW_KEEP };
	int fd;

	record_ioctl(rig_open(rig, O_RDONLY), HD44780_IOC_SET_WINDOW, &window);
	record_ioctl(rig->fd, HD44780_IOC_SET_WINDOW, NULL);
	record_ioctl(rig->fd, HD44780_IOC_GET_WINDOWS, NULL);
	for (; window.layer <= HD44780_MAX_WINDOWS; window.layer++) {
		fd = rig_open(rig, O_WRONLY);
		record_ioctl(fd, HD44780_IOC_SET_WINDOW, &window);
		record_call("too long", write(fd, text("%01025d", 0), 1025));
		fd_put(fd, text("Layer %u scrolls along its row", window.layer));
		close(fd);
	}
	rig_put(rig, "\033[?1049h\nNo room");
	record_display(rig);
	record_windows(rig);

	next_second();
	record_store(rig, "marquee_step_ms", "1000");
	sleep_ms(500);
	for (int step = 0; step < 12; step++, sleep_ms(1000))
		record_glass(rig);
	rig_unbind(rig);
	record_ioctl(rig->fd, HD44780_IOC_SET_WINDOW, &window);
}
