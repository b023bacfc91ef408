import _native
import _time
from _native import ticks_ms, ticks_us
from _time import mktime, ticks_add, ticks_diff

ticks_cpu = ticks_us

_WHOLE = (int, bool)


def _whole(value):
    if not isinstance(value, _WHOLE):
        raise TypeError("can't convert %s to int" % type(value).__name__)
    return value


def sleep(seconds):
    if isinstance(seconds, float):
        _native.sleep_us(int(seconds * 1000 + 1e-6) * 1000)  # whole milliseconds, as on a board
    elif isinstance(seconds, _WHOLE):
        _native.sleep_us(seconds * 1_000_000)
    else:
        raise TypeError("can't convert %s to float" % type(seconds).__name__)


def sleep_ms(ms):
    _native.sleep_us(_whole(ms) * 1000)


def sleep_us(us):
    _native.sleep_us(_whole(us))


def time():
    return _native.rtc_seconds()


def time_ns():
    return _native.date_us() * 1000


def gmtime(seconds=None):
    return _time.gmtime(time() if seconds is None else seconds)[:8]


localtime = gmtime
