#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Crashes the Raspberry Pi 3, and once it has rebooted prints what pstore kept.

modprobe -a bcm2835_wdt ramoops
mount -t pstore pstore /sys/fs/pstore
if [ -e /sys/fs/pstore/dmesg-ramoops-0 ]; then
	tail -n 40 /sys/fs/pstore/dmesg-ramoops-0 | sed 's/^/saved: /'
	exit
fi

# Log dumpers run in the order of their registration, so this puts pstore's late.
rmmod ramoops
insmod /modules/hd44780_lcd.ko
modprobe ramoops

echo 0 >/sys/class/misc/lcd/repair_interval_ms
echo started >/dev/lcd
# With tp_printk, each change of a line is now in the log.
echo 1 >/sys/kernel/debug/tracing/events/gpio/gpio_value/enable
echo c >/proc/sysrq-trigger
