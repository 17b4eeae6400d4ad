#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
import fcntl
import os
import struct

# The numbers of linux/hd44780.h on Arm, x86 and RISC-V.
GET_INFO: int = 0x8020BC00
SET_GLYPH: int = 0x4018BC04

BELL: bytes = bytes([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04])


def main() -> None:
    fd = os.open("/dev/lcd", os.O_RDWR)
    info = fcntl.ioctl(fd, GET_INFO, bytes(32))
    rows, columns = struct.unpack_from("II", info)

    fcntl.ioctl(fd, SET_GLYPH, struct.pack("II16s", 0, 0, BELL))
    lines = ["\ue000 07:30", "21°C"]  # U+E000 shows slot 0
    frame = "\n".join(line.center(columns) for line in lines[:rows])
    os.write(fd, ("\f" + frame).encode())

    print(os.pread(fd, 4096, 0).decode(), end="")


if __name__ == "__main__":
    main()
