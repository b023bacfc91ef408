"""PIO and DMA, as MicroPython's rp2 port offers them."""

import _arguments
from _rp2 import *
from _rp2_asm import PIOASMError, asm_pio, asm_pio_encode
from micropython import const

PIOASMEmit = _arguments.left_out("rp2.PIOASMEmit")
