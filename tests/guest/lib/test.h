/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Test cases and assertions. Every C file in tests/guest is linked into one
 * program, guest-tests. Each case runs in a process of its own, is named
 * SUBJECT/FILE/CASE[/PARAMETER], and ends at its first failed assertion.
 */
#ifndef TEST_H
#define TEST_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

/*
 * Define TEST_GROUP before any #include to give a file's cases another guest:
 *
 *	"alone"		a new guest for each case, which may shut it down
 *	"no-dt"		a kernel with no device tree
 *	"real-time"	the host's clock
 *	"coarse"	timers that fire only at a tick
 *	"NAME"		booted with tests/guest/NAME.dts, if that exists
 *
 * A folder that has the name of a stage is a group of that name, which that stage runs. Any
 * other group fails.
 */
#ifndef TEST_GROUP
#define TEST_GROUP "main"
#endif

struct test {
	const char *group;
	const char *file;
	const char *name;
	void (*run)(unsigned int index);
	unsigned int count;
	/* The first parameter's name, and the distance to the next one's. */
	const char *const *label;
	size_t stride;
};

void test_register(const struct test *test);

#define TEST_DEFINE(id, ...)								\
	static void run_##id(unsigned int index);					\
	static void __attribute__((__constructor__)) register_##id(void)		\
	{										\
		test_register(&(struct test){ TEST_GROUP, __FILE__, #id, run_##id, __VA_ARGS__ }); \
	}										\
	static void run_##id(unsigned int index)

/* TEST(name) { ... } */
#define TEST(id)		TEST_DEFINE(id, 1)
/* A case for each "index" below count. */
#define TEST_RANGE(id, count)	TEST_DEFINE(id, count)
/* A case for each element of an array of structures with a .name, as "param". */
#define TEST_EACH(id, table)								\
	static typeof(table) *const table_##id = &(table);				\
	static void each_##id(typeof(&(*table_##id)[0]) param);				\
	TEST_DEFINE(id, ARRAY_SIZE(*table_##id), &(*table_##id)->name, sizeof(**table_##id)) \
	{										\
		each_##id(*table_##id + index);						\
	}										\
	static void each_##id(typeof(&(*table_##id)[0]) param)

/* Assertions. In a process that the case forked, they fail the case as well. */
#define FAIL(...)		test_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define CHECK_EQ(got, want)	check_equal(__FILE__, __LINE__, #got, got, want)
#define CHECK_RANGE(got, low, high) check_range(__FILE__, __LINE__, #got, got, low, high)
#define CHECK_STR(got, want)	check_string(__FILE__, __LINE__, #got, got, want)
#define CHECK_HAS(got, part)	check_contains(__FILE__, __LINE__, #got, got, part)
#define CHECK_MEM(got, want, size) check_memory(__FILE__, __LINE__, #got, got, want, size)
/* A system call must succeed; gives its result. */
#define CHECK_OK(call)		check_call(__FILE__, __LINE__, #call, call, 0)
/* A system call must fail with this errno. */
#define CHECK_ERRNO(call, error) check_call(__FILE__, __LINE__, #call, call, error)

[[gnu::format(printf, 3, 4)]]
noreturn void test_fail(const char *file, int line, const char *format, ...);
void check_equal(const char *file, int line, const char *what, long long got, long long want);
void check_range(const char *file, int line, const char *what, long long got, long long low,
		 long long high);
void check_string(const char *file, int line, const char *what, const char *got, const char *want);
void check_contains(const char *file, int line, const char *what, const char *got,
		    const char *part);
void check_memory(const char *file, int line, const char *what, const void *got, const void *want,
		  size_t size);
long check_call(const char *file, int line, const char *what, long result, int error);

/* Says what the case is doing, such as a loop's step; shown only on failure. */
[[gnu::format(printf, 1, 2)]] void test_context(const char *format, ...);
/* Prints a comment in the results. */
[[gnu::format(printf, 1, 2)]] void test_note(const char *format, ...);
/* A case may take 300 s of the guest's time, or this many from now. */
void test_timeout(unsigned int seconds);
/* Runs cleanup(data) when the case ends, pass or fail, latest first. */
void test_defer(void (*cleanup)(void *data), void *data);
bool test_has_failed(void);
/* fork(); end the child with _exit(). test_wait() wants it to exit with 0. */
pid_t test_fork(void);
void test_wait(pid_t child);

/*
 * Helpers that fail the case when they cannot work. The strings that they return
 * last until 256 more have been made.
 */
[[gnu::format(printf, 1, 2)]] char *text(const char *format, ...);
/* The bytes, with the unprintable ones as C escapes. */
char *quoted(const void *bytes, size_t size);
/* A file's contents, less one final newline. */
char *file_read(const char *path);
/* One write() to a file that exists: 0, or -1 and errno. */
int file_write(const char *path, const char *value);
bool file_exists(const char *path);

/* Returns what a program printed on stdout, and on stderr unless that has a file. */
char *program_run(int *status, const char *const *argv, const char *err_path);
/*
 * Runs bash, with the arguments (up to a NULL) as $1 and on, and returns what it
 * printed on stdout and stderr. With no status to fill, it must exit with 0.
 */
char *shell_run(int *status, const char *script, ...) __attribute__((__sentinel__));
#define shell(...)		shell_run(NULL, __VA_ARGS__, NULL)
#define shell_status(status, ...) shell_run(status, __VA_ARGS__, NULL)

/* The kernel's messages since the case began, or since klog_clear(). */
const char *klog(void);
void klog_clear(void);
/* How many of those lines have this in them. */
int klog_count(const char *part);

__u64 now_ns(void);
void sleep_us(__u64 microseconds);
void sleep_ms(__u64 milliseconds);
/* Suspends the guest to RAM. */
void suspend_for(unsigned int seconds);

/* A number below limit. The sequence is the same in every run, unless seeded anew. */
__u32 random_below(__u32 limit);
void random_seed(__u64 seed);

#endif
