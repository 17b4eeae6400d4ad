#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: each-bus.sh PREFIX PROGRAM FILTER STRIDE
# Runs the stress cases in a guest, on a simulated 20x4 behind each bus in turn.
# The long cases do one in STRIDE of their rounds.

export STRIDE="$4"

# With a stride of 1, 1,000 rounds of unbinding in all.
for job in gpio-4bit:500 gpio-8bit:250 pcf8574:250; do
	bus=${job%:*}
	export TEST_PREFIX="$1/$bus/"
	[ -n "$("$2" --list -- "$3")" ] || continue
	# shellcheck disable=SC2086 # a list of words
	busybox insmod "$SIM_KO" $SIM_PARAMS size=20x4 bus="$bus" || exit
	busybox insmod "$DRIVER_KO" || exit
	ROUNDS=${job#*:} "$2" -- "$3" || echo "not ok $1/$bus: status $?"
	busybox rmmod hd44780_lcd || exit
	busybox rmmod hd44780_sim || exit
done
