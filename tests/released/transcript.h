/* SPDX-License-Identifier: GPL-2.0 */
/*
 * These cases judge nothing. Each writes down all that it does and sees, and
 * tests/stages/released.sh compares the transcripts of two versions.
 */
#ifndef TRANSCRIPT_H
#define TRANSCRIPT_H

/* This is the header of version 1.1.0, so the programs are built as a user's were. */
#include "hd44780.h"
#include "lib/rig.h"

#define LED	"/sys/class/leds/lcd::backlight/"

/* One of these strings, at random. */
#define ONE_OF(...) ({								\
	static const char *const choices[] = { __VA_ARGS__ };			\
										\
	choices[random_below(ARRAY_SIZE(choices))];				\
})

static inline __u32 seldom(__u32 value)
{
	return random_below(12) ? 0 : value;
}

/* A little text, or a control or an escape of version 1.0.0. */
const char *some_output(void);
/* Each step starts on a whole second and each timeout ends midway, whatever the driver's speed. */
void next_second(void);
/* The standard input of the next command. */
void set_input(const void *bytes, size_t size);

/* Starts the transcript $OUT/PROGRAM-VARIANT. Both names seed the program. */
void transcript_open(const char *program, const char *variant);
/* Starts the panel too, whose name is the variant. */
struct rig *transcript_start(const char *program, const struct rig_config *panel);
[[gnu::format(printf, 1, 2)]] void record(const char *format, ...);
/* What a system call gave: its result, or errno. */
void record_call(const char *what, long result);
void record_store(const struct rig *rig, const char *file, const char *value);
/* The argument is shown as it is after the call. */
void record_ioctl(int fd, unsigned long command, void *argument);
/* Runs $LCDCTL with these words, which may be in single quotes, and returns its output. */
char *record_status(const char *command);
/* The same, and its output is recorded too. */
void record_lcdctl(const char *command);
/* The glass, with its cursor, light and drawn dots. */
void record_glass(const struct rig *rig);
/* The glass, read(), the cursor and the modes, once no row is held any more. */
void record_display(const struct rig *rig);
/* The levels of the dimmer, the colours and the contrast. */
void record_levels(const struct rig *rig);
void record_windows(const struct rig *rig);
/* Its mode, and its value. */
void record_file(const char *path);
/* Each sysfs file of version 1.0.0. */
void record_sysfs(const struct rig *rig);
/* Each sysfs file of version 1.1.0. */
void record_settings(const struct rig *rig);

#endif
