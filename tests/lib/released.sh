# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The released versions, whose interfaces are a promise. They come from the history.

declare -A RELEASED=([1.0.0]=093c4c3 [1.1.0]=acd1b48)

# released_commit VERSION
released_commit() {
	need git
	git -C "$ROOT" rev-parse -q --verify "${RELEASED[$1]}^{commit}" ||
		die "this needs commit ${RELEASED[$1]}: run 'git fetch --unshallow' in a clone"
}

# released_file VERSION PATH: prints it.
released_file() {
	local commit

	commit=$(released_commit "$1") || exit
	git -C "$ROOT" show "$commit:$2"
}

# released_checkout DIR [VERSION]: version 1.0.0, unless another is given.
released_checkout() {
	local commit

	commit=$(released_commit "${2:-1.0.0}") || exit
	rm -rf "$1"
	mkdir -p "$1"
	git -C "$ROOT" archive "$commit" | tar -C "$1" -x
}
