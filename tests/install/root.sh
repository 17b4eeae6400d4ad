# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A throw-away Debian system in the folder $SYSTEM.

# root_bootstrap DIR SUITE MMDEBSTRAP_OPTION...
root_bootstrap() {
	local mirror

	need mmdebstrap
	mirror=$(debian_mirror)
	as_root true
	# shellcheck disable=SC2016 # the inner shell expands these
	step "Making a system of Debian $2, once" bash -c '"${@:2}" >"$1"' - "$1/root.tar" \
		env ${SUDO:+"$SUDO"} mmdebstrap --mode=root --variant=apt --format=tar "${@:3}" \
		--dpkgopt=force-unsafe-io --aptopt='Acquire::Check-Valid-Until "false"' \
		--aptopt='Acquire::Check-Date "false"' "$2" - "deb $mirror $2 main"
}

# root_prepare SUITE MMDEBSTRAP_OPTION...: sets ROOT_CACHE to the folder that has its root.tar.
root_prepare() {
	local SUDO=

	[ "$(id -u)" -eq 0 ] || SUDO=sudo
	ROOT_CACHE=$CACHE/root-$1-$(sha256sum <<<"$*" | cut -c 1-12)
	debian_update "$1" amd64
	cached "$ROOT_CACHE" root_bootstrap "$ROOT_CACHE" "$@"
}

root_remove() {
	as_root rm -rf --one-file-system "$SYSTEM"
}

# in_root COMMAND...: its mounts end with it.
in_root() {
	# shellcheck disable=SC2016 # the inner shell expands these
	as_root unshare --mount sh -ec 'root=$1 cache=$2
		shift 2
		mount -t proc proc "$root/proc"
		mkdir -p "$root$cache"
		mount --bind -o ro "$cache" "$root$cache"
		exec chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root "$@"
	' - "$SYSTEM" "$CACHE" "$@"
}

root_create() {
	root_remove
	mkdir -p "$SYSTEM"
	as_root tar -C "$SYSTEM" -xf "$ROOT_CACHE/root.tar"
	in_root ln -sfn /proc/self/fd /dev/fd
}

# root_apt ARGUMENT...: the system has no lists of packages, so this installs only from files.
root_apt() {
	in_root DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends "$@"
}

# The link is made last, and the copy of VERSION first.
packages_are_fresh() {
	[[ -e $BUILD/hd44780-lcd-dkms_needs_python3-hd44780.deb && -e $BUILD/deb/source/VERSION &&
		-z $(find ./* \( -path ./build -o -path ./tests \) -prune \
			-o -newer "$BUILD/deb/source/VERSION" -print -quit) ]]
}

build_packages() {
	packages_are_fresh || make deb
	as_root rm -rf "$SYSTEM/tmp/build"
	as_root mkdir "$SYSTEM/tmp/build"
	as_root cp -P "$BUILD"/*.deb "$SYSTEM/tmp/build/"
}

# Leaves in the system's /tmp/build what "make deb" leaves in build/. Two stages share one build.
root_add_packages() {
	locked "$ROOT/debian" build_packages
}

# root_install PATTERN: the files in /tmp/build that match it.
root_install() {
	# shellcheck disable=SC2206 # it is a pattern
	local files=("$SYSTEM"/tmp/build/$1)

	root_apt install "${files[@]#"$SYSTEM"}"
}

# Gives the system User-Mode Linux, with mainline's driver, as one more kernel.
root_add_uml() {
	# shellcheck disable=SC2016 # the inner shell expands these
	in_root sh -ec 'mkdir -p "$2/kernel"
		cp "$1"/drivers/auxdisplay/*.ko "$2/kernel/"
		cp "$1"/modules.builtin* "$1/modules.order" "$2/"
		ln -s "$1" "$2/build"
		depmod "${2##*/}"' - "$UML" "/lib/modules/$UML_RELEASE"
}

# Every file and group, bar the notes that the system's own tools keep.
root_contents() {
	in_root find /boot /etc /opt /usr /var/lib -path /var/lib/dpkg -prune -o -path /var/lib/apt -prune \
		-o ! -type d ! -name 'modules.*' ! -name 'mok.*' ! -path '/etc/*-' -print | sort
	in_root cat /etc/group /boot/firmware/config.txt
}
