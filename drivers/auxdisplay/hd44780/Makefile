# SPDX-License-Identifier: GPL-2.0

# This folder, whether the build is in or out of the tree.
hd44780-dir := $(dir $(lastword $(MAKEFILE_LIST)))
subdir-ccflags-y += -I$(hd44780-dir)

obj-$(CONFIG_HD44780_LCD) += hd44780_lcd.o

hd44780_lcd-y := main.o trace.o

# The layers, from the top. Each includes only from those after it.
hd44780-layers := configfs probe frontend core term screen charset chip bus
include $(hd44780-layers:%=$(hd44780-dir)%/Kbuild)

obj-$(CONFIG_HD44780_LCD_KUNIT_TEST) += tests/
