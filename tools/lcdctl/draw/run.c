// SPDX-License-Identifier: GPL-2.0
/*
 * run: a program on a pseudo-terminal, whose output goes to a window.
 *
 * Its standard error stays ours, where a traceback can be read. So does its standard
 * input if that is a pipe or a file. A terminal's keys, or the end of /dev/null, reach
 * it through the pseudo-terminal, since programs such as top want a terminal there too.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "cli/command.h"

#define EOF_INTERVAL_MS		500
/* A pseudo-terminal holds less than this many reads of the relay's size. */
#define DRAIN_READS		32

/* As in the shell. */
#define EXIT_CANNOT_RUN		126
#define EXIT_NOT_FOUND		127
#define EXIT_SIGNALLED		128

enum input {
	INPUT_DIRECT,	/* the program reads our standard input itself */
	INPUT_RELAYED,
	INPUT_ENDED,
	INPUT_NONE,	/* we are a job in the background, and may not read the keys */
};

struct session {
	const struct lcd *lcd;
	int master, slave, signals;
	enum input input;
	pid_t child;
	bool warned;
};

static struct termios saved_keyboard;

static void restore_keyboard(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &saved_keyboard);
}

/* The program's own terminal edits lines and turns ^C into a signal, if it wants that. */
static void take_keyboard(void)
{
	struct termios raw;

	if (tcgetattr(STDIN_FILENO, &saved_keyboard))
		return;
	atexit(restore_keyboard);
	raw = saved_keyboard;
	cfmakeraw(&raw);
	raw.c_oflag = saved_keyboard.c_oflag;
	raw.c_cflag = saved_keyboard.c_cflag;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

static enum input choose_input(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);
	struct stat input;

	if (fstat(STDIN_FILENO, &input))
		return INPUT_ENDED;
	if (!S_ISCHR(input.st_mode))
		return INPUT_DIRECT;
	return foreground > 0 && foreground != getpgrp() ? INPUT_NONE : INPUT_RELAYED;
}

/* We hold the slave too, so that only the program's exit ends the session. */
static void open_terminal(struct session *session)
{
	struct winsize size = { .ws_row = session->lcd->info.rows,
				.ws_col = session->lcd->info.columns };
	struct termios modes;

	session->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (session->master < 0 || unlockpt(session->master))
		err(EXIT_FAILURE, "cannot open a pseudo-terminal");
	session->slave = ioctl(session->master, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (session->slave < 0 || ioctl(session->slave, TIOCSWINSZ, &size) ||
	    tcgetattr(session->slave, &modes))
		err(EXIT_FAILURE, "cannot set up a pseudo-terminal");
	modes.c_iflag |= IUTF8;
	tcsetattr(session->slave, TCSANOW, &modes);
}

static void catch_signals(struct session *session, sigset_t *old_mask)
{
	static const int caught[] = { SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
				      SIGALRM };
	sigset_t mask;

	/* Were it inherited as ignored, the exit status would be lost. */
	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&mask);
	for (size_t i = 0; i < ARRAY_SIZE(caught); i++)
		sigaddset(&mask, caught[i]);
	sigprocmask(SIG_BLOCK, &mask, old_mask);
	session->signals = signalfd(-1, &mask, SFD_CLOEXEC);
	if (session->signals < 0)
		err(EXIT_FAILURE, "cannot catch signals");
}

static void export_number(const char *name, unsigned int value)
{
	char text[16];

	snprintf(text, sizeof(text), "%u", value);
	setenv(name, text, 1);
}

static noreturn void become_program(const struct session *session, char **args,
				    const sigset_t *mask)
{
	int error;

	if (setsid() >= 0 && !ioctl(session->slave, TIOCSCTTY, 0) &&
	    dup2(session->slave, STDOUT_FILENO) >= 0 &&
	    (session->input == INPUT_DIRECT || dup2(session->slave, STDIN_FILENO) >= 0)) {
		setenv("TERM", "hd44780", 1);
		/* With no locale at all, curses would refuse the UTF-8 that the display takes. */
		setenv("LANG", "C.UTF-8", 0);
		/* For $(tput cols), which may have no terminal to ask. */
		export_number("LINES", session->lcd->info.rows);
		export_number("COLUMNS", session->lcd->info.columns);
		sigprocmask(SIG_SETMASK, mask, NULL);
		execvp(args[0], args);
	}
	error = errno;
	warn("cannot run '%s'", args[0]);
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/* Returns whether there was any. Our exit hangs up on the program. */
static bool relay_output(struct session *session)
{
	char bytes[4096];
	ssize_t length = read(session->master, bytes, sizeof(bytes));

	if (length <= 0)
		return false;
	if (write(session->lcd->fd, bytes, length) >= 0)
		return true;
	if (errno != EIO)
		lcd_fail(session->lcd);
	/* The text is kept, and appears when the panel is back. */
	if (!session->warned)
		lcd_warn(session->lcd);
	session->warned = true;
	return true;
}

/* A byte at a time, since only that much is sure to fit. */
static void relay_input(struct session *session)
{
	char key;
	ssize_t length = read(STDIN_FILENO, &key, 1);

	if (length < 0 && errno == EAGAIN)
		return;
	if (length <= 0 || write(session->master, &key, 1) < 0)
		session->input = INPUT_ENDED;
}

/*
 * A terminal's end of file is a key, which serves one read of a line. A program that
 * reads single keys gets none, and waits as it would at a keyboard that nobody uses.
 */
static void offer_end_of_file(const struct session *session)
{
	struct pollfd unread = { session->slave, POLLIN, 0 };
	struct termios modes;

	if (tcgetattr(session->slave, &modes) || !(modes.c_lflag & ICANON) || poll(&unread, 1, 0))
		return;
	if (write(session->master, &modes.c_cc[VEOF], 1) < 0)
		warn("cannot end the program's input");
}

/* Returns true, with its status, once the program has ended. */
static bool relay_signal(const struct session *session, int *status)
{
	struct signalfd_siginfo info;
	int number;

	if (read(session->signals, &info, sizeof(info)) != sizeof(info))
		return false;
	number = info.ssi_signo;
	if (number == SIGCHLD)
		return waitpid(session->child, status, WNOHANG) > 0;
	/* As from a keyboard, these two go to a script's commands too: it waits for them. */
	if ((number != SIGINT && number != SIGQUIT) || kill(-session->child, number))
		kill(session->child, number);
	return false;
}

static bool has_room_for_input(const struct session *session)
{
	struct pollfd room = { session->master, POLLOUT, 0 };

	return poll(&room, 1, 0) > 0;
}

static int relay_until_exit(struct session *session)
{
	for (;;) {
		bool relayed = session->input == INPUT_RELAYED;
		bool full = relayed && !has_room_for_input(session);
		struct pollfd files[] = {
			{ session->signals, POLLIN, 0 },
			{ session->master, full ? POLLIN | POLLOUT : POLLIN, 0 },
			{ relayed && !full ? STDIN_FILENO : -1, POLLIN, 0 },
		};
		int status, timeout = session->input == INPUT_ENDED ? EOF_INTERVAL_MS : -1;

		if (!poll(files, ARRAY_SIZE(files), timeout))
			offer_end_of_file(session);
		if (files[0].revents && relay_signal(session, &status))
			return status;
		if (files[1].revents & POLLIN)
			relay_output(session);
		if (files[2].revents)
			relay_input(session);
	}
}

enum { OPTION_LAYER };

/* The usual layer is that of CSI ?1049 h, which full-screen programs send. */
static const struct command_option run_options[] = {
	[OPTION_LAYER] = { "layer", "N", "The layer of its window.", "100" },
	{ }
};

static void run_run(struct lcd *lcd, char **args, const char * const *options)
{
	struct hd44780_window window = { };
	struct session session = { .lcd = lcd, .input = choose_input() };
	sigset_t mask;
	int status;

	if (!*args)
		usage_error();
	window.layer = parse_number("layer", options[OPTION_LAYER], 0, HD44780_MAX_LAYER);
	lcd_ioctl(lcd, HD44780_IOC_SET_WINDOW, &window);
	open_terminal(&session);
	catch_signals(&session, &mask);
	if (session.input == INPUT_RELAYED)
		take_keyboard();

	session.child = fork();
	if (session.child < 0)
		err(EXIT_FAILURE, "cannot run '%s'", args[0]);
	if (!session.child)
		become_program(&session, args, &mask);

	status = relay_until_exit(&session);
	/* The last output may switch the light. What the program left running may never stop. */
	for (int i = 0; i < DRAIN_READS && relay_output(&session); i++)
		;
	exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNALLED + WTERMSIG(status));
}

const struct command run_command = {
	.name = "run",
	.run = run_run,
	.use = WRITES,
	.min_args = 1,
	.max_args = ANY,
	.options = run_options,
	.options_lead = true,
	.arguments = "PROGRAM [ARGUMENT]...",
	.summary = "Run a program on a terminal of the panel's size, in a window.",
	.details =
		"TERM is hd44780. The window covers the whole screen, and goes when the program\n"
		"ends. Standard input, standard error and signals pass through. The exit status\n"
		"is the program's: 128 plus the number of a signal that ended it, 127 if it is\n"
		"not found, and 126 if it cannot be run.\n\n"
		"  lcdctl run watch -t -n 1 date +%T",
};
