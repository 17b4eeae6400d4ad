#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Puts the Raspberry Pi's overlays back after a kernel is installed. Armbian deletes their folder
# with the old kernel and fills it in zzz-copy-new-files, so this file's name sorts after that.

setup='@PREFIX@/share/hd44780-lcd/setup.sh'

# This file stays when the package is removed but not purged.
[ -x "$setup" ] || exit 0
# debconf may be reading the output. A failure must not stop the kernel's installation.
"$setup" place-overlays </dev/null >&2 ||
	echo "hd44780-lcd: the overlays could not be copied to the boot folder." >&2
