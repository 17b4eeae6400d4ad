# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The package and "make install", each in a throw-away Debian system. A guest then
# runs that system's udevd and modprobe, and the module that DKMS built.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. tests/lib/suite.sh
# shellcheck source=tests/install/root.sh
. tests/install/root.sh
# shellcheck source=tests/install/files.sh
. tests/install/files.sh
# shellcheck source=tests/lib/released.sh
. tests/lib/released.sh

WORK=$BUILD/install
SYSTEM=$WORK/system
SAVED=/etc/hd44780-lcd/front.conf

# boot NAME ARGUMENT...: runs the cases in tests/install that these select.
boot() {
	local cases=(env TEST_PREFIX="$1/" "$WORK/cases" "${@:2}")

	if [ -n "${LIST:-}" ]; then
		list_cases "${cases[@]}"
	else
		suite_guest "${1//\//-}" --no-load tests/install/with-udev.sh "$SYSTEM" "${cases[@]}"
	fi
}

is_as_new() {
	root_contents | diff "$WORK/new" -
}

new_system() {
	root_create
	as_root cp tests/install/config.txt "$SYSTEM/boot/firmware/"
	DEBIAN_RELEASE=$(ls "$SYSTEM/lib/modules")
}

# What the firmware makes of the lines that a user of version 1.0 has in config.txt.
firmware_tree() {
	local tree=$WORK/firmware.dtb words

	dtc -q -@ -o "$tree" tests/install/pi.dts
	while IFS=, read -ra words; do
		"$DTMERGE" "$tree" "$tree" "$SYSTEM/boot/firmware/overlays/${words[0]}.dtbo" \
			"${words[@]:1}"
	done < <(sed -n 's/^dtoverlay=//p' "$SYSTEM/boot/firmware/config.txt")
	dtc -qs -I dtb "$tree"
}

note_old_version() {
	says 1.0.0 in_root lcdctl --version
	says '^hd44780-lcd/1.0.0, .*: installed' in_root dkms status
	firmware_tree >"$WORK/old.dts"
	[ "$(grep -c display-width-chars "$WORK/old.dts")" -eq 4 ]
}

# is_upgraded PREFIX KERNEL
is_upgraded() {
	has_files "$SYSTEM" "$1"
	says "$VERSION" in_root lcdctl --version
	[ "$(in_root dkms status)" = "hd44780-lcd/$VERSION, $2, x86_64: installed" ]
	says '^greeting:' in_root modinfo -k "$2" -F parm hd44780_lcd
	test ! -e "$SYSTEM/usr/src/hd44780-lcd-1.0.0"
	cmp tests/install/config.txt "$SYSTEM/boot/firmware/config.txt"
	firmware_tree | diff -u "$WORK/old.dts" -
}

old_package_installs() {
	released_checkout "$WORK/old"
	make -C "$WORK/old" deb
	as_root cp "$WORK"/old/build/hd44780-lcd-dkms_1.0.0_amd64.deb "$SYSTEM/tmp/old.deb"
	in_root dpkg -i /tmp/old.deb
	note_old_version
}

package_upgrades() {
	make deb
	as_root cp "$BUILD"/hd44780-lcd-dkms_"$VERSION"_amd64.deb "$SYSTEM/tmp/new.deb"
	says 'sudo lcdctl setup' in_root dpkg -i /tmp/new.deb
	is_upgraded /usr "$DEBIAN_RELEASE"
	says /updates/dkms/ in_root modinfo -k "$DEBIAN_RELEASE" -n hd44780_lcd
}

leave_traces_of_use() {
	local cache=/usr/lib/python3/dist-packages/hd44780/__pycache__

	in_root mkdir "${SAVED%/*}" $cache
	in_root touch "$SAVED" $cache/__init__.pyc
}

# This is the hook that a kernel's package runs.
new_kernel_gets_the_module() {
	root_add_uml
	in_root ARCH=um /etc/kernel/postinst.d/dkms "$UML_RELEASE"
	says /updates/dkms/ in_root modinfo -k "$UML_RELEASE" -n hd44780_lcd
}

package_purges() {
	in_root rm -r "/lib/modules/$UML_RELEASE/kernel" "/lib/modules/$UML_RELEASE/build"
	leave_traces_of_use
	says 'dtoverlay=hd44780-gpio out of' in_root dpkg --remove hd44780-lcd-dkms
	test -e "$SYSTEM/$SAVED"
	in_root dpkg --purge hd44780-lcd-dkms
	is_as_new
}

# DKMS builds the module when they come, as for a new kernel.
package_installs_without_headers() {
	in_root sh -c 'rm -f /lib/modules/*/build'
	says 'sudo apt install linux-headers' in_root dpkg -i /tmp/new.deb
	has_files "$SYSTEM" /usr
	says "^hd44780-lcd/$VERSION: added" in_root dkms status
}

note_new_system() {
	root_contents >"$WORK/new"
}

test_package() {
	prepare new_system
	prepare note_new_system
	check install/deb/version_1.0 old_package_installs
	check install/deb/upgrades package_upgrades
	check install/deb/kernel_upgrade new_kernel_gets_the_module
	boot install/deb
	prepare step "Losing the module" in_root dkms remove "hd44780-lcd/$VERSION" -k "${UML_RELEASE:-}"
	boot install/deb --group module-missing
	check install/deb/purges package_purges
	check install/deb/installs package_installs_without_headers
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
	refuses 'sudo make install' in_root setpriv --reuid=65534 "${install[@]}"
	is_as_new
}

clone_installs() {
	says dtoverlay=hd44780-gpio in_root ARCH=um make -C /clone install KVER="$UML_RELEASE"
	has_files "$SYSTEM" /usr/local
}

old_clone_installs() {
	released_checkout "$WORK/old"
	as_root cp -r "$WORK/old" "$SYSTEM/old"
	in_root ARCH=um make -C /old install KVER="$UML_RELEASE"
	note_old_version
}

clone_upgrades() {
	local install=(in_root ARCH=um make -C /clone install KVER="$UML_RELEASE")

	in_root sh -c "echo broken >>/clone/$DRIVER_DIR/main.c"
	refuses 'failed: Trying the new version' "${install[@]}"
	note_old_version

	in_root sed -i /^broken/d "/clone/$DRIVER_DIR/main.c"
	"${install[@]}"
	is_upgraded /usr/local "$UML_RELEASE"
}

clone_uninstalls() {
	leave_traces_of_use
	in_root make -C /clone uninstall
	in_root rm "$SAVED"
	in_root rmdir "${SAVED%/*}"
	is_as_new
}

test_clone() {
	prepare new_system
	prepare clone_into_system
	check install/make/plain_make plain_make
	prepare in_root sh -c 'rm -f /lib/modules/*/build'
	prepare root_add_uml
	prepare note_new_system
	check install/make/refusals refusals_change_nothing
	check install/make/installs clone_installs
	boot install/make
	check install/make/uninstalls clone_uninstalls
	check install/make/version_1.0 old_clone_installs
	check install/make/upgrades clone_upgrades
	check install/make/uninstalls_an_upgrade clone_uninstalls
}

set_up() {
	need git gcc make device-tree-compiler ncurses-bin python3
	root_prepare
	guest_build_modules
	UML_RELEASE=$(<"$UML/include/config/kernel.release")
	build_dtmerge
	trap root_remove EXIT
}

cases=(tests/install/*.c)
build_cases "$WORK/cases" "${cases[0]}" gcc "${cases[@]:1}"
prepare set_up
together test_package
together test_clone
