# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The start of every stage: the libraries, and a way to report a test.
#
# With T, a stage runs only the tests whose names contain it. With LIST, it prints those names,
# one on each line, and runs nothing.

set -euo pipefail
# shellcheck source=tests/lib/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"
# shellcheck source=tests/lib/debian.sh
. "$ROOT/tests/lib/debian.sh"
# shellcheck source=tests/lib/kernel.sh
. "$ROOT/tests/lib/kernel.sh"
cd "$ROOT"

# wanted NAME...: whether T selects any of these tests.
wanted() {
	local name

	for name; do
		[[ $name != *"${T:-}"* ]] || return 0
	done
	return 1
}

# prepare COMMAND...: for work that the tests need, and a list of their names does not.
prepare() {
	[ -n "${LIST:-}" ] || "$@"
}

# together FUNCTION: for tests that build on each other. If T selects one, all are run.
together() {
	if [ -n "${LIST:-}" ]; then
		T='' "$1" | grep -F -- "${T:-}" || true
	elif [[ $(T='' LIST=1 "$1") == *"${T:-}"* ]]; then
		T='' "$1"
	fi
}

# check NAME COMMAND...: one test. Any command that fails inside it fails it, and
# its output is shown only then.
check() {
	local name=$1 log status
	shift

	wanted "$name" || return 0
	if [ -n "${LIST:-}" ]; then
		echo "$name"
		return
	fi
	log=$(mktemp)
	# In a condition, bash would ignore errexit throughout the command.
	set +e
	(
		set -e
		"$@"
	) >"$log" 2>&1 </dev/null
	status=$?
	set -e
	if [ "$status" -eq 0 ]; then
		echo "ok $name"
	else
		tail -n 80 "$log" | sed 's/^/# /'
		echo "not ok $name"
	fi
	rm -f "$log"
}

# says PATTERN COMMAND...: it succeeds, and prints that.
says() {
	local output

	output=$("${@:2}" 2>&1) || die "$output"
	printf '%s\n' "$output"
	grep -q -- "$1" <<<"$output"
}

# refuses PATTERN COMMAND...: it fails, and prints that.
refuses() {
	local output

	! output=$("${@:2}" 2>&1) || die "it succeeded: ${*:2}"
	printf '%s\n' "$output"
	grep -q -- "$1" <<<"$output"
}

# sources PATTERN...: sets files to the project's files that match, new ones too.
sources() {
	local file

	files=()
	while IFS= read -r -d '' file; do
		[ ! -f "$file" ] || files+=("$file")
	done < <(git ls-files -z --cached --others --exclude-standard -- "$@")
	[ ${#files[@]} -gt 0 ] || die "git knows no file like $*"
}

# silent COMMAND...: for the tools that warn and still exit with 0.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[ -z "$output" ] || printf '%s\n' "$output"
	[ "$status" -eq 0 ] && [ -z "$output" ]
}
