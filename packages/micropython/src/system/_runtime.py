# What the firmware's main() does on a board: boot.py, the program, and then the prompt. And callbacks.
import builtins
import sys
import _built_in  # so that it outlives a program that clears sys.modules
import _native
import _os
import _stdio
import micropython
from uio import StringIO

_HELP = """This is MicroPython on a simulated Raspberry Pi Pico. Its hardware is in the modules machine and rp2.

  help("modules")  lists the modules
  help(x)          describes an object
  Ctrl-C           interrupts what is running
  Ctrl-D           runs the program again
  Ctrl-E           starts paste mode"""
_BUILT_IN = """_thread array binascii builtins cmath collections deflate errno framebuf hashlib heapq io json math
platform random re struct sys vfs"""
# The firmware's own start-up leaves these imported. They take time to load, so a program gets those that it uses.
_AT_HAND = ("machine", "rp2")

# By key: a function and its argument.
handlers = {}
_program, _has_prompt = _native.program_settings()
_library = sys.path[0]


def report(error):
    if isinstance(error, SystemExit):
        status = error.value
        if status and not _has_prompt:
            _native.report_exit("The program has ended with sys.exit(%r)." % (status,))
        return
    text = StringIO()
    sys.print_exception(error, text)
    if _has_prompt:
        print(text.getvalue(), end="")
    if not (_has_prompt and isinstance(error, KeyboardInterrupt)):
        _native.report_uncaught(text.getvalue())


def _dispatch(_):
    key = _native.callback_key()
    handler = micropython._scheduled.pop(0) if key == "schedule" else handlers.get(key)
    try:
        if handler:
            handler[0](handler[1])
    except KeyboardInterrupt:
        _native.raise_interrupt_later()
    except BaseException as error:
        report(error)


def _help(*topic, describe=help):
    if not topic:
        print(_HELP)
    elif topic[0] == "modules":
        names = _BUILT_IN.split() + [name for name in _native.library_modules() if name[0] != "_"]
        print(" ".join(sorted(names)))
    else:
        describe(*topic)


def _run_files(names):
    has_failed = False
    micropython.kbd_intr(3)
    try:
        if "boot.py" in _os.listdir() and _program != "boot.py":
            execfile("boot.py", names)
        execfile(_program, names)
    except BaseException as error:
        micropython.kbd_intr(-1)
        report(error)
        has_failed = not isinstance(error, (SystemExit, KeyboardInterrupt))
    micropython.kbd_intr(-1)
    _unlock_heap()
    return has_failed


def _unlock_heap():
    # A board does this before each prompt.
    micropython.heap_lock()
    while micropython.heap_unlock():
        pass


def _prompt(names):
    # The REPL runs its lines among the globals of its caller.
    feed = eval(compile("lambda feed, key: feed(key)", __file__, "eval"), names)
    # From the library, even if the project has a file of that name.
    path, sys.path = sys.path, [_library]
    for name in _AT_HAND:
        if name not in names:
            names[name] = __import__(name)
    sys.path = path
    _native.repl_start()
    while True:
        try:
            if feed(_native.repl_feed, _native.console_read_key()):
                break
        except KeyboardInterrupt:
            feed(_native.repl_feed, 3)
        _unlock_heap()
    print("MPY: soft reboot")
    _native.program_restart()


def main():
    names = __import__("__main__").__dict__
    for name in ("builtins", "sys", "_native", "_boot"):
        del names[name]
    builtins.input = _stdio.input
    builtins.help = _help
    for name in _AT_HAND:
        if _native.program_assumes(name):
            names[name] = __import__(name)
    # A project's module takes the place of the library's, but a program called neopixel.py does not import itself.
    if (_program or "")[:-3] not in _native.library_modules():
        sys.path.insert(1, sys.path.pop(0))
    builtins.micropython = micropython
    _native.boot_set_dispatcher(id(_dispatch))
    _native.program_ended(_run_files(names) if _program else False)
    if _has_prompt:
        _prompt(names)
    while True:
        try:
            _native.doze_us(1e15)
        except KeyboardInterrupt:
            pass
