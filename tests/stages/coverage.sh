# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The guest stage again, with the driver's line coverage.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. "$ROOT/tests/lib/suite.sh"

LEAST_PERCENT=90

# Prints "FILE LINE RAN" for each line of the driver, once for each guest and object.
counted_lines() {
	local data notes

	find "$GUEST/run" -name '*.gcda' | while read -r data; do
		notes=$GUEST/src/$DRIVER_DIR/${data##*/gcov/hd44780/}
		[ -e "${notes%.gcda}.gcno" ] || continue
		ln -sf "${notes%.gcda}.gcno" "${data%.gcda}.gcno"
		(cd "$UML" && gcov --stdout "$data" 2>/dev/null) || (cd "$GUEST/src" && gcov --stdout "$data")
	done | awk -F : '
	$3 == "Source" && $2 == 0 {
		file = $4
		sub(/tests\/\.\.\//, "", file)
		if (!sub(/.*auxdisplay\/hd44780\//, "", file) || file ~ /^tests\//)
			file = ""
	}
	file && $1 ~ /^ *([0-9]+\*?|#####)$/ { print file, $2 + 0, $1 !~ /#/ }'
}

report() {
	counted_lines | sort -k 1,1 -k 2,2n -k 3,3nr | awk '
	function row(name, ran, all, missed) {
		printf "# %-24s %4d/%-4d %5.1f%% %s\n", name, ran, all, 100 * ran / all, missed
	}
	function end_file() { if (all) row(file, ran, all, missed) }
	$1 == file && $2 == line { next }
	$1 != file { end_file(); file = $1; ran = all = 0; missed = "" }
	{ line = $2; all++; total++; ran += $3; total_ran += $3 }
	!$3 { missed = missed (missed ? " " : " not run: ") line }
	END { end_file(); if (!total_ran) exit 1; row("total", total_ran, total, "") }'
}

# A file that has functions, and is missing from the report, was not counted at all.
every_file_is_counted() {
	local file

	sources "$DRIVER_DIR/*.c" ":!$DRIVER_DIR/tests"
	for file in "${files[@]}"; do
		! grep -qx '{' "$file" || grep "^# ${file#"$DRIVER_DIR"/} " "$REPORT" ||
			die "no line of $file was counted"
	done
}

most_lines_ran() {
	awk -v least="$LEAST_PERCENT" '$2 == "total" { ran = $4 + 0 } END { exit ran < least }' "$REPORT"
}

forget_old_runs() {
	rm -rf "$GUEST/run"
}

write_report() {
	REPORT=$GUEST/coverage.txt
	report | tee "$REPORT"
}

guest_build gcov GCOV_PROFILE=y
prepare forget_old_runs
suite_run
prepare write_report
[ -z "${T:-}" ] || exit 0
check coverage/every_file every_file_is_counted
check "coverage/$LEAST_PERCENT-percent" most_lines_ran
