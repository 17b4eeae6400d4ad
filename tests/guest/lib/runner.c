// SPDX-License-Identifier: GPL-2.0
/* Selects cases, and runs each in a process of its own. */

#include <getopt.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "test.h"

#define NS_PER_S	1000000000ULL
#define DEFAULT_TIMEOUT	300
#define GUEST_FOLDER	"tests/guest/"

/* The tests of the tools' own functions run on the host, and leave its kernel alone. */
#ifdef TEST_ON_HOST
#define IN_GUEST	false
#else
#define IN_GUEST	true
#endif

/* What the processes of one case share with the runner. */
struct outcome {
	__u64 deadline_ns;
	bool failed;
	bool finished;
};

struct cleanup {
	void (*run)(void *data);
	void *data;
	struct cleanup *next;
};

struct options {
	const char *group;
	const char *filter;
	unsigned int shard, shards;
	bool list, exact;
};

static struct test *tests;
static size_t test_count;
static struct outcome *outcome;
static struct cleanup *cleanups;
static pid_t case_pid;
static char context[1024];

void test_register(const struct test *test)
{
	tests = reallocarray(tests, test_count + 1, sizeof(*tests));
	if (!tests)
		abort();
	tests[test_count++] = *test;
}

void test_context(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(context, sizeof(context), format, arguments);
	va_end(arguments);
}

static void print_comment(const char *format, va_list arguments)
{
	char *message, *rest, *line;

	if (vasprintf(&message, format, arguments) < 0)
		abort();
	for (rest = message; (line = strsep(&rest, "\n"));)
		if (*line || rest)
			printf("# %s\n", line);
	free(message);
}

void test_note(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	print_comment(format, arguments);
	va_end(arguments);
}

void test_timeout(unsigned int seconds)
{
	outcome->deadline_ns = now_ns() + seconds * NS_PER_S;
}

void test_defer(void (*run)(void *data), void *data)
{
	struct cleanup *cleanup = malloc(sizeof(*cleanup));

	CHECK(cleanup);
	*cleanup = (struct cleanup){ run, data, cleanups };
	cleanups = cleanup;
}

bool test_has_failed(void)
{
	return outcome->failed;
}

/* A cleanup that fails comes back here, and the rest still run. */
static noreturn void end_case(void)
{
	while (cleanups) {
		struct cleanup *cleanup = cleanups;

		cleanups = cleanup->next;
		cleanup->run(cleanup->data);
	}
	outcome->finished = true;
	_exit(0);
}

void test_fail(const char *file, int line, const char *format, ...)
{
	bool first = !outcome->failed;
	va_list arguments;

	outcome->failed = true;
	test_note("%s:%d: failed%s%s", basename(file), line, *context ? ", at " : "", context);
	va_start(arguments, format);
	print_comment(format, arguments);
	va_end(arguments);
	if (getpid() != case_pid)
		_exit(1);
	if (IN_GUEST && first && *klog())
		test_note("kernel log:\n%.2000s", klog());
	end_case();
}

pid_t test_fork(void)
{
	return CHECK_OK(fork());
}

void test_wait(pid_t child)
{
	int status;

	CHECK_OK(TEMP_FAILURE_RETRY(waitpid(child, &status, 0)));
	CHECK_EQ(status, 0);
}

static bool reap_before_deadline(pid_t child, int *status, const sigset_t *sigchld)
{
	while (!waitpid(child, status, WNOHANG)) {
		__s64 left = outcome->deadline_ns - now_ns();
		struct timespec wait = { .tv_sec = left / NS_PER_S + 1 };

		if (left <= 0)
			return false;
		sigtimedwait(sigchld, NULL, &wait);
	}
	return true;
}

static bool run_case(const struct test *test, unsigned int index, const char *name)
{
	sigset_t sigchld;
	int status = 0;
	pid_t child;

	*outcome = (struct outcome){};
	test_timeout(DEFAULT_TIMEOUT);
	/* Names the case beside any warning that it provokes. */
	if (IN_GUEST)
		file_write("/dev/kmsg", text("guest-tests: %s\n", name));
	sigemptyset(&sigchld);
	sigaddset(&sigchld, SIGCHLD);
	sigprocmask(SIG_BLOCK, &sigchld, NULL);

	child = fork();
	if (child < 0) {
		perror("fork");
		exit(2);
	}
	if (!child) {
		sigprocmask(SIG_UNBLOCK, &sigchld, NULL);
		setpgid(0, 0);
		case_pid = getpid();
		if (IN_GUEST)
			klog_clear();
		test->run(index);
		*context = '\0';
		end_case();
	}

	if (!reap_before_deadline(child, &status, &sigchld)) {
		test_note("timed out");
		/* Until it is gone it holds its panels, which would fail every later case. */
		kill(-child, SIGKILL);
		test_timeout(DEFAULT_TIMEOUT);
		if (!reap_before_deadline(child, &status, &sigchld))
			test_note("it cannot be killed");
	} else if (!outcome->finished) {
		test_note("ended early, with wait status %#x", status);
	}
	kill(-child, SIGKILL);
	return outcome->finished && !outcome->failed;
}

static void name_case(const struct test *test, unsigned int index, char *name, size_t size)
{
	const char *file = basename(test->file), *suffix = "";

	/* In tests/guest the folder comes first. Elsewhere the stage gives a TEST_PREFIX. */
	for (const char *at = test->file; (at = strstr(at, GUEST_FOLDER)); at++)
		file = at + strlen(GUEST_FOLDER);
	if (test->label)
		suffix = text("/%s", *(char *const *)((char *)test->label + index * test->stride));
	else if (test->count > 1)
		suffix = text("/%u", index);
	snprintf(name, size, "%s%.*s/%s%s", getenv("TEST_PREFIX") ?: "", (int)strcspn(file, "."),
		 file, test->name, suffix);
}

static bool is_selected(const struct options *options, const struct test *test, const char *name)
{
	static unsigned int matches;

	if (strcmp(options->group, "all") && strcmp(options->group, test->group))
		return false;
	if (options->exact ? !!strcmp(name, options->filter) : !strstr(name, options->filter))
		return false;
	return matches++ % options->shards == options->shard;
}

static noreturn void usage(void)
{
	fputs("Usage: guest-tests [--list] [--group NAME|all] [--shard I/N] [--exact] [NAME]\n",
	      stderr);
	exit(2);
}

static void parse_options(int argc, char **argv, struct options *options)
{
	static const struct option known[] = {
		{ "list", no_argument, NULL, 'l' },
		{ "exact", no_argument, NULL, 'e' },
		{ "group", required_argument, NULL, 'g' },
		{ "shard", required_argument, NULL, 's' },
		{}
	};
	int option;

	while ((option = getopt_long(argc, argv, "", known, NULL)) != -1) {
		if (option == 'l')
			options->list = true;
		else if (option == 'e')
			options->exact = true;
		else if (option == 'g')
			options->group = optarg;
		else if (option != 's' ||
			 sscanf(optarg, "%u/%u", &options->shard, &options->shards) != 2)
			usage();
	}
	if (options->shard >= options->shards || argc > optind + 1)
		usage();
	if (optind < argc)
		options->filter = argv[optind];
}

int main(int argc, char **argv)
{
	struct options options = { .group = "main", .filter = "", .shards = 1 };
	unsigned int ran = 0, failed = 0;
	char name[256];

	parse_options(argc, argv, &options);
	setvbuf(stdout, NULL, _IOLBF, 0);
	outcome = mmap(NULL, sizeof(*outcome), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		       -1, 0);
	if (outcome == MAP_FAILED)
		abort();
	if (IN_GUEST && !options.list && !getenv("SIM_KO") &&
	    !file_exists("/sys/module/hd44780_sim")) {
		fputs("guest-tests runs only in a guest: try make test\n", stderr);
		return 2;
	}

	for (size_t i = 0; i < test_count; i++) {
		for (unsigned int index = 0; index < tests[i].count; index++) {
			bool passed;

			name_case(&tests[i], index, name, sizeof(name));
			if (!is_selected(&options, &tests[i], name))
				continue;
			if (options.list) {
				printf("%s %s\n", tests[i].group, name);
				continue;
			}
			passed = run_case(&tests[i], index, name);
			printf("%s %s\n", passed ? "ok" : "not ok", name);
			failed += !passed;
			ran++;
		}
	}
	return !options.list && (failed || !ran);
}
