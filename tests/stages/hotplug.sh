# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Displays and what they use come and go in random order, twice: in User-Mode Linux for its
# sanitizers, and on QEMU's four cores for the races that one core hides. SEED gives another
# order, and THOROUGH ten times as many turns.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh
# shellcheck source=tests/lib/qemu.sh
. tests/lib/qemu.sh

WORK=$BUILD/hotplug
TURNS=400
[ -z "${THOROUGH:-}" ] || TURNS=4000
SETTINGS=("TURNS=$TURNS" "SEED=$((${SEED:-0}))")

in_uml() {
	guest_build_modules
	build_cases "$WORK/hotplug" tests/hotplug/hotplug.c gcc
	fdtoverlay -i "$GUEST/base.dtb" -o "$WORK/uml.dtb" "$WORK/machine.dtbo"
	guest_run hotplug --dtb "$WORK/uml.dtb" --timeout $((300 + TURNS)) \
		env "${SETTINGS[@]}" "$WORK/hotplug"
}

on_qemu() {
	local dir=$WORK/qemu modules=(i2c-mux-pca954x fixed pwm_bl ledtrig-timer)

	# Before Linux 6.9, gpiolib itself crashes if a chip goes just as one of its lines is requested.
	STOCK_SUITE=bookworm-backports
	qemu_prepare
	qemu_root "$dir"
	qemu_add_stock "$dir" "${modules[@]}"
	build_cases "$dir/root/bin/hotplug" tests/hotplug/hotplug.c qemu_cc arm64
	fdtoverlay -i "$QEMU_FILES/board.dtb" -o "$dir/board.dtb" "$WORK/machine.dtbo"
	cat >"$WORK/script" <<-END
		[ "\$(nproc)" -eq 4 ]
		modprobe -a ${modules[*]}
		insmod /modules/hd44780_sim.ko
		insmod /modules/hd44780_lcd.ko
		${SETTINGS[*]} hotplug
		rmmod hd44780_lcd
	END
	# This kernel has no KASAN, but its allocator can notice a write to freed memory.
	QEMU_APPEND='slub_debug=FZPU oops=panic' qemu_boot "$dir" "$WORK/script" $((300 + TURNS))
	grep -a 'guest: ok hotplug/in_random_order' "$dir/console"
}

prepare need gcc device-tree-compiler
mkdir -p "$WORK"
prepare dtc -q -@ -o "$WORK/machine.dtbo" tests/hotplug/machine.dtso
check hotplug/uml/in_random_order in_uml
check hotplug/qemu/in_random_order on_qemu
