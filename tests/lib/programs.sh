# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds and lists the test programs.

# build_cases OUTPUT SOURCE COMPILER...: links one file of cases with the guests' library. It does
# nothing if the command and every C file of the tests are the same as last time.
build_cases() {
	local key

	key=$(find "$ROOT"/{include,tests,tools/sim} -name '*.[ch]' -printf '%p %T@\n' |
		cat - <(echo "$*") | sha256sum)
	[[ ! -e $1 || $(cat "$1.key" 2>/dev/null) != "$key" ]] || return 0
	need gcc
	mkdir -p "$(dirname "$1")"
	"${@:3}" -O1 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -Werror \
		-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I"$ROOT/"{include/uapi,tools/sim,tests/guest} \
		-o "$1" "$2" "$ROOT"/tests/guest/lib/*.c -pthread
	echo "$key" >"$1.key"
}

# list_cases PROGRAM [OPTION...]: the names of those of its cases that T selects.
list_cases() {
	"$@" --list -- "${T:-}" | cut -d ' ' -f 2-
}

# run_cases PROGRAM: runs or lists the cases of a program for the host.
run_cases() {
	if [ -n "${LIST:-}" ]; then
		list_cases "$1"
	elif [ -n "$(list_cases "$1")" ]; then
		"$1" -- "${T:-}" || echo "not ok ${TEST_PREFIX:-}${1##*/}: ended with status $?"
	fi
}

# Sets DTMERGE, unless the user has, to a tool that applies overlays with parameters.
build_dtmerge() {
	[ -z "${DTMERGE:-}" ] || return 0
	need gcc libfdt-dev
	DTMERGE=$BUILD/dts/merge
	mkdir -p "$BUILD/dts"
	# Another stage may be running it.
	gcc -O2 -Wall -Wextra -Werror -o "$DTMERGE.$$" "$ROOT/tests/dts/merge.c" -lfdt
	mv "$DTMERGE.$$" "$DTMERGE"
}
