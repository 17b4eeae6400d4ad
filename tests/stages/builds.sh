# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every way to build the driver: for ARM, as embedded build systems do, in the
# kernel's own tree, and with features left out. A warning at W=1 is a failure.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/stock.sh
. tests/lib/stock.sh
# shellcheck source=tests/lib/guest.sh
. tests/lib/guest.sh
# shellcheck source=tests/lib/programs.sh
. tests/lib/programs.sh

MODULE=$DRIVER_DIR/hd44780_lcd.ko
FRAGMENTS=$ROOT/tests/kernel
SUBTREE=drivers/auxdisplay/hd44780-lcd
BUSES=(GPIO PCF8574 MCP230XX I2C)

no_warning() {
	local output

	output=$("$@" 2>&1) || die "$output"
	! grep -i -A 5 'warning:' <<<"$output" || die "the build has warnings"
}

# build NAME MAKE-ARGUMENT...: builds a new copy of the checkout, in COPY.
build() {
	COPY=$BUILD/builds/$1
	rm -rf "$COPY"
	copy_sources "$COPY"
	no_warning pmake -C "$COPY" W=1 "${@:2}"
}

# cross_build ARCH MACHINE
cross_build() {
	build "$1" KDIR="$STOCK_KDIR" "${STOCK_MAKE[@]}"
	readelf -h "$COPY/$MODULE" | grep -x " *Machine: *$2"
}

missing_headers() {
	refuses 'No kernel headers' make KDIR="$BUILD/builds/none"
}

# link_all_but FROM TO NAME
link_all_but() {
	mkdir -p "$2"
	find "$1" -mindepth 1 -maxdepth 1 ! -name "$3" ! -name .complete -exec ln -sf -t "$2" {} +
}

# The cached source stays clean: this tree is links to it, but for one folder.
make_tree() {
	local tree=$IN_TREE/linux

	link_all_but "$SOURCE" "$tree" drivers
	link_all_but "$SOURCE/drivers" "$tree/drivers" auxdisplay
	cp -r "$SOURCE/drivers/auxdisplay" "$tree/drivers/"
	echo 'source "drivers/auxdisplay/hd44780-lcd/Kconfig"' >>"$tree/drivers/auxdisplay/Kconfig"
	echo 'obj-y += hd44780-lcd/' >>"$tree/drivers/auxdisplay/Makefile"
	copy_sources "$tree/$SUBTREE"
	mkdir -p "$IN_TREE"/{out,full}
	kernel_configure "$tree" "$IN_TREE/full" um "$FRAGMENTS"/{base,features}.config
	cp "$IN_TREE/full/.config" "$IN_TREE/full.config"
	kernel_configure "$tree" "$IN_TREE/out" um "$FRAGMENTS/base.config"
	step "Building a small User-Mode Linux, once (some minutes)" \
		pmake -C "$IN_TREE/out" "${KERNEL_MAKE[@]}"
}

# configure DIR OPTION=VALUE...: fails unless the kernel takes each.
configure() {
	local dir=$1 option
	shift

	for option; do
		"$SOURCE/scripts/config" --file "$dir/.config" --set-val "${option%=*}" "${option#*=}"
	done
	make -s -C "$dir" ARCH=um olddefconfig
	for option; do
		[ "$(sed -n "s/^CONFIG_${option%=*}=//p" "$dir/.config" | grep . || echo n)" = \
			"${option#*=}" ] || die "the kernel did not take $option"
	done
}

# variant SYMBOLS OPTION=VALUE...: the kernel with every feature, but for these changes.
# It is never linked, so nm stands in for modpost: the driver must not need the
# symbols that match, nor lack one of its own. Only what a change touches is rebuilt.
variant() {
	local dir=$IN_TREE/full object=$SUBTREE/${MODULE%.ko}.o

	cp "$IN_TREE/full.config" "$dir/.config"
	configure "$dir" HD44780_LCD=m "${@:2}"
	no_warning pmake -C "$dir" ARCH=um W=1 "$object"
	nm -u "$dir/$object" >"$BUILD/builds/imports"
	grep -w misc_register "$BUILD/builds/imports"
	! grep -E "hd44780|$1" "$BUILD/builds/imports" || die "the kernel would lack these symbols"
}

# only_bus BUS SYMBOLS OPTION=VALUE...
only_bus() {
	local bus options=()

	for bus in "${BUSES[@]}"; do
		options+=("HD44780_LCD_$bus=$([ "$bus" = "$1" ] && echo y || echo n)")
	done
	variant "$2" "${options[@]}" "${@:3}"
}

# in_tree m|y|n: the small kernel, which has no I2C, LEDs, backlights, input or suspend.
in_tree() {
	configure "$IN_TREE/out" HD44780_LCD="$1"
	pmake -C "$IN_TREE/out" "${KERNEL_MAKE[@]}"
}

# The arguments are those of Yocto's module.bbclass. Its source is apart from its objects.
as_yocto_does() {
	local image=$BUILD/builds/yocto
	local options=(KERNEL_SRC="$IN_TREE/linux" O="$IN_TREE/out" CC=gcc LD=ld KBUILD_EXTRA_SYMBOLS=)

	in_tree n
	rm -rf "$image"
	ARCH=um build embedded "${options[@]}" KERNEL_PATH="$IN_TREE/linux" KERNEL_VERSION=1.2.3
	ARCH=um make -C "$COPY" "${options[@]}" DEPMOD=echo MODLIB="$image/lib/modules/1.2.3" \
		modules_install
	test -e "$COPY/Module.symvers"
	is_installed_in "$image/lib/modules/1.2.3"
}

# Buildroot and OpenWrt call kbuild themselves, and know none of our variables.
as_buildroot_does() {
	local image=$BUILD/builds/buildroot copy=$BUILD/builds/embedded
	local kbuild=(pmake -C "$IN_TREE/out" W=1 ARCH=um PWD="$copy" M="$copy")

	grep -qx '# CONFIG_HD44780_LCD is not set' "$IN_TREE/out/.config" || in_tree n
	copy_sources "$copy"
	rm -rf "$image" "${copy:?}/$MODULE" "$copy/$DRIVER_DIR"/{main,bus/gpio}.o
	no_warning "${kbuild[@]}" modules
	"${kbuild[@]}" INSTALL_MOD_PATH="$image" DEPMOD=true modules_install
	is_installed_in "$image"
}

# is_installed_in DIR: the driver, with a bus, and no other module.
is_installed_in() {
	modinfo -F alias "$(find "$1" -name '*.ko')" | grep hit,hd44780
}

in_tree_module() {
	in_tree m
	modinfo -F alias "$IN_TREE/out/$SUBTREE/$MODULE" | grep hit,hd44780
}

built_in_shows_text() {
	local GUEST=$BUILD/builds/built-in UML=$IN_TREE/out

	in_tree y
	grep hd44780_lcd.ko "$UML/modules.builtin"
	rm -rf "$GUEST"
	copy_sources "$GUEST/src" tools/sim
	pmake -C "$UML" ARCH=um M="$GUEST/src/tools/sim" modules
	build_cases "$GUEST/ioctls" tests/qemu/ioctls.c gcc
	# The simulator cannot be unloaded while the driver holds its lines.
	# shellcheck disable=SC2016 # the guest expands it
	guest_run text --no-dt --sim size=20x4 sh -ec \
		'"$1"; echo hd44780-lcd >/sys/bus/platform/drivers/hd44780-lcd/unbind' - "$GUEST/ioctls"
}

# Sets IN_TREE, and holds its lock until the stage ends.
copy_into_tree() {
	kernel_source
	need busybox
	KEY=$({
		echo "$SOURCE ${KERNEL_MAKE[1]}"
		gcc -dumpfullversion
		grep -h '^CONFIG_' "$FRAGMENTS"/{base,features}.config
	} | sha256sum | cut -c 1-12)
	IN_TREE=$CACHE/in-tree-$KEY
	cached "$IN_TREE" make_tree
	exec {lock}>"$IN_TREE.lock"
	take_lock "$IN_TREE.lock" "$lock"
	mkdir -p "$BUILD/builds"
	rm -rf "$IN_TREE"/{out,full}/"$SUBTREE"
	copy_sources "$IN_TREE/linux/$SUBTREE"
}

for arch in arm64:AArch64 arm:ARM; do
	wanted "builds/${arch%:*}" || continue
	prepare stock_headers "${arch%:*}"
	check "builds/${arch%:*}" cross_build "${arch%:*}" "${arch#*:}"
done
check builds/missing_headers missing_headers

wanted builds/{yocto,buildroot,in_tree_module,built_in} "${BUSES[@]/#/builds/only_}" \
	builds/without_{input,configfs,multicolor,leds,backlight,pm} || exit 0
prepare copy_into_tree

check builds/yocto as_yocto_does
check builds/buildroot as_buildroot_does
check builds/in_tree_module in_tree_module
check builds/built_in built_in_shows_text

check builds/only_GPIO only_bus GPIO i2c_ I2C=n
for bus in "${BUSES[@]:1}"; do
	check "builds/only_$bus" only_bus "$bus" gpiod_ GPIOLIB=n GPIO_SIM=n PINCTRL_MCP23S08=n
done
check builds/without_input variant input_ INPUT=n
check builds/without_configfs variant 'config(fs)?_(item|group|register)' GPIO_SIM=n CONFIGFS_FS=n
check builds/without_multicolor variant 'multicolor|led_mc_' LEDS_CLASS_MULTICOLOR=n
check builds/without_leds variant '\b(devm_)?led_' NEW_LEDS=n LEDS_CLASS=n
check builds/without_backlight variant backlight BACKLIGHT_CLASS_DEVICE=n
check builds/without_pm variant '\b(__)?pm_|_pm_' SUSPEND=n PM=n
