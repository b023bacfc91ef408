# One more thread, on core 1, as in the rp2 port.
import _native
import _runtime
from _arguments import integer, items

# Keeps the thread's function from the collector until it has started.
_entry = None
_stack_size = 0


def start_new_thread(function, args, kwargs={}):
    global _entry
    args = tuple(items(args))
    if type(kwargs) is not dict:
        raise TypeError("expecting a dict for keyword args")
    kwargs = kwargs.copy()

    def entry(_):
        try:
            function(*args, **kwargs)
        except SystemExit:
            pass
        except BaseException as error:
            print("Unhandled exception in thread started by", function)
            _runtime.report(error)

    if not _native.thread_start(id(entry)):
        raise OSError("core1 in use")
    _entry = entry
    return 2


def get_ident():
    return _native.thread_core() + 1


def exit():
    raise SystemExit


def stack_size(size=0):
    global _stack_size
    before, _stack_size = _stack_size, integer(size)
    return before


class LockType:
    def __init__(self):
        self._held = bytearray(1)

    def acquire(self, waitflag=1, timeout=-1):
        return _native.lock_acquire(self._held, timeout if waitflag else 0)

    def release(self):
        _native.lock_release(self._held)

    def locked(self):
        return bool(self._held[0])

    def __enter__(self):
        return self.acquire()

    def __exit__(self, kind, error, traceback):
        self.release()


allocate_lock = LockType
