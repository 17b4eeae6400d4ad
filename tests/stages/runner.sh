# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The runners themselves, on made-up stages: what they print, and that they can fail.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh

WORK=$BUILD/runner

# stages NAME SCRIPT...: a checkout that has only these stages.
stages() {
	rm -rf "$WORK"
	mkdir -p "$WORK/tests/stages"
	cp -r --parents .ci tests/{run,lib,packages,targets.mk} packaging/lib.sh "$WORK"
	echo 'include tests/targets.mk' >"$WORK/Makefile"
	while [ $# -gt 0 ]; do
		echo ". tests/lib/stage.sh; $2" >"$WORK/tests/stages/$1.sh"
		shift 2
	done
	cd "$WORK"
	unset T ALSO MAKEFLAGS
}

prints_ktap() {
	stages mixed 'printf "%s\n" "ok first" "# why" "not ok second"'
	! tests/run mixed >output || die "a failure was passed over"
	diff - output <<-'END'
		KTAP version 1
		1..1
		  KTAP version 1
		  # Subtest: mixed
		  1..2
		  ok 1 first
		  # why
		  not ok 2 second
		not ok 1 mixed
		# FAILED: second
		1 passed, 1 failed
	END
}

# fails COMPLAINT SCRIPT: beside a stage that passes.
fails() {
	stages good 'check one true' bad "$2"
	refuses "$1" tests/run good bad
}

filter_finds_a_test() {
	stages first 'prepare exit 1; check one true' second 'check two true; check three false'
	refuses "no test is named 'nothing'" make test T=nothing
	says '^1 passed, 0 failed$' make test T=two
	[ "$(make -s list-tests | xargs)" = 'one two three' ]
}

# Nobody has to remember to add a stage to CI.
ci_runs_a_new_stage() {
	stages guest 'check one true' soak 'exit 1' new 'check new false'
	echo 'need() { :; }; need_libfuzzer() { :; }' >>tests/lib/host.sh
	! .ci/run >output 2>&1 || die "a failure was passed over"
	tail -n 1 output | grep -x '3 passed, 1 failed'
}

# Three stages each start jobs and a parallel make, and every one notes how many are running.
jobs_share_one_limit() {
	# shellcheck disable=SC2016 # the stages expand it
	local script='work() { for _ in 1 2 3; do job ./count; done; wait; }
		prepare idle work; prepare pmake -s -f jobs.mk; check one true'

	stages a "$script" b "$script" c "$script"
	mkdir running
	# shellcheck disable=SC2016 # the script expands it
	printf '%s\n' '#!/bin/sh' ': >running/$$; sleep 0.1; ls running | wc -l >>counts' \
		'rm running/$$' >count
	chmod +x count
	printf 'all: 1 2 3 4\n1 2 3 4:\n\t./count\n' >jobs.mk
	tests/run a b c
	[ "$(wc -l <counts)" -eq 21 ]
	[ "$(sort -n counts | tail -n 1)" -le $((JOBS + 1)) ]
}

prepare need make
check runner/ktap prints_ktap
check runner/crash fails 'bad: ended with status 3' 'echo ok two; exit 3'
check runner/no_test fails 'bad: ran no test' :
check runner/unlisted fails 'bad: its list of tests' 'prepare echo ok unlisted'
check runner/filter filter_finds_a_test
check runner/jobs jobs_share_one_limit
check runner/unknown_stage refuses 'no such stage: gest' tests/run gest
check runner/unknown_group says '^not ok guest/alnoe' suite_group alnoe alnoe
check runner/ci ci_runs_a_new_stage
