# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages of any Debian suite and architecture, without touching the system.

# The one that apt uses. A derivative has none, and gets Debian's default.
debian_mirror() {
	local mirror=${DEBIAN_MIRROR:-} defaults=/usr/share/python-apt/templates/Debian.info

	if [ -z "$mirror" ]; then
		# shellcheck disable=SC2016 # apt expands this, not the shell
		mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	fi
	if [ -z "$mirror" ]; then
		need python-apt-common
		mirror=$(awk '/^BaseURI: .*\/debian\/?$/ { print $2; exit }' $defaults)
	fi
	[ -n "$mirror" ] || die "apt knows no Debian mirror: pass DEBIAN_MIRROR=<its URL>"
	printf '%s\n' "$mirror"
}

# debian_apt SUITE ARCH PROGRAM ARGUMENT...: apt-get or apt-cache, on lists of
# their own. apt would fail on lists that another run holds, so this waits.
debian_apt() {
	local state=$CACHE/apt/$1-$2 arch=$2 program=$3
	shift 3

	flock -w 3600 "$state.lock" "$program" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status="$state/status" \
		-o Dir::Cache="$state/cache" -o Dir::Etc::SourceList="$state/sources.list" \
		-o Dir::Etc::SourceParts="$state/none" -o APT::Architecture="$arch" \
		-o APT::Architectures="$arch" -o Acquire::Languages=none -o Acquire::Retries=3 \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

# debian_update SUITE ARCH: call before the functions below.
debian_update() {
	local state=$CACHE/apt/$1-$2 keyring=/usr/share/keyrings/debian-archive-keyring.gpg mirror

	need debian-archive-keyring
	[ -n "${DEBIAN_MIRROR:-}$(apt-get indextargets 'Label: Debian')" ] || apt_update
	mirror=$(debian_mirror) || exit
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial" "$state/none"
	: >"$state/status"
	echo "deb [signed-by=$keyring] $mirror $1 main" >"$state/sources.$$"
	mv "$state/sources.$$" "$state/sources.list"
	step "Reading the package list of Debian $1 ($2)" \
		debian_apt "$1" "$2" apt-get update --error-on=any
}

# debian_depends SUITE ARCH PACKAGE PREFIX: the versioned package behind a
# meta-package.
debian_depends() {
	debian_apt "$1" "$2" apt-cache depends "$3" |
		awk -v prefix="$4" '/Depends:/ && index($2, prefix) == 1 && !found++ { print $2 }
			END { exit !found }'
}

# debian_unpack SUITE ARCH DIR PACKAGE...
debian_unpack() {
	local suite=$1 arch=$2 dir=$3 download deb
	shift 3

	mkdir -p "$dir"
	download=$(mktemp -d "$CACHE/download.XXXXXX")
	pushd "$download" >/dev/null || return
	step "Downloading $*" debian_apt "$suite" "$arch" apt-get download "$@"
	popd >/dev/null || return
	for deb in "$download"/*.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -rf "$download"
}
