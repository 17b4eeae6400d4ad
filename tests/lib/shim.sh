# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Compiles the driver's pure sources, unchanged, for the host.

DRIVER=$ROOT/drivers/auxdisplay/hd44780
CHARSET_SOURCES=("$DRIVER"/charset/{font,rom,unicode}.c)
PURE_SOURCES=("$DRIVER"/{term,screen,charset}/*.c)
export CHARSET_SOURCES PURE_SOURCES

# host_cc COMPILER ARGUMENT...: compiles with tools/shim/kernel_shim.h in place
# of the kernel's headers.
host_cc() {
	local compiler=$1 headers=$BUILD/shim
	shift

	"$ROOT/tools/shim/headers" "$headers"
	"$compiler" -std=gnu11 -O2 -g -Wall -Werror -funsigned-char -fno-strict-aliasing \
		-I"$headers" -I"$ROOT/tools/shim" -I"$ROOT/include" -I"$DRIVER" "$@"
}
