"""The part of rp2 that is C on a board."""

import _arguments
import _native
from _rp2_dma import DMA
from _rp2_pio import PIO, StateMachine

Flash = _arguments.left_out("rp2.Flash")

if _native.has_radio():
    from _radio import set_country as country


def bootsel_button():
    return _native.bootsel_button()
