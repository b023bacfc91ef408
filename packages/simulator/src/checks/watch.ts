/** Runs one check, and keeps what its expectations will ask about. */
import { Capture, type TraceData } from '@pico-playground/analyser';
import { lowestBit } from '@pico-playground/base';
import type { CircuitFrame } from '@pico-playground/circuit';
import type { Check, Expectation } from '@pico-playground/project';
import { type ChipOptions, type Pio, type Rp2040 } from '@pico-playground/rp2040';
import type { Notice } from '../core/frame';
import type { Program } from '../core/program';
import { Simulation } from '../run/simulation';
import { type ChipState, stateOf } from './chip-state';
import { type FifoWrites, logDrivers, logFeeders, type DriverChange } from './origin-logs';
import { withStimuli } from '../run/stimulator';
import { pinsOf } from './wave';

const MAX_EDGES = 1_000_000;
const MAX_WORDS = 1_000_000;
const MAX_SERIAL_BYTES = 4_000_000;
/** Pins that are only there for the picture. */
const MAX_SHOWN_EDGES = 100_000;
/** They depend on the check alone, so every computer stamps serial text and captures alike. */
const SLICES = { fine: 500, coarse: 20 };
const LAST_ADDRESS = 31;

export interface Run {
  /** Short of the check's end after a fault, or too much to keep. */
  endNs: number;
  fault?: Notice;
  /** What there was too much of. */
  overflow?: string;
  warnings: string[];
  traces: Map<number, TraceData>;
  /** Each chunk came in the slice that ended at its time. */
  serial: { timeNs: number; bytes: Uint8Array }[];
  pushed: { timeNs: number; pio: number; sm: number; word: number }[];
  captures: { timeNs: number; capture: Capture }[];
  /** For the pins that expectations are about. */
  drivers: Map<number, DriverChange[]>;
  fed: FifoWrites[];
  /** How things stood at the end of each expectation's window. */
  moments: Map<number, { parts: CircuitFrame['parts']; instructions: number[]; chip: ChipState }>;
  /** Runs on past the check's end, to see whether what is missing is only late. */
  goOn(untilNs: number): void;
}

/** One pin's edges. When it is full, it first forgets those before `neededFromNs`. */
class EdgeLog {
  private edgesNs: number[] = [];
  private startNs = 0;
  private fullAtNs: number | undefined;

  constructor(
    private readonly pin: number,
    private initialLevel: number,
    /** Infinity if no expectation is about this pin. */
    readonly neededFromNs: number,
  ) {}

  /** False if an edge that is needed found no room. */
  add(timeNs: number): boolean {
    const needed = this.neededFromNs !== Infinity;
    if (this.edgesNs.length >= (needed ? MAX_EDGES : MAX_SHOWN_EDGES)) {
      if (needed && this.edgesNs[0] < this.neededFromNs) this.forgetEarly();
      else {
        this.fullAtNs ??= timeNs;
        return !needed;
      }
    }
    this.edgesNs.push(timeNs);
    return true;
  }

  data(endNs: number): TraceData {
    const { pin, startNs, initialLevel, fullAtNs = endNs } = this;
    return { pin, startNs, endNs: fullAtNs, initialLevel, edgesNs: Float64Array.from(this.edgesNs) };
  }

  private forgetEarly(): void {
    const count = this.edgesNs.findLastIndex((timeNs) => timeNs < this.neededFromNs) + 1;
    this.startNs = this.edgesNs[count - 1];
    this.initialLevel ^= count & 1;
    this.edgesNs = this.edgesNs.slice(count);
  }
}

function logEdges(
  { gpio, scheduler }: Rp2040,
  program: Program,
  check: Check,
  run: Run,
): Map<number, EdgeLog> {
  const driven = program.code.kind === 'pio' ? program.code.plan.flatMap(({ pins }) => pins) : [];
  const pins = new Set([
    ...check.stimuli.flatMap((stimulus) => ('pin' in stimulus ? stimulus.pin : [])),
    ...check.expect.flatMap(pinsOf),
    ...(program.analyser.pins ?? driven.map(({ pin }) => pin)),
  ]);
  const logs = new Map<number, EdgeLog>();
  const mask = [...pins].reduce((all, pin) => all | (1 << pin), 0);
  gpio.watchLevels(mask, (_, changed) => {
    for (let rest = changed & mask; rest !== 0; rest &= rest - 1) {
      if (logs.get(lowestBit(rest))?.add(scheduler.nowNs) !== false) continue;
      run.overflow ??= `edges on GP${lowestBit(rest)}`;
      scheduler.stop();
    }
  });
  for (const pin of pins) {
    const starts = check.expect.flatMap((each) => (pinsOf(each).includes(pin) ? (each.from ?? 0) : []));
    logs.set(pin, new EdgeLog(pin, (gpio.levels >>> pin) & 1, Math.min(...starts)));
  }
  return logs;
}

/** Only reads: the words stay in the RX FIFO, for whatever reads it. */
function logPushes({ pio: blocks, scheduler }: Rp2040, pio: number, run: Run): void {
  const levels = [0, 0, 0, 0];
  blocks[pio].onFifoChange((sm) => {
    const { rx } = blocks[pio].machines[sm];
    for (let index = levels[sm]; index < rx.level; index++) {
      if (run.pushed.push({ timeNs: scheduler.nowNs, pio, sm, word: rx.peek(index) >>> 0 }) < MAX_WORDS)
        continue;
      run.overflow ??= 'pushed words';
      scheduler.stop();
    }
    levels[sm] = rx.level;
  });
}

/** An empty slot reads as `jmp 0`, so a real one is told by the wrap around it. */
function instructionsIn({ instructions, machines }: Pio): number[] {
  const wraps = machines
    .map(({ config }) => config)
    .filter((each) => each.wrapBottom > 0 || each.wrapTop < LAST_ADDRESS);
  return [...instructions].filter(
    (word, address) =>
      word !== 0 || wraps.some(({ wrapBottom, wrapTop }) => address >= wrapBottom && address <= wrapTop),
  );
}

export function watch(program: Program, check: Check, options: ChipOptions): Run {
  const expects = (...types: Expectation['type'][]): boolean =>
    check.expect.some(({ type }) => types.includes(type));
  const simulation = new Simulation(withStimuli(program, check.stimuli), {
    ...options,
    analyser: expects('capture'),
    repl: false,
  });
  const { chip } = simulation;
  const limits = new Set(check.expect.flatMap(({ from = 0, to = check.for }) => [from, to]));
  const run: Run = {
    endNs: 0,
    warnings: [],
    traces: new Map(),
    serial: [],
    pushed: [],
    captures: [],
    drivers: logDrivers(chip, check.expect.flatMap(pinsOf)),
    fed: expects('feeder') ? logFeeders(simulation, limits) : [],
    moments: new Map(),
    goOn,
  };
  const logs = logEdges(chip, program, check, run);
  for (const pio of new Set(check.expect.flatMap((each) => (each.type === 'pushed' ? each.pio : [])))) {
    logPushes(chip, pio, run);
  }

  const count = expects('serial', 'capture') ? SLICES.fine : SLICES.coarse;
  let serialBytes = 0;

  function takeSlice(timeNs: number): void {
    simulation.runUntil(timeNs);
    run.endNs = Math.min(timeNs, simulation.timeNs);
    const frame = simulation.takeFrame();
    if (frame.serial.length > 0) run.serial.push({ timeNs, bytes: frame.serial });
    if ((serialBytes += frame.serial.length) > MAX_SERIAL_BYTES) run.overflow ??= 'serial characters';
    for (const chunk of frame.analyser.captures) {
      if (chunk.info.source.by !== 'firmware') continue;
      const capture = new Capture(chunk.info);
      capture.add(chunk.words);
      run.captures.push({ timeNs, capture });
    }
    for (const notice of frame.notices) {
      if (notice.severity === 'error') run.fault ??= notice;
      else if (notice.severity === 'warning')
        run.warnings.push(`${notice.message} ${notice.hint ?? ''}`.trim());
    }
    if (limits.has(timeNs)) {
      const instructions = chip.pio.flatMap(instructionsIn);
      run.moments.set(timeNs, { parts: frame.circuit.parts, instructions, chip: stateOf(chip) });
    }
  }

  function goOn(untilNs: number): void {
    const fromNs = run.endNs;
    const slices = Array.from({ length: count }, (_, index) =>
      Math.round(fromNs + ((untilNs - fromNs) * (index + 1)) / count),
    );
    const times = new Set([...(fromNs === 0 ? limits : []), ...slices]);
    for (const timeNs of [...times].sort((a, b) => a - b)) {
      if (run.fault || run.overflow) break;
      takeSlice(timeNs);
    }
    for (const [pin, log] of logs) run.traces.set(pin, log.data(run.endNs));
  }

  goOn(check.for);
  return run;
}
