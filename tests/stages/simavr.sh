# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The driver's pins, repair passes included, before a judge that others wrote:
# simavr's HD44780.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh

WORK=$BUILD/simavr
WIRINGS=(4-bit 8-bit pcf8574 mcp23008)

# play WIRING SPEED
play() {
	"$WORK/judge" "$2" <"$GUEST/run/simavr/$1.pins" >"$WORK/$1-$2.log"
}

is_right_and_never_busy() {
	play "$1" 1
	! grep -m 5 BUSY "$WORK/$1-1.log"
}

sees_a_driver_that_is_too_fast() {
	play 4-bit 2
	grep -m 1 BUSY "$WORK/4-bit-2.log"
}

record_the_pins() {
	need gcc libsimavr-dev libsimavrparts1
	guest_build_modules
	build_cases "$WORK/record" tests/simavr/record.c gcc
	gcc -O2 -Wall -Wextra -Werror -isystem /usr/include/simavr -Itools/sim -o "$WORK/judge" \
		tests/simavr/judge.c -lsimavrparts -lsimavr
	step "Recording the driver's pins" guest_run simavr "$WORK/record"
}

prepare record_the_pins
for wiring in "${WIRINGS[@]}"; do
	check "simavr/$wiring" is_right_and_never_busy "$wiring"
done
check simavr/too_fast sees_a_driver_that_is_too_fast
