# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Runs the KUnit suites and the tests in tests/guest, after guest_build.

# shellcheck source=tests/lib/guest.sh
. "$ROOT/tests/lib/guest.sh"
# shellcheck source=tests/lib/programs.sh
. "$ROOT/tests/lib/programs.sh"

# suite_guest NAME ARGUMENT...: guest_run, where a failure always gives a "not ok".
suite_guest() {
	local output status=0

	output=$(guest_run "$@") || status=$?
	[ -z "$output" ] || printf '%s\n' "$output"
	[ "$status" -eq 0 ] || echo "not ok guest/$1"
}

# kunit_results: turns a console log into one line for each case.
kunit_results() {
	awk -v filter="${T:-}" '
	function end_module() { if (module && !cases) print "not ok kunit/" module ": ran no case" }
	{ sub(/\r$/, ""); sub(/^\[[ 0-9.]*\] /, "") }
	/^loading / { end_module(); module = $2; cases = 0; next }
	/^    # Subtest: / { suite = $3; in_suite = 0; notes = ""; next }
	/^    (not )?ok [0-9]/ {
		good = $1 == "ok" && !/# SKIP/
		sub(/^ *(not )?ok [0-9]+ (- )?/, "")
		name = "kunit/" suite "/" $1
		if (index(name, filter))
			print good ? "ok " name : notes "not ok " name
		cases++; in_suite++; notes = ""
		next
	}
	/^(not )?ok [0-9]/ && !in_suite { print notes "not ok kunit/" suite ": ran no case" }
	!/^ *ok / { notes = notes "# " $0 "\n" }
	END { end_module() }'
}

# The names that T selects, from the suites' source.
kunit_list() {
	awk -F '["()]' '/KUNIT_CASE/ { sub(/,.*/, "", $2); cases[++count] = $2 }
	/^\t\.name = "/ && count { while (count) print "kunit/" $2 "/" cases[count--] }
	' "$ROOT/$DRIVER_DIR"/tests/*_kunit.c | grep -F -- "${T:-}" || true
}

suite_kunit() {
	local source modules=()

	for source in "$ROOT/$DRIVER_DIR"/tests/*_kunit.c; do
		modules+=("$GUEST/src/$DRIVER_DIR/tests/$(basename "$source" .c).ko")
	done
	# shellcheck disable=SC2016 # the guest expands these
	suite_guest kunit --no-load bash -ec 'for module; do
		echo "loading ${module##*/}" >/dev/kmsg
		busybox insmod "$module"
		busybox rmmod "$module"
	done' - "${modules[@]}"
	kunit_results <"$GUEST/run/kunit/console"
}

# suite_group GROUP NAME ARGUMENT...: guest-tests, in the guest that the group needs.
suite_group() {
	local group=$1 name=$2 options=()
	shift 2

	case $group in
	alone) ;;
	no-dt | real-time) options=("--$group") ;;
	coarse) options=(--append highres=off) ;;
	*)
		if [ ! -e "$ROOT/tests/guest/$group.dts" ]; then
			echo "not ok guest/$group: there is no such group of tests"
			return
		fi
		dtc -q -@ -o "$GUEST/$name.dtb" "$ROOT/tests/guest/$group.dts"
		options=(--dtb "$GUEST/$name.dtb")
		;;
	esac
	suite_guest "$name" "${options[@]}" guest-tests --group "$group" "$@"
}

# suite_start NAME COMMAND...: runs it as a job, whose output suite_collect prints.
suite_start() {
	results+=("$folder/$1")
	# This stands unless the command comes to a good end.
	echo "not ok guest/$1: did not finish" >"$folder/$1"
	job suite_keep_output "$folder/$1" "${@:2}"
}

suite_keep_output() {
	"${@:2}" >"$1.part"
	mv "$1.part" "$1"
}

# suite_collect COMMAND...: runs a command that calls suite_start, and then prints the results.
suite_collect() {
	local results=() folder

	folder=$(mktemp -d)
	job_give
	"$@"
	wait
	job_take
	[ ${#results[@]} -eq 0 ] || cat "${results[@]}"
	rm -r "$folder"
}

# suite_start_shards GROUP [COMMAND...]: shares the group's cases among a guest for each core.
# The command, such as env, runs guest-tests there.
suite_start_shards() {
	local index options

	for ((index = 0; index < JOBS; index++)); do
		options=(--group "$1" --shard "$index/$JOBS")
		[ -z "$(list_cases "$BUILD/bin/guest-tests" "${options[@]}")" ] ||
			suite_start "$1-$index" suite_guest "$1-$index" "${@:2}" \
				guest-tests "${options[@]}" -- "${T:-}"
	done
}

# suite_folder NAME [COMMAND...]: runs or lists the folder of tests/guest that has a stage's name.
suite_folder() {
	if [ -n "${LIST:-}" ]; then
		list_cases "$BUILD/bin/guest-tests" --group "$1"
	else
		suite_collect suite_start_shards "$@"
	fi
}

# Prints "GROUP NAME" for each case that T selects, but for those in the folder of a stage.
suite_cases() {
	local group name

	"$BUILD/bin/guest-tests" --list --group all -- "${T:-}" | while read -r group name; do
		[ -e "$ROOT/tests/stages/$group.sh" ] || echo "$group $name"
	done
}

# The long guests go first, so that the cores finish together.
suite_start_all() {
	local group name

	suite_start_shards main
	for group in $(suite_cases | awk '$1 != "main" && $1 != "alone" { print $1 }' | sort -u); do
		suite_start "$group" suite_group "$group" "$group" -- "${T:-}"
	done
	[ -z "$(kunit_list)" ] || suite_start kunit suite_kunit
	for name in $(suite_cases | awk '$1 == "alone" { print $2 }'); do
		suite_start "${name//\//-}" suite_group alone "${name//\//-}" --exact -- "$name"
	done
}

# Runs or lists the KUnit suites, and the folders of tests/guest that have no stage of their own.
suite_run() {
	if [ -n "${LIST:-}" ]; then
		suite_cases | cut -d ' ' -f 2-
		kunit_list
	else
		suite_collect suite_start_all
	fi
}
