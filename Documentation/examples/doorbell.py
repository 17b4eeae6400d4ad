# SPDX-License-Identifier: GPL-2.0
import hd44780


def ring(name: str) -> bool:
    """Say who is at the door, for a minute. Returns False if the panel is broken."""
    try:
        with hd44780.Display() as lcd:
            lcd.line(row=1, keep=True, expire=60).show(f"{name} is here")
    except hd44780.PanelError:
        return False
    return True
