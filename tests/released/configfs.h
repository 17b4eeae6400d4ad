/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CONFIGFS_H
#define CONFIGFS_H

#include "transcript.h"
#include "attach/bench.h"

/* Each folder in configfs, with those files of version 1.1.0 that are not empty. */
void record_folders(void);
/* Writes to /dev/lcd, if that is there, and records the glass. */
void record_greeting(const struct rig *rig);

#endif
