# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A real board's software: Debian's kernel and the shipped overlays on QEMU's
# Raspberry Pi 3, on GPIO lines and on I2C, and a 32-bit program on that 64-bit kernel.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/qemu.sh
. tests/lib/qemu.sh
# shellcheck source=tests/lib/programs.sh
. tests/lib/programs.sh

WORK=$BUILD/qemu

add_panel() {
	"$DTMERGE" "$WORK/board.dtb" "$WORK/board.dtb" "$BUILD/$1.dtbo" \
		display_width=20 display_height=4 "${@:2}"
}

# pins_show 'RS E DATA_PIN...'|backpack ROW...
pins_show() {
	local pins

	read -ra pins <<<"$1"
	shift
	"$WORK/decode" "${pins[@]}" <"$WORK/trace" >"$WORK/glass"
	LC_ALL=C printf '|%-20s|\n' "$@" | diff -a - "$WORK/glass"
}

every_ioctl_works_from_32_bits() {
	local name

	readelf -h "$WORK/root/bin/ioctls" | grep ELF32
	while read -r name; do
		grep -q "CHECK_OK(ioctl(.*, $name\b" tests/qemu/ioctls.c || die "no case uses $name"
	done < <(awk '$1 == "#define" && $3 ~ /^_IO/ { print $2 }' include/uapi/linux/hd44780.h)
	grep -a 'guest: ' "$WORK/console"
	[ "$(grep -ac 'guest: ok ioctls/' "$WORK/console")" -eq "$(grep -c ^TEST tests/qemu/ioctls.c)" ]
}

# insmod loads nothing that a module needs, so the manual's recipe has to.
recipe_loads_dependencies() {
	local recipe name

	recipe=$(grep 'sudo modprobe' Documentation/simulator.rst)
	for name in $(modinfo -F depends "${QEMU_MODULES[@]}" | tr , ' '); do
		grep -w -- "$name" <<<"$recipe"
	done
	[ -n "$name" ]
}

only_the_serial_pin_is_named() {
	grep -ao 'GPIO [0-9]* belongs to [^,]*' "$WORK/console" |
		diff - <(echo 'GPIO 14 belongs to 3f215040.serial')
}

build_tools() {
	build_dtmerge
	locked dts make -s dtbs
	gcc -O2 -Wall -Wextra -Werror -o "$WORK/decode" tests/qemu/decode.c
}

set_up_the_pi() {
	qemu_prepare
	qemu_root "$WORK"
	build_tools
	build_cases "$WORK/root/bin/ioctls" tests/qemu/ioctls.c qemu_cc arm
	need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	step "Building lcdctl for the Pi" make -s lcdctl LCDCTL="$WORK/root/bin/lcdctl" \
		CC=aarch64-linux-gnu-gcc CFLAGS=-O0 LDFLAGS=-static

	# A node is added in front of its siblings, so the last one becomes /dev/lcd.
	add_panel hd44780-gpio-8bit node=auxdisplay-b pin_rs=4 pin_en=5 \
		pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10
	add_panel hd44780-gpio
	say "Booting a Raspberry Pi 3 on Linux $STOCK_RELEASE"
}

# All judge what one boot has left.
boot_and_judge() {
	prepare set_up_the_pi
	check qemu/boot qemu_boot "$WORK" tests/qemu/pi3.sh 300 \
		-trace "memory_region_ops_write,file=${WORK//,/,,}/trace"
	check qemu/text_on_4_wires pins_show '20 21 6 13 19 26' \
		'Hello from a Pi 3' $'It is 21\xdfC' 'through the overlay' 'and the real GPIOs.'
	check qemu/text_on_8_wires pins_show '4 5 22 23 24 25 7 8 9 10' 'On eight wires' '' '' ''
	check qemu/a_muxed_pin_is_named only_the_serial_pin_is_named
	check qemu/32_bit_ioctls every_ioctl_works_from_32_bits
	check qemu/insmod_recipe recipe_loads_dependencies
}

# QEMU has no PCF8574, so an EEPROM at its address acknowledges the bytes.
backpack_shows_text() {
	local WORK=$BUILD/qemu-i2c bus=/soc/i2c@7e804000

	qemu_prepare
	qemu_use_10
	qemu_root "$WORK"
	qemu_add_stock "$WORK" i2c-bcm2835
	build_tools
	# This kernel's tree has neither a label nor a phandle for the bus.
	fdtput -t s "$WORK/board.dtb" /__symbols__ i2c1 $bus
	fdtput -t u "$WORK/board.dtb" $bus phandle 1000
	add_panel hd44780-pcf8574
	qemu_boot "$WORK" tests/qemu/backpack.sh 300 -trace "i2c_send,file=${WORK//,/,,}/trace" \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x27,rom-size=256
	pins_show backpack 'Hello from a Pi 3' $'It is 21\xdfC' 'on a backpack behind' i2c-bcm2835.
}

together boot_and_judge
check qemu/text_on_a_backpack backpack_shows_text
