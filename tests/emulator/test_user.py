# SPDX-License-Identifier: GPL-2.0
"""Unchanged programs under lcdemu. This runs in a guest, as an ordinary user, with no module."""

import os

import hd44780
from harness import Case
from hd44780.testing import Emulator

LCDD_CONF = """[server]
DriverPath={kit}/
Driver=hd44780_lcd
Hello="Hello from LCDd"
Heartbeat=off
[hd44780_lcd]
{device}
"""


class User(Case):
    def test_has_no_privilege_and_no_driver(self):
        self.assertFalse(os.path.exists("/sys/module/hd44780_lcd"))
        self.assertEqual(self.run_script("id -un; grep CapEff /proc/self/status")[:2],
                         ["nobody", "CapEff:\t0000000000000000"])

    def test_redirection(self):
        self.assertEqual(self.run_script(r"""printf 'Café' >/dev/lcd; printf ' 5 €' >>/dev/lcd
            echo two >/sys/class/misc/lcd/line1; cat /dev/lcd /sys/class/misc/lcd/columns
            echo 0 >/sys/class/leds/lcd::backlight/brightness; cat /sys/class/misc/lcd/backlight
            head -c 4 /dev/zero | wc -c"""), ["Café 5 €", "two", "16", "0", "4", "Café 5 €", "two"])

    def test_lcdctl(self):
        self.assertEqual(self.run_script("""unset LCD_DEVICE; lcdctl print one
            lcdctl -d 0 print --row 1 --align right two; lcdctl set color=red; lcdctl get color
            lcdctl list | grep -c '/dev/lcd  *16x2 emulator'""", "--light=rgb"),
                         ["ff0000", "1", "one", "             two"])

    def test_python(self):
        self.assertEqual(self.run_script("""python3 -c 'if True:
            import hd44780
            lcd = hd44780.Display("/dev/lcd")
            lcd.show("21°C", lcd.columns)
            lcd.line(row=0).show("gone at exit")'"""), ["21°C", "16"])

    def test_python_testing(self):
        with Emulator() as panel, hd44780.Display() as lcd:
            lcd.show("Hi")
            self.assertEqual(panel.glass()[0].rstrip(), "Hi")
            device = panel.device
        self.assertFalse(os.path.exists(os.path.dirname(os.path.dirname(device))))

    def test_static_daemon(self):
        self.assertEqual(self.run_script("""daemon | { read -r line; printf news >/dev/lcd; cat; }
                                         """), ["news      2 rows", ""] * 2)

    def test_curses(self):
        # For each dot, the program draws at random and prints its two rows and its cursor.
        lines = self.run_script("printf %40s | tr ' ' . | TERM=hd44780-16x2 curses-session "
                                "/dev/lcd 3; cat /dev/lcd")
        self.assertEqual(len(lines), 3 * 40 + 4)
        self.assertTrue(any(lines[-2:]))
        self.assertEqual(lines[-7:-5], lines[-4:-2])
        self.assertEqual(lines[-7:-5], lines[-2:])

    def start_lcdd(self, device, *wrapper):
        (self.folder / "LCDd.conf").write_text(LCDD_CONF.format(kit=os.getcwd(), device=device))
        return self.start(*wrapper, "lcdemu", "--glass=/dev/stdout", "sh", "-c", """
            LCDd -f -s 0 -c LCDd.conf >log 2>&1 &
            for try in $(seq 100); do ! grep -q Hello "$LCD_DEVICE" || break; sleep 0.1; done""")

    def test_lcdd_at_the_real_path(self):
        self.assertIn("Hello from LCDd", self.finish(self.start_lcdd("Device=/dev/lcd")))

    def test_lcdd_with_no_bubblewrap(self):
        for program in "sh", "seq", "grep", "sleep":
            (self.folder / program).symlink_to(f"/usr/bin/{program}")
        process = self.start_lcdd("", "env", f"PATH={os.getcwd()}:{self.folder}")
        self.assertIn("Hello from LCDd", self.finish(process, complaint="package bubblewrap"))

    def test_no_fusermount(self):
        process = self.start("bwrap", "--dev-bind", "/", "/", "--bind", "/dev/null",
                             "/usr/bin/fusermount3", "lcdemu", "true")
        self.finish(process, 125, "Install the package fuse3")

    def test_kill(self):
        self.check_kill("lcdemu")

    def test_kill_of_the_group(self):
        self.check_kill("group")
