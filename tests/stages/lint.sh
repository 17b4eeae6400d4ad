# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Style and static checks.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/guest.sh
. "$ROOT/tests/lib/guest.sh"

HEADER=include/uapi/linux/hd44780.h

# sources PATTERN...: sets files to the project's files that match, new ones too.
sources() {
	local file

	files=()
	while IFS= read -r -d '' file; do
		[ ! -f "$file" ] || files+=("$file")
	done < <(git ls-files -z --cached --others --exclude-standard -- "$@")
}

# It is slow, so a file that has passed is left until it changes.
checkpatch_file() {
	local passed

	passed=$BUILD/checkpatch/$(sha256sum "$1" "$SOURCE/scripts/checkpatch.pl" | sha256sum | cut -c 1-32)
	[ ! -e "$passed" ] || return 0
	# It would take our repository for the kernel's, and look for our binding in the kernel.
	GIT_DIR=/nonexistent silent "$SOURCE/scripts/checkpatch.pl" --root="$SOURCE" --strict \
		--terse --no-summary --show-types --quiet --ignore UNDOCUMENTED_DT_STRING \
		-f "$1" && : >"$passed"
}

run_checkpatch() {
	sources '*.[ch]' '*.dts' '*.dtsi' '*.dtso' '*Kconfig'
	mkdir -p "$BUILD/checkpatch"
	export SOURCE
	export -f checkpatch_file silent
	# shellcheck disable=SC2016 # the inner shell expands it
	printf '%s\0' "${files[@]}" | xargs -0 -n 1 -P "$JOBS" bash -c 'checkpatch_file "$1"' -
}

binding_has_every_compatible() {
	diff <(grep -ho '\.compatible = "[^"]*' "$DRIVER_DIR"/*.c | cut -d '"' -f 2 | sort) \
		<(sed -n '/^  compatible:/,/^$/s/^ *- \(.*,\)/\1/p' Documentation/devicetree/bindings/*/*.yaml | sort)
}

run_shellcheck() {
	local scripts=() file

	sources .
	for file in "${files[@]}"; do
		if [[ $file == *.sh ]] || head -n 1 "$file" | grep -aqE '^#!.*[/ ](ba)?sh\b'; then
			scripts+=("$file")
		fi
	done
	shellcheck -x "${scripts[@]}"
}

run_python_checks() {
	flake8 --max-line-length 100 "${files[@]}"
	mypy --strict --cache-dir "$BUILD/mypy" "${files[@]}"
}

# driver_complaints MAKE-ARGUMENT...: what a clean build of the driver at W=1 prints.
driver_complaints() {
	make -s -C "$UML" ARCH=um M="$BUILD/lint" -j"$JOBS" W=1 CONFIG_HD44780_LCD=m "$@" modules
}

fresh_driver() {
	rm -rf "$BUILD/lint"
	mkdir -p "$BUILD/lint"
	cp -r Kbuild drivers include "$BUILD/lint"
	find "$BUILD/lint" -name '*.o' -delete
}

run_compiler() {
	fresh_driver
	silent driver_complaints
	test -e "$BUILD/lint/$DRIVER_DIR/hd44780_lcd.ko"
}

# A sparse that is too old for a kernel checks nothing, so each file also gets a fault.
run_sparse() {
	local file planted=0

	fresh_driver
	silent driver_complaints C=2
	for file in "$BUILD/lint/$DRIVER_DIR"/*.c; do
		[[ $file != *.mod.c && -e ${file%.c}.o ]] || continue
		echo 'static __attribute__((used)) int planted(int __user *p) { return *p; }' >>"$file"
		planted=$((planted + 1))
	done
	driver_complaints C=2 >"$BUILD/lint/planted.log" 2>&1
	echo "planted $planted faults"
	[ "$planted" -gt 0 ]
	[ "$(grep -c 'dereference of noderef expression' "$BUILD/lint/planted.log")" -eq "$planted" ]
}

# C89 cannot read the licence line.
compile_header() {
	sed '1s/.*//' tests/uapi/layout.c | "$@" -Wall -Wextra -Werror -fsyntax-only -Iinclude/uapi -
}

need git:git shellcheck:shellcheck sparse:sparse g++:g++
kernel_uml

check lint/checkpatch run_checkpatch
check lint/compatibles binding_has_every_compatible
check lint/shellcheck run_shellcheck
sources '*.py'
if [ ${#files[@]} -gt 0 ]; then
	need flake8:flake8 mypy:mypy
	check lint/python run_python_checks
fi
check lint/kernel-doc silent "$SOURCE/scripts/kernel-doc" -none -Wall "$HEADER"
check lint/header/c89 compile_header gcc -x c -std=c89
check lint/header/c11 compile_header gcc -x c -std=c11 -pedantic
check lint/header/32-bit compile_header gcc -x c -m32 -I"/usr/include/$(gcc -print-multiarch)"
check lint/header/c++ compile_header g++ -x c++ -std=c++11 -pedantic
check lint/compiler run_compiler
check lint/sparse run_sparse
