/** The Pico's file system: the project's files, and what the program does to them. Paths have no leading slash. */

export const BLOCK_SIZE = 4096;
/** As in the official firmware. */
export const BLOCK_COUNT = 352;
const MAX_NAME_LENGTH = 255;

export const Errno = {
  ENOENT: 2,
  EBADF: 9,
  EEXIST: 17,
  ENOTDIR: 20,
  EISDIR: 21,
  EINVAL: 22,
  EMFILE: 24,
  ENOSPC: 28,
  EROFS: 30,
  ENAMETOOLONG: 36,
  ENOTEMPTY: 39,
} as const;

export class FileError extends Error {
  constructor(readonly errno: number) {
    super(`errno ${errno}`);
  }
}

export interface File {
  /** With room to grow. */
  data: Uint8Array;
  size: number;
  isChanged?: boolean;
}

export type Entry = File | 'folder';

/** A file's new contents, or none if it has been removed. */
export type FileChange = [path: string, bytes: Uint8Array | undefined];

const parentOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));
const blocksFor = (size: number): number => Math.max(Math.ceil(size / BLOCK_SIZE), 1);

export class Drive {
  private readonly entries = new Map<string, Entry>([['', 'folder']]);
  private readonly removed = new Set<string>();

  constructor(files: Iterable<[path: string, bytes: Uint8Array]>) {
    for (const [path, bytes] of files) {
      for (let folder = parentOf(path); folder; folder = parentOf(folder)) this.entries.set(folder, 'folder');
      this.entries.set(path, { data: new Uint8Array(bytes), size: bytes.length });
    }
  }

  get freeBlocks(): number {
    let free = BLOCK_COUNT;
    for (const entry of this.entries.values()) free -= entry === 'folder' ? 2 : blocksFor(entry.size);
    return Math.max(free, 0);
  }

  find(path: string): Entry | undefined {
    return this.entries.get(path);
  }

  get(path: string): Entry {
    const entry = this.entries.get(path);
    if (!entry) throw new FileError(Errno.ENOENT);
    return entry;
  }

  list(folder: string): [name: string, entry: Entry][] {
    return [...this.entries]
      .filter(([path]) => path !== '' && parentOf(path) === folder)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, entry]) => [path.slice(path.lastIndexOf('/') + 1), entry]);
  }

  add<T extends Entry>(path: string, entry: T): T {
    if (this.entries.has(path)) throw new FileError(Errno.EEXIST);
    this.checkPlace(path);
    if (this.freeBlocks === 0) throw new FileError(Errno.ENOSPC);
    this.entries.set(path, entry);
    return entry;
  }

  write(file: File, position: number, bytes: Uint8Array): void {
    const size = Math.max(file.size, position + bytes.length);
    const growth = blocksFor(size) - blocksFor(file.size);
    if (growth > 0 && (growth > this.freeBlocks || blocksFor(size) > BLOCK_COUNT))
      throw new FileError(Errno.ENOSPC);
    if (size > file.data.length) {
      const data = new Uint8Array(2 * size);
      data.set(file.data);
      file.data = data;
    }
    file.data.fill(0, file.size, position);
    file.data.set(bytes, position);
    file.size = size;
    file.isChanged = true;
  }

  remove(path: string): void {
    if (path === '') throw new FileError(Errno.EINVAL);
    if (this.get(path) !== 'folder') this.removed.add(path);
    else if (this.list(path).length > 0) throw new FileError(Errno.ENOTEMPTY);
    this.entries.delete(path);
  }

  rename(from: string, to: string): void {
    const isFolder = this.get(from) === 'folder';
    if (from === to) return;
    if (from === '' || to.startsWith(`${from}/`)) throw new FileError(Errno.EINVAL);
    this.checkPlace(to);
    const replaced = this.entries.get(to);
    if (replaced && isFolder !== (replaced === 'folder'))
      throw new FileError(isFolder ? Errno.ENOTDIR : Errno.EISDIR);
    if (replaced) this.remove(to);
    for (const [path, entry] of [...this.entries]) {
      if (path !== from && !path.startsWith(`${from}/`)) continue;
      this.entries.delete(path);
      this.entries.set(to + path.slice(from.length), entry);
      if (entry === 'folder') continue;
      this.removed.add(path);
      entry.isChanged = true;
    }
  }

  files(): [path: string, bytes: Uint8Array][] {
    return [...this.entries].flatMap(([path, entry]) =>
      entry === 'folder' ? [] : [[path, entry.data.slice(0, entry.size)]],
    );
  }

  /** Since the last call. Removals come first. */
  takeChanges(): FileChange[] {
    const isGone = (path: string): boolean => (this.entries.get(path) ?? 'folder') === 'folder';
    const changes = [...this.removed].filter(isGone).map((path): FileChange => [path, undefined]);
    this.removed.clear();
    for (const [path, entry] of this.entries) {
      if (entry === 'folder' || !entry.isChanged) continue;
      entry.isChanged = false;
      changes.push([path, entry.data.slice(0, entry.size)]);
    }
    return changes;
  }

  private checkPlace(path: string): void {
    if (this.get(parentOf(path)) !== 'folder') throw new FileError(Errno.ENOTDIR);
    const name = path.slice(path.lastIndexOf('/') + 1);
    if (new TextEncoder().encode(name).length > MAX_NAME_LENGTH) throw new FileError(Errno.ENAMETOOLONG);
  }
}
