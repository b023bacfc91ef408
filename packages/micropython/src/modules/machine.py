"""The chip's pins and peripherals, as MicroPython's rp2 port offers them."""

import _arguments
import _native
from _machine_analogue import ADC, PWM
from _machine_i2c import I2C, SoftI2C
from _machine_pin import Pin, Signal
from _machine_pin import number_of as _number_of
from _machine_spi import SPI, SoftSPI
from _machine_time import RTC, WDT, Timer
from _machine_uart import UART

PWRON_RESET = 1
WDT_RESET = 3

_MAX_SLEEP_MS = (1 << 32) // 1000 - 1


class _Memory:
    def __init__(self, size):
        self._size = size

    def _aligned(self, address):
        address = _arguments.unsigned(address)
        if address % self._size:
            raise ValueError("address %08x is not aligned to %d bytes" % (address, self._size))
        return address

    def __getitem__(self, address):
        return _native.memory_read(self._aligned(address), self._size)

    def __setitem__(self, address, value):
        _native.memory_write(self._aligned(address), self._size, _arguments.unsigned(value))

    def __repr__(self):
        return "<%d-bit memory>" % (8 * self._size)


mem8 = _Memory(1)
mem16 = _Memory(2)
mem32 = _Memory(4)


def freq(hertz=_arguments.MISSING, peripheral_hertz=48_000_000):
    if hertz is _arguments.MISSING:
        return _native.clock_hz()
    _native.clock_set(_arguments.integer(hertz), _arguments.integer(peripheral_hertz))


def reset():
    _native.machine_reset()


def soft_reset():
    _native.machine_soft_reset()


def reset_cause():
    return WDT_RESET if _native.watchdog_fired() else PWRON_RESET


def idle():
    _native.machine_doze(1)


def lightsleep(milliseconds=_arguments.MISSING):
    if milliseconds is _arguments.MISSING:
        _native.machine_doze(None)
    elif _arguments.integer(milliseconds) > _MAX_SLEEP_MS:
        raise ValueError("sleep too long")
    else:
        _native.machine_doze(max(0, int(milliseconds)))


def deepsleep(milliseconds=_arguments.MISSING):
    lightsleep(milliseconds)
    reset()


def unique_id():
    return _native.machine_unique_id()


def disable_irq():
    return _native.machine_mask_irqs(True)


def enable_irq(state):
    _native.machine_mask_irqs(bool(_arguments.integer(state) & 1))


def time_pulse_us(pin, level, timeout_us=1_000_000):
    return _native.pulse_width(_number_of(pin), bool(level), _arguments.integer(timeout_us))


def bitstream(pin, encoding, timing, data):
    number = _number_of(pin)
    if _arguments.integer(encoding) != 0:
        raise ValueError("encoding")
    _native.pulse_send(number, [_arguments.integer(ns) for ns in _arguments.items(timing, 4)], data)


def dht_readinto(pin, buffer):
    _native.dht_read(_number_of(pin), buffer)


I2S = _arguments.left_out("machine.I2S", RX=0, TX=1, MONO=0, STEREO=1)
I2CTarget = _arguments.left_out(
    "machine.I2CTarget",
    IRQ_ADDR_MATCH_READ=0x01,
    IRQ_ADDR_MATCH_WRITE=0x02,
    IRQ_READ_REQ=0x04,
    IRQ_WRITE_REQ=0x08,
    IRQ_END_READ=0x10,
    IRQ_END_WRITE=0x20,
)
USBDevice = _arguments.left_out("machine.USBDevice")
bootloader = _arguments.left_out("machine.bootloader")
