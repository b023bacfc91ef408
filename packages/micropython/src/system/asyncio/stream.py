# Awaitable reads and writes on a UART, or on anything else that can be polled.
from . import core


class Stream:
    def __init__(self, stream, extra={}):
        self.s = stream
        self.e = extra
        self.out_buf = b""

    def get_extra_info(self, name):
        return self.e[name]

    def close(self):
        pass

    async def wait_closed(self):
        self.s.close()

    async def __aenter__(self):
        return self

    async def __aexit__(self, kind, error, traceback):
        await self.wait_closed()

    def _when_readable(self, method, *args):
        while True:
            yield core._io_queue.queue_read(self.s)
            result = method(*args)
            if result is not None:
                return result

    async def read(self, count=-1):
        if count >= 0:
            return await self._when_readable(self.s.read, count)
        data = b""
        while True:
            more = await self._when_readable(self.s.read, 1)
            if not more:
                return data
            data += more

    async def readinto(self, buffer):
        return await self._when_readable(self.s.readinto, buffer)

    async def readexactly(self, count):
        data = b""
        while len(data) < count:
            more = await self.read(count - len(data))
            if not more:
                raise EOFError
            data += more
        return data

    async def readline(self):
        line = b""
        while not line.endswith(b"\n"):
            more = await self._when_readable(self.s.readline)
            if not more:
                break
            line += more
        return line

    def write(self, data):
        # Nothing is allocated unless the stream takes only a part.
        sent = 0 if self.out_buf else self.s.write(data)
        if not sent:
            self.out_buf += data
        elif sent != len(data):
            self.out_buf += bytes(memoryview(data))[sent:]

    def drain(self):
        yield from core.sleep_ms(0)
        while self.out_buf:
            yield core._io_queue.queue_write(self.s)
            self.out_buf = self.out_buf[self.s.write(self.out_buf) or 0 :]

    async def awrite(self, buf, off=0, sz=-1):
        self.write(buf if off == 0 and sz == -1 else memoryview(buf)[off : None if sz == -1 else off + sz])
        await self.drain()

    awritestr = awrite
    aclose = wait_closed


StreamReader = StreamWriter = Stream
