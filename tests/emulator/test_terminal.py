# SPDX-License-Identifier: GPL-2.0
"""lcdemu in a terminal, which is tmux."""

import os
import re
import signal
import subprocess

from harness import Case

# Prints the code of each button that is pressed, and ends at Enter.
BUTTONS = """import os, struct
keys = open(os.environ["LCD_KEYS"], "rb", buffering=0)
print("listening", flush=True)
while True:
    kind, code, value = struct.unpack("llHHi", keys.read(struct.calcsize("llHHi")))[2:]
    if kind == value == 1:
        print("button", code, flush=True)
        if code == 28:
            break
"""


class Terminal(Case):
    def tmux(self, *arguments):
        command = ["tmux", "-u", "-f", "/dev/null", "-S", self.folder / "tmux"]
        return subprocess.run([*command, *map(str, arguments)], env=self.environment, check=True,
                              cwd=self.folder, stdout=subprocess.PIPE, text=True).stdout

    def open(self, columns, rows, line):
        """Starts a shell whose prompt is "out>", and types the line there."""
        (self.folder / "buttons.py").write_text(BUTTONS)
        self.environment.update(SHELL="/bin/sh", PS1="out> ")
        self.tmux("new-session", "-d", "-x", columns, "-y", rows, "bash", "--norc")
        self.addCleanup(self.tmux, "kill-server")
        self.see("^out>")
        self.type(line)

    def open_shell(self, columns, rows):
        self.open(columns, rows, "PS1='in> ' lcdemu bash --norc")
        self.see("^in>")

    def type(self, line):
        self.tmux("send-keys", line, "Enter")

    def screen(self, *options):
        return self.tmux("capture-pane", "-p", *options)

    def see(self, pattern, *options):
        self.wait_until(lambda: re.search(pattern, self.screen(*options), re.M), self.screen)

    def test_the_shell_scrolls_above_the_panel(self):
        self.open_shell(60, 16)
        self.type("printf 'Café 5 €' >/dev/lcd; clear; seq 100; stty size")
        self.see(r"^100\n10 60\nin>\n ▄{20}\n Café 5 €\n\n\n\n ▄{20}\n\Z")
        self.see(r"^1\n2\n", "-S", "-200")
        self.type(r"printf '\033c\033[r'; seq 50")
        self.see(r"^49\n50\nin>\n ▄{20}\n Café 5 €$")

    def test_the_form_follows_the_size(self):
        self.open_shell(130, 40)
        self.type("printf █ >/dev/lcd")
        self.see(r"^ ▄{123}\n   ▄{5}")
        for columns, rows, picture, free in ((80, 24, "^  ⣿⣿⡇$", 12), (40, 24, "^ █$", 18),
                                             (15, 9, "^█$", 5)):
            self.tmux("resize-window", "-x", columns, "-y", rows)
            self.see(picture)
            self.type("stty size")
            self.see(f"^{free} {columns}$")

    def test_light_and_blink(self):
        self.environment["COLORTERM"] = "truecolor"
        self.open_shell(80, 24)
        self.see("48;2;168;204;60m", "-e")
        self.type("lcdctl clear; lcdctl set backlight=off blink=on")
        self.see("48;2;102;117;60m", "-e")
        for _ in range(2):
            self.see("⣿⣿⡇")
            self.wait_until(lambda: "⣿" not in self.screen())

    def test_arrows_are_buttons_while_a_program_reads_them(self):
        self.open_shell(60, 24)
        self.type("python3 buttons.py")
        self.see("^listening")
        self.see("Arrows, Enter")
        self.tmux("send-keys", "Up", "Down", "Left", "Right", "Enter")
        self.see("^button 103\nbutton 108\nbutton 105\nbutton 106\nbutton 28\nin>")
        self.tmux("send-keys", "Up")
        self.see("^button 28\nin> python3 buttons.py$")

    def test_the_shell_keeps_its_keys_from_a_job_in_the_background(self):
        self.open_shell(60, 24)
        self.type("python3 buttons.py &")
        self.see("Alt.arrows")
        self.type("echo $((6 * 7))")
        self.see("^42$")
        self.tmux("send-keys", "M-Down", "M-Enter")
        self.see("button 108\nbutton 28$")

    def test_job_control(self):
        self.open_shell(60, 24)
        self.type("sh -c 'echo started; exec sleep 1000'")
        self.see("^started")
        self.tmux("send-keys", "C-z")
        self.see("Stopped")
        self.type("fg")
        self.see("^in> fg\nsh -c")

    def test_a_command_may_handle_ctrl_c(self):
        self.open(60, 24, """lcdemu sh -c 'trap "exit 9" INT; echo ready; read x'; echo is $?""")
        self.see("^ready")
        self.tmux("send-keys", "C-c")
        self.see("^is 9$")

    def test_the_last_picture_stays_and_standard_output_has_none(self):
        self.open(60, 24, "old=$(stty -g); lcdemu sh -c 'echo text; echo Bye >/dev/lcd' >file; "
                  "[ $(stty -g) = $old ] && echo same")
        self.see(r"^ ▄{20}\n Bye\n\n\n\n ▄{20}\nsame\nout>")
        self.assertEqual((self.folder / "file").read_text(), "text\n")

    def test_the_terminal_works_after_a_kill(self):
        self.open_shell(60, 16)
        [pid] = [pid for pid in self.processes() if self.name_of(pid) == "lcdemu"]
        os.kill(pid, signal.SIGKILL)
        self.wait_until(lambda: not os.listdir(self.mounts))
        self.type("seq 30")
        self.see(r"^16\n(\d\d\n){14}out>\n\Z")

    def test_closing_the_terminal_ends_it(self):
        # As make does, this leader of the session waits, and passes no signal on.
        self.open(60, 16, """exec sh -c 'trap : HUP; lcdemu sh -c "echo up; sleep 1000"; exit'""")
        self.see("^up")
        self.tmux("new-window", "sleep", "1000")
        self.tmux("kill-window", "-t", "0")
        self.wait_until(lambda: not os.listdir(self.mounts))
