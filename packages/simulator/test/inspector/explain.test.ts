// What each cycle does is worked out from the datasheet's sections 3.4 (instructions) and 3.5 (side-set, wrap, FIFOs).
import { assemble } from '@pico-playground/pioasm';
import {
  configureMachine,
  execute,
  GpioFunction,
  loadProgram,
  presetPin,
  Rp2040,
  startMachine,
  viewPio,
} from '@pico-playground/rp2040';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectPrograms } from '../../src/inspector';
import { assembleOne } from '../../src/inspector/assemble-one';
import { inspectBlock } from '../../src/inspector/inspection';
import { giveToChip } from '../../src/core/input';
import { checkClaims, CLAIMS } from './claims';

const OFFSET = 8;
const PINS = { outBase: 2, outCount: 1, setBase: 2, setCount: 1, sideSetBase: 3, inBase: 10, jmpPin: 10 };

/** SM1 at full speed, with GP2 to GP9 as its outputs. Instructions are a line each from line 2, split at `;`. */
function bench(text, { tx = [], hasSource = true, ...config } = {}, chip = new Rp2040()) {
  const source = `.program p\n${text.replaceAll(';', '\n')}`;
  const [{ words, wrap, wrapTarget, sideSet }] = assemble(source).programs;
  const sources = hasSource ? projectPrograms(new Map([['p.pio', source]])) : [];
  const [pio] = chip.pio;
  chip.startWithoutCores();
  loadProgram(pio, words, OFFSET);
  for (let pin = 2; pin < 10; pin++) {
    presetPin(pio, 1, pin, false, true);
    chip.selectFunction(pin, GpioFunction.PIO0);
  }
  configureMachine(pio, 1, {
    ...PINS,
    wrapBottom: OFFSET + wrapTarget,
    wrapTop: OFFSET + wrap,
    sideSetBits: sideSet ? sideSet.pinCount + Number(sideSet.optional) : 0,
    sideSetOptional: sideSet?.optional ?? false,
    sideSetPindirs: sideSet?.pindirs ?? false,
    ...config,
  });
  startMachine(pio, 1, OFFSET);
  const give = (input) => giveToChip(chip, { pio: 0, sm: 1, ...input });
  for (const word of tx) give({ type: 'push', word });
  const block = () => inspectBlock(viewPio(pio, chip.scheduler.cycle), sources, chip.gpio.levels);
  const machine = (sm = 1) => block().machines[sm];
  const step = (cycles = 1) => chip.scheduler.runUntilNs(chip.scheduler.nowNs + 8 * cycles);
  const say = (sm) => [machine(sm).explanation.subject, machine(sm).explanation.text].join(' ').trim();
  const next = () => [say(), step()][0];
  return { chip, pio, give, block, machine, step, say, next };
}

const AUTOPULL = { autopull: true, pullThreshold: 8 };

/** The program, its set-up, the cycles to skip, and the sentences of those that follow. */
// prettier-ignore
const CASES = [
  ['set pins, 1 [2]; set pins, 0', {}, 0,
    'set pins, 1 [2] drives GP2 high. Then it delays for 2 cycles.',
    'set pins, 1 [2] is in its delay: cycle 1 of 2.',
    'set pins, 1 [2] is in its delay: cycle 2 of 2.',
    'set pins, 0 drives GP2 low. Then it wraps to line 2.'],
  ['set pins, 2; set pindirs, 1; set pins, 0; nop', { setCount: 2 }, 0,
    'set pins, 2 drives GP2 low and GP3 high.',
    'set pindirs, 1 makes GP2 an output and GP3 an input.',
    'set pins, 0 drives GP2 low and GP3 low. GP3 is not an output, so it does not follow.',
    'nop only takes up a cycle. Then it wraps to line 2.'],
  ['set pins, 1; nop', { setBase: 20 }, 0, 'set pins, 1 drives GP20 high. GP20 is not connected to PIO0, so it does not follow.'],
  ['set pins, 1; nop', { setCount: 0 }, 0, 'set pins, 1 changes no pin, because the state machine has no SET pins.'],
  ['set x, 1; a: jmp x-- a; jmp !x a; jmp !y b; b: jmp x!=y c; c: jmp a', {}, 0,
    'set x, 1 sets X to 1.',
    'jmp x-- a jumps to line 3, because X is 1. X goes down to 0.',
    'jmp x-- a does not jump, because X is 0. X wraps round to 0xffffffff.',
    'jmp !x a does not jump, because X is 0xffffffff.',
    'jmp !y b jumps to line 6, because Y is 0.',
    'jmp x!=y c jumps to line 7, because X is 0xffffffff and Y is 0.',
    'jmp a jumps to line 3.'],
  ['a: jmp pin a; jmp !osre a; pull; jmp !osre a', { tx: [7], pullThreshold: 5 }, 0,
    'jmp pin a does not jump, because GP10 is low.',
    'jmp !osre a does not jump, because the OSR is empty.',
    'pull moves 0x00000007 from the TX FIFO to the OSR.',
    'jmp !osre a jumps to line 2, because the OSR has 5 bits left.'],
  ['.side_set 1; nop side 1 [1]; out x, 1 side 0', AUTOPULL, 0,
    'nop side 1 [1] only takes up a cycle. Side-set drives GP3 high. Then it delays for 1 cycle.',
    'nop side 1 [1] is in its delay: cycle 1 of 1. Side-set holds GP3 high.',
    'out x, 1 side 0 is stalled: the TX FIFO is empty. Side-set drives GP3 low.',
    'out x, 1 side 0 is stalled: the TX FIFO is empty. Side-set holds GP3 low.'],
  ['.side_set 1 opt; set pins, 0 side 1; nop; nop', { setBase: 3 }, 0,
    'set pins, 0 side 1 drives GP3 low. Side-set drives GP3 high. On GP3, side-set wins.',
    'nop only takes up a cycle.'],
  ['.side_set 2 pindirs; nop side 0; nop side 0', {}, 0, 'nop side 0 only takes up a cycle. Side-set makes GP3 and GP4 inputs.'],
  ['out pins, 6; out y, 2; out null, 4; nop', { ...AUTOPULL, outCount: 6, tx: [0x85, 0x1234] }, 0,
    'out pins, 6 is stalled: the OSR is empty. Autopull refills the OSR with 0x00000085, ready for the next cycle.',
    'out pins, 6 shifts 6 bits (0b000101) out of the OSR and drives GP2–GP7 to 0b000101.',
    'out y, 2 shifts 2 bits (0b10) out of the OSR and sets Y to 2. Autopull refills the OSR with 0x00001234.',
    'out null, 4 shifts 4 bits (0b0100) out of the OSR and keeps nothing.'],
  ['pull; out isr, 12; out pc, 5; nop', { outShiftRight: false, tx: [0xabc40000] }, 1,
    'out isr, 12 shifts 12 bits (0xabc) out of the OSR and sets the ISR to 0x00000abc.',
    'out pc, 5 shifts 5 bits (0b01000) out of the OSR and jumps to line 2.'],
  ['out x, 1; nop', {}, 0, 'out x, 1 shifts 1 bit (0) out of the OSR and sets X to 0. The OSR was already empty, and autopull is off.'],
  ['pull; out pins, 2; nop', { outEnableBit: 1, tx: [1] }, 1,
    'out pins, 2 shifts 2 bits (0b01) out of the OSR and changes no pin, because its enable bit, bit 1, is 0.'],
  ['pull; out exec, 16 [5]; nop', { tx: [0xe129] }, 1,
    'out exec, 16 [5] shifts 16 bits (0xe129) out of the OSR and has "set x, 9 [1]" run next.',
    'set x, 9 [1] sets X to 9. It came from an EXEC, not from instruction memory. Then it delays for 1 cycle.',
    'The instruction from an EXEC is in its delay: 1 cycle left.'],
  ['set x, 4; pull noblock; pull ifempty; pull', {}, 1,
    'pull noblock copies X (4) to the OSR, because the TX FIFO is empty.',
    'pull ifempty does nothing, because the OSR has 32 bits left.',
    'pull is stalled: the TX FIFO is empty.'],
  ['nop; pull; nop', { ...AUTOPULL, tx: [1, 2] }, 0,
    'nop only takes up a cycle. Autopull refills the OSR with 0x00000001.',
    'pull does nothing, because autopull is on and the OSR is full.'],
  ['pull', { joinRx: true }, 0, 'pull is stalled: there is no TX FIFO, as it is joined to the RX FIFO.'],
  ['set y, 5; in y, 3; push iffull; in pins, 3; in null, 2; nop', { autopush: true, pushThreshold: 8 }, 1,
    'in y, 3 shifts 3 bits (0b101) from Y into the ISR.',
    'push iffull does nothing, because the ISR has only 3 of its 8 bits.',
    'in pins, 3 shifts 3 bits (0b000) from GP10–GP12 into the ISR.',
    'in null, 2 shifts 2 zeros into the ISR. Autopush moves 0x05000000 to the RX FIFO and clears the ISR.'],
  ['in x, 32', { autopush: true }, 4, 'in x, 32 is stalled: autopush is due, and the RX FIFO is full.'],
  ['push; push; push; push; mov isr, ~null; push noblock; push', {}, 3,
    'push moves 0x00000000 to the RX FIFO and clears the ISR.',
    'mov isr, ~null sets the ISR to 0xffffffff.',
    'push noblock loses 0xffffffff, because the RX FIFO is full. The ISR is cleared.',
    'push is stalled: the RX FIFO is full.'],
  ['set x, 1; mov y, ::x; mov pins, !y; mov osr, status; mov x, pins; nop', { statusLevel: 1 }, 1,
    'mov y, ::x reverses the bits of X and sets Y to 0x80000000.',
    'mov pins, !y inverts Y and drives GP2 high.',
    "mov osr, status reads the status and sets the OSR to 0xffffffff. The status is all ones, as the TX FIFO's level of 0 is below 1.",
    'mov x, pins reads the pins from GP10 up and sets X to 0.'],
  ['irq 3 rel; irq 0; wait 1 irq 0; irq clear 0; wait 0 irq 0; wait 1 irq 6', {}, 0,
    'irq 3 rel raises IRQ flag 0.',
    'irq 0 raises IRQ flag 0, which is already raised.',
    'wait 1 irq 0 goes on, because IRQ flag 0 is raised. It clears the flag.',
    'irq clear 0 clears IRQ flag 0, which is already clear.',
    'wait 0 irq 0 goes on, because IRQ flag 0 is clear.',
    'wait 1 irq 6 is stalled: IRQ flag 6 is clear.'],
  ['.word 0xe060; nop', { hasSource: false }, 0, 'reserved is not an instruction of the RP2040, and does nothing here.'],
  ['.side_set 1 opt; a: jmp a side 1 [2]', { hasSource: false }, 0,
    'jmp 8 side 1 [2] jumps to address 8. Side-set drives GP3 high. Then it delays for 2 cycles.'],
];

test.each(CASES.map(([program, setup, skipped, ...sentences]) => [program, setup, skipped, sentences]))(
  'explains %s',
  (program, setup, skipped, sentences) => {
    const { step, next } = bench(program, setup);
    step(skipped);
    expect(sentences.map(next)).toEqual(sentences);
  },
);

test('a wait sees a pin only once it is through the synchroniser', () => {
  const { give, step, say } = bench('wait 1 pin 1; nop');
  expect(say()).toBe('wait 1 pin 1 is stalled: GP11 is low.');
  give({ type: 'force', pin: 11, drive: 'high' });
  expect(say()).toMatch(/^wait 1 pin 1 is stalled: GP11 reads low\. The pad is high, but/);
  step(4);
  expect(say()).toBe('wait 1 pin 1 goes on, because GP11 is high.');
});

test('irq wait stalls until its flag is cleared', () => {
  const { give, next, say } = bench('irq wait 2; nop');
  expect([next(), next()]).toEqual([
    'irq wait 2 raises IRQ flag 2, and stalls until something clears it.',
    'irq wait 2 is stalled: nothing has cleared IRQ flag 2 yet.',
  ]);
  give({ type: 'irq', flag: 2, set: false });
  expect(say()).toBe('irq wait 2 goes on, because IRQ flag 2 has been cleared.');
});

test('a machine that is off, and an instruction forced on it', () => {
  const { pio, say, machine } = bench('nop');
  expect([say(0), machine(0).isInUse]).toEqual(['SM0 is not enabled. It stands at address 0.', false]);
  execute(pio, 0, 0x80a0);
  expect(say(0)).toMatch(/^pull block is stalled: the TX FIFO is empty\. It was forced/);
});

test('memory with no source is listed as far as it is used, with the pins that it reads', () => {
  const { block, machine } = bench('.side_set 1; wait 1 gpio 20 side 1; in pins, 2 side 0 [3]', {
    hasSource: false,
  });
  expect(block().programs).toMatchObject([
    { instructions: [{ address: 8, text: 'wait 1 gpio, 20 side 1' }, { text: 'in pins, 2 side 0 [3]' }] },
  ]);
  expect(machine().pinGroups.map(({ name, pins }) => `${name} ${pins}`)).toEqual([
    'OUT 2',
    'SET 2',
    'SIDE 3',
    'IN 10,11',
    'WAIT 20',
  ]);
});

test('on random programs, what a sentence says will happen is what the chip then does', () => {
  const chip = new Rp2040();
  const word = fc.integer({ min: 0, max: 0xffff }).map((bits) => bits & 0xe1ff);
  const setup = fc.record({
    tx: fc.array(fc.integer(), { maxLength: 4 }),
    autopull: fc.boolean(),
    autopush: fc.boolean(),
    inShiftRight: fc.boolean(),
    outShiftRight: fc.boolean(),
    pullThreshold: fc.integer({ min: 1, max: 32 }),
    pushThreshold: fc.integer({ min: 1, max: 32 }),
    statusLevel: fc.nat(4),
    outCount: fc.nat(3),
  });
  const tried = new Set();
  for (const [words, config] of fc.sample(fc.tuple(fc.array(word, { minLength: 6 }), setup), {
    seed: 6,
    numRuns: 80,
  })) {
    chip.pio[0].reset();
    const text = words.map((each) => `.word ${each >> 13 ? each : each & ~28}`).join(';');
    const { block, next } = bench(text, { ...config, hasSource: false }, chip);
    for (let cycle = 0; cycle < 12; cycle++) {
      const sentence = next();
      for (const pattern of checkClaims(sentence, block(), 1)) tried.add(pattern);
    }
  }
  expect(tried.size).toBe(Object.keys(CLAIMS).length);
});

test('an instruction given by hand is assembled for the machine’s side-set', () => {
  const { config } = bench('.side_set 1; nop side 0').machine();
  const assembled = (text) => assembleOne(text, config, [['top', 30]]);
  expect(['set x, 5 side 1', 'jmp x-- top side 0', 'jmp 31 side 0', '0xa042'].map(assembled)).toEqual(
    [0xf025, 0x005e, 0x001f, 0xa042].map((word) => ({ word })),
  );
  for (const [text, error] of [
    ['set x, 5', /side/],
    ['set x, 40 side 0', /31/],
    ['jmp nowhere side 0', /nowhere/],
    ['set(x, 5)', /as in a \.pio file/],
    ['.wrap', /one instruction/],
  ])
    expect(assembled(text).error, text).toMatch(error);
});
