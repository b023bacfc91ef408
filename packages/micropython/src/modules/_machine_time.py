"""machine.Timer, machine.RTC and machine.WDT."""

import _native
import _runtime
from _arguments import MISSING, integer, items, no_more, one_for_each
from _irq import file_handler

_MAX_WATCHDOG_MS = 8388
_instances = {}


class Timer:
    ONE_SHOT = 0
    PERIODIC = 1
    _slot = None
    _mode = ONE_SHOT
    _period_us = 0

    def __init__(self, *args, **kwargs):
        if args and integer(args[0]) != -1:
            raise ValueError("Timer doesn't exist")
        if args[1:] or kwargs:
            Timer.init(self, *args[1:], **kwargs)

    def init(self, *extra, mode=PERIODIC, callback=None, period=-1, tick_hz=1000, freq=None, hard=False, **unknown):
        Timer.deinit(self)
        no_more(extra, unknown)
        self._mode = integer(mode)
        period, tick_hz = integer(period), integer(tick_hz)
        if freq is not None and not isinstance(freq, (int, float)):
            raise TypeError("can't convert %s to float" % type(freq).__name__)
        ticks, hertz = (period, tick_hz) if freq is None else (1, freq)
        # The firmware's sum is unsigned, so these come to longer than anyone will wait.
        never = ticks < 0 or hertz <= 0
        self._period_us = 1 << 52 if never else max(1, int(ticks * 1_000_000 / hertz))
        periodic = self._mode != Timer.ONE_SHOT
        self._slot = _native.timer_start(self._period_us, periodic, callback is not None, bool(hard))
        file_handler("timer%d" % self._slot, callback, self, hard, lambda: Timer.deinit(self))

    def deinit(self):
        # Once a one-shot timer has fired, its slot may go to another.
        if self._slot is not None and _runtime.handlers["timer%d" % self._slot][1] is self:
            _native.timer_stop(self._slot)
        self._slot = None

    __del__ = deinit

    def __repr__(self):
        mode = "ONE_SHOT" if self._mode == Timer.ONE_SHOT else "PERIODIC"
        return "Timer(mode=%s, tick_hz=1000000, period=%d)" % (mode, self._period_us)


class RTC:
    def __new__(cls, *args, **kwargs):
        return one_for_each(_instances, RTC, cls, lambda: RTC)

    def __init__(self):
        pass

    def datetime(self, when=MISSING):
        if when is MISSING:
            return _native.rtc_get()
        when = items(when, 8)
        # The weekday follows from the date, and the clock has no fractions.
        _native.rtc_set([integer(field) for field in when[:3] + when[4:7]])

    def __repr__(self):
        return "<RTC>"


class WDT:
    def __new__(cls, *args, **kwargs):
        return one_for_each(_instances, WDT, cls, lambda: WDT)

    def __init__(self, id=0, timeout=5000, *extra, **unknown):
        no_more(extra, unknown)
        id, timeout = integer(id), integer(timeout)
        if id != 0:
            raise ValueError("WDT(%d) doesn't exist" % id)
        if not 0 <= timeout <= _MAX_WATCHDOG_MS:
            raise ValueError("timeout exceeds %d" % _MAX_WATCHDOG_MS)
        self._timeout = timeout
        _native.watchdog_start(timeout)

    def feed(self):
        _native.watchdog_feed(self._timeout)

    def __repr__(self):
        return "<WDT>"
