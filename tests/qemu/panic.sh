#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Crashes the Raspberry Pi 3 from its last core while the first keeps the panel busy.

insmod /modules/hd44780_lcd.ko
echo started >/dev/lcd
taskset 1 sh -c 'while :; do printf "\f%079d" 0; printf "\f%79s" x; done' >/dev/lcd &
sleep 1
kill -0 $!
echo 'the writer is running'
sleep 0.2
taskset -c $(($(nproc) - 1)) sh -c 'echo c >/proc/sysrq-trigger'
