import { hex } from '@pico-playground/base';
import { FirmwareError, GET_IT_AGAIN } from './errors';
import type { RawImage } from './firmware';

const DATA = 0;
const END_OF_FILE = 1;
const SEGMENT_ADDRESS = 2;
const SEGMENT_START = 3;
const LINEAR_ADDRESS = 4;
const LINEAR_START = 5;
/** Length, two of address, type and checksum. */
const FRAMING_BYTES = 5;

interface HexRecord {
  type: number;
  offset: number;
  data: Uint8Array;
}

export function isIntelHex(start: string): boolean {
  return /^\s*:[0-9a-f]{2}/i.test(start);
}

export function readIntelHex(text: string): RawImage {
  const image: RawImage = { chunks: [] };
  const lines = text.trimEnd().split(/\r\n?|\n/);
  let base = 0;
  let hasEnded = false;
  for (const [i, padded] of lines.entries()) {
    const line = padded.trim();
    // Two files may be joined end to end. Anything else after the end is not part of the image.
    if (line === '' || (hasEnded && !line.startsWith(':'))) continue;
    const { type, offset, data } = readRecord(line, i + 1, i === lines.length - 1);
    hasEnded = type === END_OF_FILE;
    if (type === DATA) image.chunks.push({ address: base + offset, bytes: data });
    else if (type === END_OF_FILE) base = 0;
    else if (type === SEGMENT_ADDRESS && data.length === 2) base = bigEndian(data) * 0x10;
    else if (type === LINEAR_ADDRESS && data.length === 2) base = bigEndian(data) * 0x10000;
    else if (type === LINEAR_START && data.length === 4) image.entry = bigEndian(data);
    else if (type !== SEGMENT_START)
      throw damaged(i + 1, `has an unknown record (type ${type}, ${data.length} bytes)`);
  }
  if (!hasEnded) throw truncated(lines.length);
  return image;
}

function readRecord(line: string, lineNumber: number, isLast: boolean): HexRecord {
  if (!line.startsWith(':')) throw damaged(lineNumber, 'does not start with a colon');
  const stray = /[^0-9a-f]/i.exec(line.slice(1));
  if (stray) throw damaged(lineNumber, `has ${JSON.stringify(stray[0])}, which is not a hexadecimal digit`);

  const byteAt = (i: number): number => parseInt(line.slice(1 + 2 * i, 3 + 2 * i), 16) || 0;
  const length = byteAt(0) + FRAMING_BYTES;
  const digits = line.length - 1;
  if (digits < 2 * length && isLast) throw truncated(lineNumber);
  if (digits !== 2 * length)
    throw damaged(lineNumber, `has ${digits} digits where its length calls for ${2 * length}`);

  const bytes = new Uint8Array(length - 1).map((_, i) => byteAt(i));
  const expected = -bytes.reduce((sum, byte) => sum + byte, 0) & 0xff;
  const checksum = byteAt(length - 1);
  if (checksum !== expected) {
    throw damaged(lineNumber, `has the checksum ${hex(checksum, 2)}, but its bytes give ${hex(expected, 2)}`);
  }
  return { type: bytes[3]!, offset: bigEndian(bytes.subarray(1, 3)), data: bytes.subarray(4) };
}

function bigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

function damaged(lineNumber: number, fault: string): FirmwareError {
  return new FirmwareError(`This HEX file is damaged: line ${lineNumber} ${fault}. ${GET_IT_AGAIN}`);
}

function truncated(lineNumber: number): FirmwareError {
  return new FirmwareError(
    `This HEX file is truncated: it stops at line ${lineNumber}, before its end-of-file record. ${GET_IT_AGAIN}`,
  );
}
