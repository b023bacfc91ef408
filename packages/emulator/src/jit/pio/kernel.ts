/**
 * A kernel: one WebAssembly function that runs all the PIO blocks, the DMA channels that feed them and the PWM outputs
 * that they may read, from one busy cycle to the next, in the scheduler's order. If it has stopped only
 * for the limit, it can be called again to go on.
 */
import { PioOp } from '@pico-playground/isa';
import type { Chip } from '../../chip';
import { Mask } from '../../blocks/dma/dma';
import { Batchable } from '../../blocks/gpio/gpio';
import { Outcome } from '../../blocks/pio/datapath';
import type { Pio } from '../../blocks/pio/pio';
import { Shared } from '../../blocks/pio/shared';
import { DIRECT_LATENCY, SYNCHRONISED_LATENCY } from '../../blocks/pio/synchroniser';
import { LOG_CAPACITY } from '../edge-log';
import {
  add,
  and,
  block,
  call,
  cell,
  type Code,
  eq,
  gt,
  isZero,
  jumpIf,
  type Label,
  load,
  load8,
  LOADS,
  Locals,
  loop,
  lt,
  mul,
  ne,
  not,
  offsetOf,
  or,
  returns,
  select,
  shl,
  shr,
  store,
  STORES,
  sub,
  type Value,
  type Variable,
  when,
  xor,
} from '../wasm/code';
import type { FunctionSource } from '../wasm/module';
import { fifoCode } from './fifo-code';
import { MachineCode } from './machine-code';
import {
  fifoEvent,
  flagEvent,
  type KernelShape,
  type KernelWords,
  NEVER,
  type StreamShape,
  StreamWord,
  WaveformWord,
  Word,
} from './shape';

/** The one import: (cycle, block) → the new limit. It flushes the log, and then drives the block's pins. */
const PUBLISH = 0;
const REPLICATE: Record<number, number> = { 1: 0x01010101, 2: 0x00010001, 4: 1 };

export function translateKernel(
  shape: KernelShape,
  chip: Chip,
  given: KernelWords,
  tags: Uint8Array,
): FunctionSource {
  const { log } = given;
  const maxChangesPerCycle = given.waveforms.length + chip.pio.length;
  const locals = new Locals();
  const [now, next, limit, steps, data, ready, inputs, logged] = Array.from({ length: 8 }, () =>
    locals.next(),
  );
  const history = Array.from({ length: SYNCHRONISED_LATENCY }, () => locals.next());
  const [direct, synchronised] = [DIRECT_LATENCY, SYNCHRONISED_LATENCY].map((age) => history[age - 1].get);
  const word = (index: Word): Variable => cell(given.words, index);
  // These change seldom, and the processor has too few registers for all.
  const [events, toggled, repeated] = [Word.Events, Word.Toggled, Word.Repeated].map(word);
  const logCount = cell(log.length, 0);
  const [exit, again] = [Symbol(), Symbol()];
  const kept: [Variable, Variable][] = [
    [now, word(Word.Last)],
    [inputs, word(Word.Inputs)],
    [steps, word(Word.Steps)],
    [logged, logCount],
    ...history.map((local, age): [Variable, Variable] => [local, word(Word.History + age)]),
  ];

  const publish = (number: number): Code[] => [
    logCount.set(logged.get),
    limit.set(call(PUBLISH, now.get, number)),
    logged.set(0),
    inputs.set(word(Word.Inputs).get),
  ];
  const logChange = (changed: Value): Code[] => [
    shape.edges === 'unobserved'
      ? // The first change of a pin leaves it in `toggled`, where the second finds it.
        [repeated.set(or(repeated.get, and(toggled.get, changed))), toggled.set(xor(toggled.get, changed))]
      : [
          store(offsetOf(log.cycles), now.get, shl(logged.get, 2)),
          store(offsetOf(log.changes), changed, shl(logged.get, 2)),
          logged.set(add(logged.get, 1)),
        ],
    shape.followsInputs ? inputs.set(xor(inputs.get, and(changed, word(Word.Seen).get))) : [],
  ];

  const machines: MachineCode[] = [];
  const runBlock = (pio: Pio): Code => {
    const [levels, directions, irqSet, irqClear] = Array.from({ length: 4 }, () => locals.next());
    const shared = (index: Shared): Variable => cell(pio.shared.cells, index);
    const bypass = shared(Shared.SyncBypass).get;
    const around = {
      ...{ pio, now, events, data, levels, directions, irqSet, irqClear },
      inputs: or(and(synchronised, not(bypass)), and(direct, bypass)),
      inputsSettled: isZero(
        history
          .slice(1)
          .map((older): Value => xor(older.get, history[0].get))
          .reduce((a, b) => or(a, b)),
      ),
    };
    const own = shape.machines.flatMap((machine, index) =>
      machine.block === pio.number
        ? new MachineCode(machine, given.machines[index], around, locals, shape.machines.length <= 2)
        : [],
    );
    if (own.length === 0) return [];
    machines.push(...own);

    const flags = shared(Shared.IrqFlags);
    const updateFlags = when(or(irqSet.get, irqClear.get), [
      data.set(or(and(flags.get, not(irqClear.get)), irqSet.get)),
      [irqSet.set(0), irqClear.set(0)],
      when(ne(data.get, flags.get), [
        flags.set(data.get),
        events.set(or(events.get, flagEvent(pio.number))),
        own.map((machine) => machine.wakeFrom(Outcome.IrqWait, Outcome.WaitIrq)),
      ]),
    ]);
    const selected = cell(chip.gpio.functionPins, pio.description.funcsel).get;
    const batchable = cell(chip.gpio.batchable, Batchable.PinsButForPio).get;
    const turned = xor(directions.get, shared(Shared.Directions).get);
    const immediate = or(and(data.get, not(batchable)), turned);
    const turns = own.map((machine) => machine.step());
    const drivesPins = own.some((machine) => machine.drivesPins);
    const logged = when(data.get, logChange(data.get));
    const announce = [shared(Shared.Directions).set(directions.get), publish(pio.number)];
    const updatePins = [
      data.set(and(xor(levels.get, shared(Shared.Levels).get), selected)),
      shared(Shared.Levels).set(levels.get),
      shape.edges === 'immediate' ? when(immediate, announce, logged) : logged,
    ];
    return [
      drivesPins
        ? [levels.set(shared(Shared.Levels).get), directions.set(shared(Shared.Directions).get)]
        : [],
      turns,
      own.some((machine) => machine.uses(PioOp.Irq) || machine.uses(PioOp.Wait)) ? updateFlags : [],
      drivesPins ? updatePins : [],
    ];
  };
  const blocks = chip.pio.map(runBlock);

  const waveforms = given.waveforms.slice(0, shape.waveforms).map((words) => {
    const [due, at] = [locals.next(), cell(words, WaveformWord.At)];
    const edges = offsetOf(words, WaveformWord.Edges);
    kept.push([due, cell(words, WaveformWord.First)]);
    const step = when(eq(due.get, now.get), [
      logChange(load(edges, at.get)),
      due.set(add(now.get, load(edges + 4, at.get))),
      at.set(select(eq(add(at.get, 8), cell(words, WaveformWord.Length).get), 0, add(at.get, 8))),
    ]);
    return { due, step };
  });

  const streams = shape.streams.map((stream, index) => {
    const machine = machines.find(({ shape: { block, sm } }) => block === stream.block && sm === stream.sm)!;
    return streamCode(stream, given.streams[index], { chip, tags, data, events, exit, due: machine.due });
  });
  /** Passes one cycle. */
  const age = (newest: Value): Code[] =>
    history.map((local, index) => local.set(index === 0 ? newest : history[index - 1].get)).reverse();
  /** Passes the idle cycles before the next busy one, as many as make a difference. */
  const ageIdle = (passed: number): Code =>
    passed === history.length
      ? []
      : when(gt(sub(next.get, now.get), passed), [age(history[0].get), ageIdle(passed + 1)]);
  const dues = [...machines, ...waveforms].map(({ due }) => due.get);
  const runsEveryCycle = shape.machines.some((machine) => machine.runsEveryCycle);
  const findNext = runsEveryCycle
    ? next.set(add(now.get, 1))
    : [next.set(dues[0]), dues.slice(1).map((due) => next.set(select(lt(due, next.get), due, next.get)))];
  kept.push(...machines.flatMap((machine) => machine.kept));

  const cycle = [
    // Everything that can end the batch before this cycle comes first.
    machines.map((machine) => (machine.shape.exits ? jumpIf(machine.reachesExit(next.get), exit) : [])),
    when(ready.get, [
      jumpIf(and(ready.get, sub(ready.get, 1)), exit),
      streams.map(({ transfer }, index) => when(eq(ready.get, 1 << index), transfer)),
    ]),
    shape.followsInputs && !runsEveryCycle ? ageIdle(1) : [],
    now.set(next.get),
    waveforms.map(({ step }) => step),
    blocks,
    shape.followsInputs
      ? [
          when(
            ne(inputs.get, history[0].get),
            machines.map((machine) => (machine.uses(PioOp.Wait) ? machine.wakeFrom(Outcome.WaitPin) : [])),
          ),
          age(inputs.get),
        ]
      : [],
    steps.set(add(steps.get, 1)),
    shape.edges === 'unobserved' ? [] : jumpIf(gt(logged.get, LOG_CAPACITY - maxChangesPerCycle), exit),
    jumpIf(and(events.get, word(Word.ExitOn).get), exit),
    findNext,
    streams.length > 0
      ? [
          ready.set(streams.reduce<Value>((all, { wanted }, index) => or(all, shl(wanted, index)), 0)),
          when(ready.get, next.set(add(now.get, 1))),
        ]
      : [],
    jumpIf(lt(next.get, limit.get), again),
    [word(Word.Next).set(next.get), word(Word.Ready).set(ready.get)],
  ];
  const body = [
    kept.map(([local, home]) => local.set(home.get)),
    [limit.set(word(Word.Limit).get), next.set(word(Word.Next).get), word(Word.Next).set(NEVER)],
    streams.length > 0 ? ready.set(word(Word.Ready).get) : [],
    block(exit, loop(again, cycle)),
    kept.map(([local, home]) => home.set(local.get)),
    returns(0),
  ];
  return { parameters: 0, locals: locals.count, body };
}

interface StreamSurroundings {
  chip: Chip;
  tags: Uint8Array;
  data: Variable;
  events: Variable;
  /** Its state machine's. */
  due: Variable;
  exit: Label;
}

/** Only the transfers of a steady stream. One that would wake the machine, or is the last, ends the batch instead. */
function streamCode(
  { block, sm, transmit, size }: StreamShape,
  words: Int32Array,
  { chip, tags, data, events, due, exit }: StreamSurroundings,
): { wanted: Code[]; transfer: Code[] } {
  const machine = chip.pio[block].machines[sm];
  const fifo = fifoCode(transmit ? machine.tx : machine.rx);
  const word = (index: StreamWord): Variable => cell(words, index);
  const [address, ring, room, highBit] = [
    StreamWord.Address,
    StreamWord.Ring,
    StreamWord.Room,
    StreamWord.HighBit,
  ].map(word);
  const [served, lowTurn] = [Mask.Served, Mask.LowTurn].map((index) => cell(chip.dma.masks, index));
  const offset = add(address.get, word(StreamWord.Bias).get);
  const transfer = [
    jumpIf(or(isZero(room.get), transmit ? fifo.empty : eq(due.get, NEVER)), exit),
    jumpIf(and(load8(tags.byteOffset, shr(offset, 2)), word(StreamWord.Claims).get), exit),
    transmit
      ? fifo.push(mul(LOADS[size](0, offset), REPLICATE[size]))
      : [fifo.popInto(data), STORES[size](0, shr(data.get, word(StreamWord.LaneShift).get), offset)],
    address.set(
      or(and(address.get, not(ring.get)), and(add(address.get, word(StreamWord.Step).get), ring.get)),
    ),
    room.set(sub(room.get, 1)),
    events.set(or(events.get, fifoEvent(block, sm))),
    // As the arbiter would leave things, with this channel alone asking.
    when(highBit.get, served.set(or(select(and(served.get, highBit.get), 0, served.get), highBit.get)), [
      served.set(0),
      lowTurn.set(word(StreamWord.LowTurn).get),
    ]),
  ];
  return { wanted: isZero(transmit ? fifo.full : fifo.empty), transfer };
}
