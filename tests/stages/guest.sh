# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The KUnit suites and the user-space tests, in User-Mode Linux with the sanitizers.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. "$ROOT/tests/lib/suite.sh"

guest_build
suite_run
