# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A throw-away Debian system in the folder $SYSTEM, with a Raspberry Pi's boot folder.

root_bootstrap() {
	local mirror

	need mmdebstrap
	mirror=$(debian_mirror)
	as_root true
	# shellcheck disable=SC2016 # the inner shell expands these
	step "Making a Debian system to install into, once" bash -c '"${@:2}" >"$1"' - "$1/root.tar" \
		env ${SUDO:+"$SUDO"} mmdebstrap --mode=root --variant=apt --format=tar \
		--include=dkms,linux-headers-amd64,libc6-dev,device-tree-compiler,udev,libelf1 \
		--dpkgopt=force-unsafe-io --aptopt='Acquire::Check-Valid-Until "false"' \
		--aptopt='Acquire::Check-Date "false"' bookworm - "deb $mirror bookworm main"
}

root_prepare() {
	local SUDO=

	[ "$(id -u)" -eq 0 ] || SUDO=sudo
	debian_update bookworm amd64
	cached "$CACHE/debian-root" root_bootstrap "$CACHE/debian-root"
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
	as_root tar -C "$SYSTEM" -xf "$CACHE/debian-root/root.tar"
	in_root sh -ec 'mkdir -p /boot/firmware/overlays
		ln -sfn /proc/self/fd /dev/fd
		echo stock >/boot/firmware/overlays/hd44780-lcd.dtbo'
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
	in_root find /boot /etc /usr /var/lib -path /var/lib/dpkg -prune -o -path /var/lib/apt -prune \
		-o ! -type d ! -name 'modules.*' ! -name 'mok.*' ! -path '/etc/*-' -print | sort
	in_root cat /etc/group /boot/firmware/config.txt
}
