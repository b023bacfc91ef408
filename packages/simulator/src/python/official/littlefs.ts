/** Writes a littlefs file system, disk version 2.0 (littlefs's SPEC.md), laid out as MicroPython's rp2 port mounts it. */
import { crc32, lowestBit } from '@pico-playground/base';

export const BLOCK_SIZE = 4096;
const PROGRAM_SIZE = 256;
/** littlefs splits a directory whose entries outgrow half a block. The rest is for its tail and checksum. */
const MAX_ENTRY_BYTES = BLOCK_SIZE / 2 - 64;
/** Small files live in their directory's block. */
const MAX_INLINE_BYTES = 256;
const DISK_VERSION = 0x00020000;
const LIMITS = { name: 255, file: 0x7fffffff, attribute: 1022 };
const NO_ID = 0x3ff;

const Type = {
  FILE: 0x001,
  DIRECTORY: 0x002,
  SUPERBLOCK: 0x0ff,
  DIRECTORY_STRUCT: 0x200,
  INLINE_STRUCT: 0x201,
  SKIP_LIST_STRUCT: 0x202,
  CRC: 0x500,
  SOFT_TAIL: 0x600,
  HARD_TAIL: 0x601,
} as const;

type Folder = Map<string, Folder | Uint8Array>;
type Attribute = [type: number, data: ArrayLike<number>];
/** A name, and what it stands for. */
type Entry = [Attribute, Attribute];

/** Two blocks of a directory, of which only the first is written. */
interface Pair {
  block: number;
  entries: Entry[];
  /** Whether it carries on the directory of the pair before it. */
  continues: boolean;
}

/** The blocks in use, from the first. The image is longer than `blockCount` blocks if the files do not fit. */
export function littlefsImage(
  files: Iterable<[path: string, bytes: Uint8Array]>,
  blockCount: number,
): Uint8Array {
  const blocks: Uint8Array[] = [];
  const pairs: Pair[] = [];
  const newBlock = (): number => blocks.push(new Uint8Array(BLOCK_SIZE).fill(0xff)) - 1;

  function newPair(continues: boolean, entries: Entry[] = []): Pair {
    const block = newBlock();
    newBlock();
    return { block, entries, continues };
  }

  /** Block n starts with pointers to blocks n - 1, n - 2, n - 4… for each power of two that divides n. */
  function addFile(bytes: Uint8Array): Attribute {
    if (bytes.length <= MAX_INLINE_BYTES) return [Type.INLINE_STRUCT, bytes];
    let block = 0;
    for (let index = 0, done = 0; done < bytes.length; index++) {
      block = newBlock();
      const count = index === 0 ? 0 : lowestBit(index) + 1;
      const pointers = words(...Array.from({ length: count }, (_, power) => block - 2 ** power));
      const part = bytes.subarray(done, done + BLOCK_SIZE - pointers.length);
      blocks[block].set(pointers);
      blocks[block].set(part, pointers.length);
      done += part.length;
    }
    return [Type.SKIP_LIST_STRUCT, words(block, bytes.length)];
  }

  function addFolder(folder: Folder, first: Entry[] = []): Attribute {
    const own = [newPair(false, first)];
    const named = [...folder].map(([name, content]) => ({ name: new TextEncoder().encode(name), content }));
    for (const { name, content } of named.sort((a, b) => compareNames(a.name, b.name))) {
      const entry: Entry =
        content instanceof Map
          ? [[Type.DIRECTORY, name], addFolder(content)]
          : [[Type.FILE, name], addFile(content)];
      if (sizeOf([...own[own.length - 1].entries, entry]) > MAX_ENTRY_BYTES) own.push(newPair(true));
      own[own.length - 1].entries.push(entry);
    }
    pairs.unshift(...own);
    return [Type.DIRECTORY_STRUCT, pointerTo(own[0])];
  }

  const geometry = words(DISK_VERSION, BLOCK_SIZE, blockCount, LIMITS.name, LIMITS.file, LIMITS.attribute);
  addFolder(folderOf(files), [
    [
      [Type.SUPERBLOCK, new TextEncoder().encode('littlefs')],
      [Type.INLINE_STRUCT, geometry],
    ],
  ]);
  pairs.forEach((pair, index) => blocks[pair.block].set(commit(pair, pairs[index + 1])));

  const image = new Uint8Array(blocks.length * BLOCK_SIZE);
  blocks.forEach((block, index) => image.set(block, index * BLOCK_SIZE));
  return image;
}

function folderOf(files: Iterable<[string, Uint8Array]>): Folder {
  const root: Folder = new Map();
  for (const [path, bytes] of files) {
    const names = path.split('/');
    let folder = root;
    for (const name of names.slice(0, -1)) {
      if (!(folder.get(name) instanceof Map)) folder.set(name, new Map());
      folder = folder.get(name) as Folder;
    }
    folder.set(names[names.length - 1], bytes);
  }
  return root;
}

/** A search stops at the first later name. To littlefs, a name comes after those that begin with it. */
function compareNames(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, index) => index < b.length && byte !== b[index]);
  return at < 0 ? b.length - a.length : a[at] - b[at];
}

function words(...values: number[]): number[] {
  return values.flatMap((value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff));
}

function pointerTo({ block }: Pair): number[] {
  return words(block, block + 1);
}

function sizeOf(entries: Entry[]): number {
  return entries.flat().reduce((size, [, data]) => size + 4 + data.length, 0);
}

/** Every pair is on one list, through its tail. Tags are big-endian, and each is XORed with the one before. */
function commit({ entries }: Pair, next: Pair | undefined): number[] {
  const revision = 1;
  const bytes = words(revision);
  let previous = -1;
  function add(type: number, id: number, data: ArrayLike<number>, length = data.length): void {
    const tag = (type << 20) | (id << 10) | length;
    bytes.push(...words(tag ^ previous).reverse(), ...Array.from(data));
    previous = tag;
  }
  entries.forEach((entry, id) => entry.forEach(([type, data]) => add(type, id, data)));
  if (next) add(next.continues ? Type.HARD_TAIL : Type.SOFT_TAIL, NO_ID, pointerTo(next));
  const checksumAt = bytes.length + 4;
  add(Type.CRC, NO_ID, [], Math.ceil((checksumAt + 4) / PROGRAM_SIZE) * PROGRAM_SIZE - checksumAt);
  return [...bytes, ...words(crc(bytes))];
}

/** littlefs leaves out the final inversion. */
function crc(bytes: number[]): number {
  return ~crc32(bytes);
}
