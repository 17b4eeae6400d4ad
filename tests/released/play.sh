#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage, in a guest: play.sh PROGRAMS [FOLDER TOOLS PROGRAM]...
#
# Runs each program with the lcdctl, hd44780_lcd.so and python/ that are in TOOLS, and
# leaves its transcript in $OUT/FOLDER.

programs=$1
status=0
shift
while [ $# -gt 0 ]; do
	[ -d "$OUT/$1" ] || mkdir "$OUT/$1"
	OUT=$OUT/$1 TOOLS=$2 LCDCTL=$2/lcdctl "$programs" --exact -- "$3" || status=1
	shift 3
done
exit $status
