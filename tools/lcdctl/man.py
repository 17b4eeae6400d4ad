# SPDX-License-Identifier: GPL-2.0
"""Prints the man page, with its section COMMANDS made anew from lcdctl's help.

Usage: man.py LCDCTL PAGE
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

GENERATED = re.compile(r'(?<=help of each command\.\n).*?(?=^\.SH )', re.DOTALL | re.MULTILINE)
ESCAPES = str.maketrans({"\\": r"\e", "-": r"\-", "'": r"\(aq", "°": r"\(de"})


def ask_help(lcdctl: str, *command: str) -> list[str]:
    """Returns the paragraphs of a help text."""
    text = subprocess.check_output([lcdctl, "help", *command], encoding="utf-8")
    return text.rstrip().split("\n\n")


def escape(text: str) -> str:
    return re.sub(r"(?m)^\.", r"\\&.", text.translate(ESCAPES))


def synopsis(text: str) -> str:
    """Sets the user's own words in italics, and the literal ones in bold."""
    def style(word: re.Match[str]) -> str:
        return rf"\f{'I' if word[0].isupper() else 'B'}{escape(word[0])}\fR"

    return re.sub(r"[\w-]+", style, text)


def describe(lcdctl: str, command: str) -> Iterator[str]:
    head, *paragraphs = ask_help(lcdctl, command)
    usage, summary = head.split("\n")
    yield from (".TP", synopsis(usage.split("] ", 1)[1]), escape(summary))
    for paragraph in paragraphs:
        lines = [line.strip() for line in paragraph.split("\n")]
        if lines[0] == "Options:":
            yield ".RS"
            for option, meaning in zip(lines[1::2], lines[2::2]):
                yield from (".TP", synopsis(option), escape(meaning))
            yield ".RE"
        elif paragraph.startswith(" "):
            yield from (".IP", ".EX", *map(escape, lines), ".EE")
        else:
            yield from (".IP", *map(escape, lines))


def commands_section(lcdctl: str) -> Iterator[str]:
    for group in ask_help(lcdctl):
        commands = re.findall(r"(?m)^  ([a-z]+)", group)
        if commands:
            yield ".SS " + group.split(":")[0]
        for command in commands:
            yield from describe(lcdctl, command)


def main() -> None:
    lcdctl, page = sys.argv[1:]
    before, after = GENERATED.split(Path(page).read_text(encoding="utf-8"), maxsplit=1)
    print(before + "\n".join(commands_section(lcdctl)), after, sep="\n", end="")


if __name__ == "__main__":
    main()
