// SPDX-License-Identifier: GPL-2.0
/* Strings, files, the shell, the kernel's log, time and chance. */

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "test.h"

static int kmsg = -1;
static char *log_text;
static __u64 random_state;

/* Takes over a string, and frees the oldest, so that long loops stay small. */
static char *temporary(char *string)
{
	static char *ring[256];
	static unsigned int count;
	unsigned int slot = __atomic_fetch_add(&count, 1, __ATOMIC_RELAXED) % ARRAY_SIZE(ring);

	free(ring[slot]);
	ring[slot] = string;
	return string;
}

char *text(const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	if (vasprintf(&string, format, arguments) < 0)
		abort();
	va_end(arguments);
	return temporary(string);
}

char *quoted(const void *bytes, size_t size)
{
	char *string = calloc(size + 1, 4), *end = string;
	const unsigned char *byte = bytes;

	if (!string)
		abort();
	for (; size--; byte++) {
		if (*byte == '\n')
			end = stpcpy(end, "\\n");
		else if (*byte < ' ' || *byte > '~')
			end += sprintf(end, "\\x%02x", *byte);
		else
			*end++ = *byte;
	}
	return temporary(string);
}

static char *read_to_end(int fd)
{
	char chunk[4096], *string;
	ssize_t length;
	size_t size;
	FILE *stream = open_memstream(&string, &size);

	while ((length = CHECK_OK(read(fd, chunk, sizeof(chunk)))))
		fwrite(chunk, 1, length, stream);
	fclose(stream);
	close(fd);
	return temporary(string);
}

char *file_read(const char *path)
{
	char *string = read_to_end(check_call(__FILE__, __LINE__, path, open(path, O_RDONLY), 0));
	size_t length = strlen(string);

	if (length && string[length - 1] == '\n')
		string[length - 1] = '\0';
	return string;
}

int file_write(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY), error;
	ssize_t written;

	if (fd < 0)
		return -1;
	written = write(fd, value, strlen(value));
	error = written < 0 ? errno : EMSGSIZE;
	close(fd);
	if (written == (ssize_t)strlen(value))
		return 0;
	errno = error;
	return -1;
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

char *program_run(int *status, const char *const *argv, const char *err_path)
{
	int ends[2], result;
	char *output;
	pid_t child;

	CHECK_OK(pipe2(ends, O_CLOEXEC));
	child = test_fork();
	if (!child) {
		int flags = O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC;

		dup2(err_path ? CHECK_OK(open(err_path, flags, 0644)) : ends[1], STDERR_FILENO);
		dup2(ends[1], STDOUT_FILENO);
		execvp(argv[0], (char **)argv);
		_exit(127);
	}
	close(ends[1]);
	output = read_to_end(ends[0]);
	CHECK_OK(waitpid(child, &result, 0));
	*status = WIFEXITED(result) ? WEXITSTATUS(result) : 128 + WTERMSIG(result);
	return output;
}

char *shell_run(int *status, const char *script, ...)
{
	const char *argv[20] = { "bash", "-c", script, "bash" };
	va_list arguments;
	size_t argc = 4;
	char *output;
	int result;

	va_start(arguments, script);
	while ((argv[argc] = va_arg(arguments, const char *)))
		CHECK(++argc < ARRAY_SIZE(argv));
	va_end(arguments);

	output = program_run(&result, argv, NULL);
	if (status)
		*status = result;
	else if (result)
		FAIL("status %d from: %s\n%s", result, script, output);
	return output;
}

void klog_clear(void)
{
	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	free(log_text);
	log_text = calloc(1, 1);
	CHECK_OK(lseek(kmsg, 0, SEEK_END));
}

const char *klog(void)
{
	char record[8192];
	ssize_t length;

	/* A record is "fields;message\n", then lines of metadata. EPIPE is an overrun. */
	while ((length = read(kmsg, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		char *message, *longer;

		if (length <= 0)
			continue;
		record[length] = '\0';
		message = strchr(record, ';') + 1;
		message[strcspn(message, "\n")] = '\0';
		if (asprintf(&longer, "%s%s\n", log_text, message) < 0)
			abort();
		free(log_text);
		log_text = longer;
	}
	return log_text;
}

int klog_count(const char *part)
{
	int count = 0;

	for (const char *at = klog(); *at && (at = strstr(at, part)); at = strchr(at, '\n') + 1)
		count++;
	return count;
}

__u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void sleep_us(__u64 microseconds)
{
	struct timespec left = { microseconds / 1000000, microseconds % 1000000 * 1000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void sleep_ms(__u64 milliseconds)
{
	sleep_us(milliseconds * 1000);
}

void random_seed(__u64 seed)
{
	random_state = seed * 0x9e3779b97f4a7c15ULL;
}

__u32 random_below(__u32 limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}

void suspend_for(unsigned int seconds)
{
	struct itimerspec morning = { .it_value.tv_sec = seconds };
	int alarm = CHECK_OK(timerfd_create(CLOCK_BOOTTIME_ALARM, 0));

	CHECK_OK(timerfd_settime(alarm, 0, &morning, NULL));
	CHECK_OK(file_write("/sys/power/state", "mem"));
	close(alarm);
}
