# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The package and "make install", each in a throw-away Debian system. A guest then
# runs that system's udevd and modprobe, and the module that DKMS built.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh
# shellcheck source=tests/lib/programs.sh
. tests/lib/programs.sh
# shellcheck source=tests/install/root.sh
. tests/install/root.sh

WORK=$BUILD/install
SYSTEM=$WORK/system
VERSION=$(<VERSION)

# says PATTERN COMMAND...: it succeeds, and prints that.
says() {
	"${@:2}" 2>&1 | tee "$WORK/said"
	grep -q -- "$1" "$WORK/said"
}

# refuses PATTERN COMMAND...: it fails, and prints that.
refuses() {
	! "${@:2}" >"$WORK/said" 2>&1 || die "it succeeded: ${*:2}"
	cat "$WORK/said"
	grep -q -- "$1" "$WORK/said"
}

# has_files TOP PREFIX
has_files() {
	local overlay

	for overlay in dts/*.dtso; do
		test -s "$1/boot/firmware/overlays/$(basename "$overlay" .dtso).dtbo"
	done
	cmp include/uapi/linux/hd44780.h "$1$2/include/linux/hd44780.h"
	test -x "$1$2/bin/lcdctl"
	ls "$1$2"/share/man/man1/lcdctl.1*
	grep -x "PACKAGE_VERSION=\"$VERSION\"" "$1/usr/src/hd44780-lcd-$VERSION/dkms.conf"
}

destdir() {
	local top="$WORK/a folder's name"

	rm -rf "$top"
	mkdir -p "$top/boot/firmware"
	: >"$top/boot/firmware/config.txt"
	says dtoverlay=hd44780-gpio make install DESTDIR="$top" PREFIX=/opt
	has_files "$top" /opt
	make uninstall DESTDIR="$top" PREFIX=/opt
	[ "$(find "$top" ! -type d)" = "$top/boot/firmware/config.txt" ]
	test ! -s "$top/boot/firmware/config.txt"
}

# other_boot_folder FOLDER FIRST_LINE ADVICE
other_boot_folder() {
	local top=$WORK/other

	rm -rf "$top"
	mkdir -p "$top/$1"
	echo "$2" >"$top/$1/config.txt"
	says "$3" make install DESTDIR="$top"
	test -s "$top/$1/overlays/hd44780-gpio.dtbo"
}

headers_advice() {
	local release advice

	while read -r release advice; do
		KVER=$release refuses "'sudo apt install $advice'" packaging/setup.sh check-headers
	done <<-'END'
		6.12.1+rpt-rpi-v7 linux-headers-rpi-v7
		6.1.1-v7l+ raspberrypi-kernel-headers
		6.1.0-999-rt-amd64 linux-headers-6.1.0-999-rt-amd64 linux-headers-rt-amd64
		6.12.999+deb13-armmp linux-headers-6.12.999+deb13-armmp linux-headers-armmp
	END
}

# boot NAME ARGUMENT...: runs the cases of tests/install/system.c that these select.
boot() {
	suite_guest "${1//\//-}" --no-load tests/install/with-udev.sh "$SYSTEM" "$WORK/cases" "${@:2}" |
		sed "s|^\(\(not \)\?ok\) system/|\1 $1/|"
}

is_as_new() {
	root_contents | diff "$WORK/new" -
}

new_system() {
	root_create
	DEBIAN_RELEASE=$(ls "$SYSTEM/lib/modules")
}

package_installs() {
	make deb
	as_root cp "$BUILD"/hd44780-lcd-dkms_"$VERSION"_amd64.deb "$SYSTEM/tmp/new.deb"
	says dtoverlay=hd44780-gpio in_root dpkg -i /tmp/new.deb
	has_files "$SYSTEM" /usr
	says "$VERSION" in_root lcdctl --version
	says /updates/dkms/ in_root modinfo -k "$DEBIAN_RELEASE" -n hd44780_lcd
}

# This is the hook that a kernel's package runs.
new_kernel_gets_the_module() {
	root_add_uml
	in_root ARCH=um /etc/kernel/postinst.d/dkms "$UML_RELEASE"
	says /updates/dkms/ in_root modinfo -k "$UML_RELEASE" -n hd44780_lcd
}

package_purges() {
	in_root rm -r "/lib/modules/$UML_RELEASE/kernel" "/lib/modules/$UML_RELEASE/build"
	in_root dpkg --purge hd44780-lcd-dkms
	is_as_new
}

test_package() {
	new_system
	root_contents >"$WORK/new"
	check install/deb/installs package_installs
	check install/deb/kernel_upgrade new_kernel_gets_the_module
	boot install/deb
	step "Losing the module" in_root dkms remove "hd44780-lcd/$VERSION" -k "$UML_RELEASE"
	boot install/deb --group module-missing
	check install/deb/purges package_purges
}

clone_into_system() {
	rm -rf "$WORK/clone"
	git clone -q "$ROOT" "$WORK/clone"
	as_root cp -r "$WORK/clone" "$SYSTEM/clone"
}

# The system's "running kernel" is the host's, so its headers stand in for those.
plain_make() {
	in_root sh -ec "mkdir -p '/lib/modules/$(uname -r)' && cp -r /clone /tmp/plain"
	in_root ln -sfn "$(in_root realpath "/lib/modules/$DEBIAN_RELEASE/build")" \
		"/lib/modules/$(uname -r)/build"
	in_root make -C /tmp/plain -j"$JOBS"
	says "^$DEBIAN_RELEASE " in_root modinfo -F vermagic "/tmp/plain/$DRIVER_DIR/hd44780_lcd.ko"
}

refusals_change_nothing() {
	local install=(make -C /clone install)

	refuses 'apt install linux-headers-rpi-v8' in_root "${install[@]}" KVER=6.12.1+rpt-rpi-v8
	in_root sh -ec 'mkdir /tmp/32 && echo "echo 32" >/tmp/32/getconf && chmod +x /tmp/32/getconf'
	refuses arm_64bit=0 in_root PATH=/tmp/32:/usr/bin "${install[@]}" KVER=6.12.1+rpt-rpi-v8
	refuses 'sudo make install' in_root setpriv --reuid=65534 "${install[@]}"
	is_as_new
}

clone_installs() {
	says dtoverlay=hd44780-gpio in_root ARCH=um make -C /clone install KVER="$UML_RELEASE"
	has_files "$SYSTEM" /usr/local
}

clone_upgrades() {
	local install=(in_root ARCH=um make -C /clone install KVER="$UML_RELEASE")

	in_root sh -c "echo 99.0 >/clone/VERSION && echo broken >>/clone/$DRIVER_DIR/main.c"
	refuses 'failed: Trying the new version' "${install[@]}"
	has_files "$SYSTEM" /usr/local
	says /updates/dkms/ in_root modinfo -k "$UML_RELEASE" -n hd44780_lcd

	in_root sed -i /^broken/d "/clone/$DRIVER_DIR/main.c"
	"${install[@]}"
	VERSION=99.0 has_files "$SYSTEM" /usr/local
	[ "$(in_root dkms status)" = "hd44780-lcd/99.0, $UML_RELEASE, x86_64: installed" ]
}

clone_uninstalls() {
	in_root make -C /clone uninstall
	is_as_new
}

test_clone() {
	new_system
	clone_into_system
	check install/make/plain_make plain_make
	in_root sh -c 'rm -f /lib/modules/*/build'
	root_add_uml
	root_contents >"$WORK/new"
	check install/make/refusals refusals_change_nothing
	check install/make/installs clone_installs
	boot install/make
	check install/make/upgrades clone_upgrades
	check install/make/uninstalls clone_uninstalls
}

mkdir -p "$WORK"
need git:git gcc:gcc make:make device-tree-compiler:dtc
check install/destdir destdir
check install/old_boot_folder other_boot_folder boot '' 'other/boot/config.txt, and reboot'
check install/generated_config other_boot_folder boot/firmware '# Do not modify this file!' \
	/etc/default/raspi-firmware-custom
check install/headers_advice headers_advice

# Each of these is one story, so T picks it whole.
wanted install/deb install/make || exit 0
root_prepare
guest_build_modules
UML_RELEASE=$(<"$UML/include/config/kernel.release")
build_cases "$WORK/cases" tests/install/system.c gcc
trap root_remove EXIT
! wanted install/deb || T='' test_package
! wanted install/make || T='' test_clone
