# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The size of the character set, and its contact sheet.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/shim.sh
. "$ROOT/tests/lib/shim.sh"

SIZE_LIMIT=$((24 * 1024))

# Code counts too. The guest kernels' sanitizers would pad every table, so this
# measures a plain build.
fits_its_limit() {
	local bytes

	host_cc gcc -r -nostdlib -o "$BUILD/font/charset.o" "${CHARSET_SOURCES[@]}"
	bytes=$(size "$BUILD/font/charset.o" | awk 'NR == 2 { print $4 }')
	echo "$bytes bytes, limit $SIZE_LIMIT"
	[ "$bytes" -lt "$SIZE_LIMIT" ]
}

draws_the_sheet() {
	host_cc gcc -o "$BUILD/font/sheet" tests/font/sheet.c "${CHARSET_SOURCES[@]}" -lpng
	"$BUILD/font/sheet" "$BUILD/font-sheet.png"
}

need gcc:gcc binutils:size libpng-dev:/usr/include/png.h
mkdir -p "$BUILD/font"
check font-under-24-kib fits_its_limit
check font-sheet draws_the_sheet
