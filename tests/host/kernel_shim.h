/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver's pure sources take from the kernel's headers, so that the
 * same files compile on the host. tests/lib/shim.sh makes it stand in for each.
 */
#ifndef KERNEL_SHIM_H
#define KERNEL_SHIM_H

#include <asm/errno.h>
#include <asm/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __inline_bsearch	bsearch

#endif
