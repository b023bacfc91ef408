"""machine.UART."""

import io

import _native
from _arguments import first, index_below, integer, no_more, one_for_each
from _irq import irq, irq_method
from _machine_pin import choose_pin

_UNCHANGED = -1
_DEFAULT_BUFFER = 256
_MIN_BUFFER = 32
_MAX_BUFFER = 32766
# In the order of the pins: each signal is on every fourth.
_SIGNALS = ("TX", "RX", "CTS", "RTS")
_INVERSIONS = ("None", "INV_TX", "INV_RX", "INV_TX|INV_RX")

# The stream protocol, for select and asyncio.
_FLUSH = 1
_POLL = 3
_READABLE = 1
_WRITABLE = 4
_EINVAL = 22


class _Settings:
    """They outlast any one UART object."""

    def __init__(self, id):
        self.baudrate = 0
        self.bits = 8
        self.parity = None
        self.stop = 1
        self.pins = [4 * id + index for index in range(4)]
        self.timeout = self.timeout_char = self.invert = self.flow = 0
        self.txbuf = self.rxbuf = _DEFAULT_BUFFER


_settings = (_Settings(0), _Settings(1))
_instances = {}


def _id_of(id):
    return index_below(len(_settings), id, "UART({}) doesn't exist")


def _at_least(least, value, present):
    value = integer(value)
    return value if value >= least else present


def _two_flags(value, present, message):
    if integer(value) > 3:
        raise ValueError(message)
    return _at_least(0, value, present)


def _buffer_size(value, present, name):
    if integer(value) > _MAX_BUFFER:
        raise ValueError(name + " too large")
    return max(_MIN_BUFFER, _at_least(1, value, present))


class UART(io.IOBase):
    INV_TX = 1
    INV_RX = 2
    CTS = 1
    RTS = 2
    IRQ_TXIDLE = 0x20
    IRQ_RXIDLE = 0x40
    IRQ_BREAK = 0x200

    def __new__(cls, *args, **kwargs):
        return one_for_each(_instances, UART, cls, lambda: _id_of(first(args)))

    def __init__(self, id, *args, **kwargs):
        self._id = _id_of(id)
        settings = _settings[self._id]
        settings.txbuf = settings.rxbuf = _DEFAULT_BUFFER
        if args or kwargs:
            _native.uart_close(self._id)
        UART.init(self, *args, **kwargs)

    def init(self, *args, **kwargs):
        now = _settings[self._id]
        self._change(now, *args, **kwargs)
        if now.baudrate == 0:
            now.baudrate = 115200
            now.timeout_char = 0
        elif not args and not kwargs:
            return
        # Long enough for the longest frame.
        now.timeout_char = max(now.timeout_char, 13000 // now.baudrate + 1)
        _native.uart_open(
            self._id,
            (now.baudrate, now.bits, now.parity, now.stop),
            now.pins + [now.invert, now.flow],
            (now.txbuf, now.rxbuf, now.timeout, now.timeout_char),
        )

    def _change(
        self,
        now,
        baudrate=_UNCHANGED,
        bits=_UNCHANGED,
        parity=_UNCHANGED,
        stop=_UNCHANGED,
        *extra,
        tx=None,
        rx=None,
        cts=None,
        rts=None,
        timeout=_UNCHANGED,
        timeout_char=_UNCHANGED,
        invert=_UNCHANGED,
        flow=_UNCHANGED,
        txbuf=_UNCHANGED,
        rxbuf=_UNCHANGED,
        **unknown,
    ):
        no_more(extra, unknown)
        now.baudrate = _at_least(1, baudrate, now.baudrate)
        now.bits = _at_least(1, bits, now.bits)
        if parity != _UNCHANGED:
            now.parity = None if parity is None else integer(parity) & 1
        now.stop = _at_least(1, stop, now.stop)
        for index, pin in enumerate((tx, rx, cts, rts)):
            serves = lambda number: number % 4 == index and (number + 4) // 8 % 2 == self._id
            now.pins[index] = choose_pin(pin, now.pins[index], _SIGNALS[index], serves)
        now.timeout = _at_least(0, timeout, now.timeout) & 0xFFFF
        now.timeout_char = _at_least(0, timeout_char, now.timeout_char) & 0xFFFF
        now.invert = _two_flags(invert, now.invert, "bad inversion mask")
        now.flow = _two_flags(flow, now.flow, "bad hardware flow control mask")
        now.rxbuf = _buffer_size(rxbuf, now.rxbuf, "rxbuf")
        now.txbuf = _buffer_size(txbuf, now.txbuf, "txbuf")

    def deinit(self):
        _native.uart_flush(self._id, False)
        self._irq()._clear()
        _native.uart_close(self._id)
        _settings[self._id].baudrate = 0

    def any(self):
        return _native.uart_any(self._id)

    def read(self, count=None):
        return _native.uart_read(self._id, -1 if count is None else integer(count), False)

    def readline(self, count=-1):
        return _native.uart_read(self._id, integer(count), True)

    def __iter__(self):
        return self

    def __next__(self):
        line = UART.readline(self)
        if not line:
            raise StopIteration
        return line

    def readinto(self, buffer, count=-1):
        return _native.uart_read_into(self._id, buffer, integer(count))

    def write(self, data, start_or_count=-1, count=None):
        start, count = (0, start_or_count) if count is None else (start_or_count, count)
        return _native.uart_write(self._id, data, integer(start), integer(count))

    def flush(self):
        _native.uart_flush(self._id, True)

    def txdone(self):
        return _native.uart_sent_all(self._id)

    def sendbreak(self):
        _native.uart_break(self._id)

    def ioctl(self, request, argument):
        if request == _POLL:
            readable = _READABLE if _native.uart_any(self._id) else 0
            return argument & (readable | (_WRITABLE if _native.uart_has_room(self._id) else 0))
        if request == _FLUSH:
            UART.flush(self)
            return 0
        return -_EINVAL

    def irq(self, *args, **kwargs):
        def check(handler=None, trigger=0, *rest, **others):
            if handler is not None and not callable(handler):
                raise ValueError("handler must be None or callable")
            unsupported = integer(trigger) & ~(UART.IRQ_TXIDLE | UART.IRQ_RXIDLE | UART.IRQ_BREAK)
            if unsupported:
                raise ValueError("trigger 0x%04x unsupported" % unsupported)

        check(*args, **kwargs)
        return irq_method(self._irq(), 0, args, kwargs)

    def _irq(self):
        return irq._of("uart", self._id, self, _native.uart_irq, _native.uart_irq_flags)

    def __repr__(self):
        now = _settings[self._id]
        return (
            f"UART({self._id}, baudrate={now.baudrate}, bits={now.bits}, parity={now.parity}, stop={now.stop}, "
            f"tx={now.pins[0]}, rx={now.pins[1]}, txbuf={now.txbuf}, rxbuf={now.rxbuf}, timeout={now.timeout}, "
            f"timeout_char={now.timeout_char}, invert={_INVERSIONS[now.invert]}, irq={self._irq()._trigger})"
        )
