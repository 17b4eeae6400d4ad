# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual and the man page: they build without a warning, and leave nothing out.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"

prepare need python3-sphinx mandoc

# Without -E, a second run would not repeat the first one's warnings.
build_manual() {
	/usr/bin/python3 -B -m sphinx -q -E -n -W --keep-going -b html \
		-d "$BUILD/doctrees" Documentation "$BUILD/docs"
}

# all_mentioned FILE FORMAT: each word on stdin, put in this pattern, is found in FILE.
all_mentioned() {
	local word words status=0

	mapfile -t words
	[ ${#words[@]} -gt 0 ] || die "found nothing to look for"
	for word in "${words[@]}"; do
		grep -qE -- "${2/WORD/$word}" "$1" && continue
		echo "$1 lacks $word"
		status=1
	done
	return "$status"
}

manual_has_every_ioctl() {
	sed -nE 's/^#define HD44780_IOC_(\w+)\s+_IO.*/\1/p; s/^\tHD44780_MODE_(\w+).*/\1/p' \
		include/uapi/linux/hd44780.h | all_mentioned Documentation/programming.rst "\`WORD\`"
}

manual_has_every_example() {
	cat Documentation/*.rst >"$BUILD/manual.txt"
	find Documentation/examples -type f -printf '%f\n' |
		all_mentioned "$BUILD/manual.txt" 'literalinclude:: examples/WORD$'
}

mkdir -p "$BUILD"
check docs/manual-builds build_manual
check docs/manual-has-every-ioctl manual_has_every_ioctl
check docs/manual-has-every-example manual_has_every_example
check docs/man-page-is-valid mandoc -T lint -W warning tools/lcdctl/lcdctl.1 tools/emulator/lcdemu.1
