#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: [DESTDIR=DIR] setup.sh check-headers|configure|deconfigure
#
# The steps that "make install" and the Debian package share. The overlays are
# copied here because dpkg cannot keep files in the boot folder, which is FAT.
set -eu

overlays=$(dirname "$0")/overlays
release=${KVER:-$(uname -r)}
: "${DESTDIR:=}"

boot_folder() {
	for folder in "$DESTDIR/boot/firmware" "$DESTDIR/boot"; do
		if [ -e "$folder/config.txt" ]; then
			echo "$folder"
			return
		fi
	done
}

is_32_bit_system_on_64_bit_kernel() {
	case $release in
	*-v8 | *-v8+ | *-v8-* | *-2712 | *-arm64) [ "$(getconf LONG_BIT)" = 32 ] ;;
	*) false ;;
	esac
}

check_headers() {
	[ ! -e "/lib/modules/$release/build/Makefile" ] || return 0

	echo "The driver cannot be built: the headers of Linux $release are missing."
	if is_32_bit_system_on_64_bit_kernel; then
		boot=$(boot_folder)
		cat <<-END
			This 32-bit system runs a 64-bit kernel, for which it has no headers. Either:
			  - use the 64-bit Raspberry Pi OS, or
			  - if the system has a 32-bit kernel for this model (the Pi 5 has none), add
			    arm_64bit=0 to ${boot:-/boot/firmware}/config.txt, reboot, and install again.
		END
		return 1
	fi
	case $release in
	*+rpt-*) package=linux-headers-${release#*+rpt-} ;;
	*+) package=raspberrypi-kernel-headers ;;
	# The second package brings the headers of each later kernel too.
	*+deb*-*) package="linux-headers-$release linux-headers-${release#*+deb*-}" ;;
	*-[0-9]*-*) package="linux-headers-$release linux-headers-${release#*-[0-9]*-}" ;;
	*) package=linux-headers-$release ;;
	esac
	echo "Run 'sudo apt install $package', reboot if the kernel has been upgraded, and"
	echo "install again."
	return 1
}

add_group() {
	! getent group lcd >/dev/null || return 0
	groupadd --system lcd
	# Only a group that was made here is removed with the driver.
	mkdir -p /var/lib/hd44780-lcd
	: >/var/lib/hd44780-lcd/made-group
}

configure() {
	if [ -z "$DESTDIR" ]; then
		add_group
		[ ! -S /run/udev/control ] || udevadm control --reload || true
	fi

	boot=$(boot_folder)
	if [ -z "$boot" ]; then
		echo "There is no config.txt in $DESTDIR/boot/firmware or $DESTDIR/boot, so the overlays"
		echo "are only in $overlays."
		return
	fi
	mkdir -p "$boot/overlays"
	cp "$overlays"/*.dtbo "$boot/overlays/"
	config=$boot/config.txt
	# Debian's raspi-firmware writes config.txt anew for each kernel.
	if grep -q '^# Do not modify this file' "$config"; then
		config="/etc/default/raspi-firmware-custom, run 'sudo dpkg-reconfigure raspi-firmware'"
	fi
	cat <<-END
		Add the line that fits your panel to $config, and reboot:

		    dtoverlay=hd44780-gpio,display_width=20,display_height=4
		    dtoverlay=hd44780-pcf8574,addr=0x27,display_width=20,display_height=4

		To use /dev/lcd without sudo:  sudo usermod -aG lcd \$USER
	END
}

deconfigure() {
	boot=$(boot_folder)
	[ -n "$boot" ] || return 0
	for overlay in "$overlays"/*.dtbo; do
		rm -f "$boot/overlays/${overlay##*/}"
	done
	if grep -qE '^\s*dtoverlay=hd44780-(gpio|pcf8574|pwm-backlight)' "$boot/config.txt"; then
		echo "Take the dtoverlay=hd44780-... lines out of $boot/config.txt yourself."
	fi
}

case ${1:-} in
check-headers) check_headers >&2 ;;
configure | deconfigure) "$1" ;;
*)
	echo "usage: $0 check-headers|configure|deconfigure" >&2
	exit 2
	;;
esac
