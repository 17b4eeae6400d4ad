/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels, 6.1 and later. */
#ifndef HD44780_COMPAT_H
#define HD44780_COMPAT_H

#include <linux/version.h>

/* hex_to_bin() */
#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* The member of struct i2c_driver whose function takes just the client. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define HD44780_I2C_PROBE	probe_new
#else
#define HD44780_I2C_PROBE	probe
#endif

#endif
