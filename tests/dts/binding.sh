# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The bindings: they are well formed, they take good nodes, and they reject bad ones.

BINDINGS=$ROOT/Documentation/devicetree/bindings
declare -A COMPATIBLES=(
	[pcf8574]='hit,hd44780-pcf8574' [mcp23008]='adafruit,lcd-backpack'
	[mcp23017]='adafruit,lcd-pi-plate' [aip31068]='icore,aip31068' [st7032]='sitronix,st7032'
	[us2066]='wisechip,us2066' [bare08]='hit,hd44780-mcp23008' [bare17]='hit,hd44780-mcp23017'
)

compile_schema() {
	dt-mk-schema -j -o "$WORK/schema.json" "$BINDINGS"
}

validate() {
	dt-validate -s "$WORK/schema.json" -l auxdisplay/ "$@"
}

examples_are_valid() {
	local binding example

	kernel_source
	for binding in "$BINDINGS"/auxdisplay/*,*.yaml; do
		example=$WORK/example-$(basename "$binding" .yaml).dtb
		dt-extract-example "$binding" |
			cpp -nostdinc -undef -x assembler-with-cpp \
				-I"$SOURCE/scripts/dtc/include-prefixes" |
			dtc -q -O dtb -o "$example"
		[ "$(dtc -q -I dtb "$example" | grep -c display-width-chars)" -eq 1 ]
	done
	silent validate "$WORK"/example-*.dtb
}

# node KIND NAME CHANGE: a good node of that kind, and then the change.
node() {
	local wiring

	case $1 in
	gpio) wiring='compatible = "hit,hd44780"; rs-gpios = <&g 4 0>; enable-gpios = <&g 5 0>;
		data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>, <&g 3 0>;' ;;
	*) wiring="reg = <0x27>; compatible = \"${COMPATIBLES[$1]}\";" ;;
	esac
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

	check dts/binding/well_formed silent dt-doc-validate -u "$BINDINGS" "$BINDINGS"/*/*.yaml
	check dts/binding/examples examples_are_valid
	prepare judge_nodes
	while read -r name _ blame _; do
		check "dts/binding/$name" verdict_is "$name" "$blame"
	done < <(grep '^[a-z]' tests/dts/nodes)
}
