"""The 1-Wire bus."""

import _onewire

_ROM_BITS = 64
_MAX_DEVICES = 255


class OneWireError(Exception):
    pass


class OneWire:
    MATCH_ROM = 0x55
    SKIP_ROM = 0xCC
    SEARCH_ROM = 0xF0

    def __init__(self, pin):
        pin.init(pin.OPEN_DRAIN, pin.PULL_UP)
        self.pin = pin

    def reset(self, required=False):
        present = _onewire.reset(self.pin)
        if present or not required:
            return present
        raise OneWireError

    def readbit(self):
        return _onewire.readbit(self.pin)

    def readbyte(self):
        return _onewire.readbyte(self.pin)

    def readinto(self, buf):
        for index in range(len(buf)):
            buf[index] = _onewire.readbyte(self.pin)

    def writebit(self, value):
        _onewire.writebit(self.pin, value)

    def writebyte(self, value):
        _onewire.writebyte(self.pin, value)

    def write(self, buf):
        for byte in buf:
            _onewire.writebyte(self.pin, byte)

    def select_rom(self, rom):
        self.reset()
        self.write(bytes([self.MATCH_ROM]) + bytes(rom))

    def scan(self):
        """Walks the tree of ROM codes, lowest bit first. Where devices differ, it takes the ones before the zeroes."""
        found = []
        unexplored = [[]]
        while unexplored and len(found) < _MAX_DEVICES:
            rom = self._descend(unexplored.pop(), unexplored)
            if rom is None:
                break
            found.append(rom)
        return found

    def _descend(self, path, unexplored):
        if not self.reset():
            return None
        self.writebyte(self.SEARCH_ROM)
        rom = bytearray(_ROM_BITS // 8)
        for position in range(_ROM_BITS):
            # Every device still in the search sends its bit and then the opposite, and low wins.
            some_zero, some_one = not self.readbit(), not self.readbit()
            if not some_zero and not some_one:
                return None
            if position == len(path):
                if some_zero and some_one:
                    unexplored.append(path + [0])
                path.append(int(some_one))
            self.writebit(path[position])
            rom[position // 8] |= path[position] << position % 8
        return rom

    def crc8(self, data):
        return _onewire.crc8(data)
