// SPDX-License-Identifier: GPL-2.0
/*
 * lcdemu: runs a command with an emulated display. There are three processes:
 *
 *   lcdemu      One thread, and the loop below. It runs the driver (kernel/), serves the driver's
 *               files (fuse.c), and draws the panel (console.c).
 *   lcd-keeper  Its child, which starts the command and cleans up after it (keeper.c).
 *   COMMAND     Under bubblewrap, if that works (launch.c).
 */
#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdemu.h"
#include "lib/display.h"
#include "options.h"

enum { FD_FUSE = CONSOLE_FDS, FD_KEEPER, FD_SIGNALS, FD_STDIN, FD_COUNT };

static struct options options;
static struct pollfd fds[FD_COUNT];
static int64_t start_ns;
static int signals;
/* The command's process, once the keeper has reported it. */
static pid_t command = -1;
/* The exit status, once it is known. */
static int status = -1;

/* Opens the file now, so that a bad name is refused before the command runs. */
static FILE *open_result(const char *path)
{
	FILE *file = path ? fopen(path, "ae") : NULL;

	if (path && !file)
		err(EXIT_EMULATOR, "cannot write %s", path);
	return file;
}

static bool is_same_file(const struct stat *file, int fd)
{
	struct stat other;

	return !fstat(fd, &other) && file->st_ino == other.st_ino && file->st_dev == other.st_dev;
}

static void write_result(FILE *file, const char *path, const struct view *view,
			 void (*print)(FILE *out, const struct view *view))
{
	struct stat ours;

	if (!file)
		return;
	/* With /dev/stdout the result follows the command's output. A pipe cannot be emptied. */
	fstat(fileno(file), &ours);
	if (S_ISREG(ours.st_mode) && !is_same_file(&ours, STDOUT_FILENO) &&
	    !is_same_file(&ours, STDERR_FILENO) && ftruncate(fileno(file), 0))
		warn("cannot empty %s", path);
	print(file, view);
	if (ferror(file) | fclose(file)) {
		warn("cannot write %s", path);
		status = status ?: EXIT_EMULATOR;
	}
}

static char *make_root(void)
{
	const char *parent = *(getenv("TMPDIR") ?: "") ? getenv("TMPDIR") : "/tmp";
	char *real = realpath(parent, NULL), *root = text("%s/lcdemu-XXXXXX", real ?: parent);

	free(real);
	if (strlen(root) >= LCD_ROOT_SIZE)
		errx(EXIT_EMULATOR, "the path in TMPDIR is too long. Set it to /tmp.");
	if (!mkdtemp(root))
		err(EXIT_EMULATOR, "TMPDIR must be a folder in which you can write: %s", parent);
	return root;
}

static int catch_signals(sigset_t *original)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGPIPE,
				       SIGWINCH };
	sigset_t caught;

	/* With SIGCHLD ignored there would be no exit status to wait for. */
	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&caught);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&caught, numbers[i]);
	sigprocmask(SIG_BLOCK, &caught, original);
	return signalfd(-1, &caught, SFD_CLOEXEC);
}

static void pass_signal(void)
{
	struct signalfd_siginfo info;

	/* The next drawing notices a new size, and a write notices a closed pipe. */
	if (read(signals, &info, sizeof(info)) < 0 || info.ssi_signo == SIGWINCH ||
	    info.ssi_signo == SIGPIPE || status >= 0)
		return;
	if (!command)
		status = 128 + info.ssi_signo;
	/* A command on our own terminal gets its Ctrl-C from there. */
	else if (info.ssi_code != SI_KERNEL || info.ssi_signo == SIGHUP || console_is_open())
		kill(command, info.ssi_signo);
}

static void hear_keeper(void)
{
	int number;

	if (read(fds[FD_KEEPER].fd, &number, sizeof(number)) != sizeof(number)) {
		fds[FD_KEEPER].fd = -1;
		status = status < 0 ? EXIT_EMULATOR : status;
	} else if (command < 0) {
		command = number;
		fds[FD_SIGNALS].fd = signals;
	} else if (status < 0) {
		status = number;
	}
}

/* Brings the driver up to the present. Returns when it next has work, or NEVER. */
static int64_t run_driver(void)
{
	int64_t due = clock_run_until(options.command ? monotonic_ns() - start_ns : clock_now());

	fs_wake();
	return options.command ? due : NEVER;
}

static bool serve_request(void)
{
	int result = fds[FD_FUSE].fd < 0 ? 0 : fs_serve();

	if (result < 0)
		fds[FD_FUSE].fd = -1;
	return result > 0;
}

/* Waits for one event or deadline, and handles it. */
static void turn(void)
{
	int64_t due = run_driver(), frame_due = console_update(fds);
	int64_t wait = MIN(due, frame_due) - clock_now();
	struct timespec timeout = { wait / 1000000000, wait % 1000000000 };
	char byte;

	if (ppoll(fds, FD_COUNT, MIN(due, frame_due) == NEVER ? NULL : &timeout, NULL) <= 0)
		return;
	run_driver();
	if (fds[FD_FUSE].revents)
		serve_request();
	if (!console_transfer(fds) && command > 0 && status < 0)
		kill(command, SIGHUP);
	if (fds[FD_SIGNALS].revents)
		pass_signal();
	if (fds[FD_KEEPER].revents)
		hear_keeper();
	if (fds[FD_STDIN].revents && read(STDIN_FILENO, &byte, 1) <= 0) {
		fds[FD_STDIN].fd = -1;
		status = MAX(status, 0);
	}
}

/* Serves until the command has ended, takes a last look, and lets the keeper clean up. */
static void serve(const char *root, int keeper, struct view *last)
{
	console_start();
	send(keeper, "", 1, MSG_NOSIGNAL);
	if (!options.command) {
		dprintf(STDOUT_FILENO, "%s\n", root);
		fds[FD_STDIN].fd = STDIN_FILENO;
	}
	while (status < 0)
		turn();

	/* The releases of the command's files may still be queued. A daemon may never pause. */
	for (int requests = 0; requests < 1000 && serve_request(); requests++)
		run_driver();
	run_driver();
	chip_look(last);

	send(keeper, "", 1, MSG_NOSIGNAL);
	while (fds[FD_KEEPER].fd >= 0)
		turn();
}

int main(int argc, char **argv)
{
	int link[2], fuse;
	FILE *svg, *glass;
	struct view last;
	sigset_t mask;
	pid_t keeper;
	char *root;

	if (argc > 4 && !strcmp(argv[1], INSIDE_OPTION))
		launch_inside(argv + 2);
	/* If a standard file is closed, one of ours would take its number and its messages. */
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
			return EXIT_EMULATOR;
	/* The viewer asks for the width of a character. */
	setlocale(LC_CTYPE, "C.UTF-8");
	setlinebuf(stderr);
	parse_options(&options, argc, argv);
	if (!board_probe(&options.board))
		errx(EXIT_USAGE, BAD_SIZE, options.size);
	control_add_files(!options.command);
	svg = open_result(options.svg);
	glass = open_result(options.glass);
	if (options.command)
		console_open();

	signals = catch_signals(&mask);
	/* If the keeper is killed, its children come here. */
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	if (signals < 0 || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, link))
		err(EXIT_EMULATOR, "cannot start");
	root = make_root();
	keeper = fork();
	if (!keeper) {
		close(link[0]);
		keeper_run(link[1], root, options.command, &mask);
	}
	close(link[1]);

	if (keeper < 0)
		warn("cannot start");
	fuse = keeper < 0 ? -1 : fs_mount(root);
	if (fuse >= 0) {
		for (int i = 0; i < FD_COUNT; i++)
			fds[i] = (struct pollfd){ .fd = -1, .events = POLLIN };
		fds[FD_FUSE].fd = fuse;
		fds[FD_KEEPER].fd = link[0];
		start_ns = monotonic_ns();
		serve(root, link[0], &last);
		close(fuse);
	}
	close(link[0]);
	waitpid(keeper, NULL, 0);
	clean_up(root);
	if (fuse < 0)
		return EXIT_EMULATOR;

	console_close(&last);
	write_result(svg, options.svg, &last, print_svg);
	write_result(glass, options.glass, &last, print_glass);
	return status;
}
