# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Kernel sources and User-Mode Linux builds, cached by version and configuration.

# A guest's kernel builds in two thirds of the time with this. Its modules keep -O2.
KERNEL_MAKE=(ARCH=um KCFLAGS=-O1)

kernel_need_tools() {
	need gcc libc6-dev make flex bison bc perl xz-utils libelf-dev kmod
}

kernel_fetch() {
	local suite=$1 dir=$2 package

	is_debian || die "no kernel source: unpack Linux 6.1 or later and pass KERNEL_SRC=<its path>"
	debian_update "$suite" amd64
	package=$(debian_depends "$suite" amd64 linux-source linux-source-)
	debian_unpack "$suite" amd64 "$dir/.package" "$package"
	step "Unpacking $package" tar -C "$dir" --strip-components=1 \
		--exclude='*/drivers/gpu/drm/amd/include' -xf "$dir/.package/usr/src/$package.tar.xz"
	rm -rf "$dir/.package"
}

# Sets SOURCE to the tree that KERNEL (6.1, 6.12 or newest) or KERNEL_SRC names.
kernel_source() {
	local suite

	kernel_need_tools
	if [ -n "${KERNEL_SRC:-}" ]; then
		[ -e "$KERNEL_SRC/arch/um/Kconfig" ] || die "KERNEL_SRC: no kernel source in $KERNEL_SRC"
		SOURCE=$(realpath "$KERNEL_SRC")
		return
	fi
	case ${KERNEL:=6.12} in
	6.1) suite=bookworm ;;
	6.12) suite=trixie ;;
	newest) suite=trixie-backports ;;
	*) die "KERNEL must be 6.1, 6.12 or newest, not '$KERNEL'" ;;
	esac
	SOURCE=$CACHE/linux-$KERNEL
	cached "$SOURCE" kernel_fetch "$suite" "$SOURCE"
}

# Only an EXPERT can turn off what a fragment sets to n. That comes second, or
# allnoconfig would also drop WARN() and system calls that programs need.
kernel_make_config() {
	local source=$1 dir=$2 arch=$3

	make -C "$source" O="$dir" ARCH="$arch" KCONFIG_ALLCONFIG="$dir/wanted.config" allnoconfig
	echo CONFIG_EXPERT=y >>"$dir/.config"
	sed -n '/^CONFIG_.*=n$/p' "$dir/wanted.config" >>"$dir/.config"
	make -C "$source" O="$dir" ARCH="$arch" olddefconfig
}

# kernel_configure SOURCE DIR ARCH FRAGMENT...: fails if a wanted option is lost.
# An option that this version of the kernel does not have is let go, as is one
# that a fragment excuses with a line "# Linux VERSION lacks OPTION".
kernel_configure() {
	local source=$1 dir=$2 arch=$3 option name version
	shift 3

	cat "$@" >"$dir/wanted.config"
	step "Configuring the kernel" kernel_make_config "$source" "$dir" "$arch"
	version=$(make -s -C "$source" kernelversion | cut -d . -f 1,2)
	while read -r option; do
		name=${option%%=*}
		! grep -qxF "# Linux $version lacks $name" "$dir/wanted.config" || continue
		! grep -qxF "$option" "$dir/.config" || continue
		! grep -rqx --include='Kconfig*' "\(menu\)\?config ${name#CONFIG_}" "$source" ||
			die "$option did not survive the kernel's configuration"
	done < <(grep '^CONFIG_' "$dir/wanted.config" | grep -v '=n$')
}

kernel_build_uml() {
	local source=$1 dir=$2
	shift 2

	kernel_configure "$source" "$dir" um "$@"
	step "Building User-Mode Linux $(make -s -C "$source" kernelversion), once (some minutes)" \
		pmake -C "$dir" "${KERNEL_MAKE[@]}"
}

# Sets UML to the folder of the kernel that guests run.
kernel_uml() {
	local fragments=("$ROOT"/tests/kernel/{base,features,debug}.config) key

	[ "$(uname -m)" = x86_64 ] || die "User-Mode Linux needs an x86-64 host"
	kernel_source
	key=$({
		echo "$SOURCE"
		head -n 5 "$SOURCE/Makefile"
		gcc -dumpfullversion
		grep -h '^CONFIG_' "${fragments[@]}"
	} | sha256sum | cut -c 1-12)
	UML=$CACHE/uml-$key
	cached "$UML" kernel_build_uml "$SOURCE" "$UML" "${fragments[@]}"
}
