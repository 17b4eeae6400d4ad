/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the kernel's log, where the driver says why it refused a display. */
#ifndef LCDCTL_KMSG_H
#define LCDCTL_KMSG_H

#include <stdbool.h>
#include <stddef.h>

/* From now on, find_complaint() looks only at what is logged after this call. */
void skip_old_complaints(void);
/*
 * Gives the driver's last complaint that starts with @topic, which may be "". @device is a name
 * on a bus, such as 1-0027. Returns false if there is none that we may read.
 */
bool find_complaint(const char *device, const char *topic, char *text, size_t size);

typedef void (*log_reader)(int priority, const char *message, void *data);
/* Calls @use for each message in the kernel's log. False if we may not read it. */
bool read_log(log_reader use, void *data);

#endif
