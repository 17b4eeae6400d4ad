# SPDX-License-Identifier: GPL-2.0
"""Character displays, through the hd44780-lcd driver of Linux.

    with hd44780.Display() as lcd:
        print("Hello, 21°C", file=lcd)

Rows and columns count from 0. Nothing is buffered.
"""

from ._display import Display, Line, Window
from ._errors import AccessError, Error, NoDisplayError, PanelError, UnsupportedError

__version__ = "1.2.0"

__all__ = [
    "AccessError",
    "Display",
    "Error",
    "Line",
    "NoDisplayError",
    "PanelError",
    "UnsupportedError",
    "Window",
]
