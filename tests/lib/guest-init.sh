#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The guest's first process: runs the job that guest_run left, then powers off.

load=
kmemleak_built=
command=()
# shellcheck source=/dev/null
. "$GUEST_JOB/job"
export OUT=/dev/out TMPDIR=/dev/shm HOME=/dev/shm LANG=C.UTF-8

mount_all() {
	busybox mount -t devtmpfs none /dev &&
		busybox mkdir "$OUT" "$TMPDIR" &&
		busybox mount -t hostfs -o "$GUEST_JOB" none "$OUT" &&
		busybox mount -t tmpfs none "$TMPDIR" &&
		busybox mount -t tmpfs -o mode=755 none /run &&
		busybox mount -t proc none /proc &&
		busybox mount -t sysfs none /sys &&
		busybox mount -t debugfs none /sys/kernel/debug &&
		busybox ln -s /proc/self/fd /dev/fd
}

load_modules() {
	# shellcheck disable=SC2086 # a list of words
	[ ! -e "$SIM_KO" ] || busybox insmod "$SIM_KO" $SIM_PARAMS || return
	[ ! -e "$DRIVER_KO" ] || busybox insmod "$DRIVER_KO"
}

unload_modules() {
	local module

	for module in hd44780_lcd hd44780 hd44780_sim; do
		[ ! -e /sys/module/$module/initstate ] || busybox rmmod $module || return
	done
}

# An object is reported once it is 5 s old and two scans have found no pointer to it.
report_leaks() {
	local kmemleak=/sys/kernel/debug/kmemleak line

	[ -n "$kmemleak_built" ] || return 0
	busybox sleep 6
	# What that process held is old too, and is freed only after an RCU grace period.
	busybox sleep 1
	echo scan >$kmemleak && echo scan >$kmemleak || return
	# What the kernel allocated before init is not ours. Linux 6.1 loses sight of
	# the boot tree's names.
	busybox awk '/^unreferenced object/ { title = $0; getline; ours = !/comm "swapper"/
		if (ours) print title } ours' $kmemleak >"$TMPDIR/leaks" || return
	while IFS= read -r line; do
		echo "$line" >/dev/kmsg
	done <"$TMPDIR/leaks"
}

save_coverage() {
	local file name

	shopt -s globstar nullglob
	for file in /sys/kernel/debug/gcov/**/auxdisplay/**/*.gcda; do
		name=$OUT/gcov/${file##*/auxdisplay/}
		busybox mkdir -p "${name%/*}" && busybox cat "$file" >"$name" || return
	done
}

run_job() {
	local status=0

	cd "$ROOT" || return
	[ -z "$load" ] || load_modules || return
	"${command[@]}" || status=$?
	unload_modules && save_coverage && report_leaks && return "$status"
}

# A job that restarts the guest must not run again.
if [ ! -e "$GUEST_JOB/started" ] && mount_all; then
	: >"$OUT/started"
	run_job >>"$OUT/output" 2>&1 </dev/null
	echo $? >"$OUT/status"
	busybox sync
fi
busybox poweroff -f
