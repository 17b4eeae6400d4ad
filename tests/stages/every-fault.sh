# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every variant of the faults of which make test tries a sample.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh

try_every_variant() {
	local cases

	for cases; do
		wanted "faults/matrix/$cases" || continue
		suite_guest "$cases" --timeout 3600 env THOROUGH=1 guest-tests "faults/matrix/$cases"
	done
}

guest_build
say "Trying every fault in two guests (some minutes)"
try_every_variant other_panels second_fault >"$GUEST/thorough.txt" &
try_every_variant modules
wait $!
cat "$GUEST/thorough.txt"
