# SPDX-License-Identifier: GPL-2.0
"""Prints the emulator's figures. The times are the host's own, so each is the best of ten."""

import os
import pty
import select
import subprocess
import time
from pathlib import Path

import hd44780
from hd44780.testing import Emulator

IDLE_SECONDS = 11


def best_ms(work):
    def once():
        start = time.perf_counter()
        work()
        return 1000 * (time.perf_counter() - start)

    return min(once() for _ in range(10))


def start_and_end():
    subprocess.run(["lcdemu", "test", "-e", "/dev/lcd"], check=True, stderr=subprocess.DEVNULL)


def advance_an_hour():
    with Emulator("20x4") as panel, hd44780.Display() as lcd:
        lcd.line(row=0, keep=True).show("A marquee that runs for the whole of the hour")
        lcd.line(row=1, keep=True, expire=3600).show("Gone")
        panel.advance(3600)
        assert panel.glass()[1].isspace() and not panel.glass()[0].isspace()


def usage(pid):
    """The CPU time in milliseconds and the context switches, of a process and its children."""
    status = Path(f"/proc/{pid}/status").read_text().splitlines()
    total = [time.clock_gettime(~pid << 3 | 2) * 1000,
             sum(int(line.split()[1]) for line in status if "ctxt_switches" in line)]
    for child in subprocess.run(["pgrep", "-P", str(pid)], stdout=subprocess.PIPE).stdout.split():
        total = [ours + theirs for ours, theirs in zip(total, usage(int(child)))]
    return total


def idle():
    """With a live view, and a program that waits for a button."""
    master, slave = pty.openpty()
    script = 'echo Idle >/dev/lcd; echo waiting; exec cat "$LCD_KEYS"'
    with subprocess.Popen(["lcdemu", "sh", "-c", script], stdin=slave, stdout=slave, stderr=slave,
                          env={**os.environ, "TERM": "xterm"}) as emulator:
        try:
            seen = b""
            while select.select([master], [], [], 2 if b"waiting" in seen else 60)[0]:
                seen += os.read(master, 65536)
            assert b"waiting" in seen and "▄".encode() in seen
            before = usage(emulator.pid)
            time.sleep(IDLE_SECONDS)
            return [after - then for after, then in zip(usage(emulator.pid), before)]
        finally:
            emulator.kill()


for name, value in zip(("start", "hour", "idle-cpu", "idle-switches"),
                       (best_ms(start_and_end), best_ms(advance_an_hour), *idle())):
    print("ours", f"emulator-{name}", value, sep="\t")
