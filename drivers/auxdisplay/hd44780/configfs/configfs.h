/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CONFIGFS_H
#define HD44780_CONFIGFS_H

#ifdef CONFIG_HD44780_LCD_CONFIGFS
int hd44780_configfs_register(void);
void hd44780_configfs_unregister(void);
#else
static inline int hd44780_configfs_register(void) { return 0; }
static inline void hd44780_configfs_unregister(void) { }
#endif

#endif
