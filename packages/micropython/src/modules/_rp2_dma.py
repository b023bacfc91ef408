"""rp2.DMA."""

import _native
from _arguments import MISSING, no_more, unsigned
from _irq import irq

_BASE = __DMA_BASE__
_REGISTER_COUNT = 16
_CLOSED = 255
# Indices of a channel's registers (datasheet 2.5.7). Writing these starts nothing.
_READ = 0
_WRITE = 1
_COUNT = 2
_CTRL = 4

# CTRL's fields: name, lowest bit, width.
_FIELDS = (
    ("enable", __DMA_EN__),
    ("high_pri", __DMA_HIGH_PRIORITY__),
    ("size", __DMA_DATA_SIZE__),
    ("inc_read", __DMA_INCR_READ__),
    ("inc_write", __DMA_INCR_WRITE__),
    ("ring_size", __DMA_RING_SIZE__),
    ("ring_sel", __DMA_RING_SEL__),
    ("chain_to", __DMA_CHAIN_TO__),
    ("treq_sel", __DMA_TREQ_SEL__),
    ("irq_quiet", __DMA_IRQ_QUIET__),
    ("bswap", __DMA_BSWAP__),
    ("sniff_en", __DMA_SNIFF_EN__),
    ("busy", __DMA_BUSY__),
    ("write_err", __DMA_WRITE_ERROR__),
    ("read_err", __DMA_READ_ERROR__),
    ("ahb_err", __DMA_AHB_ERROR__),
)
_READ_ONLY = ("busy", "ahb_err")
_DEFAULTS = {"enable": 1, "size": 2, "inc_read": 1, "inc_write": 1, "treq_sel": 0x3F, "irq_quiet": 1}

# The buffers that each channel was last given, which must outlive its transfer.
_buffers = {}


def _packed(control, fields):
    for name, lowest, width in _FIELDS:
        if name in fields and name not in _READ_ONLY:
            value = unsigned(fields[name])
            if value >> width:
                raise ValueError("bad field value")
            control = control & ~((1 << width) - 1 << lowest) | value << lowest
    return control


class _Registers:
    """Stands in for a memoryview of registers."""

    def __init__(self, addresses):
        self._addresses = addresses

    def __len__(self):
        return len(self._addresses)

    def __getitem__(self, index):
        if isinstance(index, slice):
            return _Registers(self._addresses[index])
        return unsigned(_native.memory_read(self._addresses[index], 4))

    def __setitem__(self, index, value):
        if isinstance(index, slice):
            for address, item in zip(self._addresses[index], value):
                _native.memory_write(address, 4, unsigned(item))
        else:
            _native.memory_write(self._addresses[index], 4, unsigned(value))

    def _dma_address(self, writing):
        return self._addresses[0]


def _register(index):
    def read(self):
        return unsigned(_native.memory_read(self._address(index), 4))

    return property(read, lambda self, value: self._store(index, value))


class DMA:
    def __init__(self):
        self._channel = _native.dma_claim()

    read = _register(_READ)
    write = _register(_WRITE)
    count = _register(_COUNT)
    ctrl = _register(_CTRL)

    @property
    def channel(self):
        return self._channel

    @property
    def registers(self):
        return _Registers([self._address(index) for index in range(_REGISTER_COUNT)])

    def _open_channel(self):
        if self._channel == _CLOSED:
            raise ValueError("channel closed")
        return self._channel

    def _address(self, index):
        return _BASE + 4 * (_REGISTER_COUNT * self._open_channel() + index)

    def _store(self, index, value):
        address = self._address(index)
        if index in (_READ, _WRITE) and not isinstance(value, int):
            writing = index == _WRITE
            if type(value) is str and not writing:
                value = value.encode()
            _buffers[address] = value
            found = value._dma_address(writing) if hasattr(value, "_dma_address") else _native.dma_address(value, writing)
            value = value if found is None else found
        _native.memory_write(address, 4, unsigned(value))

    def config(self, *extra, read=MISSING, write=MISSING, count=MISSING, ctrl=MISSING, trigger=False, **unknown):
        channel = self._open_channel()
        no_more(extra, unknown)
        for index, value in ((_READ, read), (_WRITE, write), (_COUNT, count), (_CTRL, ctrl)):
            if value is not MISSING:
                self._store(index, value)
        if trigger:
            _native.dma_start(channel)

    def active(self, on=MISSING):
        channel = self._open_channel()
        if on is not MISSING:
            (_native.dma_start if on else _native.dma_abort)(channel)
        return _native.dma_busy(channel)

    def pack_ctrl(self, *extra, default=MISSING, **fields):
        if extra:
            raise TypeError("pack_ctrl only takes keyword arguments")
        if default is MISSING:
            # Chaining to itself means not chaining.
            default = _packed(_packed(0, _DEFAULTS), {"chain_to": self._channel % 16})
        control = _packed(unsigned(default), fields)
        if set(fields) - {name for name, _, _ in _FIELDS}:
            raise TypeError
        return control

    @staticmethod
    def unpack_ctrl(control):
        control = unsigned(control)
        return {name: control >> lowest & (1 << width) - 1 for name, lowest, width in _FIELDS}

    def irq(self, *args, **kwargs):
        source = self._irq()

        def configure(handler=None, hard=False, *extra, **unknown):
            no_more(extra, unknown)
            source._set(handler, 1, hard)

        if args or kwargs:
            configure(*args, **kwargs)
        return source

    def _irq(self):
        return irq._of("dma", self._open_channel(), self, _native.dma_irq, _native.dma_irq_flags)

    def close(self):
        if self._channel != _CLOSED:
            self._irq()._clear()
            _native.dma_release(self._channel)
            for index in (_READ, _WRITE, _COUNT):
                self._store(index, 0)
                _buffers.pop(self._address(index), None)
            self._channel = _CLOSED

    __del__ = close

    def __repr__(self):
        return "DMA(%d)" % self._channel
