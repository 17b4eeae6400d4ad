/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stand-ins for the kernel, beyond those of tools/shim. The compiler reads this file before each
 * of the driver's. When the driver starts to use another part of the kernel, add it here.
 */
#ifndef EMULATOR_KERNEL_H
#define EMULATOR_KERNEL_H

#include "kernel_shim.h"

#include "base.h"
#include "tasks.h"
#include "devices.h"

#endif
