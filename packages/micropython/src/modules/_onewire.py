"""The 1-Wire bus's time slots and CRC, for onewire and for the copies of it that projects bring."""

import _native
from _arguments import integer
from _machine_pin import number_of

# x^8 + x^5 + x^4 + 1, lowest bit first.
_POLYNOMIAL = 0x8C


def _exchange(pin, value, count):
    return _native.onewire_exchange(number_of(pin), integer(value), count)


def reset(pin):
    return _native.onewire_reset(number_of(pin))


def readbit(pin):
    return _exchange(pin, 1, 1)


def readbyte(pin):
    return _exchange(pin, 0xFF, 8)


def writebit(pin, value):
    _exchange(pin, integer(value) != 0, 1)


def writebyte(pin, value):
    _exchange(pin, value, 8)


def crc8(data):
    crc = 0
    for byte in bytes(memoryview(data)):
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (_POLYNOMIAL if crc & 1 else 0)
    return crc
