# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The cases in tests/stress, twice: in User-Mode Linux for its sanitizers, and on
# QEMU's four cores for the races that one core hides. Without THOROUGH, the long cases
# do a tenth of their rounds.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh
# shellcheck source=tests/lib/qemu.sh
. tests/lib/qemu.sh

WORK=$BUILD/stress
STRIDE=10 LIMIT=1500
[ -z "${THOROUGH:-}" ] || STRIDE=1 LIMIT=5400

# build_stress OUTPUT COMPILER...
build_stress() {
	build_cases "$1" tests/stress/crowd.c "${@:2}" tests/stress/{writers,binding,storm}.c
}

in_uml() {
	suite_guest stress --no-dt --no-load --timeout $LIMIT tests/stress/each-bus.sh \
		stress/uml "$WORK/stress" "${T:-}" $STRIDE
}

on_qemu() {
	local dir=$WORK/qemu

	qemu_root "$dir"
	build_stress "$dir/root/bin/stress" qemu_cc arm64
	cp tests/stress/each-bus.sh "$dir/root/bin/"
	printf '%s' "${T:-}" >"$dir/root/filter"
	echo $STRIDE >"$dir/root/stride"
	cat >"$WORK/script" <<-'END'
		[ "$(nproc)" -eq 4 ]
		export SIM_KO=/modules/hd44780_sim.ko DRIVER_KO=/modules/hd44780_lcd.ko
		each-bus.sh stress/qemu stress "$(cat /filter)" "$(cat /stride)"
	END
	T='' check stress/qemu/kernel_is_unhurt qemu_boot "$dir" "$WORK/script" $LIMIT
	tr -d '\r' <"$dir/console" | sed -nE 's/^[^g]*guest: (ok|not ok|#) /\1 /p'
}

# names uml|qemu: those that T selects.
names() {
	local bus

	for bus in gpio-4bit gpio-8bit pcf8574; do
		TEST_PREFIX=stress/$1/$bus/ list_cases "$WORK/stress"
	done
	[ "$1" = uml ] || LIST=1 check stress/qemu/kernel_is_unhurt
}

start_guests() {
	[ -z "$(names qemu)" ] || suite_start stress-qemu on_qemu
	[ -z "$(names uml)" ] || suite_start stress-uml in_uml
}

build_stress "$WORK/stress" gcc
if [ -n "${LIST:-}" ]; then
	names uml
	names qemu
	exit
fi
guest_build_modules
qemu_prepare
say "Stressing the driver in both guests (some minutes)"
suite_collect start_guests
