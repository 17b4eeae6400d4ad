# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The binding: it is well formed, it takes good nodes, and it rejects bad ones.

BINDINGS=$ROOT/Documentation/devicetree/bindings
BINDING=$BINDINGS/auxdisplay/hit,hd44780.yaml

compile_schema() {
	dt-mk-schema -j -o "$WORK/schema.json" "$BINDINGS"
}

validate() {
	dt-validate -s "$WORK/schema.json" -l hd44780 "$@"
}

examples_are_valid() {
	kernel_source
	dt-extract-example "$BINDING" |
		cpp -nostdinc -undef -x assembler-with-cpp -I"$SOURCE/scripts/dtc/include-prefixes" |
		dtc -q -O dtb -o "$WORK/examples.dtb"
	[ "$(dtc -q -I dtb "$WORK/examples.dtb" | grep -c 'compatible = "hit,')" -eq 2 ]
	silent validate "$WORK/examples.dtb"
}

# node gpio|pcf8574 NAME CHANGE: a good node of that kind, and then the change.
node() {
	local wiring='reg = <0x27>; compatible = "hit,hd44780-pcf8574";'

	[ "$1" = pcf8574 ] || wiring='compatible = "hit,hd44780"; rs-gpios = <&g 4 0>;
		enable-gpios = <&g 5 0>; data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>, <&g 3 0>;'
	echo "/ { $2 { $wiring display-width-chars = <16>; display-height-chars = <2>; }; };"
	echo "&{/$2} { $3 };"
}

# Judges every line of the file "nodes" in one run, into the file "verdicts".
judge_nodes() {
	local name kind change

	{
		echo '/dts-v1/; / { #address-cells = <1>; #size-cells = <0>;
			g: gpio { gpio-controller; #gpio-cells = <2>; }; };'
		while read -r name kind _ change; do
			node "$kind" "$name" "$change"
		done < <(grep '^[a-z]' tests/dts/nodes)
	} | dtc -q -O dtb -o "$WORK/nodes.dtb"
	validate "$WORK/nodes.dtb" >"$WORK/verdicts" 2>&1
}

# verdict_is NAME BLAME
verdict_is() {
	cat "$WORK/verdicts"
	if [ "$2" = - ]; then
		[ "$(grep -c ": $1: " "$WORK/verdicts")" -eq 0 ]
	else
		grep -q ": $1: .*$2" "$WORK/verdicts"
	fi
}

check_binding() {
	local name blame

	check binding/well_formed silent dt-doc-validate -u "$BINDINGS" "$BINDING"
	check binding/examples examples_are_valid
	judge_nodes
	while read -r name _ blame _; do
		check "binding/$name" verdict_is "$name" "$blame"
	done < <(grep '^[a-z]' tests/dts/nodes)
}
