# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The released versions, whose interfaces are a promise. They come from the history.

declare -A RELEASED=([1.0.0]=093c4c3 [1.1.0]=acd1b48)

# released_checkout DIR [VERSION]: version 1.0.0, unless another is given.
released_checkout() {
	local commit=${RELEASED[${2:-1.0.0}]}

	need git:git
	git -C "$ROOT" cat-file -e "$commit^{commit}" ||
		die "this needs commit $commit: run 'git fetch --unshallow' in a clone"
	rm -rf "$1"
	mkdir -p "$1"
	git -C "$ROOT" archive "$commit" | tar -C "$1" -x
}
