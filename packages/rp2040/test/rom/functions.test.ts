// The ROM called as firmware calls it. Expected values: RP2040 datasheet, 2.8.3, and the SDK's sf_table.h.
import { describe, expect, it } from 'vitest';
import { Rp2040 } from '../../src/chip';
import { LR, PC } from '../../../emulator/src/cortex-m/state';

const LOOP = 0x20000000;
const BUFFER = 0x20001000;

const chip = new Rp2040();
const events: unknown[] = [];
chip.onEvent((event) => events.push(event));
// b .
chip.load(LOOP, Uint8Array.of(0xfe, 0xe7));
chip.bootInto(LOOP, 0x20040000);
chip.scheduler.runUntilNs(1e6);

function call(address: number, ...words: number[]) {
  const { r } = chip.cores[0];
  r.set(words);
  r[LR] = LOOP | 1;
  r[PC] = address & ~1;
  const step = () => chip.scheduler.runUntilNs(chip.scheduler.nsAtCycle(chip.scheduler.cycle + 1));
  while (r[PC] === (address & ~1)) step();
  const start = chip.scheduler.cycle;
  for (let count = 0; r[PC] !== LOOP && count < 1e5; count++) step();
  return { r: [...r.subarray(0, 4)].map((word) => word >>> 0), cycles: chip.scheduler.cycle - start };
}

const half = (address: number) => chip.bus.read(address, 2);
const lookUp = (table: number, code: string) =>
  call(half(0x18), half(table), code.charCodeAt(0) | (code.charCodeAt(1) << 8)).r[0];
const romFunction = (code: string) => lookUp(0x14, code);
const romData = (code: string) => lookUp(0x16, code);

it('has the B2 header, and finds every published entry', () => {
  expect([...chip.memory.rom.subarray(0x10, 0x14)]).toEqual([0x4d, 0x75, 1, 3]);
  for (const code of 'P3 R3 L3 T3 MS S4 MC C4 UB DT DE WV IF EX RE RP FC CX'.split(' ')) {
    expect(romFunction(code) & 1, code).toBe(1);
  }
  for (const code of 'CR GR FS FE SF DS DE SD'.split(' ')) expect(romData(code), code).toBeGreaterThan(0);
  expect(romFunction('??')).toBe(0);
  expect(chip.memory.rom[romData('SF') - 2]).toBe(0x80 / 4);
});

it.each([
  ['P3', 0xf0000001, 5],
  ['R3', 0xf0000001, 0x8000000f],
  ['L3', 0x00010000, 15],
  ['L3', 0, 32],
  ['T3', 0x80000000, 31],
  ['T3', 0, 32],
])('bit function %s of %i is %i', (code, value, expected) => {
  expect(call(romFunction(code), value).r[0]).toBe(expected);
});

it('sets and copies memory at every alignment', () => {
  const ram = chip.memory.sram.subarray(0x1000, 0x1200);
  const pattern = Uint8Array.from(ram, (_, index) => index * 7);
  for (const length of [0, 1, 3, 4, 7, 64, 65, 201]) {
    for (let alignments = 0; alignments < 16; alignments++) {
      const [to, from] = [alignments & 3, 0x100 + (alignments >> 2)];
      ram.set(pattern);
      expect(call(romFunction('MC'), BUFFER + to, BUFFER + from, length).r[0]).toBe(BUFFER + to);
      expect(call(romFunction('MS'), BUFFER + from, 0x1a5, length).r[0]).toBe(BUFFER + from);
      const expected = pattern.slice().copyWithin(to, from, from + length);
      expect(ram.join()).toBe(expected.fill(0xa5, from, from + length).join());
    }
  }
});

const Entry = {
  ...{
    ADD: 0x00,
    MUL: 0x08,
    DIV: 0x0c,
    SQRT: 0x18,
    TO_INT: 0x1c,
    TO_FIX: 0x20,
    TO_UINT: 0x24,
    FROM_FIX: 0x30,
  },
  ...{
    COS: 0x3c,
    EXP: 0x4c,
    LN: 0x50,
    CMP: 0x54,
    ATAN2: 0x58,
    FROM_UFIX64: 0x68,
    TO_INT64: 0x6c,
    TO_UFIX64: 0x78,
  },
};

describe.each([
  { table: 'SF', Floats: Float32Array, tiny: 2 ** -126, huge: 2 ** 127 },
  { table: 'SD', Floats: Float64Array, tiny: 2 ** -1022, huge: 2 ** 1023 },
])('the $table table', ({ table, Floats, tiny, huge }) => {
  const words = (...values: number[]) => [...new Uint32Array(Floats.of(...values).buffer)];
  const run = (entry: number, ...args: number[]) => call(chip.bus.read(romData(table) + entry, 4), ...args).r;
  const value = (result: number[]) => new Floats(Uint32Array.from(result).buffer)[0];
  const apply = (entry: number, ...values: number[]) => value(run(entry, ...words(...values)));

  it('takes denormals as zero and NaNs as infinity, in and out', () => {
    expect(apply(Entry.MUL, tiny / 2, huge)).toBe(0);
    expect(apply(Entry.MUL, -tiny, 0.5)).toBe(-0);
    expect(apply(Entry.MUL, huge, -2)).toBe(-Infinity);
    expect(apply(Entry.DIV, 1, NaN)).toBe(0);
    expect(Math.abs(apply(Entry.ADD, Infinity, -Infinity))).toBe(Infinity);
    expect(Math.abs(apply(Entry.DIV, 0, 0))).toBe(Infinity);
  });

  it('has answers at the edges of its functions', () => {
    expect([-4, -0, Infinity].map((x) => apply(Entry.SQRT, x))).toEqual([-Infinity, -0, Infinity]);
    expect([-1, 0, 1].map((x) => apply(Entry.LN, x))).toEqual([-Infinity, -Infinity, 0]);
    expect([-1e4, 0, 1e4].map((x) => apply(Entry.EXP, x))).toEqual([0, 1, Infinity]);
    expect([apply(Entry.ATAN2, 0, 0), apply(Entry.ATAN2, 0, -1)]).toEqual([0, value(words(Math.PI))]);
  });

  it('rounds conversions towards minus infinity, and clamps them', () => {
    const toInt = (x: number) => run(Entry.TO_INT, ...words(x))[0] | 0;
    expect([1.5, -1.5, -tiny, -0, 1e10, -Infinity].map(toInt)).toEqual([
      1,
      -2,
      -1,
      0,
      2 ** 31 - 1,
      -(2 ** 31),
    ]);
    expect([-1, 1e10].map((x) => run(Entry.TO_UINT, ...words(x))[0])).toEqual([0, 0xffffffff]);
    const toInt64 = (x: number) => run(Entry.TO_INT64, ...words(x)).slice(0, 2);
    expect(toInt64(-0.25)).toEqual([0xffffffff, 0xffffffff]);
    expect(toInt64(2 ** 63)).toEqual([0xffffffff, 0x7fffffff]);
    expect(toInt64(-huge)).toEqual([0, 0x80000000]);
  });

  it('converts fixed point', () => {
    expect(run(Entry.TO_FIX, ...words(0.5), 16)[0]).toBe(0x8000);
    expect(run(Entry.TO_FIX, ...words(48), -4)[0]).toBe(3);
    expect(run(Entry.TO_UFIX64, ...words(1.5), 32).slice(0, 2)).toEqual([0x80000000, 1]);
    expect(value(run(Entry.FROM_FIX, -0x18000, 16))).toBe(-1.5);
    expect(value(run(Entry.FROM_UFIX64, 0, 0xc0000000, 63))).toBe(1.5);
  });

  it('compares', () => {
    const compare = (x: number, y: number) => run(Entry.CMP, ...words(x, y))[0] | 0;
    expect([compare(-2, -1), compare(0, -0), compare(tiny / 2, 0), compare(NaN, huge)]).toEqual([
      -1, 0, 0, 1,
    ]);
  });

  it('warns of an angle that the real ROM gets wrong', () => {
    events.length = 0;
    apply(Entry.COS, 100);
    expect(events).toEqual([]);
    apply(Entry.COS, 2000);
    expect(events).toMatchObject([{ type: 'warning', message: expect.stringContaining('Reduce the angle') }]);
  });
});

it('takes the published cycles: 23 for double2float and 52 for double2ufix64', () => {
  const cycles = (entry: number) => call(chip.bus.read(romData('SD') + entry, 4), 0, 0, 0).cycles;
  // The count runs from the first cycle to the start of the return, which takes two.
  expect([cycles(0x7c) + 2, cycles(0x78) + 2]).toEqual([23, 52]);
});
