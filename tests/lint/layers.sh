# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The layers of the driver and of lcdctl. Each function takes the folder that has them.

# Prints "FILE HEADER" for each #include of the project's own headers and of the uAPI.
includes() (
	cd "$1" || exit
	grep -rE --include='*.[ch]' --exclude='*.mod.c' --exclude-dir=tests \
		'^\s*#\s*include\s*("|<(uapi/)?linux/hd44780\.h>)' . |
		sed -E 's/^\.\/([^:]*):[^"<]*["<]([^">]*).*/\1 \2/' |
		while read -r file header; do
			[ ! -e "$(dirname "$file")/$header" ] ||
				header=$(realpath -s --relative-to=. "$(dirname "$file")/$header")
			echo "$file $header"
		done
)

# layers_include_downwards FOLDER LAYERS: the layers are folders in it, from the top. Beside them,
# a C file is above them all and a header below. In the driver, the uAPI header counts as part
# of charset, so the chips and buses do without it.
layers_include_downwards() {
	includes "$1" | awk -v layers="$2" '
	function depth(file, parts) {
		if (file ~ /linux\/hd44780\.h$/)
			return "charset" in depths ? depths["charset"] : count + 1
		if (split(file, parts, "/") == 1)
			return file ~ /\.c$/ ? 0 : count + 1
		if (parts[1] in depths)
			return depths[parts[1]]
		print file " is in no layer"
		bad = 1
	}
	BEGIN { for (i = count = split(layers, names); i; i--) depths[names[i]] = i }
	depth($2) < depth($1) { print $1 " includes " $2 ", which is above it"; bad = 1 }
	END { exit bad || !NR }'
}

includes_have_no_cycle() {
	includes "$1" | tsort >/dev/null
}

# planted_include FOLDER FILE HEADER COMPLAINT CHECK [LAYERS]: the check notices that #include.
planted_include() {
	local copy=$BUILD/layers

	rm -rf "$copy"
	mkdir -p "$BUILD"
	cp -r "$1" "$copy"
	echo "#include $3" >>"$copy/$2"
	refuses "$4" "$5" "$copy" "${@:6}"
}
