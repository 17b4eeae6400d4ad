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
	cp -r --parents .ci tests/run tests/lib/host.sh packaging/lib.sh "$WORK"
	while [ $# -gt 0 ]; do
		echo "$2" >"$WORK/tests/stages/$1.sh"
		shift 2
	done
	cd "$WORK"
	unset T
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
	stages good 'echo ok one' bad "$2"
	refuses "$1" tests/run good bad
}

filter_must_match() {
	stages empty :
	T=nothing refuses "no test is named 'nothing'" tests/run empty
}

# Nobody has to remember to add a stage to CI.
ci_runs_a_new_stage() {
	local name scripts=()

	for name in quick builds install guest qemu stress bench; do
		scripts+=("$name" 'echo ok one')
	done
	stages "${scripts[@]}" soak 'exit 1' new 'echo not ok new'
	sed 's/^\(QUICK_STAGES :=\).*/\1 quick/; s/^\(TEST_STAGES :=\).*/\1 guest qemu/' \
		"$ROOT/tests/targets.mk" >tests/targets.mk
	echo 'include tests/targets.mk' >Makefile
	echo exit >tests/lib/stage.sh
	! .ci/run >output || die "a failure was passed over"
	tail -n 1 output | grep -x '9 passed, 1 failed'
}

need make:make
check runner/ktap prints_ktap
check runner/crash fails 'bad: ended with status 3' 'echo ok two; exit 3'
check runner/no_test fails 'bad: ran no test' :
check runner/filter filter_must_match
check runner/unknown_stage refuses 'no such stage: gest' tests/run gest
check runner/unknown_group says '^not ok guest/alnoe' suite_group alnoe alnoe
check runner/ci ci_runs_a_new_stage
