# Makes the browser's build of MicroPython look like the Pico's, by editing its tables.
import sys
import _native
import micropython, gc, uctypes, uos, utime
from _built_in import attribute_tuple, extend


def remove(name):
    _native.boot_remove_module(id(name), id("sys"), id(sys))


for name in ("js", "jsffi", "select"):
    remove(name)

# The files of the same names stand in for these, and are built on them.
for name, module in (("gc", gc), ("os", uos), ("time", utime), ("uctypes", uctypes)):
    remove(name)
    sys.modules["_" + name] = module
sys.modules["_micropython"] = micropython

# The compiler refuses @micropython.native. Under a name that it does not know, that is an ordinary decorator.
old_name = sys.implementation.name
_native.boot_retire_name(id(old_name))
name = eval("lambda micropython: 'micropython'")(0)  # the same text, interned anew
sys.modules["%s" % old_name] = micropython  # for the modules that are compiled already

has_radio = _native.has_radio()
_native.boot_replace_text("JS with Emscripten", "Pico W with RP2040" if has_radio else "a Pico with RP2040")
# This frozen module would hide the built-in one behind slower functions that raise other errors.
_native.boot_replace_text("binascii.py", "_binascii.x")

import _additions
import _stdio

extend(
    sys,
    platform="rp2",
    implementation=attribute_tuple(
        ("name", name),
        ("version", sys.implementation.version),
        ("_machine", "Raspberry Pi %s with RP2040" % ("Pico W" if has_radio else "Pico")),
        ("_mpy", sys.implementation._mpy),
        ("_build", "RPI_PICO_W" if has_radio else "RPI_PICO"),
        ("_thread", "unsafe"),
    ),
    stdin=_stdio.stdin,
    stdout=_stdio.stdout,
    stderr=_stdio.stderr,
)
