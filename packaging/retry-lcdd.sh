#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# LCDd exits if its display is not there yet. This starts it again if a display has appeared since
# its last try. It runs when a display appears and when LCDd fails, so their order does not matter.
set -eu

unit=lcdproc.service

# An LCDd that has another driver, or that the user has disabled or stopped, is left alone.
grep -qsiE '^\s*Driver\s*=\s*"?hd44780_lcd\b' /etc/LCDd.conf || exit 0
systemctl --quiet is-enabled $unit || exit 0
systemctl --quiet is-failed $unit || exit 0

# Any display counts, since only LCDd's driver knows which one a path or a label means. These
# units are second names of their devices, which a pattern matches only with --all.
appeared=$(systemctl show --all --value -p ActiveEnterTimestampMonotonic 'dev-lcd*.device' |
	sort -n | tail -n 1)
tried=$(systemctl show --value -p InactiveExitTimestampMonotonic $unit)
[ "${appeared:-0}" -gt "$tried" ] || exit 0

echo "A display has appeared since LCDd failed, so $unit is started again."
# Several displays in a row would else reach systemd's limit on starts.
systemctl reset-failed $unit
systemctl --no-block start $unit
