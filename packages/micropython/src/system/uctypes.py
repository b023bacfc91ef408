# Addresses are the chip's, so that they can be given to the DMA and to machine.mem32.
import _native
import _uctypes
from _arguments import unsigned as _unsigned
from _uctypes import *


def addressof(buffer):
    # A native would get only a copy of a string.
    return _native.buffer_address(memoryview(buffer) if isinstance(buffer, str) else buffer)


def bytes_at(address, size):
    return _uctypes.bytes_at(_native.buffer_pointer(address, size), size)


def bytearray_at(address, size):
    return _uctypes.bytearray_at(_native.buffer_pointer(address, size), size)


def struct(address, descriptor, layout=NATIVE):
    # Address 0 is the usual way to make a structure only for sizeof().
    pointer = _unsigned(address) and _native.buffer_pointer(address, _size_of(descriptor, layout))
    return _uctypes.struct(pointer, descriptor, layout)


def _size_of(descriptor, layout):
    try:
        return sizeof(descriptor, layout)
    except TypeError:
        return 0  # A board finds a faulty field only when it is used.
