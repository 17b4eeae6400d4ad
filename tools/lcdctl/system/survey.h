/* SPDX-License-Identifier: GPL-2.0 */
/* What the system knows about displays, whether or not they work. */
#ifndef LCDCTL_SURVEY_H
#define LCDCTL_SURVEY_H

#include "cli/lcd.h"

#define MAINLINE_DRIVER	"hd44780"
#define MAX_CANDIDATES	32

/* A device that the device tree, configfs or new_device declares to be a display. */
struct candidate {
	char path[LCD_VALUE_SIZE];
	char name[LCD_VALUE_SIZE];
	char driver[LCD_VALUE_SIZE];
	bool on_i2c;
};

/* Fills @list with up to @max of them and returns their number. */
size_t find_candidates(struct candidate *list, size_t max);
/* Whether the device tree has a display that is enabled, with or without a device. */
bool tree_has_display(void);
bool is_raspberry_pi(void);
bool module_is_loaded(void);
bool module_is_installed(void);
bool probe_is_deferred(const struct candidate *candidate);
/* Its address did not answer, and the driver tries it again every few seconds. */
bool probe_is_awaited(const struct candidate *candidate);
/* From now on, find_complaint() looks only at what is logged after this call. */
void skip_old_complaints(void);
/*
 * The driver's last complaint about a device that starts with @topic, which may be "".
 * False if there is none that we may read.
 */
bool find_complaint(const struct candidate *candidate, const char *topic, char *text, size_t size);

typedef void (*log_reader)(int priority, const char *message, void *data);
/* Calls @use for each message in the kernel's log. False if we may not read it. */
bool read_log(log_reader use, void *data);

#endif
