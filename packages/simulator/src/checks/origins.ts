/** Expectations about who does the work: what drives a pin, and what feeds a state machine. */
import { counted, listed } from '@pico-playground/base';
import { Netlist } from '@pico-playground/circuit';
import { type Check, type Diagram, type ExpectationOf } from '@pico-playground/project';
import type { DriverChange } from './origin-logs';
import type { Failure } from './verdict';
import type { Run } from './watch';
import { pinsOf, type Span, Wave, windowOf } from './wave';

const NAMES: Record<DriverChange['by'] | 'dma', string> = {
  pio: 'PIO',
  pwm: 'PWM',
  cpu: 'the processor',
  uart: 'a UART',
  spi: 'an SPI block',
  i2c: 'an I2C block',
  clock: 'a clock output',
  part: 'a part of the circuit',
  stimulus: 'the check',
  dma: 'DMA',
};

/** Who made the window's edges, leaving out the check itself. Of a pin with none, who holds it at the end. */
function driverChangesIn(run: Run, wave: Wave): DriverChange[] {
  const { pin, times, window } = wave;
  const all = run.drivers.get(pin)!;
  const first = all.findLastIndex(({ fromNs }) => fromNs <= times[0]);
  const driverChanges = all
    .slice(Math.max(0, first))
    .filter(({ fromNs, by }) => fromNs <= times.at(-1)! && by !== 'stimulus')
    .map(({ fromNs, by }) => ({ fromNs: Math.max(fromNs, times[0]), by }));
  if (driverChanges.length > 0) return driverChanges;
  const by = run.moments.get(window.toNs)?.chip.holders[pin];
  return by ? [{ fromNs: window.fromNs, by }] : [];
}

export function driver({ pin, by }: ExpectationOf<'driver'>, run: Run, wave: Wave): Failure | undefined {
  const expected = `GP${pin} driven by ${listed(
    by.map((each) => NAMES[each]),
    'or',
  )}`;
  const driverChanges = driverChangesIn(run, wave);
  if (driverChanges.length === 0) return wave.failAtRest(expected);
  const wrong = driverChanges.find((change) => !by.some((each) => each === change.by));
  if (!wrong) return undefined;
  const toNs = wave.times.find((timeNs) => timeNs > wrong.fromNs) ?? wave.window.toNs;
  return wave.fail(expected, `GP${pin} driven by ${NAMES[wrong.by]}`, { fromNs: wrong.fromNs, toNs });
}

export function feeder(wanted: ExpectationOf<'feeder'>, run: Run, window: Span): Failure | undefined {
  const { pin, pio = 0, sm = 0, by } = wanted;
  const machines =
    pin === undefined
      ? [{ pio, sm }]
      : run.moments
          .get(window.toNs)!
          .chip.machines.filter(({ outputs, connected }) => ((outputs & connected) >>> pin) & 1);
  const subject = pin === undefined ? `PIO${pio} SM${sm}` : `the state machine on GP${pin}`;
  const expected = `${subject} to get all its words from ${NAMES[by]}`;
  if (machines.length === 0) return { expected, seen: `no state machine that drives GP${pin}` };
  const writes = run.fed.filter(
    (each) =>
      each.fromNs >= window.fromNs &&
      each.fromNs < window.toNs &&
      machines.some((machine) => machine.pio === each.pio && machine.sm === each.sm),
  );
  if (writes.length === 0) return { expected, seen: 'no words', at: window };
  const wrong = writes.filter((each) => each.by !== by);
  if (wrong.length === 0) return undefined;
  const words = wrong.reduce((sum, each) => sum + each.words, 0);
  const [{ fromNs, by: other }] = wrong;
  return { expected, seen: `${counted(words, 'word')} from ${NAMES[other]}`, at: { fromNs, toNs: fromNs } };
}

/** The parts that have an output of their own on a pin. */
function outputsOn(diagram: Diagram, pin: number): string[] {
  const netlist = new Netlist(diagram);
  return [...netlist.parts].flatMap(([id, { definition }]) =>
    Object.entries(definition?.roles ?? {}).some(
      ([name, role]) => role === 'output' && netlist.gpioAt(id, name) === pin,
    )
      ? `"${id}"`
      : [],
  );
}

/** A task that does not say who is to drive a pin takes a part's wave for the program's. */
export function warnOfParts(check: Check, task: Check[], run: Run, diagram: Diagram): string[] {
  const pins = check.expect.flatMap((wanted) => {
    const window = windowOf(wanted, check);
    const judged = wanted.type === 'delay' ? [wanted.pin] : pinsOf(wanted);
    const driverChanges = judged.map((pin) => driverChangesIn(run, new Wave(run.traces.get(pin)!, window)));
    // On a bus, a part is meant to answer the chip.
    if (wanted.type === 'decoded' && driverChanges.flat().some(({ by }) => by !== 'part')) return [];
    return judged.filter((_, index) => driverChanges[index].some(({ by }) => by === 'part'));
  });
  const guarded = task.flatMap(({ expect }) =>
    expect.flatMap((each) => (each.type === 'driver' ? each.pin : [])),
  );
  return [...new Set(pins)]
    .filter((pin) => !guarded.includes(pin))
    .map((pin) => {
      const parts = listed(outputsOn(diagram, pin));
      return `GP${pin} is driven by ${NAMES.part}${parts && ` (${parts})`}, so what this check saw there may not be the program's work. To say who is to drive it, expect a "driver".`;
    });
}
