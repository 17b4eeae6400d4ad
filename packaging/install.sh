#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: [VARIABLE=VALUE]... install.sh install|uninstall
#
# Documentation/install.rst lists the variables.
# With DESTDIR only files are placed: DKMS and the group are left alone.
set -euo pipefail
shopt -s nullglob
# shellcheck source=packaging/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$ROOT"

NAME=hd44780-lcd
VERSION=$(<VERSION)
export DESTDIR=${DESTDIR:-}
prefix=$DESTDIR${PREFIX:-/usr/local}
confdir=$DESTDIR${CONFDIR:-/etc}
share=$prefix/share/$NAME
source=$DESTDIR/usr/src/$NAME-$VERSION
running=${KVER:-$(uname -r)}

# Debian's folder outlasts an upgrade of Python.
python_folder() {
	if is_debian || ! command -v python3 >/dev/null; then
		echo /usr/lib/python3/dist-packages
	else
		python3 -c 'import sysconfig; print(sysconfig.get_path("purelib"))'
	fi
}

# A function, since the compiler may not be installed yet.
lcdproc_folder() {
	echo "${LCDPROCDIR:-/usr/lib/$(${CC:-cc} -print-multiarch)/lcdproc}"
}

# Like LCDd, ncurses and Python look in the same folders whatever the prefix is.
terminfo=$DESTDIR${TERMINFODIR:-/usr/share/terminfo}/h
python=$DESTDIR${PYTHONDIR:-$(python_folder)}/hd44780

# each_file COMMAND...: calls it with MODE, FILE and DESTINATION.
each_file() {
	"$@" 755 build/lcdctl "$prefix/bin/lcdctl"
	"$@" 644 tools/lcdctl/lcdctl.1 "$prefix/share/man/man1/lcdctl.1"
	"$@" 644 tools/lcdctl/lcdctl.bash "$prefix/share/bash-completion/completions/lcdctl"
	"$@" 644 build/hd44780_lcd.so "$DESTDIR$(lcdproc_folder)/hd44780_lcd.so"
	"$@" 644 include/uapi/linux/hd44780.h "$prefix/include/linux/hd44780.h"
	"$@" 644 packaging/udev.rules "$confdir/udev/rules.d/60-$NAME.rules"
	"$@" 644 packaging/attach.rules "$confdir/udev/rules.d/61-$NAME-attach.rules"
	"$@" 644 packaging/$NAME-attach@.service "$confdir/systemd/system/$NAME-attach@.service"
	"$@" 644 packaging/modprobe.conf "$confdir/modprobe.d/$NAME.conf"
	"$@" 755 packaging/setup.sh "$share/setup.sh"
}

place() {
	install -D -m "$1" -- "$2" "$3"
}

unplace() {
	rm -f -- "$3"
}

# The files whose names only the build or the checkout knows.
place_sets() {
	install -D -m 644 -t "$share/overlays" build/hd44780-*.dtbo
	install -D -m 644 -t "$share/devicetree" Documentation/devicetree/bindings/*/*.yaml \
		dts/example/*
	install -D -m 644 -t "$terminfo" build/terminfo/h/hd44780*
	install -D -m 644 -t "$python" tools/python/hd44780/{*.py,py.typed}
}

remove_sets() {
	rm -rf -- "$share" "$python"
	rm -f -- "$terminfo"/hd44780 "$terminfo"/hd44780-*
}

place_source() {
	local source=$1 file

	find Kbuild Makefile VERSION drivers include -name tests -prune -o -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Kbuild -o -name Makefile -o -name VERSION \) -print |
		while read -r file; do
			place 644 "$file" "$source/$file"
		done
	sed "s/#MODULE_VERSION#/$VERSION/" packaging/dkms.conf >"$source/dkms.conf"
}

# Every version goes. A checkout that someone keeps in /usr/src has no dkms.conf
# at its top, so it stays.
remove_source() {
	local conf folder

	for conf in "$DESTDIR/usr/src/$NAME"-[0-9]*/dkms.conf; do
		folder=${conf%/*}
		if [ -z "$DESTDIR" ] && [ -d "/var/lib/dkms/$NAME/${folder##*/"$NAME"-}" ]; then
			step "Removing the installed module" dkms remove "$NAME/${folder##*/"$NAME"-}" --all
		fi
		rm -rf -- "$folder"
	done
}

# A driver that works stays until its successor is known to build.
try_build() {
	local installed=(/var/lib/dkms/"$NAME"/*/source)

	[ ${#installed[@]} -gt 0 ] || return 0
	trial=$(mktemp -d)
	trap 'rm -rf "$trial"' EXIT
	place_source "$trial"
	step "Trying the new version, before the installed one is removed" \
		make -C "$trial" -j"$JOBS" KDIR="/lib/modules/$running/build"
}

# Raspberry Pi OS has a kernel for each family of boards, and may hold a newer one
# that awaits a reboot. Only a failure for the running kernel is an error.
build_modules() {
	local headers release

	step "Building the module for Linux $running" dkms install "$NAME/$VERSION" -k "$running"
	for headers in /lib/modules/*/build/Makefile; do
		release=$(basename "${headers%/build/Makefile}")
		[ "$release" != "$running" ] || continue
		(step "Building the module for Linux $release" \
			dkms install "$NAME/$VERSION" -k "$release") ||
			say "Linux $release is left without the driver."
	done
}

check_system() {
	[ "$(id -u)" -eq 0 ] || die "this needs root: run 'sudo make $1'"
	# shellcheck disable=SC2016 # dpkg-query expands this, not the shell
	case $(dpkg-query -W -f '${db:Status-Status}' $NAME-dkms 2>/dev/null) in
	'' | not-installed | config-files) ;;
	*) die "the package $NAME-dkms owns these files: run 'sudo apt purge $NAME-dkms'" ;;
	esac
}

# What sudo builds in a user's checkout must not block that user's next build.
build_files() {
	make -s -j"$JOBS" files
	[ -z "${SUDO_UID:-}" ] || chown -Rh --from=0 --reference=. build 2>/dev/null || true
}

do_install() {
	[ ! -e "$source" ] || [ -e "$source/dkms.conf" ] ||
		die "DKMS needs $source, which holds something else: move that away"
	if [ -z "$DESTDIR" ]; then
		check_system install
		packaging/setup.sh check-headers
		need dkms:dkms gcc:gcc libc6-dev:/usr/include/stdio.h device-tree-compiler:dtc \
			ncurses-bin:tic
		try_build
	fi
	build_files

	umask 022
	remove_source
	place_source "$source"
	remove_sets
	place_sets
	each_file place
	[ -n "$DESTDIR" ] || build_modules
	sh "$share/setup.sh" configure
}

do_uninstall() {
	[ -n "$DESTDIR" ] || check_system uninstall
	[ ! -e "$share/setup.sh" ] || sh "$share/setup.sh" deconfigure
	remove_source
	each_file unplace
	remove_sets
	[ -n "$DESTDIR" ] || sh debian/$NAME-dkms.postrm uninstall
}

case ${1:-} in
install | uninstall) "do_$1" ;;
*) die "usage: $0 install|uninstall" ;;
esac
