# SPDX-License-Identifier: GPL-2.0
import pytest
from hd44780.testing import Emulator

import doorbell


@pytest.fixture
def panel():
    with Emulator(size="16x2") as emulator:
        yield emulator


def test_the_name_goes_after_a_minute(panel):
    assert doorbell.ring("Zoë")
    panel.advance(59)
    assert panel.glass()[1] == "Zoë is here     "
    panel.advance(1)
    assert panel.glass()[1].isspace()


def test_a_long_name_scrolls(panel):
    doorbell.ring("The chimney sweep")
    assert panel.glass()[1] == "The chimney swee"
    panel.advance(4)
    assert "sweep" in panel.glass()[1]


def test_a_loose_cable_loses_nothing(panel):
    panel.unplug()
    assert not doorbell.ring("Ann")
    panel.plug()
    panel.advance(1)
    assert panel.glass()[1].rstrip() == "Ann is here"
