# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's stock kernels for ARM, and modules that are cross-built for them.

# The build tools of a later suite need a later C library than the host's.
STOCK_SUITE=bookworm

# The modpost that Debian builds for a 64-bit host misjudges a 32-bit module's
# device tables, so this replaces it with one from the same kernel's source.
stock_build_modpost() {
	local dir=$1 SOURCE

	KERNEL=6.1 KERNEL_SRC='' kernel_source
	step "Building modpost for 32-bit ARM" make -C "$SOURCE" O="$dir/.tools" ARCH=arm \
		CROSS_COMPILE=arm-linux-gnueabihf- allnoconfig prepare
	cp "$dir/.tools/scripts/mod/modpost" "$dir/build/scripts/mod/"
	rm -rf "$dir/.tools"
}

# stock_fetch_headers ARCH FLAVOUR DIR
stock_fetch_headers() {
	local arch=$1 dir=$3 host headers common kbuild

	host=$(dpkg --print-architecture)
	debian_update "$STOCK_SUITE" "$arch"
	debian_update "$STOCK_SUITE" "$host"
	headers=$(debian_depends "$STOCK_SUITE" "$arch" "linux-headers-$2" linux-headers-)
	common=$(debian_depends "$STOCK_SUITE" "$arch" "$headers" linux-headers-)
	kbuild=$(debian_depends "$STOCK_SUITE" "$arch" "$headers" linux-kbuild-)
	debian_unpack "$STOCK_SUITE" "$arch" "$dir" "$headers" "$common"
	debian_unpack "$STOCK_SUITE" "$host" "$dir" "$kbuild"
	echo "include $dir/usr/src/$common/Makefile" >"$dir/usr/src/$headers/Makefile"
	ln -sfn "usr/src/$headers" "$dir/build"
	echo "${headers#linux-headers-}" >"$dir/release"
	[ "$arch" != armhf ] || stock_build_modpost "$dir"
}

# stock_headers arm64|arm [rt]: sets STOCK_RELEASE, STOCK_KDIR, and STOCK_MAKE to
# the variables that make needs to build for that kernel.
# shellcheck disable=SC2034 # the results are for the caller
stock_headers() {
	local dir=$CACHE/headers-$STOCK_SUITE-$1${2:+-$2} triplet package

	case $1 in
	arm64) triplet=aarch64-linux-gnu package=(arm64 "${2:+$2-}arm64") ;;
	arm) triplet=arm-linux-gnueabihf package=(armhf armmp) ;;
	esac
	is_debian || die "Debian's stock kernels can be fetched only on Debian"
	kernel_need_tools
	need "gcc-$triplet"
	cached "$dir" stock_fetch_headers "${package[@]}" "$dir"
	STOCK_RELEASE=$(<"$dir/release")
	STOCK_KDIR=$dir/build
	STOCK_MAKE=("ARCH=$1" "CROSS_COMPILE=$triplet-" "CC=$triplet-gcc"
		CONFIG_DEBUG_INFO_BTF_MODULES=)
}

# copy_sources DIR PATH...: mirrors the module's sources, and these further paths
# of the checkout, in DIR. Objects from an earlier build there are kept.
copy_sources() {
	local dir=$1
	shift

	need rsync
	mkdir -p "$dir"
	(cd "$ROOT" && rsync -rRt --delete --exclude={'*.o','*.ko','*.mod','*.mod.c','.*.cmd'} \
		--exclude={'*.a',modules.order,Module.symvers} \
		Kbuild Kconfig Makefile VERSION drivers include "$@" "$dir/")
}
