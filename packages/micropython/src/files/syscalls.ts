/**
 * The system calls under the interpreter's `open`, `os` and `import`. They reach the drive and the library, and nothing
 * else. Layouts are Emscripten's. Error numbers pass to Python unchanged, so they are MicroPython's.
 */
import { CYCLES } from '../costs';
import type { Imports, Instance } from '../wasm/instance';
import { type Drive, type Entry, Errno, type File, FileError } from './drive';

/** Where the library appears: read-only, and in no listing. */
export const LIBRARY_FOLDER = 'rom';

const OPEN = {
  ACCESS: 3,
  WRITE_ONLY: 1,
  CREATE: 0x40,
  EXCLUSIVE: 0x80,
  TRUNCATE: 0x200,
  APPEND: 0x400,
  FOLDER: 0x10000,
};
const STAT = { mode: 4, length: 24, size: 96, FOLDER: 0x4000, FILE: 0x8000 };
const DIRENT = { recordLength: 16, type: 18, name: 19, size: 280, FOLDER: 4, FILE: 8 };
const STANDARD_STREAMS = 3;
const MAX_OPEN_FILES = 1024;

interface Handle {
  entry: Entry;
  flags: number;
  position: number;
  /** What a folder has yet to list. */
  listing: [name: string, entry: Entry][];
  isLibrary: boolean;
}

interface SyscallHost {
  readonly wasm: Instance;
  drive: Drive;
  library: Drive;
  print(bytes: Uint8Array): void;
  charge(cycles: number): void;
}

export function createSyscalls(host: SyscallHost): Imports {
  const { drive, library } = host;
  const handles = new Map<number, Handle>();
  let workingFolder = '';

  function pathAt(address: number): string {
    const text = host.wasm.text(address);
    const parts: string[] = [];
    for (const part of (text.startsWith('/') ? text : `${workingFolder}/${text}`).split('/')) {
      if (part === '..') parts.pop();
      else if (part !== '' && part !== '.') parts.push(part);
    }
    return parts.join('/');
  }

  const inLibrary = (path: string): boolean => path.startsWith(`${LIBRARY_FOLDER}/`) && !!library.find(path);

  function writablePathAt(address: number): string {
    const path = pathAt(address);
    if (inLibrary(path)) throw new FileError(Errno.EROFS);
    return path;
  }

  function handleOf(descriptor: number): Handle {
    const handle = handles.get(descriptor);
    if (!handle) throw new FileError(Errno.EBADF);
    return handle;
  }

  function fileOf({ entry }: Handle): File {
    if (entry === 'folder') throw new FileError(Errno.EISDIR);
    return entry;
  }

  function open(_folder: number, address: number, flags: number): number {
    if (handles.size >= MAX_OPEN_FILES) throw new FileError(Errno.EMFILE);
    const path = flags & OPEN.ACCESS ? writablePathAt(address) : pathAt(address);
    const isLibrary = inLibrary(path);
    const source = isLibrary ? library : drive;
    const isNew = flags & OPEN.CREATE && (flags & OPEN.EXCLUSIVE || !source.find(path));
    const entry = isNew
      ? drive.add(path, { data: new Uint8Array(), size: 0, isChanged: true })
      : source.get(path);
    const isFolder = entry === 'folder';
    if (isFolder !== !!(flags & OPEN.FOLDER)) throw new FileError(isFolder ? Errno.EISDIR : Errno.ENOTDIR);
    if (!isFolder && flags & OPEN.ACCESS && flags & OPEN.TRUNCATE)
      Object.assign(entry, { size: 0, isChanged: true });
    // On a board these modules are compiled already.
    if (isLibrary) host.wasm.exports.loop_fuel.value = 1;
    let descriptor = STANDARD_STREAMS;
    while (handles.has(descriptor)) descriptor++;
    handles.set(descriptor, {
      entry,
      flags,
      position: 0,
      listing: isFolder ? source.list(path) : [],
      isLibrary,
    });
    return descriptor;
  }

  function read(descriptor: number, target: Uint8Array): number {
    const handle = handleOf(descriptor);
    if ((handle.flags & OPEN.ACCESS) === OPEN.WRITE_ONLY) throw new FileError(Errno.EBADF);
    const { data, size } = fileOf(handle);
    const bytes = data.subarray(handle.position, Math.min(size, handle.position + target.length));
    target.set(bytes);
    handle.position += bytes.length;
    if (!handle.isLibrary) host.charge(bytes.length * CYCLES.fileByte);
    return bytes.length;
  }

  function write(descriptor: number, bytes: Uint8Array): number {
    if (descriptor < STANDARD_STREAMS) {
      host.print(bytes);
      return bytes.length;
    }
    const handle = handleOf(descriptor);
    if (!(handle.flags & OPEN.ACCESS)) throw new FileError(Errno.EBADF);
    const file = fileOf(handle);
    if (handle.flags & OPEN.APPEND) handle.position = file.size;
    drive.write(file, handle.position, bytes);
    handle.position += bytes.length;
    host.charge(bytes.length * CYCLES.fileByte);
    return bytes.length;
  }

  const vectored =
    (transfer: typeof read) =>
    (descriptor: number, vectors: number, count: number, result: number): void => {
      const { wasm } = host;
      let total = 0;
      for (let at = vectors; at < vectors + 8 * count; at += 8)
        total += transfer(descriptor, wasm.slice(wasm.word(at), wasm.word(at + 4)));
      wasm.setWord(result, total);
    };

  function describe(entry: Entry, result: number): void {
    const { wasm } = host;
    wasm.bytes.fill(0, result, result + STAT.size);
    wasm.setWord(result + STAT.mode, entry === 'folder' ? STAT.FOLDER : STAT.FILE);
    if (entry !== 'folder') wasm.setWord(result + STAT.length, entry.size);
  }

  function stat(address: number, result: number): void {
    const path = pathAt(address);
    describe((inLibrary(path) ? library : drive).get(path), result);
  }

  /** Emscripten's own calls return a negative error number, and WASI's a positive one. */
  const failingWith = (sign: number, calls: Imports): Imports =>
    Object.fromEntries(
      Object.entries(calls).map(([name, call]) => [
        name,
        (...args: never[]) => {
          try {
            return call(...args) ?? 0;
          } catch (error) {
            if (error instanceof FileError) return sign * error.errno;
            throw error;
          }
        },
      ]),
    );

  return {
    ...failingWith(1, {
      fd_read: vectored(read),
      fd_write: vectored(write),
      fd_sync: () => 0,
      fd_close: (descriptor: number) => void handles.delete(descriptor),
      fd_seek(descriptor: number, offset: bigint, whence: number, result: number) {
        const handle = handleOf(descriptor);
        const position = [0, handle.position, fileOf(handle).size][whence] + Number(offset);
        if (!(position >= 0 && position < 2 ** 31)) throw new FileError(Errno.EINVAL);
        handle.position = position;
        host.wasm.view.setBigInt64(result, BigInt(position), true);
      },
    }),
    ...failingWith(-1, {
      __syscall_openat: open,
      __syscall_stat64: stat,
      __syscall_lstat64: stat,
      __syscall_newfstatat: (_folder: number, address: number, result: number) => stat(address, result),
      __syscall_fstat64: (descriptor: number, result: number) => describe(handleOf(descriptor).entry, result),
      __syscall_statfs64: () => -Errno.EINVAL,
      __syscall_poll: () => -Errno.EINVAL,
      __syscall_mkdirat: (_folder: number, address: number) =>
        void drive.add(writablePathAt(address), 'folder'),
      __syscall_rmdir: (address: number) => drive.remove(writablePathAt(address)),
      __syscall_unlinkat: (_folder: number, address: number) => drive.remove(writablePathAt(address)),
      __syscall_renameat: (_folder: number, from: number, _newFolder: number, to: number) =>
        drive.rename(writablePathAt(from), writablePathAt(to)),
      __syscall_chdir(address: number) {
        const path = pathAt(address);
        if (drive.get(path) !== 'folder') throw new FileError(Errno.ENOENT);
        workingFolder = path;
      },
      __syscall_getcwd(result: number, room: number) {
        const bytes = new TextEncoder().encode(`/${workingFolder}\0`);
        if (bytes.length > room) throw new FileError(Errno.ENAMETOOLONG);
        host.wasm.bytes.set(bytes, result);
        return bytes.length;
      },
      __syscall_getdents64(descriptor: number, result: number) {
        const [name, entry] = handleOf(descriptor).listing.shift() ?? [];
        if (name === undefined) return 0;
        const { bytes, view } = host.wasm;
        bytes.fill(0, result, result + DIRENT.size);
        view.setUint16(result + DIRENT.recordLength, DIRENT.size, true);
        bytes[result + DIRENT.type] = entry === 'folder' ? DIRENT.FOLDER : DIRENT.FILE;
        bytes.set(new TextEncoder().encode(name).subarray(0, 255), result + DIRENT.name);
        return DIRENT.size;
      },
    }),
  };
}
