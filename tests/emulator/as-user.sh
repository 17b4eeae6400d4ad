# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: runs test_user.py as the user "nobody", on a system that is set up as a desktop is.
set -eu

cp -r "$1" "$TMPDIR/kit"
chmod -R a+rX "$TMPDIR/kit"
chmod 1777 "$TMPDIR"
ln -s /proc/self/fd/1 /dev/stdout
chmod 666 /dev/fuse
busybox ip link set lo up
cd "$TMPDIR/kit"
exec setpriv --reuid nobody --regid nogroup --clear-groups \
	env PATH="$PWD:/usr/bin:/bin" PYTHONPATH="$PWD" TERMINFO="$PWD/terminfo" \
	/usr/bin/python3 -B run_python.py emulator/user/ test_user.py
