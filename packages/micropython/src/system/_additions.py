# What the rp2 port's built-in modules have, and those of the browser's build lack.
import builtins, sys, ubinascii, uhashlib, uio, uplatform, ure, vfs
import _native
import _os
from _arguments import integer, left_out
from _built_in import extend

_EEXIST = 17


def _open(file, mode="r", *args, open=open, **kwargs):
    if isinstance(mode, str):
        # littlefs takes one of these letters, before any "+".
        access = [letter for letter in mode if letter in "rwxa+"]
        if any(letter != "+" for letter in access[1:]):
            raise ValueError
        if "x" in mode:
            if _exists(file):
                raise OSError(_EEXIST)
            mode = mode.replace("x", "w")
    return open(file, mode, *args, **kwargs)


def _exists(path):
    try:
        return bool(_os.stat(path))
    except OSError:
        return False


class _Hash:
    _is_final = False

    def __init__(self, data=b""):
        _native.hash_start(id(self), self._algorithm)
        _Hash.update(self, data)

    def _key(self):
        if self._is_final:
            raise ValueError("hash is final")
        return id(self)

    def update(self, data):
        _native.hash_update(self._key(), data)

    def digest(self):
        key = self._key()
        self._is_final = True
        return _native.hash_digest(key)

    def __repr__(self):
        return "<%s>" % self._algorithm


class md5(_Hash):
    _algorithm = "md5"


class sha1(_Hash):
    _algorithm = "sha1"


def _groups(match):
    return tuple([match.group(number) for number in range(1, _native.match_group_count(id(match)))])


def _span(match, group=0):
    match.group(group)  # for its errors
    return _native.match_span(id(match), integer(group))


builtins.open = _open
extend(uio, open=_open)
extend(uhashlib, md5=md5, sha1=sha1)
extend(ubinascii, a2b_hex=ubinascii.unhexlify, b2a_hex=ubinascii.hexlify)
extend(uplatform, platform=lambda: "MicroPython-%d.%d.%d-arm--with-newlib" % sys.implementation.version[:3])
extend(vfs, VfsFat=left_out("vfs.VfsFat"), VfsLfs2=left_out("vfs.VfsLfs2"))
extend(
    type(ure.match("", "")),
    groups=_groups,
    span=_span,
    start=lambda match, group=0: _span(match, group)[0],
    end=lambda match, group=0: _span(match, group)[1],
)
