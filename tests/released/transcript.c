// SPDX-License-Identifier: GPL-2.0

#include <stdarg.h>
#include <sys/stat.h>

#include "transcript.h"

#define PAST_A_HOLD_MS	50

static FILE *transcript;

static void end_transcript(void *unused)
{
	CHECK_OK(fclose(transcript));
}

struct rig *transcript_start(const char *program, const struct rig_config *panel)
{
	const char *name = text("%s-%s", program, panel->name);
	struct rig *rig = rig_start(panel);
	__u64 seed = 0;

	transcript = fopen(text("%s/%s", getenv("OUT"), name), "we");
	CHECK(transcript);
	test_defer(end_transcript, NULL);
	while (*name)
		seed = seed * 31 + *name++;
	random_seed(seed);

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

/* What goes to stderr is for people, so only its presence is compared. */
void record_lcdctl(const char *command)
{
	const char *errors = text("%s/errors", getenv("TMPDIR"));
	const char *argv[16] = { getenv("LCDCTL") }, **next = argv + 1;
	char *words = text("%s", command), *output;
	int status;

	while ((*next++ = strtok(words, " ")))
		words = NULL;
	output = program_run(&status, argv, errors);
	record("lcdctl %s = %d%s\n%s", command, status, *file_read(errors) ? ", complains" : "",
	       output);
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

static void record_file(const char *path)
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
