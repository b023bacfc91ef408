// Expected values are worked from the RP2040 datasheet; each test names its section.
import { expect, test } from 'vitest';
import { assemble } from '../../../pioasm/src';
import {
  configureMachine,
  execute,
  GpioFunction,
  loadProgram,
  PioRegister,
  presetPin,
  startMachine,
} from '../../src';
import { Cell } from '../../../emulator/src/blocks/pio/datapath';
import { bareChip } from '../cpu/bare';

const [FSTAT, FDEBUG, FLEVEL, IRQ, PADOE, INTR, INTE0, EXECCTRL] = [
  0x4, 0x8, 0xc, 0x30, 0x40, 0x128, 0x12c, 0xcc,
];
const TXSTALL = 1 << 24;

/** Starts one machine for each `[source, config]`, together. GP0 to GP3 are outputs. */
function bench(...machines) {
  const { chip, runCycles } = bareChip();
  const [pio] = chip.pio;
  for (let pin = 0; pin < 4; pin++) {
    presetPin(pio, 0, pin, false, true);
    chip.selectFunction(pin, GpioFunction.PIO0);
  }
  let offset = 0;
  machines.forEach(([source, config], sm) => {
    const { programs, diagnostics } = assemble(`.program test\n${source.replaceAll('; ', '\n')}`);
    expect(diagnostics).toEqual([]);
    const { words, wrap, wrapTarget, sideSet } = programs[0];
    loadProgram(pio, words, offset);
    configureMachine(pio, sm, {
      ...{ wrapBottom: offset + wrapTarget, wrapTop: offset + wrap, setCount: 1, outCount: 1 },
      ...(sideSet && {
        sideSetBits: sideSet.pinCount + sideSet.optional,
        sideSetOptional: sideSet.optional,
        sideSetPindirs: sideSet.pindirs,
      }),
      ...config,
    });
    startMachine(pio, sm, offset);
    offset += words.length;
  });
  const sample = (cycles, read) =>
    Array.from({ length: cycles }, () => {
      runCycles(1);
      return read().toString(16);
    }).join('');
  return {
    ...{ chip, pio, runCycles, sample },
    /** GP0 to GP3 after each cycle, as hex digits. */
    wave: (cycles) => sample(cycles, () => chip.gpio.levels & 15),
    put: (...words) => words.forEach((word) => pio.write(PioRegister.TXF0, word | 0)),
    get: () => pio.read(PioRegister.RXF0) >>> 0,
    cell: (cell) => pio.machines[0].cells[cell] >>> 0,
  };
}

test('delays add cycles, and wrap adds none (3.5.2)', () => {
  expect(bench(['set pins, 1 [2]; set pins, 0']).wave(9)).toBe('111011101');
});

test('a divider of 2.5 alternates 2 and 3 cycles (3.5.5)', () => {
  expect(bench(['set pins, 1; set pins, 0', { divider256: 640 }]).wave(11)).toBe('11000110001');
});

test('a divider of 0 is 65536 (SMx_CLKDIV)', () => {
  const { runCycles, wave } = bench(['set pins, 1; set pins, 0', { divider256: 0 }]);
  runCycles(65535);
  expect(wave(2)).toBe('10');
});

test('jmp pin tests JMP_PIN, whatever IN_BASE is (3.4.2)', () => {
  const { chip, wave } = bench(['low: jmp pin high; jmp low; high: set pins, 1', { jmpPin: 9, inBase: 5 }]);
  for (const pin of [5, 14]) chip.gpio.setExternal(pin, 'high');
  expect(wave(8)).toBe('00000000');
  chip.gpio.setExternal(9, 'high');
  expect(wave(8)).toMatch(/1$/);
});

test.each([
  ['::', 0x80000002, 0x40000001],
  ['::', 0x00000001, 0x80000000],
  ['~', 0x80000001, 0x7ffffffe],
  ['~', 0, 0xffffffff],
])('mov with %s of %i (3.4.8)', (operation, input, output) => {
  const { put, get, runCycles } = bench([`pull; mov isr, ${operation}osr; push`]);
  put(input);
  runCycles(3);
  expect(get()).toBe(output);
});

test('x != y compares equal words with the top bit set as equal', () => {
  const { put, wave } = bench(['pull; mov x, osr; mov y, ~null; jmp x!=y end; set pins, 1; end: jmp end']);
  put(0xffffffff);
  expect(wave(6)).toBe('000011');
});

test('optional side-set leaves the pin alone when absent (3.5.1)', () => {
  expect(bench(['.side_set 2 opt; nop side 3; nop [1]; nop side 1; nop; nop side 0']).wave(7)).toBe(
    '3331103',
  );
});

test('pindirs side-set drives directions and not levels (3.5.1)', () => {
  const { pio, sample } = bench(['.side_set 1 opt pindirs; set pins, 1 side 0; nop; nop side 1']);
  expect(sample(4, () => pio.read(PADOE) & 1)).toBe('0010');
  expect(pio.read(PADOE - 4) & 1).toBe(1);
});

test('side-set happens as a stall begins, and the delay after it ends (3.2.4)', () => {
  const { put, wave } = bench(['.side_set 1; pull side 1 [2]; nop side 0']);
  expect(wave(5)).toBe('11111');
  put(0);
  expect(wave(5)).toBe('11101');
});

test('side-set beats set, and a higher machine beats a lower (3.5.6.1)', () => {
  expect(bench(['.side_set 1; set pins, 1 side 0; set pins, 0 side 1']).wave(4)).toBe('0101');
  expect(bench(['set pins, 1'], ['set pins, 0 [1]']).wave(4)).toBe('0101');
});

test('OUT_STICKY takes a pin back, and the inline enable gives it up (SMx_EXECCTRL)', () => {
  expect(bench(['set pins, 1 [31]', { outSticky: true }], ['nop [1]; set pins, 0 [31]']).wave(5)).toBe(
    '11011',
  );
  const { put, wave } = bench(
    ['out pins, 2 [1]', { autopull: true, outSticky: true, outEnableBit: 1 }],
    ['nop'],
  );
  put(0b10_00_11);
  expect(wave(7)).toBe('0111100');
});

test.each([
  ['in null, 7; mov isr, x', Cell.IsrCount, 0],
  ['in null, 7; out isr, 5', Cell.IsrCount, 5],
  ['in null, 20; in null, 20', Cell.IsrCount, 32],
  ['nop; mov osr, x', Cell.OsrCount, 0],
  ['pull noblock; out null, 9', Cell.OsrCount, 9],
  ['nop; nop', Cell.OsrCount, 32],
])('shift counters after %s (3.2.3.3)', (source, counter, count) => {
  const { runCycles, cell } = bench([source]);
  runCycles(2);
  expect(cell(counter)).toBe(count);
});

test('autopull stalls once on the first word, and never while data keeps coming (3.5.4.2)', () => {
  const { put, wave } = bench(['out pins, 4', { autopull: true, pullThreshold: 8, outCount: 4 }]);
  put(0x21, 0x43, 0x65);
  expect(wave(9)).toBe('012345666');
});

test('autopush stalls on a full FIFO; push noblock drops the word; both set RXSTALL (3.4.6, 3.5.4.1)', () => {
  for (const [source, config, pc] of [
    ['in null, 8; nop', { autopush: true, pushThreshold: 8 }, 0],
    ['push noblock; nop', {}, 1],
  ]) {
    const { pio, runCycles } = bench([source, config]);
    runCycles(8);
    expect(pio.read(FDEBUG)).toBe(0);
    runCycles(1);
    expect([pio.read(FDEBUG), pio.read(FLEVEL), pio.machines[0].pc]).toEqual([1, 0x40, pc]);
  }
});

test('TXSTALL comes back for as long as the machine is stalled (FDEBUG)', () => {
  const { pio, put, runCycles } = bench(['pull; end: jmp end']);
  runCycles(100);
  pio.write(FDEBUG, TXSTALL);
  runCycles(1);
  expect(pio.read(FDEBUG)).toBe(TXSTALL);
  put(1);
  pio.write(FDEBUG, TXSTALL);
  runCycles(100);
  expect(pio.read(FDEBUG)).toBe(0);
});

test('a joined FIFO holds 8, and the other is both full and empty (3.5.3)', () => {
  const { pio, put } = bench(['nop', { joinTx: true }]);
  put(1, 2, 3, 4, 5, 6, 7, 8);
  expect([pio.read(FLEVEL), pio.read(FSTAT) & 0x01010101, pio.read(FDEBUG)]).toEqual([8, 0x00010101, 0]);
  put(9);
  expect(pio.read(FDEBUG)).toBe(1 << 16);
});

test('INTR shows FIFO levels and the low four IRQ flags, and reaches the NVIC (3.7)', () => {
  const { chip, pio, put, runCycles } = bench(['push; irq 2; irq 5; end: jmp end']);
  pio.write(INTE0, 0x400);
  expect([pio.read(INTR), chip.cores[0].nvic.pendingIrqs & (1 << 7)]).toEqual([0x0f0, 0]);
  put(1, 2, 3, 4);
  runCycles(4);
  expect([pio.read(INTR), pio.read(IRQ), chip.cores[0].nvic.pendingIrqs & (1 << 7)]).toEqual([
    0x4e1,
    0x24,
    1 << 7,
  ]);
});

test('an IRQ flag is seen in the next cycle, and rel adds the machine number (3.4.9)', () => {
  const { wave } = bench(
    ['wait 1 irq 4; set pins, 1; end: jmp end'],
    ['nop; irq wait 7 rel; set pins, 1', { setBase: 1 }],
  );
  expect(wave(6)).toBe('000133');
});

test.each([
  [0, '111113'],
  [1, '111333'],
])('the input synchroniser adds two cycles unless bypassed (3.5.6.3): bypass %i', (bypass, expected) => {
  const { pio, wave } = bench(['set pins, 1'], ['wait 1 gpio 0; set pins, 1', { setBase: 1 }]);
  pio.write(PioRegister.INPUT_SYNC_BYPASS, bypass);
  expect(wave(6)).toBe(expected);
});

// The words are those that the chip's designer gives in raspberrypi/pico-feedback, "No timing information for PIO".
test.each([
  [0, 0xfff00000],
  [1, 0xfffc0000],
])('a machine sees its own pin four cycles late, or two with bypass (3.5.6.1): bypass %i', (bypass, word) => {
  const samples = (level) => Array(16).fill(`in pins, 1 side ${level}`).join('; ');
  const { pio, wave } = bench([`.side_set 1; ${samples(0)}; ${samples(1)}`, { autopush: true }]);
  pio.write(PioRegister.INPUT_SYNC_BYPASS, bypass);
  wave(33);
  expect(pio.read(PioRegister.RXF0) >>> 0).toBe(word);
});

test('out exec takes a cycle, drops its own delay, and keeps that of what it runs (3.4.5)', () => {
  const { put, wave } = bench(['pull; out exec, 16 [7]; set pins, 0']);
  put(0xe101); // set pins, 1 [1]
  expect(wave(6)).toBe('001100');
});

test.each(['out exec, 16', 'mov exec, osr'])(
  'an instruction that comes from %s reads the pins (3.4.5, 3.4.8)',
  (exec) => {
    const { chip, put, wave, runCycles } = bench([`pull; ${exec}; set pins, 1`]);
    put(0x2085); // wait 1 gpio 5
    expect(wave(8)).toBe('00000000');
    chip.gpio.setExternal(5, 'high');
    runCycles(8);
    expect(wave(1)).toBe('1');
  },
);

test('a forced instruction runs while disabled, and a stalled one shows in EXEC_STALLED (3.5.7)', () => {
  const { chip, pio, wave, runCycles } = bench(['set pins, 0']);
  pio.write(PioRegister.CTRL, 0);
  execute(pio, 0, 0xe001); // set pins, 1
  execute(pio, 0, 0x2085); // wait 1 gpio 5
  pio.write(PioRegister.CTRL, 1);
  expect([wave(4), pio.read(EXECCTRL) < 0]).toEqual(['1111', true]);
  chip.gpio.setExternal(5, 'high');
  runCycles(5);
  expect([wave(1), pio.read(EXECCTRL) < 0]).toEqual(['0', false]);
});
