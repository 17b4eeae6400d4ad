#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Leaves the packages of Debian's real-time kernel in the new system in $1, to be installed later.
set -e

mkdir -p "$1/var/cache/second-kernel/partial"
APT_CONFIG=$MMDEBSTRAP_APT_CONFIG apt-get -o Dir::Cache::Archives="$1/var/cache/second-kernel" \
	install --download-only -y linux-image-rt-amd64 linux-headers-rt-amd64
