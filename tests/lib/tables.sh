# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's tables of measurements. Each follows a line ".. measured: NAME" and an
# empty line. A stage checks them against its run, or with UPDATE=1 rewrites them.

# rst_table HEADINGS <ROWS: both with tabs between the cells.
rst_table() {
	{ printf '%s\n' "$1" && cat; } | awk -F '\t' '
	function line(row,    column, text, cell) {
		for (column = 1; column <= columns; column++) {
			cell = sprintf("%-" width[column] "s", row ? cells[row, column] : "")
			if (!row)
				gsub(/ /, "=", cell)
			text = text cell " "
		}
		sub(/ +$/, "", text)
		print text
	}
	{
		columns = NF
		for (i = 1; i <= NF; i++) {
			cells[NR, i] = $i == "-" ? "" : $i
			if (length($i) > width[i])
				width[i] = length($i)
		}
	}
	END { line(0); line(1); line(0); for (i = 2; i <= NR; i++) line(i); line(0) }'
}

# table_in_page PAGE NAME
table_in_page() {
	sed -n "/^\.\. measured: $2\$/,\$p" "$1" | sed '1,2d; /^$/,$d'
}

# table_replace PAGE NAME FILE
table_replace() {
	local page

	grep -qx "\.\. measured: $2" "$1"
	page=$(awk -v mark=".. measured: $2" -v file="$3" '
		state == 2 && /^$/ { state = 0 }
		state != 2 { print }
		state == 1 { while ((getline row <file) > 0) print row; state = 2 }
		$0 == mark { state = 1 }' "$1")
	printf '%s\n' "$page" >"$1"
}

# Figures move a little with the kernel's and the compiler's versions, so two numbers
# agree if they differ by a tenth, or by 2 in the last place. A count of trials, such as
# 11/235, must be the same.
tables_agree() {
	paste <(grep -v ^= "$1" | tr -s ' ' '\n') <(grep -v ^= "$2" | tr -s ' ' '\n') | awk -F '\t' '
	$1 "" == $2 "" { next }
	$1 !~ /^[0-9.]+%?$/ || $2 !~ /^[0-9.]+%?$/ { exit 1 }
	{
		sub(/%/, "", $1)
		slack = index($1, ".") ? 2.5 / 10 ^ (length($1) - index($1, ".")) : 2.5
		if (($1 - $2) ^ 2 > slack ^ 2 && ($1 - $2) ^ 2 > ($1 / 10) ^ 2)
			exit 1
	}'
}

# table_is_current PAGE NAME FILE
table_is_current() {
	[ -z "${UPDATE:-}" ] || table_replace "$@"
	table_in_page "$1" "$2" >"$3.page"
	tables_agree "$3.page" "$3" && return
	diff "$3.page" "$3" || true
	echo "$1 is out of date: run make figures"
	return 1
}
