/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of lcdemu call in each other. main.c begins with an overview. */
#ifndef EMULATOR_LCDEMU_H
#define EMULATOR_LCDEMU_H

#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#include "view/view.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define EXIT_USAGE	2
/* As for env and timeout, this tells lcdemu's own failure from the command's. */
#define EXIT_EMULATOR	125

/* util.c. allocated() and text() end the program if there is no memory. */
void *allocated(void *pointer);
[[gnu::format(printf, 1, 2)]] char *text(const char *format, ...);
/* Returns the first line of what was written to a file, less a final full stop. */
const char *first_line(int fd);
int64_t monotonic_ns(void);

/* fuse.c. fs_mount() returns the descriptor that tells of requests, or complains and gives -1. */
int fs_mount(const char *root);
/* Answers one request, if there is any. Returns 1 if so, or -1 if the files were unmounted. */
int fs_serve(void);
/* Wakes the callers whose files have become ready. */
void fs_wake(void);
/* Tells whether a process of this group has the file open. The group 0 stands for any. */
bool fs_is_open(const char *name, pid_t group);

/* control.c */
void control_add_files(bool clock_is_stepped);
void print_glass(FILE *out, const struct view *view);
void print_svg(FILE *out, const struct view *view);

/* console.c. Without a terminal, console_open() does nothing, and then neither do the others. */
enum { CONSOLE_KEYBOARD, CONSOLE_PTY, CONSOLE_FDS };

void console_open(void);
void console_start(void);
/* Draws the panel, and says what to wait for. Returns when it is next due, or NEVER. */
int64_t console_update(struct pollfd fds[CONSOLE_FDS]);
/* Returns false, once, when the terminal has been closed. */
bool console_transfer(const struct pollfd fds[CONSOLE_FDS]);
void console_close(const struct view *last);
bool console_is_open(void);
/* These three are for the keeper, for the command, and for the keeper if lcdemu was killed. */
void console_leave_to_server(void);
void console_give_to_command(void);
void console_rescue(void);

/*
 * keeper.c. The keeper waits for one byte on @link and then runs the command, if there is one. It
 * sends two ints: the command's process ID, and later its exit status. When @link ends, it
 * cleans up and exits.
 */
noreturn void keeper_run(int link, const char *root, char **command, const sigset_t *mask);
/* Ends all of the caller's children, and theirs. Then it unmounts and removes @root. */
void clean_up(const char *root);

/* launch.c. Returns the caller's child. @pid gets the command's own process, which may differ. */
#define INSIDE_OPTION	"--inside-namespace"
pid_t launch(const char *root, char **command, const sigset_t *mask, pid_t *pid);
noreturn void launch_inside(char **args);

#endif
