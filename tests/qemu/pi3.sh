#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the Raspberry Pi 3 runs in the QEMU stage.

# The 32-bit program needs a panel that can be read, so the simulator is /dev/lcd first.
insmod /modules/hd44780_lcd.ko
for node in auxdisplay auxdisplay-b; do
	echo $node >/sys/bus/platform/drivers/hd44780-lcd/unbind
done
insmod /modules/hd44780_sim.ko size=20x4
ioctls || echo 'the 32-bit program failed'
rmmod hd44780_lcd
rmmod hd44780_sim

insmod /modules/hd44780_lcd.ko
echo 'Hello from a Pi 3' >/dev/lcd
echo 'It is 21°C' >/dev/lcd
echo 'through the overlay' >/dev/lcd
echo 'and the real GPIOs.' >/sys/class/misc/lcd/line3
echo 'On eight wires' >/dev/lcd1

# The serial port has GPIO 14 and 15. The other pins are free.
lcdctl attach --gpio 0 --size 16x2 --pins rs=14,en=16,d4=17,d5=18,d6=12,d7=27
