# sys.stdin, sys.stdout and input().
import _native
from uio import IOBase

_POLL = 3
_POLLIN = 1
_POLLOUT = 4


class _Stream(IOBase):
    def __init__(self, descriptor):
        self._descriptor = descriptor

    def readinto(self, buffer, count=None):
        data = self.read(len(buffer) if count is None else min(count, len(buffer)))
        buffer[: len(data)] = data.encode() if isinstance(data, str) else data
        return len(data)

    def readline(self, limit=-1):
        line = self.read(0)
        while len(line) != limit and line[-1:] != self._newline:
            line += self.read(1)
        return line

    def readlines(self):
        return list(self)

    def __iter__(self):
        return self

    def __next__(self):
        return self.readline()

    def ioctl(self, request, flags):
        if request != _POLL:
            return 0
        return flags & (_POLLOUT | (_POLLIN if _native.console_any() else 0))

    def flush(self):
        pass

    def close(self):
        pass

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        pass

    def __repr__(self):
        return "<io.%s %d>" % (type(self).__name__, self._descriptor)


class FileIO(_Stream):
    _newline = b"\n"

    def read(self, count=-1):
        data = bytearray()
        while len(data) != count:
            data.append(_native.console_read_byte())
        return bytes(data)

    def write(self, data):
        return _native.console_write(data, True)


class TextIOWrapper(_Stream):
    _newline = "\n"
    buffer = FileIO(0)

    def read(self, count=-1):
        text = ""
        while len(text) != count:
            first = _native.console_read_key()
            more = (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0)
            text += "\n" if first == 13 else (bytes((first,)) + self.buffer.read(more)).decode()
        return text

    def write(self, data):
        return _native.console_write(data, False)


stdin, stdout, stderr = (TextIOWrapper(descriptor) for descriptor in range(3))


def input(prompt=""):
    print(prompt, end="")
    return _native.console_read_line()
