/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that are made at run time: a folder each, in the driver's part of configfs. */
#ifndef LCDCTL_INSTANCE_H
#define LCDCTL_INSTANCE_H

#include "spec.h"
#include "system/survey.h"

/* Loads the module and mounts configfs, if that is still to do. Returns 0 or an error. */
int instances_prepare(void);

/* A file name, the same for the same wires at every boot. */
const char *instance_name(const struct wiring *wiring);
/* Whether it exists, and its bus or chips have not been unplugged since. */
bool instance_is_live(const char *name, const struct wiring *wiring);
/*
 * Makes a display, and sets @path to its node in /dev. Returns 0 or an error. With @may_wait, a
 * device that the driver will try again is no error, and @path is NULL. Until instance_keep(),
 * the display is removed when the program ends, by a signal too.
 */
int instance_create(const char *name, const struct spec *spec, const struct wiring *wiring,
		    bool may_wait, const char **path);
/* Stops a display, so that its wires are free. Until instance_keep(), the end starts it again. */
void instance_pause(const char *name);
void instance_keep(void);
/* Returns its path in /dev, or NULL. */
const char *instance_node(const char *name);
/* Returns 1 if there was one, 0 or an error. */
int instance_remove(const char *name);
/* Removes one whose I2C device has lost its driver for good, as when its supply has gone. */
void instance_remove_if_unbound(const char *name);

#endif
