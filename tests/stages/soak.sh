# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Random output and random faults on each bus, for SOAK_HOURS of virtual time each.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh

[[ ${SOAK_HOURS:=24} =~ ^[1-9][0-9]{0,3}$ ]] || die "SOAK_HOURS must be a number from 1 to 9999"
[[ ${SOAK_SEED:=1} =~ ^[0-9]{1,8}$ ]] || die "SOAK_SEED must be a number"
guest_build

while read -r _ name; do
	wanted "$name" || continue
	if [ -n "${LIST:-}" ]; then
		echo "$name"
		continue
	fi
	say "$name: $SOAK_HOURS virtual hours"
	suite_guest soak --timeout $((600 + 150 * SOAK_HOURS)) env SOAK_SEED="$SOAK_SEED" \
		SOAK_MINUTES=$((60 * SOAK_HOURS)) guest-tests --exact "$name"
done < <("$BUILD/bin/guest-tests" --list faults/soak/)
