// The SDK's binary info (pico/binary_info/structure.h). It is only a courtesy, so what is malformed is skipped.

import { gpiosOf, RP2040 } from '@pico-playground/devices';
import type { BinaryInfo, Firmware, Segment } from './firmware';
import { bytesFrom, textAt, wordsFrom } from './image';

const MARKER_START = 0x7188ebf2;
const MARKER_END = 0xe71aa390;
/** The header follows boot2 and the vector table. */
const SEARCH_WORDS = 256;
const MAX_ENTRIES = 512;
const MAX_COPY_WORDS = 3 * 10;

const TAG_RASPBERRY_PI = 0x5052;
const TYPE_ID_AND_STRING = 6;
const TYPE_BLOCK_DEVICE = 7;
const TYPE_PINS_WITH_FUNC = 8;
const TYPE_PINS_WITH_NAME = 9;
const ID_PROGRAM_NAME = 0x02031c86;
const ID_PROGRAM_FEATURE = 0xa1f4b453;
const BLOCK_DEVICE_WRITABLE = 2;
const ENCODING_RANGE = 1;
const ENCODING_MULTI = 2;

const ALL_PINS = gpiosOf(RP2040);
const FUNCTIONS = ['XIP', 'SPI', 'UART', 'I2C', 'PWM', 'SIO', 'PIO0', 'PIO1', 'GPCK', 'USB'];

export function readBinaryInfo(segments: Segment[]): BinaryInfo {
  const info: BinaryInfo = { pins: [] };
  const start = wordsFrom(segments, segments[0]!.address, SEARCH_WORDS);
  const header = start.findIndex((word, i) => word === MARKER_START && start[i + 4] === MARKER_END);
  if (header < 0) return info;

  const [first, end, copyTable] = start.slice(header + 1) as [number, number, number];
  const memory = [...segments, ...ramCopies(segments, copyTable)];
  const text = (address: number): string => textAt(bytesFrom(memory, address), 0);
  const labels = new Map<number, string>();
  for (const pointer of wordsFrom(memory, first, Math.min((end - first) / 4, MAX_ENTRIES))) {
    const [core = 0, value = 0, address = 0, size = 0, , flags = 0] = wordsFrom(memory, pointer, 6);
    const type = core >>> 16 === TAG_RASPBERRY_PI ? core & 0xffff : undefined;
    if (type === TYPE_ID_AND_STRING && value === ID_PROGRAM_NAME) {
      info.name = text(address);
    } else if (type === TYPE_ID_AND_STRING && value === ID_PROGRAM_FEATURE) {
      (info.features ??= []).push(text(address));
    } else if ((core & 0xffff) === TYPE_BLOCK_DEVICE && flags & BLOCK_DEVICE_WRITABLE) {
      info.drive ??= { address, size };
    } else if (type === TYPE_PINS_WITH_NAME) {
      const names = text(address).split('|');
      ALL_PINS.filter((pin) => (value >>> pin) & 1).forEach((pin, i) =>
        labels.set(pin, names[i] ?? names[0]!),
      );
    } else if (type === TYPE_PINS_WITH_FUNC) {
      const label = FUNCTIONS[(value >>> 3) & 0xf] ?? '';
      for (const pin of encodedPins(value)) if (!labels.has(pin)) labels.set(pin, label);
    }
  }
  info.pins = ALL_PINS.filter((pin) => labels.has(pin)).map((pin) => ({ pin, label: labels.get(pin)! }));
  return info;
}

/** What the start-up code copies to RAM. Its table has rows of source, start and end, and stops at a zero. */
function ramCopies(segments: Segment[], table: number): Segment[] {
  const words = wordsFrom(segments, table, MAX_COPY_WORDS);
  const copies: Segment[] = [];
  for (let i = 0; words[i] && i + 2 < words.length; i += 3) {
    const [source, start, end] = words.slice(i) as [number, number, number];
    copies.push({ address: start, bytes: bytesFrom(segments, source).subarray(0, Math.max(0, end - start)) });
  }
  return copies;
}

/** Five-bit pin numbers from bit 7 up: the two ends of a range, or a list that stops when one repeats. */
function encodedPins(encoding: number): number[] {
  const fields = [7, 12, 17, 22, 27].map((shift) => (encoding >>> shift) & 0x1f);
  if ((encoding & 7) === ENCODING_RANGE)
    return ALL_PINS.filter((pin) => pin >= fields[0]! && pin <= fields[1]!);
  if ((encoding & 7) !== ENCODING_MULTI) return [];
  const repeat = fields.findIndex((pin, i) => pin === fields[i - 1]);
  return repeat < 0 ? fields : fields.slice(0, repeat);
}

/** Whether it is an interpreter that a Python project's files can be given to. */
export function isMicroPython({ info }: Firmware): boolean {
  return info.name === 'MicroPython' && info.drive !== undefined;
}

/** For whoever is given firmware that `usesSimulatedRadio`. */
export const PLAYGROUND_ONLY =
  "This build runs only in the playground, as it has our stand-in for the Pico W's radio driver. For a real board, build the same sources with the Pico SDK.";

/** Whether it was linked with packages/toolchain/runtime/wireless. */
export function usesSimulatedRadio({ info }: Firmware): boolean {
  return info.features?.includes("Pico Playground's simulated radio") ?? false;
}
