import _native

POLLIN = 1
POLLOUT = 4
POLLERR = 8
POLLHUP = 16

_POLL = 3
_ONE_SHOT = 1
# A stream may become ready with no interrupt to say so.
_LOOK_EVERY_US = 1000
_TICKS_MASK = (1 << 30) - 1


def _events(stream, wanted):
    if not hasattr(stream, "ioctl"):
        return wanted & (POLLIN | POLLOUT)
    events = stream.ioctl(_POLL, wanted) or 0
    if events < 0:
        raise OSError(-events)
    return events


class poll:
    def __init__(self):
        self._streams = {}

    def register(self, stream, events=POLLIN | POLLOUT):
        if not (hasattr(stream, "ioctl") or hasattr(stream, "readinto")):
            raise OSError("stream operation not supported")
        self._streams[id(stream)] = [stream, events]

    def unregister(self, stream):
        self._streams.pop(id(stream), None)

    def modify(self, stream, events):
        if id(stream) not in self._streams:
            raise OSError(2)
        self._streams[id(stream)][1] = events

    def poll(self, timeout=-1, flags=0):
        forever = timeout is None or timeout < 0
        left_us = 0 if forever else timeout * 1000
        while True:
            before = _native.ticks_us()
            ready = []
            for entry in self._streams.values():
                events = _events(*entry)
                if events:
                    ready.append((entry[0], events))
                    if flags & _ONE_SHOT:
                        entry[1] = 0
            if ready or (left_us <= 0 and not forever):
                return ready
            _native.doze_us(_LOOK_EVERY_US if forever else min(left_us, _LOOK_EVERY_US))
            if not forever:
                left_us -= (_native.ticks_us() - before) & _TICKS_MASK

    def ipoll(self, timeout=-1, flags=0):
        return iter(self.poll(timeout, flags))


def select(readers, writers, others, timeout=None):
    groups = ((readers, POLLIN), (writers, POLLOUT), (others, POLLERR | POLLHUP))
    poller = poll()
    for streams, _ in groups:
        for stream in streams:
            poller.register(stream, sum(events for group, events in groups if stream in group))
    ready = poller.poll(None if timeout is None else int(timeout * 1000))
    return tuple([stream for stream, got in ready if got & events] for _, events in groups)
