# SPDX-License-Identifier: GPL-2.0

# The project's include folder, whether the build is in or out of the tree.
hd44780-dir := $(dir $(lastword $(MAKEFILE_LIST)))
subdir-ccflags-y += -I$(hd44780-dir)../../../include

obj-$(CONFIG_HD44780_LCD) += hd44780_lcd.o

# From bytes to instructions, with no I/O and no locks.
hd44780_lcd-y := terminal.o csi.o charlcd.o text.o line.o screen.o cursor.o
hd44780_lcd-y += render.o rom.o font.o unicode.o plan.o variant.o
# The chips and their buses.
hd44780_lcd-y += controller.o inspect.o link.o config.o gpio.o
hd44780_lcd-$(if $(CONFIG_I2C),y) += pcf8574.o
# The device.
hd44780_lcd-y += main.o lcd.o output.o timers.o node.o file.o ioctl.o sysfs.o led.o

obj-$(CONFIG_HD44780_LCD_KUNIT_TEST) += tests/
