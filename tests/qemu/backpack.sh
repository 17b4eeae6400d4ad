#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the Raspberry Pi 3 runs with a backpack on its header's I2C bus.

insmod /modules/hd44780_lcd.ko
modprobe i2c-bcm2835
until [ -c /dev/lcd ]; do
	sleep 1
done
echo 'Hello from a Pi 3' >/dev/lcd
echo 'It is 21°C' >/dev/lcd
echo 'on a backpack behind' >/dev/lcd
echo 'i2c-bcm2835.' >/sys/class/misc/lcd/line3
