# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_HD44780_LCD) += drivers/auxdisplay/hd44780/
