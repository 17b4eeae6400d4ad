/* SPDX-License-Identifier: GPL-2.0 */
/*
 * These cases judge nothing. Each writes down all that it does and sees, and
 * tests/stages/released.sh compares the transcripts of two versions.
 */
#ifndef TRANSCRIPT_H
#define TRANSCRIPT_H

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

/* Starts the panel, and the transcript $OUT/PROGRAM-PANEL. Both names seed the program. */
struct rig *transcript_start(const char *program, const struct rig_config *panel);
[[gnu::format(printf, 1, 2)]] void record(const char *format, ...);
/* What a system call gave: its result, or errno. */
void record_call(const char *what, long result);
void record_store(const struct rig *rig, const char *file, const char *value);
/* The argument is shown as it is after the call. */
void record_ioctl(int fd, unsigned long command, void *argument);
void record_lcdctl(const char *command);
/* The glass, with its cursor, light and drawn dots. */
void record_glass(const struct rig *rig);
/* The glass, read(), the cursor and the modes, once no row is held any more. */
void record_display(const struct rig *rig);
/* Each sysfs file of version 1.0.0: its mode, and its value. */
void record_sysfs(const struct rig *rig);

#endif
