# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Other people's software on the panel: LCDproc, curses, watch, dialog and Python.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. "$ROOT/tests/lib/suite.sh"
# shellcheck source=tests/lib/lcdproc.sh
. "$ROOT/tests/lib/lcdproc.sh"

WORK=$BUILD/software

need gcc:gcc make:make ncurses-bin:tic libncurses-dev:/usr/include/curses.h procps:watch \
	dialog:dialog python3:/usr/bin/python3 python3-pip:/usr/lib/python3/dist-packages/pip \
	python3-setuptools:/usr/lib/python3/dist-packages/setuptools \
	python3-wheel:/usr/lib/python3/dist-packages/wheel

build_software() {
	make lcdproc terminfo CFLAGS='-O2 -Werror' LCDD_DRIVER="$WORK/hd44780_lcd.so" \
		TERMINFO_DIR="$WORK/terminfo"
	# LCDd has one folder for all its drivers.
	ln -sf "$(find "$LCDPROC"/usr/lib* -name linux_input.so -print -quit)" "$WORK/"
	gcc -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -o "$WORK/curses-session" \
		tests/curses/session.c -lncursesw
}

# The guest's Python then uses what pip installed. pip builds in place, so it gets a copy.
install_with_pip() {
	rm -rf "$WORK/python" "$WORK/python-source"
	cp -r tools/python "$WORK/python-source"
	/usr/bin/python3 -m pip install --isolated --no-index --no-build-isolation \
		--target "$WORK/python" "$WORK/python-source"
}

pip_installed_this_version_with_types() {
	test -e "$WORK/python/hd44780/py.typed"
	test -d "$WORK/python/hd44780-$(cat VERSION).dist-info"
}

find_lcdproc
step "Building LCDd's driver and the terminfo entries" build_software
step "Installing the Python module with pip" install_with_pip
check software/pip-installs-this-version-with-types pip_installed_this_version_with_types

guest_build
[ -z "$("$BUILD/bin/guest-tests" --list --group software -- "${T:-}")" ] ||
	suite_guest software env LCDPROC="$LCDPROC" TERMINFO="$WORK/terminfo" \
		PYTHONPATH="$WORK/python" guest-tests --group software -- "${T:-}"
