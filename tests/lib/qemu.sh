# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# QEMU's Raspberry Pi 3, with four cores, on Debian's stock arm64 kernel.
#
#	qemu_prepare
#	qemu_root "$dir"			# then add programs to $dir/root/bin
#	qemu_add_stock "$dir" i2c-mux-pca954x	# for modprobe in the script
#	qemu_boot "$dir" script.sh 60		# the console is left in $dir/console

# shellcheck source=tests/lib/stock.sh
. "$ROOT/tests/lib/stock.sh"

qemu_fetch() {
	local dir=$1 files=$1/.package

	debian_update "$STOCK_SUITE" arm64
	debian_unpack "$STOCK_SUITE" arm64 "$files" "linux-image-$STOCK_RELEASE"
	debian_update "${STOCK_SUITE%-backports}" arm64
	debian_unpack "${STOCK_SUITE%-backports}" arm64 "$files" busybox-static
	cp "$files/boot/vmlinuz-$STOCK_RELEASE" "$dir/vmlinuz"
	cp "$files"/usr/lib/linux-image-*/broadcom/bcm2837-rpi-3-b.dtb "$dir/board.dtb"
	# This kernel's trees are built without the labels that overlays look up.
	fdtput -pt s "$dir/board.dtb" /__symbols__ gpio /soc/gpio@7e200000
	find "$files" -type f -name busybox -path '*/bin/*' -exec cp {} "$dir/" \;
	rm -rf "${dir:?}/lib"
	mv "$files/lib" "$dir/"
	depmod -b "$dir" "$STOCK_RELEASE"
	rm -rf "$files"
}

qemu_build() {
	local tree=$1

	copy_sources "$tree" tools/sim
	step "Building the driver for Linux $STOCK_RELEASE" \
		pmake -C "$tree" KDIR="$STOCK_KDIR" "${STOCK_MAKE[@]}"
	step "Building the simulator for Linux $STOCK_RELEASE" \
		pmake -C "$STOCK_KDIR" M="$tree/tools/sim" "${STOCK_MAKE[@]}" modules
}

# qemu_prepare [rt]: fetches the kernel, or the one with PREEMPT_RT, and builds the
# driver and the simulator for it. Sets QEMU_FILES, which holds vmlinuz, board.dtb
# and lib/modules, and QEMU_MODULES.
# shellcheck disable=SC2120 # the argument is optional
qemu_prepare() {
	local tree

	need qemu-system-arm cpio device-tree-compiler
	stock_headers arm64 "$@"
	tree=$BUILD/stock-$STOCK_RELEASE
	QEMU_FILES=$CACHE/raspi3b-modules-$STOCK_RELEASE
	cached "$QEMU_FILES" qemu_fetch "$QEMU_FILES"

	mkdir -p "$tree"
	locked "$tree" qemu_build "$tree"
	QEMU_MODULES=("$tree"/drivers/auxdisplay/hd44780/hd44780_lcd.ko "$tree"/tools/sim/*.ko)
}

qemu_fetch_10() {
	local host

	host=$(dpkg --print-architecture)
	debian_update bookworm-backports "$host"
	debian_unpack bookworm-backports "$host" "$1" qemu-system-arm
}

# Debian 12's QEMU 7 has no model of the Pi's I2C. Its backport needs the same libraries, so it is
# only unpacked, and put first in the caller's PATH.
qemu_use_10() {
	local dir=$CACHE/qemu-10

	[[ $(qemu-system-aarch64 --version) == *'version '[0-9].* ]] || return 0
	cached "$dir" qemu_fetch_10 "$dir"
	PATH=$dir/usr/bin:$PATH
}

# Adds Linux's own driver, which Debian does not build, to QEMU_MODULES.
qemu_add_mainline() {
	local dir=$BUILD/mainline-$STOCK_RELEASE SOURCE

	KERNEL=6.1 KERNEL_SRC='' kernel_source
	mkdir -p "$dir"
	cp -pu "$SOURCE"/drivers/auxdisplay/{charlcd.[ch],hd44780.c,hd44780_common.[ch]} "$dir/"
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >"$dir/Kbuild"
	step "Building Linux's own driver for $STOCK_RELEASE" pmake -C "$STOCK_KDIR" \
		M="$dir" "${STOCK_MAKE[@]}" KCFLAGS=-DCONFIG_CHARLCD_BL_FLASH modules
	QEMU_MODULES+=("$dir"/*.ko)
}

# qemu_cc arm64|arm ARGUMENT...: builds a static program for the guest.
qemu_cc() {
	local triplet=aarch64-linux-gnu debian=arm64

	[ "$1" = arm64 ] || triplet=arm-linux-gnueabihf debian=armhf
	shift
	need "gcc-$triplet" "libc6-dev-$debian-cross"
	"$triplet-gcc" -static -O2 -Wall -Wextra -Werror -I"$ROOT/include/uapi" "$@"
}

# qemu_add_stock DIR MODULE...: gives the guest these modules of Debian's, and those
# that they need, for its modprobe. Fails on one that is neither a module nor built in.
qemu_add_stock() {
	local dir=$1 found file
	shift

	found=$(modprobe -C /dev/null -d "$QEMU_FILES" -S "$STOCK_RELEASE" --show-depends -a "$@")
	while read -r file; do
		install -D -m 644 "$QEMU_FILES/$file" "$dir/root/$file"
	done < <(grep -o "lib/modules/$STOCK_RELEASE/[^ ]*" <<<"$found")
	install -D -m 644 -t "$dir/root/lib/modules/$STOCK_RELEASE" \
		"$QEMU_FILES/lib/modules/$STOCK_RELEASE"/modules.{builtin,dep}
}

# qemu_root DIR: starts the guest's files afresh in DIR/root, with busybox in
# /bin and the modules in /modules. DIR/board.dtb is the tree that will boot.
qemu_root() {
	local dir=$1

	rm -rf "$dir"
	mkdir -p "$dir"/root/{bin,dev,modules,proc,sys,tmp}
	cp "$QEMU_FILES/board.dtb" "$dir/"
	cp "$QEMU_FILES/busybox" "$dir/root/bin/"
	cp "$ROOT/tests/qemu/init" "$dir/root/"
	cp "${QEMU_MODULES[@]}" "$dir/root/modules/"
	qemu_add_stock "$dir" configfs led-class-multicolor
}

# The board cannot power off, so the guest prints a last line and QEMU is ended.
qemu_wait() {
	local pid=$1 console=$2

	while kill -0 "$pid" 2>/dev/null; do
		if grep -qaE 'guest: exit status [0-9]+ *.?$|end Kernel panic' "$console"; then
			kill "$pid"
			break
		fi
		sleep 0.2
	done
	wait "$pid" || true
}

# qemu_boot DIR SCRIPT SECONDS [QEMU_OPTION...]: runs the script with "sh -e" in
# the guest. Its lines are in DIR/console, after "guest: ". Fails, and shows the
# console, unless it succeeds in time and the kernel has no complaint meanwhile.
# QEMU_APPEND is more of the kernel's command line.
qemu_boot() {
	local dir=$1 script=$2 seconds=$3 console=$1/console
	local options='earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on cryptomgr.notests'
	shift 3

	cp "$script" "$dir/root/script"
	(cd "$dir/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$dir/initrd"
	: >"$console"
	timeout --foreground -k 5 "$seconds" qemu-system-aarch64 -M raspi3b -display none -nic none \
		-kernel "$QEMU_FILES/vmlinuz" -dtb "$dir/board.dtb" -initrd "$dir/initrd" \
		-append "$options ${QEMU_APPEND:-}" \
		-serial "file:$console" "$@" </dev/null &
	qemu_wait $! "$console"

	if ! grep -qa 'guest: exit status 0' "$console" ||
		sed -n '/guest: started/,$p' "$console" |
		grep -aE 'WARNING:|BUG:|Oops|Call trace:|rcu.*stall|blocked for more' >/dev/null; then
		tail -n 70 "$console" >&2
		say "the guest failed, hung or made the kernel complain: see $console"
		return 1
	fi
}

# qemu_boot_counted DIR SCRIPT SECONDS [QEMU_OPTION...]: the same on one core, where
# each instruction takes a nanosecond and idle time is skipped. The other cores would
# spin, and be charged for, so they start in a loop of "wfi" in the firmware's page.
qemu_boot_counted() {
	local core loop=0x400 parked=()

	# As from a Pi's firmware. Until it has a seed, the kernel hashes at each system call.
	fdtput -t u "$1/board.dtb" /chosen rng-seed {1..16}
	for core in 1 2 3; do
		parked+=(-device "loader,addr=$loop,cpu-num=$core")
	done
	QEMU_APPEND="nr_cpus=1 nokaslr random.trust_bootloader=on ${QEMU_APPEND:-}" \
		qemu_boot "$@" -icount shift=0,sleep=off \
		-device loader,addr=$loop,data=0x17ffffffd503207f,data-len=8 "${parked[@]}"
}
