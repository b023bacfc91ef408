import { describe, expect, it } from 'vitest';
import { readFirmware, toUf2 } from '../src';

const FLASH = 0x10000000;
const SRAM = 0x20000000;
const RP2040 = 0xe48bff56;

const filled = (length: number, value: number) => new Uint8Array(length).fill(value);

/** One block, laid out by hand from the UF2 specification and datasheet 2.8.4.2. */
function block(
  address: number,
  number: number,
  total: number,
  { family = RP2040, flags = 0x2000, value = 0xaa } = {},
) {
  const bytes = Buffer.alloc(512);
  [0x0a324655, 0x9e5d5157, flags, address, 256, number, total, family].forEach((word, i) =>
    bytes.writeUint32LE(word, 4 * i),
  );
  bytes.writeUint32LE(0x0ab16f30, 508);
  return bytes.fill(value, 32, 32 + 256);
}
const file = (...blocks: Uint8Array[]) => Buffer.concat(blocks);
const layout = (uf2: Uint8Array) =>
  readFirmware(uf2).segments.map(({ address, bytes }) => [address, bytes.length]);

describe('writing UF2', () => {
  it('gives the blocks that the boot ROM asks for', () => {
    const uf2 = toUf2({ segments: [{ address: FLASH, bytes: filled(512, 0xaa) }] });
    expect(file(uf2)).toEqual(file(block(FLASH, 0, 2), block(FLASH + 256, 1, 2)));
  });

  it('pads to whole pages, and fills every sector but the last (erratum RP2040-E14)', () => {
    const segments = [
      { address: FLASH + 0x1fe, bytes: Uint8Array.of(1, 2, 3, 4) },
      { address: FLASH + 0x5210, bytes: Uint8Array.of(5) },
    ];
    const uf2 = toUf2({ segments });
    expect(layout(uf2)).toEqual([
      [FLASH, 0x1000],
      [FLASH + 0x5000, 0x300],
    ]);
    expect([...readFirmware(uf2).segments[0].bytes.subarray(0x1fd, 0x203)]).toEqual([0, 1, 2, 3, 4, 0]);
  });

  it('keeps a RAM-only image and its entry', () => {
    const image = { segments: [{ address: SRAM + 0x100, bytes: filled(256, 7) }], entry: SRAM + 0x101 };
    expect(readFirmware(toUf2(image))).toMatchObject(image);
  });

  it('refuses what a board would run differently', () => {
    const ram = { address: SRAM, bytes: filled(256, 7) };
    expect(() => toUf2({ segments: [ram], entry: SRAM + 0x41 })).toThrow(/0x20000040.*lowest address/);
    expect(() => toUf2({ segments: [{ ...ram, address: FLASH }, ram] })).toThrow(/both flash and SRAM/);
  });
});

describe('reading UF2', () => {
  const [first, second] = [block(FLASH, 0, 2), block(FLASH + 256, 1, 2)];
  const rp2350 = file(
    block(0x10ffff00, 0, 2, { family: 0xe48bff57 }),
    block(FLASH, 0, 1, { family: 0xe48bff59, value: 1 }),
  );

  it.each([
    ['blocks out of order and repeated', file(second, first, second)],
    ['a program for the RP2350 as well', file(first, second, rp2350)],
    [
      'one numbering through two families',
      file(block(FLASH, 0, 3), block(FLASH + 256, 1, 3), block(0, 2, 3, { family: 0xe48bff59 })),
    ],
    ['bytes after the last block', file(first, second, Buffer.from('\r\n'))],
    ['a block that is not for flash', file(first, second, block(0, 0, 1, { flags: 0x2001 }))],
  ])('takes %s', (_, uf2) => {
    expect(readFirmware(uf2).segments).toEqual([{ address: FLASH, bytes: filled(512, 0xaa) }]);
  });

  it('takes a program and a file system joined end to end', () => {
    expect(layout(file(first, second, block(FLASH + 0x100000, 0, 1)))).toEqual([
      [FLASH, 512],
      [FLASH + 0x100000, 256],
    ]);
  });

  it.each([
    [/truncated: it has 1 of its 2 blocks/, first],
    [/truncated: it has 1 of its 2 blocks/, file(first, second.subarray(0, 511))],
    [
      /truncated: it has 1 of its 2 blocks/,
      file(...[0, 1].map((n) => block(FLASH + 256 * n, n, 2, { family: 0xe48bff59 })), first),
    ],
    [/truncated: it ends within its first block/, first.subarray(0, 100)],
    [/damaged: the block at byte 512/, file(first, filled(512, 0))],
    [/for the RP2350 \(Pico 2\)/, rp2350],
    [/another chip \(.*SAMD21/, block(0x2000, 0, 1, { family: 0x68ed2b88 })],
    [/another chip \(family 0x12345678/, block(FLASH, 0, 1, { family: 0x12345678 })],
    [/does not say which chip/, block(FLASH, 0, 1, { flags: 0 })],
    [/0x10200000, past the end of the Pico's 2 MB/, block(0x101fff80, 0, 1)],
    [/0x20042000, outside/, block(0x20042000, 0, 1)],
  ])('says %s', (message, uf2) => expect(() => readFirmware(uf2)).toThrow(message));
});
