// SPDX-License-Identifier: GPL-2.0
/*
 * Shares the terminal between the panel and the command. The command gets a pseudo-terminal with
 * the lines above the panel, and all its input and output pass through here. So the panel is
 * never drawn in the middle of an escape sequence, and the arrow keys can be the buttons.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "lcdemu.h"
#include "machine.h"
#include "tree.h"

#define ESC		0x1b
#define FRAME_NS	(30 * NS_PER_MS)
#define BLINK_NS	(VIEW_BLINK_MS * NS_PER_MS)
#define KEYS_NAME	(strrchr(TREE_KEYS, '/') + 1)

/* Where the command's output has got to. A string is such as the window's title. */
enum parser { IN_TEXT, IN_ESCAPE, IN_CSI, IN_STRING };

static struct view_pin pin = { .fd = STDERR_FILENO };
static int keyboard = -1, master = -1, slave = -1;
static struct termios original;
static bool started;
static int64_t next_frame;
static struct winsize pty_size;

static enum parser parser;
static unsigned int utf8_bytes_left;
static bool csi_has_number, line_is_open;

/* What the user has typed, and the command has not taken yet. */
static char typed[256];
static size_t typed_count;

bool console_is_open(void)
{
	return master >= 0;
}

void console_open(void)
{
	pid_t foreground = tcgetpgrp(STDERR_FILENO);

	if (tcgetattr(STDERR_FILENO, &original) || (foreground > 0 && foreground != getpgrp()) ||
	    !strcmp(getenv("TERM") ?: "", "dumb"))
		return;
	if (openpty(&master, &slave, NULL, &original, NULL))
		err(EXIT_EMULATOR,
		    "cannot open a pseudo-terminal. Add '2>FILE' to run with no view");
	fcntl(master, F_SETFD, FD_CLOEXEC);
	fcntl(slave, F_SETFD, FD_CLOEXEC);
	fcntl(master, F_SETFL, O_NONBLOCK);
	keyboard = isatty(STDIN_FILENO) ? STDIN_FILENO : STDERR_FILENO;
}

void console_leave_to_server(void)
{
	if (master >= 0)
		close(master);
}

void console_give_to_command(void)
{
	if (slave < 0)
		return;
	setsid();
	ioctl(slave, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (isatty(fd))
			dup2(slave, fd);
}

static struct termios raw_mode(void)
{
	struct termios raw = original;

	cfmakeraw(&raw);
	/* The next program in a pipeline prints straight to the terminal. */
	if (!isatty(STDOUT_FILENO))
		raw.c_oflag = original.c_oflag;
	return raw;
}

void console_start(void)
{
	struct termios raw = raw_mode();
	struct pollfd fds[CONSOLE_FDS];

	if (master < 0)
		return;
	tcsetattr(pin.fd, TCSADRAIN, &raw);
	started = true;
	/* This sets the size of the pseudo-terminal, before the command asks for it. */
	console_update(fds);
}

void console_rescue(void)
{
	struct termios now;

	if (slave < 0)
		return;
	/* The shell may have set a mode of its own by now, which must stay. */
	if (!tcgetattr(pin.fd, &now) && now.c_lflag == raw_mode().c_lflag)
		tcsetattr(pin.fd, TCSANOW, &original);
	view_pin_end(&pin);
}

static enum parser parse(unsigned char byte)
{
	if (byte == ESC)
		return IN_ESCAPE;
	switch (parser) {
	case IN_ESCAPE:
		csi_has_number = false;
		if (byte == '[')
			return IN_CSI;
		if (byte == ']' || byte == 'P')
			return IN_STRING;
		return byte < '0' ? IN_ESCAPE : IN_TEXT;
	case IN_CSI:
		csi_has_number |= byte >= '1' && byte <= '9';
		/* These erase, reset, and change to the other screen. */
		pin.damaged |= byte == 'J' || byte == 'p' || byte == 'h' || byte == 'l';
		return byte < '@' ? IN_CSI : IN_TEXT;
	case IN_STRING:
		return byte == '\a' || byte == '\n' ? IN_TEXT : IN_STRING;
	default:
		if (byte >= 0x80 && byte < 0xc0)
			utf8_bytes_left -= !!utf8_bytes_left;
		else
			utf8_bytes_left = (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);
		line_is_open = byte != '\n' && (line_is_open || byte != '\r');
		return IN_TEXT;
	}
}

/* Tells whether this byte ends a sequence after which the whole terminal would scroll. */
static bool removes_margins(char byte)
{
	return parser == IN_ESCAPE ? byte == 'c' :
	       parser == IN_CSI && (byte == 'p' || byte == 'r') && !csi_has_number;
}

/* Returns false if the command has printed nothing more. */
static bool pass_output(void)
{
	char bytes[4096];
	ssize_t size = read(master, bytes, sizeof(bytes)), sent = 0;

	for (ssize_t at = 0; at < size; at++) {
		if (removes_margins(bytes[at])) {
			view_pin_write(&pin, bytes + sent, at + 1 - sent);
			view_pin_set_margins(&pin);
			pin.damaged = true;
			sent = at + 1;
		}
		parser = parse(bytes[at]);
	}
	if (size > sent)
		view_pin_write(&pin, bytes + sent, size - sent);
	return size > 0;
}

static bool keys_are_in_foreground(void)
{
	pid_t group = tcgetpgrp(master);

	return group > 0 && fs_is_open(KEYS_NAME, group);
}

/*
 * Presses the button for the key at the start of @bytes, and returns the key's length; or 0.
 * The plain keys stay with a shell, whose program in the background gets them with Alt or Shift.
 */
static size_t take_button(const char *bytes, size_t size)
{
	static const enum button arrows[] = { BUTTON_UP, BUTTON_DOWN, BUTTON_RIGHT, BUTTON_LEFT };
	size_t prefix = 0;

	if (*bytes == '\r' && keys_are_in_foreground()) {
		board_press(BUTTON_ENTER);
		return 1;
	}
	if (size >= 2 && !memcmp(bytes, "\033\r", 2) && fs_is_open(KEYS_NAME, 0)) {
		board_press(BUTTON_ENTER);
		return 2;
	}
	if (size > 5 && !memcmp(bytes, "\033[1;", 4) && (bytes[4] == '2' || bytes[4] == '3'))
		prefix = fs_is_open(KEYS_NAME, 0) ? 5 : 0;
	else if (size > 2 && *bytes == ESC && (bytes[1] == '[' || bytes[1] == 'O'))
		prefix = keys_are_in_foreground() ? 2 : 0;
	if (!prefix || bytes[prefix] < 'A' || bytes[prefix] > 'D')
		return 0;
	board_press(arrows[bytes[prefix] - 'A']);
	return prefix + 1;
}

static void read_keyboard(void)
{
	char bytes[sizeof(typed)];
	ssize_t size = read(keyboard, bytes, sizeof(bytes));

	/* Standard error may be open only for writing. */
	if (size < 0 && errno != EAGAIN)
		keyboard = -1;
	for (ssize_t at = 0; at < size;) {
		size_t taken = take_button(bytes + at, size - at);

		if (!taken)
			typed[typed_count++] = bytes[at++];
		at += taken;
	}
}

bool console_transfer(const struct pollfd fds[CONSOLE_FDS])
{
	ssize_t done;

	/* Only the session's leader gets a signal for this, and make does not pass it on. */
	if (fds[CONSOLE_KEYBOARD].revents & POLLHUP) {
		close(master);
		master = -1;
		keyboard = -1;
		started = false;
		return false;
	}
	if (fds[CONSOLE_KEYBOARD].revents & POLLIN)
		read_keyboard();
	done = typed_count ? write(master, typed, typed_count) : 0;
	if (done > 0) {
		typed_count -= done;
		memmove(typed, typed + done, typed_count);
	}
	if (fds[CONSOLE_PTY].revents & POLLIN)
		pass_output();
	return true;
}

static void resize_pty(void)
{
	struct winsize size = { pin.size.ws_row - pin.lines, pin.size.ws_col };

	if (memcmp(&size, &pty_size, sizeof(size)))
		ioctl(master, TIOCSWINSZ, &size);
	pty_size = size;
}

int64_t console_update(struct pollfd fds[CONSOLE_FDS])
{
	int64_t now = clock_now();
	struct view view;

	fds[CONSOLE_KEYBOARD] = (struct pollfd){ keyboard, typed_count ? 0 : POLLIN };
	fds[CONSOLE_PTY] = (struct pollfd){ master, POLLIN | (typed_count ? POLLOUT : 0) };
	if (!started || parser != IN_TEXT || utf8_bytes_left)
		return NEVER;
	if (now < next_frame)
		return next_frame;

	chip_look(&view);
	if (fs_is_open(KEYS_NAME, 0))
		snprintf(view.note, sizeof(view.note), " %s",
			 keys_are_in_foreground() ? "Arrows, Enter" : "Alt+arrows/Enter");
	view.blink_is_dark = view_blinks(&view) && !(now / BLINK_NS % 2);
	if (view_pin_draw(&pin, &view))
		next_frame = now + FRAME_NS;
	resize_pty();
	return view_blinks(&view) ? (now / BLINK_NS + 1) * BLINK_NS : NEVER;
}

/* Leaves the last picture below the command's output, as ordinary lines. */
void console_close(const struct view *last)
{
	if (!started)
		return;
	/* Only a process that could not be ended can go on printing. */
	for (int rounds = 0; rounds < 1000 && pass_output(); rounds++)
		;
	view_pin_end(&pin);
	tcsetattr(pin.fd, TCSADRAIN, &original);
	if (line_is_open)
		fputc('\n', stderr);
	view_draw_colour(stderr, last, pin.size.ws_col, pin.lines);
}
