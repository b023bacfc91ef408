/** Watches the chip for breakpoints and for the ends of steps. It is no part of the simulation's state. */
import {
  type Core,
  PC,
  type Pio,
  type PioStep,
  type PioTracer,
  Priority,
  type Rp2040,
  type StallReason,
  type Task,
  type Watch,
} from '@pico-playground/rp2040';
import type { Breakpoints, CoreGoal, MachineId, Stop } from './types';

const NOWHERE: ReadonlySet<number> = new Set();

/** A place to stop: before this cycle. */
export interface Hit {
  cycle: number;
  stop: Stop;
}

export interface Search {
  /** With the lines of C among `code`. */
  breakpoints: Breakpoints;
  /** The addresses of a block that the breakpoints' lines have, a bit each. */
  lineMask?(pio: Pio): number;
  /** The start of any instruction, in or after a cycle: on one machine, or on any. */
  machine?: Partial<MachineId> & { from: number };
  core?: CoreGoal;
  /** The cycle that a step sets out to run. A breakpoint on its instruction must not stop it first. */
  shown?: MachineId & { cycle: number };
}

export function watchesPio({ breakpoints, lineMask, machine }: Search): boolean {
  return (
    Boolean(machine ?? lineMask) || Boolean(breakpoints.pio?.length) || Boolean(breakpoints.stalls?.length)
  );
}

export class Traps implements PioTracer {
  private armed: { search: Search; found(hit: Hit): void } | undefined;
  private readonly pins: Watch;
  private readonly beforePio: Task;
  private check: (() => void) | undefined;

  /** To be made before the first snapshot, which holds its watch on the pins. */
  constructor(private readonly chip: Rp2040) {
    this.pins = chip.gpio.watchLevels(0, (levels, changed) => {
      const hit = this.armed && edgeHit(this.armed.search, chip.scheduler.cycle, levels, changed);
      if (hit) this.armed?.found(hit);
    });
    // Ties go to the oldest task, so this one follows the DMA's.
    this.beforePio = chip.scheduler.task(() => this.check?.(), Priority.DMA);
  }

  /** Schedules a check within a cycle: after the cores and the DMA have had their turns, and before PIO's. */
  checkBeforePio(cycle: number, check: () => void): void {
    this.check = check;
    this.beforePio.at(cycle);
  }

  /** Runs something with the traps set. `tracer` takes their place on the PIO blocks, and must pass steps on. */
  during(search: Search, found: (hit: Hit) => void, run: () => void, tracer?: PioTracer): void {
    const { cores, pio: blocks } = this.chip;
    this.armed = { search, found };
    this.pins.setMask(search.breakpoints.edges?.reduce((mask, { pin }) => mask | (1 << pin), 0) ?? 0);
    for (const core of cores) this.watchCore(core, search, found);
    const before = blocks[0].tracer;
    for (const pio of blocks) pio.tracer = tracer ?? (watchesPio(search) ? this : undefined);
    run();
    for (const pio of blocks) pio.tracer = before;
    for (const core of cores) core.watch = undefined;
    this.armed = undefined;
  }

  /**
   * Runs up to the first thing found after a cycle. That is mostly known only once its cycle is under way, so the run
   * may end one cycle past it. What a machine does next is foreseen, which the built-in Python depends on.
   */
  runToFirst(
    search: Search,
    after: number,
    run: (limit: number) => void,
    tracer?: PioTracer,
  ): Hit | undefined {
    const { scheduler } = this.chip;
    let first: Hit | undefined;
    const found = (hit: Hit): void => {
      if (hit.cycle <= after || (first && first.cycle <= hit.cycle)) return;
      first = hit;
      scheduler.stop();
    };
    const next = this.nextStart(search, after);
    if (next?.cycle === scheduler.cycle) return next;
    this.during(search, found, () => run(next?.cycle ?? Infinity), tracer);
    if (first) return first;
    const starting = this.nextStart(search, after);
    return starting?.cycle === scheduler.cycle ? starting : undefined;
  }

  stepped(step: PioStep): void {
    if (!this.armed) return;
    const { search, found } = this.armed;
    for (const hit of this.hitsOf(search, step)) found(hit);
    const cycle = this.startOf(search, step, step.cycle)?.cycle ?? Infinity;
    if (cycle !== Infinity) this.chip.scheduler.stopBefore(cycle);
  }

  changed(): void {}

  /** What a step is found as, but for the edges that it made. */
  hitsOf(search: Search, step: PioStep): Hit[] {
    const { pio, sm, cycle, stall, stalledBefore, origin, address } = step;
    const hits: Hit[] = [];
    const starts = !stalledBefore && origin !== 'forced';
    const stop = starts && this.startStop(search, step, cycle, origin === 'memory' ? address : undefined);
    if (stop) hits.push({ cycle, stop });
    if (
      waits(stall) &&
      !waits(stalledBefore) &&
      search.breakpoints.stalls?.some((each) => isSame(each, step))
    )
      hits.push({ cycle: cycle + 1, stop: { reason: 'stall', pio, sm, stall } });
    return hits;
  }

  private nextStart(search: Search, after: number): Hit | undefined {
    if (!watchesPio(search)) return undefined;
    let first: Hit | undefined;
    for (const { number: pio, machines } of this.chip.pio) {
      for (const { number: sm } of machines) {
        const hit = this.startOf(search, { pio, sm }, this.chip.scheduler.cycle);
        if (hit && hit.cycle > after && hit.cycle < (first?.cycle ?? Infinity)) first = hit;
      }
    }
    return first;
  }

  /** What a machine's next instruction will be found as, if nothing comes between. */
  private startOf(search: Search, id: MachineId, from: number): Hit | undefined {
    const machine = this.chip.pio[id.pio].machines[id.sm];
    const cycle = machine.startFrom(from);
    if (cycle === Infinity) return undefined;
    const stop = this.startStop(search, id, cycle, machine.runsFromMemory ? machine.pc : undefined);
    return stop && { cycle, stop };
  }

  private startStop(
    search: Search,
    id: MachineId,
    cycle: number,
    address: number | undefined,
  ): Stop | undefined {
    const { machine, breakpoints, lineMask, shown } = search;
    const { pio, sm } = id;
    if (address !== undefined && !(shown?.cycle === cycle && isSame(shown, id))) {
      const isSet =
        breakpoints.pio?.some((each) => each.address === address && isSame(each, id)) ||
        ((lineMask?.(this.chip.pio[pio]) ?? 0) >>> address) & 1;
      if (isSet) return { reason: 'pio-breakpoint', pio, sm, address };
    }
    return machine && cycle >= machine.from && isSame(machine, id) ? { reason: 'step' } : undefined;
  }

  private watchCore(core: Core, { breakpoints, core: anyGoal }: Search, found: (hit: Hit) => void): void {
    const goal = anyGoal?.core === core.number ? anyGoal : undefined;
    if (!goal && !breakpoints.code?.length) return core.setBreakpoints(NOWHERE);
    const set = new Set(
      breakpoints.code
        ?.filter((each) => (each.core ?? core.number) === core.number)
        .map(({ address }) => address),
    );
    const asked = goal?.addresses && new Set(goal.addresses);
    const addresses = new Set([...set, ...(asked ?? [])]);
    core.setBreakpoints(addresses);
    core.watch = {
      addresses: goal && !asked ? undefined : addresses,
      reached: ({ r, number, scheduler: { cycle } }) => {
        const address = r[PC];
        const holds = goal && (asked?.has(address) ?? true) && goal.holds(r);
        if (set.has(address)) found({ cycle, stop: { reason: 'code-breakpoint', core: number, address } });
        else if (holds) found({ cycle, stop: { reason: 'step' } });
      },
    };
  }
}

export function edgeHit(
  { breakpoints }: Search,
  cycle: number,
  levels: number,
  changed: number,
): Hit | undefined {
  for (const { pin, on } of breakpoints.edges ?? []) {
    const rising = ((levels >>> pin) & 1) === 1;
    if ((changed >>> pin) & 1 && on !== (rising ? 'falling' : 'rising'))
      return { cycle: cycle + 1, stop: { reason: 'edge', pin, rising } };
  }
  return undefined;
}

/** The one cycle that autopull can take does not count as a stall. */
function waits(stall: StallReason | undefined): stall is StallReason {
  return stall !== undefined && stall !== 'refilling';
}

function isSame(pattern: Partial<MachineId>, { pio, sm }: MachineId): boolean {
  return (pattern.pio ?? pio) === pio && (pattern.sm ?? sm) === sm;
}
