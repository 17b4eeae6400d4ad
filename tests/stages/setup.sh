# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What is built around lcdctl: the manual's appliances, completion, setup and the doctor's proofs.
# Their programs start slowly in a guest, so they run on one kernel.

# shellcheck source=tests/lib/stage.sh
. "$(dirname "$0")/../lib/stage.sh"
# shellcheck source=tests/lib/suite.sh
. "$ROOT/tests/lib/suite.sh"

FILES=$BUILD/appliances

# It only warns of a key that it does not know.
units_are_valid() {
	local root=$FILES/verify

	mkdir -p "$root/usr/lib/systemd"
	cp -a "$FILES"/{etc,usr} "$root"
	cp -a /lib/systemd/system "$root/usr/lib/systemd"
	cp "$BUILD/bin/lcdctl" "$root/usr/local/bin"
	printf '[Service]\nExecStart=lcdctl\n' >"$root/etc/systemd/system/backup.service"
	cp packaging/hd44780-lcd-attach@.service "$root/etc/systemd/system/attach@i2c-1.service"
	silent systemd-analyze verify --root="$root" --man=no --recursive-errors=no \
		"$root"/etc/systemd/system/*.{service,timer}
}

programs_are_clean() {
	shellcheck "$FILES"/usr/local/bin/lcd-{status,playing} tools/lcdctl/lcdctl.bash
	flake8 --max-line-length 100 "$FILES/usr/local/bin/lcd-menu"
	mypy --strict --cache-dir "$BUILD/appliances-mypy" "$FILES/usr/local/bin/lcd-menu"
}

need systemd:systemd-analyze udev:udevadm kmod:modprobe shellcheck:shellcheck flake8:flake8 \
	mypy:mypy bash-completion:/usr/share/bash-completion/bash_completion
guest_build
rm -rf "$FILES"
tests/lib/manual-files.sh Documentation/appliances.rst "$FILES"

check lcdctl/appliances/units_are_valid units_are_valid
check lcdctl/appliances/programs_are_clean programs_are_clean
[ -z "$("$BUILD/bin/guest-tests" --list --group scripts -- "${T:-}")" ] ||
	suite_guest scripts guest-tests --group scripts -- "${T:-}"
