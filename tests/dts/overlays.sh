# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The overlays on one board's tree. The caller sets BASE to that tree, VARIANT to
# the suffix of its overlays, GPIO to its header's phandle and I2C to a path.

# merge TREE OVERLAY [PARAMETER]...: applies it to the tree, in place.
merge() {
	local tree=$1 overlay=$2
	shift 2

	"$DTMERGE" "$tree" "$tree" "$BUILD/$overlay$VARIANT.dtbo" "$@"
	for parameter; do
		echo "$overlay ${parameter%%=*}" >>"$WORK/tried"
	done
}

# start OVERLAY [PARAMETER]...: sets TREE to a new tree with that overlay.
start() {
	TREE=$(mktemp "$WORK/merged/XXXXXX.dtb")
	cp "$BASE" "$TREE"
	merge "$TREE" "$@"
}

# has NODE PROPERTY VALUE
has() {
	local found

	found=$(fdtget "$TREE" "$1" "$2")
	[ "$found" = "$3" ] || die "$1 $2 is '$found', not '$3'"
}

# sets 'PARAMETER...' 'PROPERTY VALUE...'...: the parameters make these changes
# to NODE of OVERLAY, and no other change to the whole tree.
sets() {
	local parameters change words type

	read -ra parameters <<<"$1"
	shift
	cp "$WORK/default.dtb" "$WORK/expected.dtb"
	for change; do
		read -ra words <<<"$change"
		[[ ${words[1]:-0} =~ ^[0-9]+$ ]] && type=u || type=s
		fdtput -t "$type" "$WORK/expected.dtb" "$NODE" "${words[@]}"
	done
	start "$OVERLAY" "${parameters[@]}"
	diff <(dtc -qs -I dtb "$WORK/expected.dtb") <(dtc -qs -I dtb "$TREE") ||
		die "$OVERLAY,${parameters[*]}: expected (<), but got (>)"
}

refuses() {
	! "$DTMERGE" "$BASE" "$WORK/refused.dtb" "$BUILD/$OVERLAY$VARIANT.dtbo" "$1" ||
		die "$OVERLAY took $1"
}

pins() {
	printf "$GPIO %s 0 " "$@" | sed 's/ $//'
}

# panel OVERLAY NODE COMPATIBLE: what every panel's overlay has.
panel() {
	local rom

	OVERLAY=$1 NODE=$2
	start "$OVERLAY" pin_vcc=17
	has /hd44780-vcc@11 gpio "$(pins 17)"
	has "$NODE" vcc-supply "$(fdtget "$TREE" /hd44780-vcc@11 phandle)"

	# U-Boot and others apply overlays with libfdt alone.
	TREE=$(mktemp "$WORK/merged/XXXXXX.dtb")
	fdtoverlay -i "$BASE" -o "$TREE" "$BUILD/$OVERLAY$VARIANT.dtbo"
	has "$NODE" compatible "$3"

	start "$OVERLAY"
	cp "$TREE" "$WORK/default.dtb"
	has "$NODE" compatible "$3"
	has "$NODE" display-width-chars 16
	has "$NODE" display-height-chars 2
	case $OVERLAY in
	*gpio* | *pcf8574 | *mcp*) has "$NODE" hit,character-rom a00 ;;
	*) ! fdtget "$TREE" "$NODE" hit,character-rom || die "the chip's own ROM is overruled" ;;
	esac

	sets display_width=20 'display-width-chars 20'
	sets 'split_row display_height=1' hit,split-row 'display-height-chars 1'
	sets buffer_width=32 'internal-buffer-width 32'
	for rom in a00 a02 cyrillic 0b ks0073 st7032; do
		sets rom=$rom "hit,character-rom $rom"
	done
	sets oscillator_hz=95000 'hit,oscillator-hz 95000'
	sets power_on_delay_ms=200 'hit,power-on-delay-ms 200'
	sets label=front 'label front'
	refuses rom=a01
}

# parallel_panel OVERLAY NODE SUFFIX_OF_COMPATIBLE: where the controller is a choice.
parallel_panel() {
	panel "$1" "$2" "hit,hd44780$3"
	has "$NODE" hit,oscillator-hz 190000
	sets 'display_width=20 display_height=4' 'display-width-chars 20' 'display-height-chars 4'
	sets controller=ks0073 "compatible samsung,ks0073$3"
	sets controller=ws0010 "compatible winstar,ws0010$3"
	sets 'controller=hd44780 read_enable=off'
	refuses controller=st7920
}

# gpio_overlay OVERLAY DATA_PIN...
gpio_overlay() {
	local data=("${@:2}") moved i

	parallel_panel "$1" /auxdisplay ''
	has "$NODE" data-gpios "$(pins "${data[@]}")"
	has "$NODE" enable-gpios "$(pins 21)"
	has "$NODE" rs-gpios "$(pins 20)"

	for i in "${!data[@]}"; do
		moved=("${data[@]}")
		moved[i]=5
		sets "pin_d$((8 - ${#data[@]} + i))=5" "data-gpios $(pins "${moved[@]}")"
	done
	sets pin_rs=5 "rs-gpios $(pins 5)"
	sets pin_en=5 "enable-gpios $(pins 5)"
	sets pin_rw=5 "rw-gpios $(pins 5)"
	sets 'pin_rw=5 read_enable' "rw-gpios $(pins 5)" hit,read-enable
	sets pin_bl=5 "backlight-gpios $(pins 5)"
	sets 'bl_active_low pin_bl=5' "backlight-gpios $GPIO 5 1"
	sets 'pin_en2=16 pin_en=5 display_width=40 display_height=4' \
		"enable-gpios $(pins 5 16)" 'display-width-chars 40' 'display-height-chars 4'

	merge "$TREE" "$1" node=auxdisplay-b pin_en=7
	has /auxdisplay enable-gpios "$(pins 5 16)"
	has /auxdisplay-b enable-gpios "$(pins 7)"
}

backpack_overlay() {
	parallel_panel hd44780-pcf8574 "$I2C/auxdisplay@27" -pcf8574
	has "$I2C" status okay
	if [ -n "$VARIANT" ]; then
		has "$I2C" clock-frequency 100000
		has "$I2C" i2c-sda-hold-time-ns 2350
	fi
	has "$NODE" hit,pin-map '0 1 2 3 4 5 6 7'

	sets 'board=mjkdz board=ywrobot'
	sets board=lcm1602 hit,backlight-active-low
	sets board=mjkdz 'hit,pin-map 6 5 4 7 0 1 2 3' hit,backlight-active-low
	sets board=lcdxio 'hit,pin-map 4 5 6 7 0 1 2 3' hit,backlight-active-low
	refuses board=other
	sets 'pin_rs=7 pin_rw=6 pin_en=5 pin_bl=4 pin_d4=3 pin_d5=2 pin_d6=1 pin_d7=0' \
		'hit,pin-map 7 6 5 4 3 2 1 0'
	sets 'pin_en2=3 pin_bl=1' 'hit,pin-map 0 3 2 1 4 5 6 7'
	sets bl_active_low hit,backlight-active-low
	sets read_enable hit,read-enable
}

two_backpacks() {
	start hd44780-pcf8574 label=front
	merge "$TREE" hd44780-pcf8574 addr=0x3f label=back
	has "$I2C/auxdisplay@27" reg 39
	has "$I2C/auxdisplay@27" label front
	has "$I2C/auxdisplay@3f" reg 63
	has "$I2C/auxdisplay@3f" label back
}

# Raspberry Pi's trees have an alias for each bus. Mainline's have none.
other_buses() {
	local bus

	cp "$BASE" "$WORK/buses.dtb"
	BASE=$WORK/buses.dtb
	for bus in {0..6} {10..12}; do
		fdtput -c "$BASE" "/bus$bus"
		fdtput -pt s "$BASE" /aliases "i2c$bus" "/bus$bus"
		start hd44780-pcf8574 "bus=$bus"
		has "/bus$bus/auxdisplay@27" reg 39
	done
	start hd44780-pcf8574 i2c-path=/bus3
	has /bus3/auxdisplay@27 reg 39
	! fdtget "$TREE" "$I2C/auxdisplay@27" reg || die "the default bus has a panel too"
}

# dims NODE PIN FUNCTION 'CHANNEL PERIOD FLAGS'
dims() {
	local pins pwm

	pins=$(fdtget "$TREE" /__symbols__ gpio)/hd44780-backlight-pins
	pwm=$(fdtget "$TREE" /__symbols__ pwm)
	has "$1" backlight "$(fdtget "$TREE" /hd44780-backlight phandle)"
	has "$pins" brcm,pins "$2"
	has "$pins" brcm,function "$3"
	has "$pwm" pinctrl-0 "$(fdtget "$TREE" "$pins" phandle)"
	has "$pwm" status okay
	has /hd44780-backlight pwms "$(fdtget "$TREE" "$pwm" phandle) $4"
}

pwm_overlay() {
	OVERLAY=hd44780-pwm-backlight
	start hd44780-gpio
	merge "$TREE" $OVERLAY
	dims /auxdisplay 12 4 '0 1000000 0'
	merge "$TREE" $OVERLAY pin=13 period_ns=50000 bl_active_low brightness=30
	dims /auxdisplay 13 4 '1 50000 1'
	has /hd44780-backlight default-brightness-level 30
	merge "$TREE" $OVERLAY pin=19
	dims /auxdisplay 19 2 '1 1000000 0'
	BASE=$TREE refuses pin=5

	start hd44780-pcf8574 addr=0x3f
	merge "$TREE" $OVERLAY addr=0x3f pin=18
	dims "$I2C/auxdisplay@3f" 18 2 '0 1000000 0'

	start hd44780-gpio node=auxdisplay-b
	merge "$TREE" $OVERLAY display=/auxdisplay-b pin=18 channel=2
	dims /auxdisplay-b 18 2 '2 1000000 0'
}
