// The oracle is the step itself: what it leaves is compared with what the sentence said before it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../src/inspector/queries';
import { debuggerFor, Page } from '../debugging';
import { cProgram, prepareFiles } from '../run';
import { checkClaims } from './claims';

const focus = { pio: 0, sm: 0 };
const PINS = { inBase: 2, jmpPin: 2, outPins: { base: 2 }, setPins: { base: 2 } };

async function bench(files) {
  const debug = debuggerFor((await prepareFiles(files)).program);
  const machine = () => inspect(debug, focus).blocks[0].machines[0];
  return {
    debug,
    say() {
      const { subject = '', text } = machine().explanation;
      return `${subject} ${text}`;
    },
    give: (input) => debug.input({ ...focus, ...input }),
    step: (unit = 'cycle') => debug.step(unit, { focus }),
  };
}

const machines = (...setups) => ({
  'a.pio': setups.map(({ code }, sm) => `.program p${sm}\n${code.join('\n')}\n`).join(''),
  'playground.json': {
    stateMachines: setups.map((setup, sm) => ({ ...PINS, ...setup, code: undefined, sm, program: `p${sm}` })),
  },
});

test.each(['cycle', 'instruction'])(
  'after Exec at a breakpoint, a step by %s runs what is on show',
  async (unit) => {
    const { debug, say, give, step } = await bench(
      machines({ code: ['nop', 'set y, 7', 'nop'], frequencyHz: 1e6 }),
    );
    debug.setBreakpoints({ pio: [{ pio: 0, address: debug.machine().pc + 1 }] });
    debug.runTo(1e6);
    give({ type: 'exec', instruction: 0xe025 }); // set x, 5
    expect(say()).toBe('set y, 7 sets Y to 7.');
    step(unit);
    expect(debug.machine()).toMatchObject({ x: 5, y: 7 });
    debug.runTo(1e6);
    expect(debug.status.stop.reason).toBe('pio-breakpoint');
  },
);

test('an instruction from Exec that has stalled goes on at the first step after its word has come', async () => {
  const { debug, say, give, step } = await bench(machines({ code: ['nop'], frequencyHz: 1e6 }));
  give({ type: 'exec', instruction: 0x80a0 }); // pull
  give({ type: 'push', word: 9 });
  expect(say()).toMatch(/^pull block moves 0x00000009 from the TX FIFO/);
  step();
  expect(debug.machine().osr).toBe(9);
});

test('the sentence knows of what the CPU does in the same cycle, and looking leaves no trace', async () => {
  const files = cProgram(
    `pio0->instr_mem[0] = pio_encode_pull(false, true);
     pio_sm_config c = pio_get_default_sm_config(); sm_config_set_wrap(&c, 0, 0);
     pio_sm_init(pio0, 0, 0, &c); pio_sm_set_enabled(pio0, 0, true);
     busy_wait_at_least_cycles(10); for (int i = 1;; i++) { pio_sm_put(pio0, 0, i); putchar('.'); }`,
    '#include "hardware/pio.h"',
  );
  const runs = [];
  for (const looks of [true, false]) {
    const { debug, say, step } = await bench(files);
    const page = new Page();
    const sentences = new Set();
    step('instruction');
    while (debug.machine().osr === 0) {
      if (looks) sentences.add(say());
      step();
      page.add(debug.takeFrame());
    }
    if (looks)
      expect([...sentences]).toEqual([
        expect.stringMatching(/^pull block is stalled.* changes its set-up\.$/),
        'pull block is stalled: the TX FIFO is empty.',
        expect.stringMatching(/^pull block moves 0x00000001 .* changes its TX FIFO\.$/),
      ]);
    const { status } = debug;
    debug.runTo(status.timeNs + 1e6);
    page.add(debug.takeFrame());
    runs.push([status, page.serial, page.edges({ 0: 0, 1: 0 })]);
  }
  expect(runs[0]).toEqual(runs[1]);
});

test('the sentence says when another state machine wins a pin', async () => {
  const { say } = await bench(machines({ code: ['set pins, 1'] }, { code: ['set pins, 0'] }));
  expect(say()).toMatch(/drives GP2 high\. On GP2, a state machine with a higher number wins/);
});

test('whatever is done by hand, and whatever else runs, a step does what the sentence said', async () => {
  // Jumps and waits are kept to what the machines share: GP2, and IRQ flag 0.
  const word = fc.oneof(
    fc.integer({ min: 0x4000, max: 0xffff }).map((bits) => bits & 0xe1ff),
    fc.constantFrom(0x00c0, 0x2002, 0x2082, 0x20c0, 0xc000, 0xc020, 0x80a0, 0x6028, 0xa020, 0xe000, 0xe001),
  );
  const setup = fc.record({
    code: fc.array(
      word.map((bits) => `.word ${bits}`),
      { minLength: 4, maxLength: 4 },
    ),
    frequencyHz: fc.constantFrom(125e6, 50e6, 12.5e6),
    outShift: fc.record({ auto: fc.boolean() }),
    feed: fc.constantFrom(undefined, { words: [5], loop: true, pauseUs: 0.1 }),
  });
  const input = fc.oneof(
    fc.record({ type: fc.constant('exec'), instruction: word }),
    fc.record({ type: fc.constant('push'), word: fc.nat() }),
    fc.record({ type: fc.constant('irq'), flag: fc.constant(0), set: fc.boolean() }),
    fc.constantFrom('back', 'pause'),
  );
  const turns = fc.array(fc.array(input, { maxLength: 2 }), { minLength: 15, maxLength: 15 });
  const numRuns = Number(process.env.STEP_CASES ?? 12);
  for (const [first, second, script] of fc.sample(fc.tuple(setup, setup, turns), { seed: 1, numRuns })) {
    const { debug, say, give, step } = await bench(machines(first, second));
    for (const inputs of script) {
      for (const each of inputs) {
        if (each === 'back') debug.back('cycle', { focus });
        else if (each === 'pause') debug.runTo(debug.status.timeNs + 24);
        else give(each);
      }
      // This drops the future, whose inputs would be replayed.
      give({ type: 'force', pin: 20, drive: 'float' });
      const sentence = say();
      const { nextTick } = debug.machine();
      step();
      // Others may act again before the machine's following cycle, where the step ends.
      const { timeNs } = debug.status;
      debug.go({ type: 'seek', timeNs: debug.simulation.scheduler.nsAtCycle(nextTick + 1) });
      expect(debug.status.cycle).toBe(nextTick + 1);
      if (!sentence.includes('wins')) checkClaims(sentence, debug.viewPio()[0], 0);
      debug.go({ type: 'seek', timeNs });
    }
  }
});
