# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernel's own static checks. The guests' build of the driver has W=1 and -Werror.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/guest.sh
. "$ROOT/tests/lib/guest.sh"

# It is slow, so a file that has passed is left until it changes.
checkpatch_file() {
	local passed ignored=UNDOCUMENTED_DT_STRING

	passed=$BUILD/checkpatch/$(sha256sum "$1" "$SOURCE/scripts/checkpatch.pl" | sha256sum | cut -c 1-32)
	[ ! -e "$passed" ] || return 0
	# The top Kconfig names the driver's, and not itself.
	[ "$1" != Kconfig ] || ignored+=,EMBEDDED_FILENAME
	# It would take our repository for the kernel's, and look for our binding in the kernel.
	GIT_DIR=/nonexistent silent "$SOURCE/scripts/checkpatch.pl" --root="$SOURCE" --strict \
		--terse --no-summary --show-types --quiet --ignore "$ignored" \
		-f "$1" && : >"$passed"
}

run_checkpatch() {
	sources '*.[ch]' '*.dts' '*.dtsi' '*.dtso' '*Kconfig'
	mkdir -p "$BUILD/checkpatch"
	export SOURCE
	export -f checkpatch_file silent job_take job_give die say
	# shellcheck disable=SC2016 # the inner shell expands it
	printf '%s\0' "${files[@]}" | idle xargs -0 -n 1 -P "$JOBS" bash -c \
		'job_take; trap job_give EXIT; checkpatch_file "$1"' -
}

run_kernel_doc() {
	sources "$DRIVER_DIR/*.[ch]"
	silent "$SOURCE/scripts/kernel-doc" -none "${files[@]}"
	silent "$SOURCE/scripts/kernel-doc" -none -Wall include/uapi/linux/hd44780.h
}

# Every C file of the driver must be checked, and nothing else be said.
run_sparse() {
	sources "$DRIVER_DIR/*.c" ":!$DRIVER_DIR/tests"
	locked "$GUEST" guest_make "$GUEST/src" -s C=2 CHECK="$ROOT/tests/lint/sparse.sh" \
		"$DRIVER_DIR/hd44780_lcd.o" >"$BUILD/sparse.txt" 2>&1 || die "$(<"$BUILD/sparse.txt")"
	realpath "${files[@]}" | sed 's/^/checked /' | sort | diff - <(sort -u "$BUILD/sparse.txt")
}

prepare need git sparse
prepare kernel_source
check lint/checkpatch run_checkpatch
check lint/kernel-doc run_kernel_doc

wanted lint/sparse || exit 0
prepare guest_build_modules
check lint/sparse run_sparse
