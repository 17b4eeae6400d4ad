# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The static checks that need no kernel.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lint/layers.sh
. tests/lint/layers.sh

DRIVER=drivers/auxdisplay/hd44780
DRIVER_LAYERS=$(sed -n 's/^hd44780-layers := //p' $DRIVER/Makefile)
LCDCTL_LAYERS=$(sed -n 's/^LCDCTL_LAYERS := //p' tools/targets.mk)

# scripts SUFFIX INTERPRETER: sets files to those with that suffix, or that first line.
scripts() {
	sources .
	mapfile -t files < <(awk -v suffix="$1" -v first="^#!.*[/ ]($2)( |\$)" \
		'FILENAME ~ "[.]" suffix "$" || $0 ~ first { print FILENAME } { nextfile }' "${files[@]}")
	[ ${#files[@]} -gt 0 ]
}

run_shellcheck() {
	scripts '(sh|bash)' 'sh|bash'
	shellcheck -x "${files[@]}"
}

run_flake8() {
	scripts py python3
	flake8 --max-line-length 100 "${files[@]}"
}

run_mypy() {
	scripts py python3
	mapfile -t files < <(printf '%s\n' "${files[@]}" | grep -v '^tests/\|/test_')
	mypy --strict --scripts-are-modules --cache-dir "$BUILD/mypy" "${files[@]}"
}

bindings_have_every_compatible() {
	local driver

	driver=$(grep -rhoP --include='*.[ch]' --exclude-dir=tests \
		'\.compatible = "\K[^"]*' "$DRIVER" | sort -u)
	diff - <(sed -nE '/^  compatible:/,/^$/s/^ *(- )?(const: |- )([^ ]*,[^ ]*).*/\3/p' \
		Documentation/devicetree/bindings/*/*.yaml | sort -u) <<<"$driver"
}

# LCDd would end with the library, and has its own log.
library_neither_prints_nor_exits() {
	! grep -nE '\b(v?(err|warn)x?|_?exit|abort|perror|f?puts|v?f?printf)\(' tools/lib/*.c
}

packaging_needs_no_tests() {
	! grep -rn 'tests/' packaging debian || die "a package is built without that folder"
}

# C89 cannot read the licence line.
compile_header() {
	sed '1s/.*//' tests/uapi/layout.c | "$@" -Wall -Wextra -Werror -fsyntax-only -Iinclude/uapi -
}

prepare need git shellcheck flake8 mypy gcc g++

check style/layers layers_include_downwards $DRIVER "$DRIVER_LAYERS"
check style/layers/planted_upwards planted_include $DRIVER bus/bus.h '"chip/plan.h"' \
	'which is above it' layers_include_downwards "$DRIVER_LAYERS"
check style/layers/planted_uapi planted_include $DRIVER chip/plan.c '<linux/hd44780.h>' \
	'which is above it' layers_include_downwards "$DRIVER_LAYERS"
check style/cycles includes_have_no_cycle $DRIVER
check style/cycles/planted planted_include $DRIVER chip/image.h '"plan.h"' \
	'contains a loop' includes_have_no_cycle
check style/lcdctl/layers layers_include_downwards tools/lcdctl "$LCDCTL_LAYERS"
check style/lcdctl/layers/planted planted_include tools/lcdctl system/survey.c '"attach/spec.h"' \
	'which is above it' layers_include_downwards "$LCDCTL_LAYERS"
check style/lcdctl/cycles includes_have_no_cycle tools/lcdctl
check style/lib/layers layers_include_downwards tools/lib ''
check style/lib/is_quiet library_neither_prints_nor_exits
check style/compatibles bindings_have_every_compatible
check style/packaging packaging_needs_no_tests
check style/shellcheck run_shellcheck
check style/flake8 run_flake8
check style/mypy run_mypy
check style/header/c89 compile_header gcc -x c -std=c89
check style/header/c11 compile_header gcc -x c -std=c11 -pedantic
check style/header/32-bit compile_header gcc -x c -m32 -I"/usr/include/$(gcc -print-multiarch)"
check style/header/c++ compile_header g++ -x c++ -std=c++11 -pedantic
