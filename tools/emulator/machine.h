/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The machine on which the driver runs. The folder "kernel" has it, and is compiled with
 * stand-ins for the kernel's headers. The rest of lcdemu has the system's own headers, so only
 * this file, tree.h and the viewer's header are seen from both sides.
 */
#ifndef EMULATOR_MACHINE_H
#define EMULATOR_MACHINE_H

#include "view/view.h"

#define NEVER		INT64_MAX
#define NS_PER_MS	1000000

enum light { LIGHT_PLAIN, LIGHT_DIMMER, LIGHT_RGB };

/* In the order of the plate's bits. */
enum button { BUTTON_ENTER, BUTTON_RIGHT, BUTTON_DOWN, BUTTON_UP, BUTTON_LEFT };

struct board {
	unsigned int columns;
	unsigned int rows;
	const char *rom;
	enum light light;
};

/* kernel/board.c. Probes the driver, which adds its files to the tree. False for a bad size. */
bool board_probe(const struct board *board);
void board_press(enum button button);

/* kernel/chip.c */
void chip_plug(bool plugged);
bool chip_is_plugged(void);
void chip_look(struct view *view);

/* kernel/time.c. The clock counts nanoseconds from 0. */
int64_t clock_now(void);
/* Does all the work that is due up to @time, in order. Returns when more is due, or NEVER. */
int64_t clock_run_until(int64_t time);

/* keys.c: the input core passes on each of the driver's events. */
void keys_describe(const char *name, uint16_t bus, const uint16_t *codes, unsigned int count);
void keys_report(uint16_t type, uint16_t code, int32_t value);

#endif
