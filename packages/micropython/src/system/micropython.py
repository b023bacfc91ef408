import _native
from _micropython import *

# On a board it is built in, and prints without a file.
del __file__

# What schedule() has queued: pairs of a function and its argument.
_scheduled = []


def schedule(function, argument):
    _scheduled.append((function, argument))
    if not _native.callback_schedule("schedule"):
        _scheduled.pop()
        raise RuntimeError("schedule queue full")


def alloc_emergency_exception_buf(size):
    _native.set_emergency_buffer(size > 0)


def native(function):
    return function


bytecode = native


def _needs_firmware(name):
    def decorator(function):
        raise NotImplementedError(
            "@micropython.%s needs the official firmware: get its UF2 from "
            "micropython.org/download/RPI_PICO and choose it as the project's interpreter" % name
        )

    return decorator


viper = _needs_firmware("viper")
asm_thumb = _needs_firmware("asm_thumb")
