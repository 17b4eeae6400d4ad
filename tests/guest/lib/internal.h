/* SPDX-License-Identifier: GPL-2.0 */
#ifndef INTERNAL_H
#define INTERNAL_H

#include "rig.h"

void overlay_apply(const struct rig *rig);
void overlay_apply_nodes(const struct rig *rig, const char *nodes);
void check_violations(const struct rig *rig, const struct sim_stats *stats);

#endif
