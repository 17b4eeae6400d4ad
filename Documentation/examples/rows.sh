#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
set -e
lcd=/sys/class/misc/lcd

# Too long for the row, so it runs as a marquee.
echo 'Backup finished with no errors' >$lcd/line0

# Another job can own the next row: a label, then a bar from column 5 on.
echo 'Disk' >$lcd/line1
lcdctl bar 60% 1 5
