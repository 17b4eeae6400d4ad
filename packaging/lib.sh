# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the installer and the tests need from the host: paths, packages and progress.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$ROOT/build
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export ROOT BUILD JOBS

# The caller's make must not steer the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

# is_debian [OS-RELEASE]: or a derivative. Some name only Ubuntu as their parent.
# shellcheck disable=SC2120 # the file is optional
is_debian() {
	grep -qsE '^ID(_LIKE)?=.*\b(debian|raspbian|ubuntu)\b' "${1:-/etc/os-release}"
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# step TITLE COMMAND...: shows that a long command is alive, and its output
# only if it fails.
step() {
	local title=$1 log pid ticker status=0 start=$SECONDS
	shift

	log=$(mktemp)
	say "$title"
	"$@" >"$log" 2>&1 </dev/null &
	pid=$!
	(
		while timeout 15 tail --pid="$pid" -s 0.2 -f /dev/null; [ $? -eq 124 ]; do
			say "  $((SECONDS - start)) s: $(tail -n 1 "$log" | cut -c 1-64)"
		done
	) &
	ticker=$!
	wait "$pid" || status=$?
	wait "$ticker" || true
	[ "$status" -eq 0 ] || tail -n 60 "$log" >&2
	rm -f "$log"
	[ "$status" -eq 0 ] || die "failed: $title"
}

# A broken third-party source must not stop Debian's own packages.
apt_update() {
	as_root apt-get -qq update >/dev/null 2>&1 || true
}

# idle COMMAND...: runs a command that only waits. The tests replace this, to lend out its core.
idle() {
	"$@"
}

# take_lock FILE DESCRIPTOR: locks the descriptor, on which that file is open. It never holds the
# lock while it is idle, for others would then wait until it had a core again.
take_lock() {
	until flock -w 5 "$2"; do
		idle flock -w 3600 "$1" true || die "$1 stayed locked for an hour"
	done
}

# locked FILE COMMAND...: runs it in this shell, while no other holds that file or folder.
locked() {
	local lock status

	exec {lock}<"$1"
	take_lock "$1" "$lock"
	"${@:2}"
	status=$?
	flock -u "$lock"
	exec {lock}<&-
	return "$status"
}

install_missing() {
	local pair proof missing=() proofs=()

	for pair; do
		proof=${pair#*:}
		case $proof in
		/*) [ -e "$proof" ] && continue ;;
		*) command -v "$proof" >/dev/null && continue ;;
		esac
		missing+=("${pair%%:*}")
		proofs+=("$proof")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	is_debian || die "missing: ${proofs[*]} (on Debian, the packages ${missing[*]})"
	# Asks for the password now, while the prompt can be seen.
	as_root true || die "cannot become root to install: ${missing[*]}"
	apt_update
	step "Installing ${missing[*]}" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "${missing[@]}"
}

# need PACKAGE:PROOF...: installs each Debian package whose proof, a command or
# an absolute path, is missing. Other systems get the list instead. A proof
# appears before its package is ready, so this waits for any other call to end.
need() {
	locked "$ROOT/packaging" install_missing "$@"
}
