/* SPDX-License-Identifier: GPL-2.0 */
/* A panel on a bus or GPIO chip, of which the device tree says nothing. */
#ifndef ATTACH_BENCH_H
#define ATTACH_BENCH_H

#include "lcdctl/lcdctl.h"

#define INSTANCES	"/sys/kernel/config/hd44780-lcd"
#define SAVED		"/etc/hd44780-lcd"
/* How the simulator is wired by default. */
#define FOUR_WIRES	"rs=8,rw=9,en=10,d4=4,d5=5,d6=6,d7=7"

/* When the case ends, its displays are removed. The first one mounts configfs. */
struct rig *bench_start(const struct rig_config *config);
#define BENCH(...) bench_start(&(struct rig_config){ __VA_ARGS__ })
/* Adds the rig's bus or chip again, after rig_unplug(). */
void bench_plug(struct rig *rig);
/* Such as i2c-0 or gpiochip0. */
const char *bench_adapter(const struct rig *rig);
/* The options of "attach" that say where the panel is. */
const char *bench_place(const struct rig *rig);

/* Writes to a display as a user would, and waits for the panel. */
void put_text(const char *path, const char *string);
/* Text at both ends of each row must reach the glass. */
void check_every_row(const struct rig *rig, const char *path);
/* For .adjust: a 16x4 whose rows start where a 20x4's do. */
void widen_rows(struct sim_config *panel);
size_t count_matches(const char *pattern);
/* No folder in configfs, device, display or saved file. */
void check_nothing_is_left(void);

/* The four known PCF8574 boards, by their names. */
extern const struct rig_config known_boards[4];

#endif
