// SPDX-License-Identifier: GPL-2.0
/*
 * Random programs for the interface of version 1.0.0. They keep clear only of
 * what has been changed on purpose, and a comment says so at each such place.
 */

#include <poll.h>
#include <sys/syscall.h>

#include "transcript.h"

#define STEPS		400
#define SYSFS_EVERY	40

struct program {
	struct rig *rig;
	int files[2];
	/*
	 * Changed: which character gets a slot when there are too few. So a program
	 * has four glyphs and four drawn characters, or else every glyph and font.
	 */
	bool draws;
};

static const struct rig_config panels[] = {
	{ "16x2", RIG_GPIO4, 16, 2, .rom = "a00" },
	{ "20x4", RIG_PCF8574, 20, 4, .stock = true },
	{ "16x1", RIG_GPIO4, 16, 1, .reads = true },
	{ "40x4", RIG_GPIO8, 40, 4, .rom = "a02" },
};

static unsigned int a_slot(const struct program *program)
{
	return random_below(program->draws ? 4 : 8);
}

static const char *some_text(const struct program *program, unsigned int most)
{
	const char *result = "";

	for (unsigned int count = 1 + random_below(most); count; count--) {
		if (random_below(8))
			result = text("%s%c", result, ' ' + random_below('[' - ' '));
		else if (random_below(2))
			result = text("%s%c", result, a_slot(program) ?: '\t');
		else if (program->draws)
			result = text("%s%s", result, ONE_OF("é", "e\u0301", "€", "▄", "ä",
							     "\u200b"));
		else
			result = text("%s%s", result, ONE_OF("\xdf ", "\xff", "\x7f", "\x12"));
	}
	return result;
}

/* Changed: CSI d, E, F, X, P, @, b, s, u and ?1049 were dropped. */
static const char *a_csi(void)
{
	switch (random_below(4)) {
	case 0:
		return text("\033[%u;%u%s", random_below(6), random_below(44), ONE_OF("H", "f"));
	case 1:
		return text("\033[%s%s", ONE_OF("", "0", "1", "2", "3"), ONE_OF("J", "K", "K"));
	case 2:
		return text("\033[%s%s", ONE_OF("", "0", "2", "7", "99999999999"),
			    ONE_OF("A", "B", "C", "D", "G", "m", "r", "n"));
	default:
		return ONE_OF("\033[?25h", "\033[?25l", "\033[?7h", "\033[?7l", "\033]0;title\a",
			      "\033(B", "\033[1;31m", "\033[H", "\033[12\n", "\033=");
	}
}

static const char *a_display_escape(const struct program *program)
{
	switch (random_below(8)) {
	case 0:
		return text("\033[Lx%uy%u;", random_below(44), random_below(6));
	case 1:
		return text("\033[LG%u%0*x;", a_slot(program), random_below(20), random_below(~0));
	case 2:
		if (!program->draws)
			return ONE_OF("\033[LF", "\033[Lf", "\033[LN", "\033[LN", "\033[Ln");
		return ONE_OF("\033%@", "\033%G", "\033%G", "\033%G");
	case 3:
		return ONE_OF("\033[LI", "\033[LD", "\033[LD", "\033[LD", "\033[Ld");
	default:
		return text("\033[L%s", ONE_OF("D", "C", "c", "B", "b", "+", "-", "l", "r", "L",
					       "R", "k", "z"));
	}
}

static const char *a_piece(const struct program *program, int fd)
{
	switch (random_below(10)) {
	case 0:
	case 1:
		return ONE_OF("\n", "\n", "\r\n", "\r", "\b", "\f", "\016");
	case 2:
		return a_csi();
	case 3:
	case 4:
		return a_display_escape(program);
	case 5:
		/* Changed: each file has a saved cursor. Here one file saves and resets. */
		if (fd != program->files[0])
			return "\0338";
		return ONE_OF("\0337", "\0337", "\0338", "\0338", "\033c");
	default:
		return some_text(program, 14);
	}
}

const char *some_output(void)
{
	return a_piece(&(struct program){ .draws = true }, 0);
}

static void write_something(const struct program *program)
{
	int fd = program->files[random_below(2)];
	char bytes[512] = "";
	size_t size, first;

	for (int pieces = 1 + random_below(4); pieces; pieces--)
		strcat(bytes, a_piece(program, fd));
	size = strlen(bytes);
	first = random_below(4) ? size : random_below(size);
	record("write to %d \"%s\" %zu", fd == program->files[1], quoted(bytes, size), first);
	fd_write(fd, bytes, first);
	/* Changed: which writes renew a hold. */
	if (first < size) {
		sleep_ms(50);
		fd_write(fd, bytes + first, size - first);
	}
}

/* Changed: lineN drops trailing spaces and colours, number files take CRLF, more ROMs. */
static void store_something(const struct program *program)
{
	const char *file, *value;

	switch (random_below(6)) {
	case 0:
	case 1:
		file = text("line%u", random_below(4));
		value = some_text(program, 48);
		value = text("%s.%s", value, ONE_OF("", "\n", "\r\n"));
		break;
	case 2:
		file = ONE_OF("cursor_row", "cursor_column");
		value = ONE_OF("0", "1", "3\n", "16", "17", "0x2", "-1", "99", "one");
		break;
	case 3:
		file = ONE_OF("rom", "encoding");
		value = ONE_OF("a00", "A02\n", "cyrillic", "unknown", "utf8", "UTF8", "raw", "a01");
		break;
	default:
		file = ONE_OF("display", "cursor", "blink", "backlight", "scroll", "wrap", "rows");
		value = ONE_OF("0", "1", "1\n", "on", "Y", "off", "2", "\n");
	}
	record_store(program->rig, file, value);
}

static void call_glyph(const struct program *program, int fd)
{
	struct hd44780_glyph glyph = { .slot = a_slot(program) };
	bool sets = random_below(3);

	glyph.slot += seldom(8);
	glyph.flags = seldom(1 + random_below(2));
	for (int row = 0; sets && row < 8; row++)
		glyph.rows[row] = random_below(32);
	glyph.rows[random_below(16)] |= seldom(0x21);
	record_ioctl(fd, sets ? HD44780_IOC_SET_GLYPH : HD44780_IOC_GET_GLYPH, &glyph);
}

static void call_mode(const struct program *program, int fd)
{
	struct hd44780_mode mode = { .mask = 1 << random_below(program->draws ? 8 : 10) };

	mode.mask |= seldom(1 << 31);
	mode.flags = random_below(3) ? 0 : mode.mask;
	if (mode.mask == HD44780_MODE_DISPLAY_ON)
		mode.flags ^= mode.mask;
	record_ioctl(fd, HD44780_IOC_SET_MODE, &mode);
}

static void call_something(const struct program *program, int fd)
{
	static const unsigned long plain[] = {
		HD44780_IOC_CLEAR, HD44780_IOC_HOME, HD44780_IOC_REINIT, HD44780_IOC_GET_MODE,
		HD44780_IOC_SET_CURSOR, _IO(HD44780_IOC_TYPE, 0xff), _IO('x', 0),
	};
	struct hd44780_cursor cursor = {};
	__u32 words[8] = {};

	switch (random_below(7)) {
	case 0:
		record_ioctl(fd, plain[random_below(ARRAY_SIZE(plain))], NULL);
		break;
	case 1:
		cursor.row = random_below(program->rig->config.rows + 1);
		cursor.column = random_below(program->rig->config.columns + 3);
		cursor.flags = random_below(18);
		cursor.reserved = seldom(1);
		record_ioctl(fd, HD44780_IOC_SET_CURSOR, &cursor);
		break;
	case 2:
		call_glyph(program, fd);
		break;
	case 3:
		*words = random_below(9) - 4;
		*words += seldom(1000);
		record_ioctl(fd, HD44780_IOC_SHIFT, words);
		break;
	case 4:
		record_ioctl(fd, random_below(2) ? HD44780_IOC_GET_INFO : HD44780_IOC_TEST_BUS,
			     words);
		break;
	default:
		call_mode(program, fd);
	}
}

static void play(const char *name, const struct rig_config *panel, bool draws)
{
	struct rig *rig = transcript_start(name, panel);
	struct program program = { rig, { rig->fd, rig_open(rig, O_WRONLY) }, draws };
	int read_only = rig_open(rig, O_RDONLY);

	for (int step = 1; step <= STEPS; step++) {
		unsigned int kind = random_below(10);

		if (kind < 6)
			write_something(&program);
		else if (kind < 7)
			store_something(&program);
		else
			call_something(&program, random_below(10) ? rig->fd : read_only);
		record_display(rig);
		if (step % SYSFS_EVERY == 0)
			record_sysfs(rig);
	}
}

TEST_EACH(text, panels)
{
	play("driver-text", param, true);
}

TEST_EACH(codes, panels)
{
	play("driver-codes", param, false);
}

static const struct rig_config wirings[] = {
	{ "gpio", RIG_GPIO4, 20, 4, .reads = true },
	{ "backpack", RIG_PCF8574, 16, 2 },
};

static void record_for_a_while(const struct rig *rig, int times, int interval_ms)
{
	__u64 next = now_ns() + interval_ms * 500000ULL;

	for (; times; times--, next += interval_ms * 1000000ULL) {
		sleep_us((next - now_ns()) / 1000);
		record_glass(rig);
	}
}

/* Each look falls midway between two changes. */
TEST_EACH(timers, wirings)
{
	struct rig *rig = transcript_start("driver-timers", param);

	rig_put(rig, "old\nrows\033[L-");
	rig_put(rig, "\fheld\n");
	record_glass(rig);
	record_display(rig);
	rig_put(rig, "\033[L*");
	record_for_a_while(rig, 6, 1000);
	record_store(rig, "marquee_step_ms", "2000");
	record_store(rig, "line1", "A line that is too long for its row");
	record_for_a_while(rig, 8, 2000);
	record_sysfs(rig);
}

static void record_every_call(int fd)
{
	struct pollfd events = { fd, POLLIN | POLLOUT };
	struct hd44780_ram ram = {};
	char byte;

	record_call("write", write(fd, "text", 4));
	record_call("write from NULL", syscall(SYS_write, fd, NULL, 1));
	record_call("fsync", fsync(fd));
	record_call("read", pread(fd, &byte, 1, 0));
	record_call("seek", lseek(fd, 3, SEEK_SET));
	record_call("poll", poll(&events, 1, 0));
	record("events %#x", events.revents);
	record_ioctl(fd, HD44780_IOC_HOME, NULL);
	record_call("READ_RAM", ioctl(fd, HD44780_IOC_READ_RAM, &ram));
	record("%s", quoted(ram.ddram, sizeof(ram.ddram)));
}

TEST_EACH(errors, wirings)
{
	struct rig *rig = transcript_start("driver-errors", param);

	record_every_call(rig->fd);
	record_every_call(rig_open(rig, O_RDONLY));
	record_every_call(rig_open(rig, O_WRONLY | O_NONBLOCK));
	record_store(rig, "line0", text("%01025d", 0));
	record_store(rig, "repair_interval_ms", "-1");
	record_call("LED", file_write(LED "brightness", "0"));
	record_display(rig);

	rig_unbind(rig);
	record_glass(rig);
	record_every_call(rig->fd);
	record_sysfs(rig);
}

/* Changed: a fault that passes is no error. This one stays. */
TEST_EACH(unplugged, wirings)
{
	struct rig *rig = transcript_start("driver-unplugged", param);

	rig->allow_violations = true;
	INJECT(rig, SIM_FAULT_UNPLUG);
	record_call("write", write(rig->fd, "kept", 4));
	record_call("fsync", fsync(rig->fd));
	record_store(rig, "line1", "also kept");
	record("%s", rig_get(rig, "state"));
	INJECT(rig, SIM_FAULT_REPLUG);
	rig_set(rig, "repair_interval_ms", "5000");
	sleep_ms(13000);
	record_display(rig);
	record("%s", rig_get(rig, "state"));
}
