# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's table of how both drivers fare under each fault.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh
# shellcheck source=tests/lib/tables.sh
. tests/lib/tables.sh

wanted fault-table/manual_table faults.rst || exit 0
guest_build
TABLE=$GUEST/run/fault-table/faults
suite_guest fault-table --timeout 3600 guest-tests --group table
rst_table $'Fault\tThis driver\tWith reads\tMainline\tMainline, redrawn' <"$TABLE.tsv" |
	tee "$TABLE.rst"
T='' check faults.rst table_is_current Documentation/faults.rst faults "$TABLE.rst"
