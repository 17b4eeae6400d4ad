# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the project for User-Mode Linux, and runs commands in it.
#
#	guest_build
#	guest_run hello sh -c 'ls /sys/module'

DRIVER_DIR=drivers/auxdisplay/hd44780
GUEST_ALARMS='WARNING:|BUG:|UBSAN:|Oops|Kernel panic|Call Trace:|INFO: |unreferenced object'
GUEST_ALARMS+='|ERROR: memory leak'

# guest_mirror DIR: links to the sources, so that each kernel has its own objects.
guest_mirror() {
	local dir=$1

	[ "$(cat "$dir/.kernel" 2>/dev/null)" = "$ROOT $UML" ] || rm -rf "$dir"
	mkdir -p "$dir"
	echo "$ROOT $UML" >"$dir/.kernel"
	find "$dir" -xtype l -delete
	find "$ROOT/drivers" "$ROOT/include" "$ROOT/tests" "$ROOT/tools/sim" -type f ! -name '*.mod.c' \
		\( -name '*.[chS]' -o -name '*.inc' -o -name Makefile -o -name Kbuild \) -printf '%p\0' |
		while IFS= read -r -d '' file; do
			[ ! -L "$dir${file#"$ROOT"}" ] || continue
			mkdir -p "$(dirname "$dir${file#"$ROOT"}")"
			ln -s "$file" "$dir${file#"$ROOT"}"
		done
	{
		cat "$ROOT/Kbuild"
		find tests tools/sim -name Kbuild -printf 'obj-m += %h/\n' | sort
	} >"$dir/Kbuild"
}

# guest_make DIR MAKE-ARGUMENT...
guest_make() {
	pmake -C "$UML" ARCH=um M="$1" W=1 KCFLAGS=-Werror \
		CONFIG_HD44780_LCD=m CONFIG_HD44780_LCD_KUNIT_TEST=m "${@:2}"
}

# guest_kbuild DIR MAKE-ARGUMENT...: the driver, its KUnit suites, the simulator, and
# each folder of tests/ that has a Kbuild file.
guest_kbuild() {
	guest_mirror "$1"
	guest_make "$@" modules
}

# guest_build_modules [VARIANT MAKE-ARGUMENT...]: sets GUEST, the folder of this
# kernel's modules and logs.
# shellcheck disable=SC2120 # the arguments are optional
guest_build_modules() {
	need busybox device-tree-compiler
	kernel_uml
	GUEST=$BUILD/${KERNEL_SRC:+custom}${KERNEL:-}${1:+-$1}
	mkdir -p "$GUEST"
	locked "$GUEST" step "Building the modules" guest_kbuild "$GUEST/src" "${@:2}"
	# Another stage's guest may be reading it.
	dtc -q -@ -o "$GUEST/base.$$" "$ROOT/tests/guest/base.dts"
	mv "$GUEST/base.$$" "$GUEST/base.dtb"
}

# Leaves guest-tests and lcdctl in $BUILD/bin, which is on the guest's PATH.
guest_build_programs() {
	need gcc make ncurses-bin python3
	mkdir -p "$BUILD/bin"
	locked "$BUILD/bin" step "Building the test programs" \
		pmake -f "$ROOT/tests/guest/programs.mk" O="$BUILD/bin"
}

# shellcheck disable=SC2120 # the arguments are optional
guest_build() {
	prepare guest_build_modules "$@"
	guest_build_programs
}

# The guest's memory is a file that must be mapped executable, best of all in RAM.
guest_memory_dir() {
	if findmnt -n -O noexec /dev/shm >/dev/null ||
		[ "$(df --output=avail /dev/shm | tail -n 1)" -lt $((JOBS * 600 * 1024)) ]; then
		echo "$GUEST"
	else
		echo /dev/shm
	fi
}

# guest_log CONSOLE: all of it, bar the complaint that User-Mode Linux 6.1 makes of
# its own first fork, where force_flush_all() walks the address space unlocked.
guest_log() {
	awk 'function release() { printf "%s", held; held = "" }
		/WARNING:/ { release() }
		/WARNING: suspicious RCU usage/ || held { held = held $0 "\n" }
		!held { print }
		held ~ /lib\/maple_tree\.c.* force_flush_all\+/ { held = "" }
		END { release() }' "$1"
}

# guest_judge DIR STATUS: explains, as comments, why a guest that has ended failed.
guest_judge() {
	local dir=$1 status=$2 problem=

	if guest_log "$dir/console" | grep -aE "$GUEST_ALARMS" >/dev/null; then
		problem="the kernel reported a fault"
		guest_log "$dir/console" | awk -v alarms="$GUEST_ALARMS" '/guest-tests: / { test = $0 }
			$0 ~ alarms && !lines { lines = 1; if (test) print "# " test }
			lines && lines++ <= 70 { print "# " $0 }'
	elif [ ! -s "$dir/status" ]; then
		problem="it stopped early, with status $status"
		[ "$status" -ne 124 ] || problem="it hung"
		tail -n 20 "$dir/console" | sed 's/^/# /'
	elif [ "$(cat "$dir/status")" != 0 ]; then
		problem="its command ended with status $(cat "$dir/status")"
	fi
	[ -n "$problem" ] || return 0
	echo "# guest failed: $problem; see $dir/console"
	return 1
}

# guest_run NAME [OPTION...] COMMAND...: boots, loads the simulator and the driver,
# runs the command as root in the checkout, unloads, and looks for leaks. Prints
# the command's output. Fails if that fails, or on a hang or a kernel warning.
#
#	--real-time	the host's clock, in place of exact virtual time
#	--dtb FILE	another device tree
#	--no-dt		no device tree
#	--driver FILE	another hd44780_lcd.ko
#	--sim PARAMS	more parameters for the simulator
#	--no-load	load no module
#	--append TEXT	more of the kernel's command line
#	--timeout S	seconds of the host's time; 2400 unless given
#
# The guest sees the host's files read-only. It can write to $TMPDIR, and to $OUT,
# which is $GUEST/run/NAME on the host. $DRIVER_KO, $SIM_KO with $SIM_PARAMS, and
# $MAINLINE_DIR name the modules.
guest_run() {
	local clock=time-travel=inf-cpu dtb=$GUEST/base.dtb timeout=2400 load=1 status=0
	local driver=$GUEST/src/$DRIVER_DIR/hd44780_lcd.ko sim='' append='' dir=$GUEST/run/$1
	shift

	while [[ $1 == --* ]]; do
		case $1 in
		--real-time) clock= ;;
		--dtb) dtb=$2 && shift ;;
		--no-dt) dtb= ;;
		--driver) driver=$(realpath -e "$2") && shift ;;
		--sim) sim=$2 && shift ;;
		--no-load) load= ;;
		--append) append=$2 && shift ;;
		--timeout) timeout=$2 && shift ;;
		*) die "guest_run: bad option $1" ;;
		esac
		shift
	done
	rm -rf "$dir"
	mkdir -p "$dir"
	[ -z "$clock" ] ||
		sim+=" clock=0x$(awk '$3 == "time_travel_time" { print $1 }' "$UML/System.map")"
	{
		printf 'export %s=%q\n' ROOT "$ROOT" BUILD "$BUILD" GUEST "$GUEST" T "${T:-}" \
			PATH "$BUILD/bin:/usr/sbin:/usr/bin:/sbin:/bin" DRIVER_KO "$driver" \
			SIM_KO "$GUEST/src/tools/sim/hd44780_sim.ko" SIM_PARAMS "$sim" \
			MAINLINE_DIR "$UML/drivers/auxdisplay"
		echo "load=$load"
		! grep -qx CONFIG_DEBUG_KMEMLEAK=y "$UML/.config" || echo kmemleak_built=1
		echo "command=(${*@Q})"
	} >"$dir/job"
	: >"$dir/output"
	gcc -std=gnu2x -D_GNU_SOURCE -O2 -Wall -Werror -shared -fPIC -o "$dir/xstate.so" \
		"$ROOT/tests/kernel/xstate.c"

	TMPDIR=$(guest_memory_dir) timeout --foreground -k 5 "$timeout" \
		env LD_PRELOAD="$dir/xstate.so" "$UML/linux" mem=256M \
		root=/dev/root rootfstype=hostfs rootflags=/ ro uml_dir="$dir" \
		con=null con0=null,fd:1 kunit.enable=1 kunit.autorun=1 printk.devkmsg=on \
		${clock:+"$clock"} ${dtb:+"dtb=$dtb"} ${append:+"$append"} \
		init="$ROOT/tests/lib/guest-init.sh" GUEST_JOB="$dir" \
		</dev/null 2>&1 | cat >"$dir/console" || status=$?
	cat "$dir/output"
	guest_judge "$dir" "$status"
}
