#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage, in a guest: with-udev.sh SYSTEM COMMAND...
#
# Runs the command with the simulator loaded, beside the udevd of that system.
set -eu
export SYSTEM=$1 SYSTEMD_IGNORE_CHROOT=1 PATH=/usr/local/bin:$PATH
shift

for folder in dev proc sys; do
	busybox mount -o bind "/$folder" "$SYSTEM/$folder"
done
busybox mount -t tmpfs none "$SYSTEM/run"
# The host's files are read-only here, and lcdctl saves displays in /etc.
cp -a "$SYSTEM/etc" "$TMPDIR/"
busybox mount -o bind "$TMPDIR/etc" "$SYSTEM/etc"
# shellcheck disable=SC2086 # a list of words
busybox insmod "$SIM_KO" $SIM_PARAMS
chroot "$SYSTEM" /lib/systemd/systemd-udevd --daemon 2>/dev/kmsg
export PATH=$PATH:/tmp/bin
trap 'chroot "$SYSTEM" udevadm control --exit' EXIT
"$@"
