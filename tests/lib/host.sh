# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The installer's view of the host, with the tests' packages, their limit on jobs, and the cache
# of what takes long to make.

# shellcheck source=packaging/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../packaging/lib.sh"

export CACHE=${HD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hd44780-lcd}

# packages [NAME...]: prints those of tests/packages, or all, as PACKAGE:PROOF.
packages() {
	awk -v names=" $* " '!/^#/ && (names == "  " || index(names, " " $1 " ")) { print $1 ":" $2 }' \
		"$ROOT/tests/packages"
}

# need NAME...: as the installer's, for packages that tests/packages lists.
need() {
	local pairs

	mapfile -t pairs < <(packages "$@")
	[ ${#pairs[@]} -ge $# ] || die "tests/packages lacks one of: $*"
	locked "$ROOT/packaging" install_missing "${pairs[@]}"
}

# Debian's clang leaves its sanitizers and libFuzzer to a package that is named by its version.
need_libfuzzer() {
	local version

	need clang
	version=$(clang -dumpversion)
	locked "$ROOT/packaging" install_missing \
		"libclang-rt-${version%%.*}-dev:$(clang -print-resource-dir)/include/fuzzer"
}

# All stages share one limit on jobs. JOB_POOL is a pipe with a token for each job that may start,
# as GNU make's job server has it. A stage holds one token, and each further job takes another.
job_take() {
	[ -z "${JOB_POOL:-}" ] || read -r -n 1 -t 7200 <"$JOB_POOL" || die "no job ended in two hours"
}

job_give() {
	[ -z "${JOB_POOL:-}" ] || printf + >"$JOB_POOL"
}

# idle COMMAND...: lends out the caller's token while the command waits, or runs jobs.
idle() {
	local status=0

	job_give
	"$@" || status=$?
	job_take
	return "$status"
}

# job COMMAND...: starts it in the background, once a token is free.
job() {
	job_take
	(
		trap job_give EXIT
		"$@"
	) &
}

# pmake ARGUMENT...: a parallel make, within the limit.
pmake() {
	if [ -n "${JOB_POOL:-}" ]; then
		MAKEFLAGS='-j --jobserver-auth=7,7' make "$@" 7<>"$JOB_POOL"
	else
		make -j"$JOBS" "$@"
	fi
}

# cached DIR COMMAND...: runs the command once to fill DIR. An interrupted run
# is resumed, and two runs never fill one directory at the same time.
cached() {
	local dir=$1 lock
	shift

	[ ! -e "$dir/.complete" ] || return 0
	mkdir -p "$dir"
	exec {lock}>"$dir.lock"
	if ! flock -n "$lock"; then
		say "Waiting for another run to finish $dir"
		take_lock "$dir.lock" "$lock"
	fi
	if [ ! -e "$dir/.complete" ]; then
		"$@"
		touch "$dir/.complete"
	fi
	exec {lock}>&-
}
