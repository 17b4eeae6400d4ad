// SPDX-License-Identifier: GPL-2.0

#include <stdarg.h>
#include <sys/stat.h>

#include "transcript.h"
#include "lcdctl/lcdctl.h"

#define PAST_A_HOLD_MS		50
#define LONGEST_PROGRAM_S	900
#define SECOND_NS		1000000000ULL
#define WINDOW_FLAGS		0x11f
#define WINDOW_STATES		0x3

static FILE *transcript;

static void end_transcript(void *unused)
{
	CHECK_OK(fclose(transcript));
}

void transcript_open(const char *program, const char *variant)
{
	const char *name = text("%s-%s", program, variant);
	__u64 seed = 0;

	test_timeout(LONGEST_PROGRAM_S);
	transcript = fopen(text("%s/%s", getenv("OUT"), name), "we");
	CHECK(transcript);
	test_defer(end_transcript, NULL);
	while (*name)
		seed = seed * 31 + *name++;
	random_seed(seed);
}

struct rig *transcript_start(const char *program, const struct rig_config *panel)
{
	struct rig *rig = rig_start(panel);

	transcript_open(program, panel->name);
	record_display(rig);
	record_sysfs(rig);
	/* The versions differ in speed, so nothing may depend on the time. */
	rig_set(rig, "repair_interval_ms", "0");
	rig_set(rig, "marquee_step_ms", "0");
	return rig;
}

void record(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vfprintf(transcript, format, arguments);
	va_end(arguments);
	fputc('\n', transcript);
}

void record_call(const char *what, long result)
{
	record("%s = %s", what, result < 0 ? strerrorname_np(errno) : text("%ld", result));
}

void record_store(const struct rig *rig, const char *file, const char *value)
{
	int result = rig_try_set(rig, file, value), error = errno;
	const char *what = text("%s <- \"%s\"", file, quoted(value, strlen(value)));

	errno = error;
	record_call(what, result);
}

void record_ioctl(int fd, unsigned long command, void *argument)
{
	const char *words = "";
	int result, error;

	result = ioctl(fd, command, argument);
	error = errno;
	for (size_t i = 0; argument && i < _IOC_SIZE(command) / sizeof(__u32); i++)
		words = text("%s %x", words, ((__u32 *)argument)[i]);
	words = text("ioctl %#lx%s", command, words);
	errno = error;
	record_call(words, result);
}

/* Which slot holds a drawn character is the driver's own affair. */
static void record_cell(const struct sim_cell *cell)
{
	if (cell->flags & SIM_CELL_CURSOR)
		fputs("<cursor>", transcript);
	if (cell->flags & SIM_CELL_BLINK)
		fputs("<blink>", transcript);
	if (!(cell->flags & SIM_CELL_DRIVEN)) {
		fputc('~', transcript);
	} else if (cell->flags & SIM_CELL_CGRAM) {
		fputc('<', transcript);
		for (int row = 0; row < (cell->flags & SIM_CELL_TALL ? SIM_DOT_ROWS : 8); row++)
			fprintf(transcript, "%02x", cell->dots[row]);
		fputc('>', transcript);
	} else {
		fputs(quoted(&cell->code, 1), transcript);
	}
}

void record_glass(const struct rig *rig)
{
	struct sim_glass glass = rig_glass(rig);

	fputs("  glass |", transcript);
	for (unsigned int row = 0; row < glass.rows; row++) {
		for (unsigned int column = 0; column < glass.columns; column++)
			record_cell(&glass.cells[row][column]);
		fputc('|', transcript);
	}
	record(" light %u", glass.backlight);
}

static const char *contents(int fd)
{
	char bytes[1024];
	ssize_t size = pread(fd, bytes, sizeof(bytes), 0);

	return size < 0 ? strerrorname_np(errno) : quoted(bytes, size);
}

void record_display(const struct rig *rig)
{
	struct hd44780_cursor cursor;

	sleep_ms(PAST_A_HOLD_MS);
	fsync(rig->fd);
	record_glass(rig);
	cursor = rig_cursor(rig);
	record("  read \"%s\" cursor %u,%u,%#x modes %#x", contents(rig->fd), cursor.row,
	       cursor.column, cursor.flags, rig_modes(rig));
}

void record_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	struct stat status;

	if (fd < 0) {
		record_call(path, fd);
		return;
	}
	CHECK_OK(fstat(fd, &status));
	record("%s %o \"%s\"", path, status.st_mode, contents(fd));
	close(fd);
}

void record_sysfs(const struct rig *rig)
{
	static const char *const files[] = {
		"rows", "columns", "label", "bus", "display", "cursor", "blink", "backlight",
		"scroll", "wrap", "cursor_row", "cursor_column", "encoding", "rom", "line0",
		"line1", "line2", "line3", "marquee_step_ms", "wait_mode", "repair_interval_ms",
		"state", "faults", "dev",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		record_file(text("%s/%s", rig->sysfs, files[i]));
	record_file(LED "brightness");
	record_file(LED "max_brightness");
}

void record_settings(const struct rig *rig)
{
	static const char *const files[] = {
		"write_errors", "on_shutdown", "backlight_flash_ms", "contrast", "max_contrast",
	};

	record_sysfs(rig);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		record_file(text("%s/%s", rig->sysfs, files[i]));
	record_file(LED "multi_index");
	record_file(LED "multi_intensity");
}

void record_levels(const struct rig *rig)
{
	struct sim_glass glass = rig_glass(rig);

	record("  pwm %u color %u,%u,%u contrast %u", glass.pwm_permille, glass.color[0],
	       glass.color[1], glass.color[2], glass.contrast);
}

/* A later lcdctl may set flags that version 1.1.0 does not know. */
void record_windows(const struct rig *rig)
{
	struct hd44780_window_list list;

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_GET_WINDOWS, &list));
	for (struct hd44780_window_entry *at = list.entries; list.count--; at++)
		record("  window %u,%u %ux%u layer %u flags %#x timeout %u state %u left %u s",
		       at->window.row, at->window.column, at->window.columns, at->window.rows,
		       at->window.layer, at->window.flags & WINDOW_FLAGS, at->window.timeout_ms,
		       at->state & WINDOW_STATES, at->remaining_ms / 1000);
}

void next_second(void)
{
	sleep_us((SECOND_NS - now_ns() % SECOND_NS) / 1000 + 1);
}

void set_input(const void *bytes, size_t size)
{
	const char *path = text("%s/input", getenv("TMPDIR"));

	create_file(path, bytes, size);
	CHECK(freopen(path, "r", stdin));
}

/* What goes to stderr is for people, so only its presence is compared. */
char *record_status(const char *command)
{
	const char *errors = text("%s/errors", getenv("TMPDIR"));
	const char *argv[32] = { getenv("LCDCTL") }, **next = argv + 1;
	char *rest = text("%s", command), *output;
	int status;

	while (rest && *(rest += strspn(rest, " "))) {
		bool is_quoted = *rest == '\'';

		CHECK(next < argv + ARRAY_SIZE(argv) - 1);
		rest += is_quoted;
		*next++ = strsep(&rest, is_quoted ? "'" : " ");
	}
	output = program_run(&status, argv, errors);
	record("lcdctl %s = %d%s", quoted(command, strlen(command)), status,
	       *file_read(errors) ? ", complains" : "");
	return output;
}

void record_lcdctl(const char *command)
{
	fputs(record_status(command), transcript);
}
