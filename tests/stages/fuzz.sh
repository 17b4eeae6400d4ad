# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fuzzes the terminal, the screen, the renderer and the plan: briefly from a fixed seed,
# or for FUZZ_SECONDS, going on from what earlier long runs found.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/shim.sh
. "$ROOT/tests/lib/shim.sh"

OUT=$BUILD/fuzz
SHORT_RUNS=50000
SANITIZE=("-fsanitize=address,undefined" -fno-sanitize-recover=all)

# Coverage of the checks would steer the search, and tracing comparisons finds
# nothing that the dictionary lacks; both are slow.
build_fuzzer() {
	host_cc clang "${SANITIZE[@]}" -c -o "$OUT/screen.o" tests/fuzz/screen.c
	host_cc clang "${SANITIZE[@]}" -c -o "$OUT/image.o" tests/fuzz/image.c
	host_cc clang "${SANITIZE[@]}" -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp \
		-o "$OUT/fuzz" tests/fuzz/fuzz.c "$OUT"/{screen,image}.o "${PURE_SOURCES[@]}"
}

fuzz() {
	"$OUT/fuzz" -dict=tests/fuzz/dictionary -artifact_prefix="$OUT/" -timeout=20 "$@"
}

# fuzz_plan OPTION...: against a small model of the chip.
fuzz_plan() {
	host_cc clang "${SANITIZE[@]}" -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp \
		-o "$OUT/plan" tests/fuzz/plan.c "$DRIVER"/chip/{plan,variant}.c &&
		"$OUT/plan" -artifact_prefix="$OUT/" -timeout=20 "$@"
}

replay_findings() {
	local name escaped

	while read -r name escaped; do
		printf '%b' "$escaped" >"$OUT/finding-$name"
		fuzz "$OUT/finding-$name"
	done < <(grep '^[a-z]' tests/fuzz/findings)
}

[[ ${FUZZ_SECONDS:-1} =~ ^[1-9][0-9]{0,8}$ ]] || die "FUZZ_SECONDS must be a number above 0"
prepare need_libfuzzer
mkdir -p "$OUT/corpus"
prepare step "Building the fuzzer" build_fuzzer

check fuzz/findings replay_findings
if [ -n "${FUZZ_SECONDS:-}" ]; then
	prepare say "Fuzzing for $FUZZ_SECONDS s"
	check fuzz/search fuzz -max_len=1200 -len_control=20 -max_total_time="$FUZZ_SECONDS" "$OUT/corpus"
	check fuzz/plan fuzz_plan -max_len=4096 -max_total_time=$((FUZZ_SECONDS / 10 + 1))
else
	check fuzz/search fuzz -max_len=128 -len_control=0 -seed=1 -runs="$SHORT_RUNS"
	check fuzz/plan fuzz_plan -max_len=256 -len_control=0 -seed=1 -runs=20000
fi
