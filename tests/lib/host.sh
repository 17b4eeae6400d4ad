# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every runner needs from the host: paths, packages and progress.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${HD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hd44780-lcd}
BUILD=$ROOT/build
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export ROOT CACHE BUILD JOBS

# The caller's make must not steer the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

is_debian() {
	grep -qsE '^ID=(debian|raspbian)$' /etc/os-release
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

# need PACKAGE:PROOF...: installs each Debian package whose proof, a command or
# an absolute path, is missing. Other systems get the list instead.
need() {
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

# cached DIR COMMAND...: runs the command once to fill DIR. An interrupted run
# is resumed, and two runs never fill one directory at the same time.
cached() {
	local dir=$1 lock
	shift

	[ ! -e "$dir/.complete" ] || return 0
	mkdir -p "$dir"
	exec {lock}>"$dir.lock"
	if ! flock -n "$lock"; then
		say "Waiting for another run to finish $dir"
		flock -w 3600 "$lock" || die "$dir stayed locked for an hour"
	fi
	if [ ! -e "$dir/.complete" ]; then
		"$@"
		touch "$dir/.complete"
	fi
	exec {lock}>&-
}
