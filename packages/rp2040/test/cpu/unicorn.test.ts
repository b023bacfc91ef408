// The expected registers, flags, memory and faults are those of Unicorn (QEMU's Cortex-M0).
// UNICORN_ROUNDS=n goes through every encoding n times, with new operands each time.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { FLASH_BASE, SRAM_BASE } from '../../src';
import { interpret } from '../../../emulator/src/cortex-m/interpreter';
import { readFlags, writeFlags } from '../../../emulator/src/cortex-m/state';
import { seeded } from '../random';
import { bareChip } from './bare';

const DATA_SIZE = 0x1000;
const EDGES = [
  0, 1, 2, 31, 32, 33, 0x80, 0xff, 0x100, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0x80000001, 0xffffffff,
];
const within = (opcode, first, last) => opcode >= first && opcode <= last;

/** What the architecture leaves unpredictable, and what waits or traps, which exceptions.test.ts covers. */
function comparable(opcode) {
  if (within(opcode, 0x4500, 0x45ff))
    return (opcode & 0xc0) !== 0 && (opcode & 0x87) !== 0x87 && (opcode & 0x78) !== 0x78;
  if (within(opcode, 0x4700, 0x47ff)) return (opcode & 7) === 0 && ![13, 15].includes((opcode >> 3) & 15);
  // Unicorn takes CBZ, CBNZ and IT, which only ARMv7-M has.
  if ((opcode & 0xf500) === 0xb100 || (opcode >> 8 === 0xbf && opcode & 15)) return false;
  if ((opcode & 0xf6ff) === 0xb400 || (opcode & 0xf0ff) === 0xc000) return false; // No registers.
  if (within(opcode, 0xc000, 0xc7ff)) {
    const base = 1 << ((opcode >> 8) & 7);
    return !(opcode & base) || !(opcode & (base - 1));
  }
  if (within(opcode, 0xb640, 0xb67f)) return (opcode & 0xffef) === 0xb662;
  return opcode !== 0x44ff && ![0xbf10, 0xbf20, 0xbf30].includes(opcode) && opcode >> 8 !== 0xdf;
}

function makeCases(random) {
  const encodings = Array.from({ length: 0xe800 }, (_, opcode) => [opcode]).filter(([opcode]) =>
    comparable(opcode),
  );
  // The two-register arithmetic has few encodings and many corners.
  for (let i = 0; i < 20_000; i++) encodings.push([0x4000 | random.below(0x400)]);
  for (let i = 0; i < 500; i++) {
    encodings.push([0xf000 | random.below(0x800), 0xd000 | (random.word() & 0x2fff)]); // BL
    encodings.push([0xf380 | random.below(13), 0x8800 | random.below(4)]); // MSR to the flags
    encodings.push([0xf3ef, 0x8000 | (random.below(13) << 8) | random.pick([0, 1, 2, 3, 5, 6, 7, 8, 20])]); // MRS
  }
  const flash = new Uint16Array(4 * encodings.length + 0x400).map(() => random.word());
  const cases = encodings.map((halves, index) => {
    const [opcode] = halves;
    const at = 4 * index + random.below(2);
    flash.set(halves, at);
    const registers = Array.from({ length: 16 }, () =>
      random.chance(2) ? random.pick(EDGES) : random.word(),
    );
    const address = (unit) => SRAM_BASE + 0x200 + unit * random.below(0x100);
    const [n, m] = [(opcode >> 3) & 7, (opcode >> 6) & 7];
    if (within(opcode, 0x5000, 0x5fff)) {
      registers[m] = (4 * random.below(64) - 128) >>> 0;
      registers[n] = address(4) / (n === m ? 2 : 1);
    } else if (within(opcode, 0x6000, 0x8fff)) {
      registers[n] = address([4, 1, 2][(opcode >> 12) - 6]);
    } else if (opcode >> 12 === 0xc) {
      registers[(opcode >> 8) & 7] = address(4);
    }
    if (within(opcode, 0x4700, 0x47ff)) registers[(opcode >> 3) & 15] = (random.word() | 1) >>> 0;
    // Unicorn would keep ARMv7's Q flag.
    if (within(opcode, 0xf380, 0xf38f)) registers[opcode & 15] = (registers[opcode & 15] & ~(1 << 27)) >>> 0;
    registers[13] = address(4);
    registers[15] = FLASH_BASE + 2 * at;
    return { halves, registers, flags: (random.word() & 0xf0000000) >>> 0 };
  });
  return { flash: new Uint8Array(flash.buffer), cases };
}

test.each(Array.from({ length: Number(process.env.UNICORN_ROUNDS ?? 1) }, (_, round) => round))(
  'every Thumb encoding does what it does on Unicorn, round %i',
  (round) => {
    const random = seeded(2040 + round);
    const { flash, cases } = makeCases(random);
    const data = Uint8Array.from({ length: DATA_SIZE }, (_, at) => random.word() | Number(at % 4 === 0)); // Odd, for POP PC.
    const input = JSON.stringify({
      flashBase: FLASH_BASE,
      dataBase: SRAM_BASE,
      flash: [...flash],
      data: [...data],
      cases,
    });
    const script = fileURLToPath(new URL('unicorn_oracle.py', import.meta.url));
    const python = process.env.UNICORN_PYTHON ?? '/usr/bin/python3';
    const expected = JSON.parse(execFileSync(python, [script], { input, maxBuffer: 1 << 28 }).toString());

    const { chip, faults, runCycles, start } = bareChip({ engine: 'reference' });
    chip.load(FLASH_BASE, flash);
    const core = start(0);
    const { r } = core;
    let ran = false;
    const differences = cases.flatMap(({ halves, registers, flags }, index) => {
      if (ran) start(0);
      chip.memory.sram.set(data);
      r.set(registers);
      writeFlags(r, flags);
      faults.length = 0;
      // Straight to the interpreter, with no room for a second instruction.
      core.attention = false;
      chip.scheduler.horizon = 0;
      interpret(core, core.port, chip.scheduler);
      const ours = {
        registers: Array.from(r.subarray(0, 16), (value) => value >>> 0),
        flags: readFlags(r) >>> 0,
        memory: crc32(chip.memory.sram.subarray(0, DATA_SIZE)),
      };
      ran = core.attention;
      if (ran) runCycles(1);
      const faulted = faults[0]?.registers[15] === registers[15] && ours.registers[15] === registers[15];
      const theirs = expected[index];
      // The low bits of SP do not exist on the real core, but QEMU's do.
      if (theirs !== 'fault') theirs.registers[13] = (theirs.registers[13] & ~3) >>> 0;
      const same = JSON.stringify(faulted ? 'fault' : ours) === JSON.stringify(theirs);
      return same
        ? []
        : [{ code: halves.map((half) => half.toString(16)).join(' '), registers, faulted, ours, theirs }];
    });
    expect(
      differences
        .map(({ code }) => code)
        .slice(0, 100)
        .join(),
      JSON.stringify(differences[0]),
    ).toBe('');
    expect(expected.filter((result) => result !== 'fault').length).toBeGreaterThan(70_000);
  },
);
