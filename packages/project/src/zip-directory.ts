// A zip's central directory (PKWARE's APPNOTE, section 4.3). fflate does the inflating. Its own zip reader
// checks no CRC and ignores the encryption flag, so a damaged or locked file would open as garbage.

import { crc32 } from '@pico-playground/base';
import { inflateAtMost } from './inflate';
import type { FileEntry } from './from-files';
import { InputError } from './problems';
import { decodeZipName } from './text';

const LOCAL_HEADER = { signature: 0x04034b50, nameLength: 26, extraLength: 28, size: 30 };
const CENTRAL_HEADER = {
  signature: 0x02014b50,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  fileSize: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  unixMode: 40,
  localHeader: 42,
  size: 46,
};
const END = { signature: 0x06054b50, entries: 10, directory: 16, size: 22, maxComment: 0xffff };
const ZIP64_LOCATOR = { signature: 0x07064b50, end: 8, size: 20 };
const ZIP64_END = { entries: 32, directory: 48 };
const ZIP64_EXTRA = 1;
/** An extra field of our own. The CRC shows whether another program has since replaced the file and kept the field. */
const EXACT_EXTRA = { id: 0x7050, isText: 0, crc: 1, size: 5 };
const IN_ZIP64_EXTRA = 0xffffffff;

const ENCRYPTED = 1;
const STORED = 0;
const DEFLATED = 8;
const S_IFMT = 0xf000;
const S_IFLNK = 0xa000;
const MAX_ENTRIES = 0xffff;

/** Little-endian fields. Reading past the end means that the zip is damaged. */
class Reader {
  constructor(readonly bytes: Uint8Array) {}

  slice(at: number, length: number): Uint8Array {
    if (at < 0 || at + length > this.bytes.length) throw damaged();
    return this.bytes.subarray(at, at + length);
  }

  number(at: number, length: 1 | 2 | 4 | 8): number {
    return this.slice(at, length).reduceRight((value, byte) => value * 256 + byte, 0);
  }
}

/** The zip's files, without folders or symbolic links. Nothing is inflated until an entry is read. */
export function listZip(bytes: Uint8Array): FileEntry[] {
  const zip = new Reader(bytes);
  const { count, start } = findDirectory(zip);
  if (count > MAX_ENTRIES) throw new InputError('This zip has far too many files to be a project.');

  const entries: FileEntry[] = [];
  for (let i = 0, next = start; i < count; i++) {
    const at = next;
    if (zip.number(at, 4) !== CENTRAL_HEADER.signature) throw damaged();
    const name = zip.slice(at + CENTRAL_HEADER.size, zip.number(at + CENTRAL_HEADER.nameLength, 2));
    const extraAt = at + CENTRAL_HEADER.size + name.length;
    const extra = zip.slice(extraAt, zip.number(at + CENTRAL_HEADER.extraLength, 2));
    next = extraAt + extra.length + zip.number(at + CENTRAL_HEADER.commentLength, 2);

    const path = decodeZipName(name);
    const isLink = (zip.number(at + CENTRAL_HEADER.unixMode, 2) & S_IFMT) === S_IFLNK;
    if (!isLink && !/[/\\]$/.test(path)) entries.push(fileEntry(zip, at, path, new Reader(extra)));
  }
  return entries;
}

function findDirectory(zip: Reader): { count: number; start: number } {
  const last = zip.bytes.length - END.size;
  for (let at = last; at >= Math.max(0, last - END.maxComment); at--) {
    if (zip.number(at, 4) !== END.signature) continue;
    const locator = at - ZIP64_LOCATOR.size;
    if (locator < 0 || zip.number(locator, 4) !== ZIP64_LOCATOR.signature) {
      return { count: zip.number(at + END.entries, 2), start: zip.number(at + END.directory, 4) };
    }
    const end = zip.number(locator + ZIP64_LOCATOR.end, 8);
    return { count: zip.number(end + ZIP64_END.entries, 8), start: zip.number(end + ZIP64_END.directory, 8) };
  }
  if (zip.bytes.length === 0) throw new InputError('This zip is empty (0 bytes). Download or make it again.');
  if (zip.bytes.length >= 4 && zip.number(0, 4) === LOCAL_HEADER.signature) {
    throw new InputError('This zip is cut short: its list of files is missing. Download or make it again.');
  }
  throw new InputError(
    'This is not a zip file. If it is another kind of archive, unpack it and open the files.',
  );
}

function fileEntry(zip: Reader, at: number, path: string, extra: Reader): FileEntry {
  let wideFields = 0;
  const field = (offset: number): number => {
    const value = zip.number(at + offset, 4);
    if (value !== IN_ZIP64_EXTRA) return value;
    const wide = findExtra(extra, ZIP64_EXTRA);
    if (!wide) throw damaged();
    return wide.number(8 * wideFields++, 8);
  };
  // In the order that the Zip64 extra field has them.
  const size = field(CENTRAL_HEADER.fileSize);
  const packedSize = field(CENTRAL_HEADER.packedSize);
  const local = field(CENTRAL_HEADER.localHeader);
  const crc = zip.number(at + CENTRAL_HEADER.crc, 4);

  function read(): Uint8Array {
    if (zip.number(at + CENTRAL_HEADER.flags, 2) & ENCRYPTED) {
      throw new InputError('This zip is protected by a password. Unpack it, and open the files.');
    }
    const method = zip.number(at + CENTRAL_HEADER.method, 2);
    if (method !== STORED && method !== DEFLATED) {
      throw new InputError(
        `${path} is not compressed with Deflate, the usual method. Unpack the zip, and open the files.`,
      );
    }
    const skipped =
      zip.number(local + LOCAL_HEADER.nameLength, 2) + zip.number(local + LOCAL_HEADER.extraLength, 2);
    const packed = zip.slice(local + LOCAL_HEADER.size + skipped, packedSize);
    // Deflate never makes a file much larger, so this bounds the work for entries that share their data.
    if (packedSize > 2 * size + 1024) throw damaged(path);
    const bytes = method === STORED ? new Uint8Array(packed) : inflateAtMost(packed, size);
    if (typeof bytes === 'string' || crc32(bytes) !== crc) throw damaged(path);
    return bytes;
  }
  return { path, size, read, exact: readExactField(extra, crc) };
}

function findExtra({ bytes }: Reader, id: number): Reader | undefined {
  const word = (at: number): number => bytes[at]! | (bytes[at + 1]! << 8);
  for (let at = 0; at + 4 <= bytes.length; at += 4 + word(at + 2)) {
    if (word(at) === id) return new Reader(bytes.subarray(at + 4, at + 4 + word(at + 2)));
  }
  return undefined;
}

/** By its ID, as fflate takes extra fields. */
export function exactField(type: FileEntry['exact'], crc: number): Record<number, Uint8Array> {
  const field = new DataView(new ArrayBuffer(EXACT_EXTRA.size));
  field.setUint8(EXACT_EXTRA.isText, Number(type === 'text'));
  field.setUint32(EXACT_EXTRA.crc, crc, true);
  return { [EXACT_EXTRA.id]: new Uint8Array(field.buffer) };
}

function readExactField(extra: Reader, crc: number): FileEntry['exact'] {
  const field = findExtra(extra, EXACT_EXTRA.id);
  if (field?.bytes.length !== EXACT_EXTRA.size || field.number(EXACT_EXTRA.crc, 4) !== crc) return undefined;
  return field.number(EXACT_EXTRA.isText, 1) ? 'text' : 'bytes';
}

function damaged(path?: string): InputError {
  const detail =
    path === undefined ? 'its list of files cannot be read' : `${path} does not match its checksum`;
  return new InputError(`This zip is damaged: ${detail}. Download or make it again.`);
}
