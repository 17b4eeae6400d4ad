# SPDX-License-Identifier: GPL-2.0
"""lcdemu as a command: its status, its files, its messages, and what it leaves behind."""

import signal
import xml.etree.ElementTree as ElementTree

from harness import Case

# These run what follows them on a machine that lacks something.
SANDBOX = ["bwrap", "--dev-bind", "/", "/"]
NO_FUSE = [*SANDBOX, "--dev", "/dev"]
CLOSED_FUSE = [*SANDBOX, "--cap-drop", "ALL", "--dev", "/dev", "--perms", "0", "--dir", "/dev/fuse"]


class Command(Case):
    def test_exit_status(self):
        self.finish(self.start("lcdemu", "sh", "-c", "exit 7"), 7)
        self.finish(self.start("lcdemu", "--", "sh", "-c", "kill -USR1 $$"), 128 + signal.SIGUSR1)
        self.finish(self.start("lcdemu", "no such program"), 127, "no such program: No such file")
        self.finish(self.start("lcdemu", "/dev/null"), 126, "Permission denied")

    def test_input_output_and_arguments_pass_unchanged(self):
        process = self.start("lcdemu", "sh", "-c", 'cat; printf "[%s]" "$@"',
                             "-", "--size", "", "$x")
        process.stdin.write("in\n")
        self.assertEqual(self.finish(process), "in\n[--size][][$x]")

    def test_the_command_gets_no_stray_file_or_signal_mask(self):
        for command in ["ls", "/proc/self/fd"], ["grep", "^Sig[BI]", "/proc/self/status"]:
            self.assertEqual(self.finish(self.start("lcdemu", "--glass=rows", *command)),
                             self.finish(self.start(*command)))

    def test_a_deleted_folder_is_not_swapped_for_another(self):
        process = self.start("sh", "-ec", "mkdir gone; cd gone; rmdir ../gone; lcdemu ls -A")
        self.assertEqual(self.finish(process, complaint="chdir"), "")

    def test_a_shell_by_default(self):
        process = self.start("lcdemu", "--size", "8X1", "--glass", "rows", SHELL="")
        process.stdin.write("printf Hi >/dev/lcd\n")
        self.finish(process)
        self.assertEqual((self.folder / "rows").read_text(), "Hi      \n")

    def test_other_devices_stay(self):
        listing = ["sh", "-c", "ls /dev /sys/class/misc | grep -vx lcd; head -c 3 /dev/zero"]
        self.assertEqual(self.finish(self.start("lcdemu", *listing)),
                         self.finish(self.start(*listing)))

    def test_glass_has_fallbacks(self):
        self.assertEqual(self.run_script("printf 'àáâãåèêëì漢\\nπ' >/dev/lcd; cat /dev/lcd"),
                         ["àáâãåèêëì漢", "π", "àáâãåèêëi?", "π"])

    def test_results_replace_old_files(self):
        for name in "rows", "picture":
            (self.folder / name).write_text("old\n" * 100000)
        self.finish(self.start("lcdemu", "--size=2x1", "--light=rgb", "--glass=rows",
                               "--svg=picture", "lcdctl", "set", "color=red"))
        self.assertEqual((self.folder / "rows").read_text(), "Li\n")
        picture = ElementTree.parse(self.folder / "picture")
        self.assertIn("#ff6060", [part.get("fill") for part in picture.iter()])

    def test_a_result_is_added_to_a_log(self):
        self.finish(self.start("sh", "-ec", """echo old >log
            lcdemu --size 2x1 --glass /dev/stdout lcdctl print 1 >>log <&- 2>&-
            lcdemu --size 2x1 --glass /dev/stderr lcdctl print 2 2>>log"""))
        self.assertEqual((self.folder / "log").read_text(), "old\n1 \n2 \n")

    def test_time_passes(self):
        self.assertEqual(self.run_script("""lcdctl print back; lcdctl alert --seconds 0.2 Alert
            for try in $(seq 600); do ! grep -q back /dev/lcd || break; sleep 0.1; done"""),
                         ["back", ""])

    def test_bad_options(self):
        for size in "0x0", "41x2", "20x5", "81x1", "20", "x", "", "16x2x1", "-1x2", "4294967312x2":
            self.finish(self.start("lcdemu", "--size", size, "true"), 2, "such as 16x2")
        self.finish(self.start("lcdemu", "--rom=a01"), 2, "must be a00, a02")
        self.finish(self.start("lcdemu", "--light=blue"), 2, "must be plain, dimmer or rgb")
        self.finish(self.start("lcdemu", "--colour"), 2, "'--colour'; try 'lcdemu --help'")
        self.finish(self.start("lcdemu", "--size"), 2, "--size needs a value")
        self.finish(self.start("lcdemu", "--svg=no/folder", "echo", "ran"), 125, "no/folder")
        self.finish(self.start("lcdemu", "--svg=/dev/full", "true"), 125, "No space")
        self.finish(self.start("lcdemu", "true", TMPDIR="/no/folder"), 125, "TMPDIR must be")

    def test_no_fuse(self):
        self.finish(self.start(*NO_FUSE, "lcdemu", "true"), 125, "sudo modprobe fuse")
        self.finish(self.start(*CLOSED_FUSE, "lcdemu", "true"), 125, "chmod 666 /dev/fuse")

    def test_no_namespaces(self):
        # This limit holds only in the user namespace that unshare has made.
        forbid = 'for of in user mnt; do echo 0 >/proc/sys/user/max_${of}_namespaces; done; "$@"'
        process = self.start("unshare", "-Urm", "sh", "-ec", forbid, "-",
                             "lcdemu", "--size=4x1", "--glass=/dev/stdout", "lcdctl", "print", "Hi")
        self.assertEqual(self.finish(process, complaint="sysctl user/max_user_namespaces=10000"),
                         "Hi  \n")

    def test_a_signal_reaches_the_command(self):
        for number in signal.SIGTERM, signal.SIGINT, signal.SIGHUP:
            process = self.start("env", "--default-signal", "lcdemu", "--size=3x1",
                                 "--glass=/dev/stdout", "sh", "-c", """
                trap 'printf bye >/dev/lcd; exit 3' TERM INT HUP; echo; sleep 1000 & wait""")
            process.stdout.readline()
            process.send_signal(number)
            self.assertEqual(self.finish(process, 3), "bye\n")

    def test_a_daemon_is_seen_and_then_ended(self):
        self.assertEqual(self.run_script("""mkfifo ready; setsid python3 -c 'if True:
            import hd44780, signal, sys, time
            line = hd44780.Display().line()
            line.show("daemon")
            signal.signal(signal.SIGTERM, lambda *_: sys.exit(open("asked", "w").close()))
            open("ready", "w").close()
            time.sleep(1000)' & cat ready"""), ["daemon", ""])
        self.assertTrue(self.is_clean())
        self.assertTrue((self.folder / "asked").exists())

    def test_kill(self):
        self.check_kill("lcdemu")

    def test_kill_of_the_group(self):
        self.check_kill("group")

    def test_kill_of_the_keeper(self):
        self.check_kill("keeper")

    def test_many_at_once(self):
        processes = [self.start("lcdemu", "--size=2x1", "--glass=/dev/stdout", "sh", "-c",
                                f"printf {number} >/dev/lcd; echo; cat")
                     for number in range(10, 26)]
        for process in processes:
            process.stdout.readline()
        self.assertEqual([self.finish(process) for process in processes],
                         [f"{number}\n" for number in range(10, 26)])

    def test_one_inside_another(self):
        self.assertEqual(self.run_script("""printf outer >/dev/lcd
            lcdemu --size 5x1 --glass /dev/stdout sh -c 'printf inner >/dev/lcd </dev/null'"""),
                         ["inner", "outer", ""])
