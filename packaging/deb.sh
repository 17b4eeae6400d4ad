#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds the Debian packages from a copy of the sources, and leaves them in build/.
set -euo pipefail
# shellcheck source=packaging/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$ROOT"

work=$BUILD/deb

need build-essential:/usr/share/build-essential/list debhelper:dh dh-dkms:dh_dkms \
	dh-python:dh_python3 device-tree-compiler:dtc pkgconf:pkg-config \
	libfuse3-dev:/usr/include/fuse3/fuse_lowlevel.h
[ "$(dpkg-parsechangelog -S Version)" = "$(<VERSION)" ] ||
	die "debian/changelog does not start with version $(<VERSION)"

rm -rf "$work" "$BUILD"/{hd44780-lcd-*,python3-hd44780}_*.deb
mkdir -p "$work/source"
cp -r --parents Documentation Kbuild Makefile README.md VERSION debian drivers dts include \
	packaging tools "$work/source/"
step "Building the packages" env -C "$work/source" -u DESTDIR \
	DEB_BUILD_OPTIONS="noautodbgsym ${DEB_BUILD_OPTIONS:-}" dpkg-buildpackage -b --no-sign
mv "$work"/*.deb "$BUILD/"

cd "$BUILD"
printf 'Made build/%s\n' {hd44780-lcd-*,python3-hd44780}_*.deb
# Versions 1.0 and 1.1 were installed with "apt install ./build/hd44780-lcd-dkms_*.deb". apt looks
# for no file that it was not given, so these links make that pattern name what the driver needs.
for package in {hd44780-lcd-tools,python3-hd44780}_*.deb; do
	ln -s "$package" "hd44780-lcd-dkms_needs_${package%%_*}.deb"
done
echo "Install them with: sudo apt install ./build/*.deb"
