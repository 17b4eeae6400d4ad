/* SPDX-License-Identifier: GPL-2.0 */
/* What the system knows about displays, whether or not they work. */
#ifndef LCDCTL_SURVEY_H
#define LCDCTL_SURVEY_H

#include "cli/lcd.h"

#define MAINLINE_DRIVER	"hd44780"
#define MAX_CANDIDATES	32

#define CONFIGFS	"/sys/kernel/config"
#define INSTANCES	CONFIGFS "/" LCD_DRIVER

/* A device that the device tree, configfs or new_device declares to be a display. */
struct candidate {
	char path[LCD_VALUE_SIZE];
	char name[LCD_VALUE_SIZE];
	char driver[LCD_VALUE_SIZE];
	bool on_i2c;
};

/* Fills @list with up to @max of them and returns their number. */
size_t find_candidates(struct candidate *list, size_t max);
/* Returns the folder in INSTANCES whose device has this name on its bus, or NULL. */
const char *instance_of_device(const char *device);
/* Whether the device tree has a display that is enabled, with or without a device. */
bool tree_has_display(void);
/* "echo Hi > /dev/lcd" makes one when there is no display, and the node cannot replace it. */
bool is_ordinary_file(const char *path);
bool is_raspberry_pi(void);
bool module_is_loaded(void);
bool module_is_installed(void);
bool probe_is_deferred(const struct candidate *candidate);
/* Its address did not answer, and the driver tries it again every few seconds. */
bool probe_is_awaited(const struct candidate *candidate);

#endif
