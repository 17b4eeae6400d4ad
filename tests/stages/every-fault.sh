# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every variant of the faults of which make test tries a sample.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh

start_guests() {
	local name

	for name in $(names); do
		suite_start "${name//\//-}" suite_guest "${name//\//-}" --timeout 3600 \
			env THOROUGH=1 guest-tests --exact "$name"
	done
}

names() {
	list_cases "$BUILD/bin/guest-tests" |
		grep -E '^faults/matrix/(other_panels|second_fault|modules)' || true
}

guest_build
if [ -n "${LIST:-}" ]; then
	names
else
	say "Trying every fault (some minutes)"
	suite_collect start_guests
fi
