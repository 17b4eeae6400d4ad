# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Where the installer puts its files on each kind of system, and what it advises.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/install/files.sh
. tests/install/files.sh

WORK=$BUILD/installer
TOP="$WORK/a folder's name"
BOOT=$TOP/boot/firmware

# system CONFIG FILE...: a new system in TOP, with this config.txt and these empty files.
system() {
	local file

	rm -rf "$TOP"
	mkdir -p "$BOOT"
	printf '%b' "$1" >"$BOOT/config.txt"
	for file in "${@:2}"; do
		install -D -m 644 /dev/null "$TOP/$file"
	done
}

contents() {
	find "$TOP" ! -type d -printf '%P %s\n' | sort
}

# The copy keeps this stage's build apart from those of the others.
copy_checkout() {
	rm -rf "$WORK"
	mkdir -p "$WORK/checkout"
	sources . ':!tests'
	cp --parents -t "$WORK/checkout" "${files[@]}"
	pmake -C "$WORK/checkout" CFLAGS=-O0 files
}

# installs ADVICE COMMAND...: the command holds while it is installed, and nothing is left.
installs() {
	local before

	before=$(contents)
	says "$1" make -C "$WORK/checkout" install DESTDIR="$TOP" PREFIX=/opt
	"${@:2}"
	make -C "$WORK/checkout" uninstall DESTDIR="$TOP" PREFIX=/opt
	contents | diff <(echo "$before") -
}

# overlays_are_in PREFIX...: and nowhere else.
overlays_are_in() {
	local prefix

	for prefix; do
		has_overlays "$TOP/$prefix"
	done
	[ "$(find "$TOP/boot" "$TOP/etc" -name '*hd44780-gpio.dtbo' | wc -l)" -eq $# ]
}

destdir() {
	system ''
	installs 'sudo lcdctl setup' has_files "$TOP" /opt
}

# boot_files CONFIG 'FILE...' PREFIX...: the files and prefixes are in the boot folder.
boot_files() {
	local present prefixes=("${@:3}")

	read -ra present <<<"$2"
	system "$1" "${present[@]/#/boot/firmware/}"
	installs dtoverlay=hd44780-gpio overlays_are_in "${prefixes[@]/#/boot/firmware/}"
}

ubuntu_25_10() {
	system '[all]\nos_prefix=current/\n\n[tryboot]\nos_prefix=new/\n\n[all]\narm_64bit=1\n' \
		boot/firmware/current/overlays/README etc/flash-kernel/db
	installs dtoverlay=hd44780-gpio overlays_are_in boot/firmware/current/overlays/ \
		etc/flash-kernel/dtbs/overlays/
}

included_prefix() {
	system 'include mine.txt' boot/firmware/b/overlays/README
	echo os_prefix=b/ >"$BOOT/mine.txt"
	installs dtoverlay=hd44780-gpio overlays_are_in boot/firmware/b/overlays/
}

old_boot_folder() {
	system ''
	mv "$BOOT/config.txt" "$TOP/boot/"
	installs 'name/boot/config.txt, and reboot' overlays_are_in boot/overlays/
}

generated_config() {
	system '# Do not modify this file!\n'
	installs /etc/default/raspi-firmware-custom overlays_are_in boot/firmware/overlays/
}

other_board() {
	system '' etc/flash-kernel/db sys/module/hd44780_lcd/refcnt
	rm "$BOOT/config.txt"
	installs 'stays in use until you reboot' overlays_are_in
}

# advice RELEASE BITS TOOL...: for missing headers, on a system that has these tools.
advice() {
	local bin=$WORK/bin tool

	rm -rf "$bin"
	mkdir -p "$bin"
	for tool in cat dirname sed tr "${@:3}"; do
		ln -s "$(command -v "$tool")" "$bin/"
	done
	install -m 755 <(printf '#!/bin/sh\necho %s\n' "$2") "$bin/getconf"
	refuses 'are missing' env PATH="$bin" DESTDIR="$TOP" KVER="$1" packaging/setup.sh check-headers
}

headers_advice() {
	local release packages

	while read -r release packages; do
		says "'sudo apt install $packages'" advice "$release" 64 apt
	done <<-'END'
		6.12.1+rpt-rpi-v7 linux-headers-rpi-v7
		6.1.21-v7l+ raspberrypi-kernel-headers
		6.1.0-999-rt-amd64 linux-headers-6.1.0-999-rt-amd64 linux-headers-rt-amd64
		6.12.999+deb13-armmp linux-headers-6.12.999+deb13-armmp linux-headers-armmp
		6.17.0-1003-raspi linux-headers-6.17.0-1003-raspi linux-headers-raspi
		6.12.30-current-rockchip64 linux-headers-current-rockchip64
		6.16.0-rc3-edge-sunxi linux-headers-edge-sunxi
		6.1.115-vendor-rk35xx linux-headers-vendor-rk35xx
	END
}

# advises WANTED UNWANTED ARGUMENT...
advises() {
	local output

	output=$(says "$1" advice "${@:3}")
	! grep -w -- "$2" <<<"$output" || die "that advice is wrong here"
}

# on_32_bits CHIP KERNEL CONFIG safe|unsafe: whether arm_64bit=0 is advised.
on_32_bits() {
	local words=(arm_64bit=0 apt)

	system "$3" "boot/firmware/$2" proc/device-tree/compatible
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$TOP/proc/device-tree/compatible"
	[ "$4" = safe ] || words=('Use the 64-bit system' arm_64bit)
	advises "${words[@]}" 6.12.1+rpt-rpi-v8 32 apt
}

derivatives_are_debian() {
	is_debian <(echo ID=raspbian)
	is_debian <(printf '%s\n' ID=ubuntu ID_LIKE=debian)
	is_debian <(printf '%s\n' ID=pop 'ID_LIKE="ubuntu debian"')
	is_debian <(printf '%s\n' ID=elementary ID_LIKE=ubuntu)
	! is_debian <(printf '%s\n' ID=manjaro ID_LIKE=arch 'NAME="not debian"') || die "Arch passes"
}

# A derivative's apt has no source with Debian's label. Nothing is fetched from the result.
derivatives_have_a_mirror() {
	# shellcheck disable=SC2317 # debian_mirror calls it
	apt-get() { :; }
	DEBIAN_MIRROR='' says '^http.*/debian' debian_mirror
}

prepare need git gcc libc6-dev make device-tree-compiler ncurses-bin python3 python-apt-common
prepare step "Building the files to install" copy_checkout

check installer/destdir destdir
check installer/boot/old_folder old_boot_folder
check installer/boot/generated_config generated_config
check installer/boot/other_board other_board
check installer/boot/ubuntu_25.10 ubuntu_25_10
check installer/boot/os_prefix_without_readme boot_files 'os_prefix=b/\n' b/kernel8.img overlays/
check installer/boot/overlay_prefix boot_files 'overlay_prefix=mine/' '' mine/
check installer/boot/both_prefixes boot_files '\xef\xbb\xbfos_prefix=b/\r\n overlay_prefix=o/x-\r\n' \
	b/o/x-README b/o/x-
check installer/boot/for_one_model boot_files '#os_prefix=a/\n[pi5]\nos_prefix=b/\n' \
	'overlays/README a/overlays/README b/overlays/README' overlays/ b/overlays/
check installer/boot/include included_prefix

check installer/headers/packages headers_advice
check installer/headers/rpi-update advises rpi-source apt 6.12.41-v8+ 64 apt
check installer/headers/no_apt advises 'package manager' apt 6.12.1-arch1-1 64
check installer/32_bits/pi_3 on_32_bits bcm2837 kernel7.img '' safe
check installer/32_bits/pi_4 on_32_bits bcm2711 kernel7l.img '' safe
check installer/32_bits/pi_4_on_trixie on_32_bits bcm2711 kernel7.img '' unsafe
check installer/32_bits/pi_4_with_named_kernel on_32_bits bcm2711 kernel7l.img kernel=kernel8.img unsafe
check installer/32_bits/pi_5 on_32_bits bcm2712 kernel7l.img '' unsafe
check installer/derivatives/are_debian derivatives_are_debian
check installer/derivatives/have_a_mirror derivatives_have_a_mirror
