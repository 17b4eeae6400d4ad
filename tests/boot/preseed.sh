#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prepares the new system in $1 for its packages.
set -e

# As the manual advises.
echo 'lcdproc lcdproc/auto-upgrade-config boolean false' | chroot "$1" debconf-set-selections

# A small initrd is quick to make and to boot.
mkdir -p "$1/etc/initramfs-tools/conf.d" "$1/usr/share/initramfs-tools/modules.d"
echo MODULES=list >"$1/etc/initramfs-tools/conf.d/small"
printf '%s\n' virtio_blk ext4 >"$1/usr/share/initramfs-tools/modules.d/disk"
