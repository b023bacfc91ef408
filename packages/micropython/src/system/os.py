import sys
import _native
import _os
from _arguments import left_out
from _built_in import attribute_tuple, extend
from _os import chdir, getcwd, ilistdir, listdir, mkdir, mount, remove, rename, rmdir, sep, stat, statvfs, umount, unlink
from vfs import VfsFat, VfsLfs2


def _list_with_sizes(drive, path, list_drive=_os.VfsPosix.ilistdir):
    def with_size(entry):
        folder = path + (b"/" if isinstance(path, bytes) else "/") if path else path
        return entry[:3] + (drive.stat(folder + entry[0])[6],)

    return map(with_size, list_drive(drive, path))


def _describe_drive(drive, path):
    size, count, free = _native.drive_blocks()
    return (size, size, count, free, free, 0, 0, 0, 0, 255)


# The drive answers as littlefs does. What a program has mounted answers for itself.
extend(_os.VfsPosix, ilistdir=_list_with_sizes, statvfs=_describe_drive)


def dupterm(stream, index=0):
    if stream is not None:
        left_out("os.dupterm")()


def dupterm_notify(stream):
    pass


def sync():
    pass


def uname():
    release = "%d.%d.%d" % sys.implementation.version[:3]
    return attribute_tuple(
        ("sysname", "rp2"),
        ("nodename", "rp2"),
        ("release", release),
        ("version", "v" + release),
        ("machine", sys.implementation._machine),
    )


def urandom(count):
    return bytes(_native.random_byte() for _ in range(count))
