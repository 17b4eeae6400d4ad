# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Real kernel panics, each of which ends its guest: in User-Mode Linux at chosen
# points of a write, and on QEMU's Raspberry Pi 3 during a write, and with a reboot.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/guest.sh
. tests/lib/guest.sh
# shellcheck source=tests/lib/qemu.sh
. tests/lib/qemu.sh
# shellcheck source=tests/lib/programs.sh
. tests/lib/programs.sh

WORK=$BUILD/panic
SYSRQ=('Kernel panic' 'sysrq triggered cras' h '')

# glass ROW...
glass() {
	printf '|%-20s|\n' "$@"
}

# panics_in_a_guest MOMENT BACKLIGHT ROW...
panics_in_a_guest() {
	local name=panic-$1 console=$GUEST/run/panic-$1/console

	guest_run "$name" guest-tests --group panic --exact -- "panic/real_panic/falls/$1" || true
	grep -a 'Kernel panic - not syncing: Simulated fault' "$console"
	sed -n 's/.*hd44780-sim: \(|.*|\).*/\1/p' "$console" | diff - <(glass "${@:3}")
	grep -aE "hd44780-sim: backlight $2, 0 violations, [0-9]{1,5} us" "$console"
	grep -a 'hd44780-sim: 0 calls before the dump, 0 changes of direction' "$console"
	! grep -aE 'BUG:|WARNING:' "$console"
}

# set_up_a_pi [rt]
set_up_a_pi() {
	local ramoops=("$WORK/board.dtb" /reserved-memory/ramoops@20000000)

	qemu_prepare "$@"
	qemu_root "$WORK"
	qemu_add_stock "$WORK" bcm2835_wdt ramoops
	build_dtmerge
	locked dts make -s dtbs
	gcc -O2 -Wall -Wextra -Werror -o "$WORK/decode" tests/qemu/decode.c
	"$DTMERGE" "$WORK/board.dtb" "$WORK/board.dtb" "$BUILD/hd44780-gpio.dtbo" \
		display_width=20 display_height=4
	fdtput -pt s "${ramoops[@]}" compatible ramoops
	fdtput -t x "${ramoops[@]}" reg 20000000 20000
	fdtput -t x "${ramoops[@]}" record-size 4000
}

# crash_a_pi SCRIPT COMMAND_LINE ROW...
crash_a_pi() {
	QEMU_APPEND=$2 qemu_boot "$WORK" "tests/qemu/$1" 300 \
		-trace "memory_region_ops_write,file=${WORK//,/,,}/trace" 2>/dev/null || true
	"$WORK/decode" 20 21 6 13 19 26 <"$WORK/trace" | diff - <(glass "${@:3}")
}

# The kernel's last line comes after every dumper has returned. It then enables
# interrupts, so with one core the writer's timer fires again.
panics_on_a_pi() {
	crash_a_pi panic.sh "nr_cpus=$1" "${SYSRQ[@]}"
	grep -a 'guest: the writer is running' "$WORK/console"
	grep -a 'end Kernel panic' "$WORK/console"
}

# reboots_and_shows ROW...: and pstore has the log from before any line changed.
reboots_and_shows() {
	crash_a_pi reboot.sh 'panic=1 tp_printk' "$@"
	refuses '' grep -a -m 1 'guest: saved: .*gpio_value: ' "$WORK/console"
	grep -a 'guest: saved: .*Kernel panic - not syncing: sysrq' "$WORK/console"
	grep -a 'guest: exit status 0' "$WORK/console"
}

# Without those lines on the console, their absence from pstore would prove nothing.
draws_after_the_log_is_saved() {
	reboots_and_shows "${SYSRQ[@]}"
	grep -a -m 1 'gpio_value: ' "$WORK/console"
}

if wanted panic/{between-two-nibbles,in-a-busy-flag-read}; then
	prepare guest_build
	check panic/between-two-nibbles panics_in_a_guest between-two-nibbles 1 \
		'Kernel panic' 'Simulated fault in t' 'he middle of a frame' ''
	check panic/in-a-busy-flag-read panics_in_a_guest in-a-busy-flag-read 0 'old text' '' '' ''
fi

if wanted panic/raspberry-pi/{four-cores,one-core,reboot}; then
	prepare set_up_a_pi
	check panic/raspberry-pi/four-cores panics_on_a_pi 4
	check panic/raspberry-pi/one-core panics_on_a_pi 1
	check panic/raspberry-pi/reboot draws_after_the_log_is_saved
fi

if wanted panic/raspberry-pi/preempt-rt; then
	prepare set_up_a_pi rt
	check panic/raspberry-pi/preempt-rt reboots_and_shows started '' '' ''
fi
