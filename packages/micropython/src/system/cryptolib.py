# AES with the rp2 port's modes and key sizes.
import _native
from _arguments import integer

_ECB = 1
_CBC = 2
_BLOCK = 16


def _copy(buffer):
    return bytes(memoryview(buffer))


class aes:
    def __init__(self, key, mode, vector=None):
        if integer(mode) not in (_ECB, _CBC):
            raise ValueError("mode")
        self._key = _copy(key)
        if len(self._key) not in (16, 32):
            raise ValueError("key")
        if (mode == _CBC) if vector is None else (len(_copy(vector)) != _BLOCK):
            raise ValueError("IV")
        self._vector = _copy(vector) if mode == _CBC else None
        self._encrypts = None

    def encrypt(self, data, output=None):
        return self._process(_copy(data), output, True)

    def decrypt(self, data, output=None):
        return self._process(_copy(data), output, False)

    def _process(self, data, output, encrypts):
        if len(data) % _BLOCK:
            raise ValueError("blksize % 16")
        if self._encrypts not in (None, encrypts):
            raise ValueError("can't encrypt & decrypt")
        result = _native.aes_blocks(self._key, self._vector, data, encrypts)
        if output is not None:
            _native.buffer_fill(output, result)
        self._encrypts = encrypts
        if self._vector and data:
            self._vector = (result if encrypts else data)[-_BLOCK:]
        return result if output is None else output

    def __repr__(self):
        return "<aes>"
