import type { PioStep, PioView } from '@pico-playground/rp2040';
import type { InstructionHistory, InstructionRun, MachineId } from './types';

const MACHINES_PER_BLOCK = 4;

/** Turns the state machines' steps in a window of time into instructions, each with its stall and its delay. */
export class InstructionLog {
  private readonly runs: InstructionRun[] = [];
  /** By machine. */
  private readonly last: (InstructionRun | undefined)[] = [];

  constructor(
    public fromNs: number,
    public toNs: number,
    private readonly machines: readonly MachineId[] | undefined,
    private readonly maxRuns: number,
    private readonly nsAtCycle: (cycle: number) => number,
  ) {}

  /** Takes up the stalls and delays that are under way at the start. */
  begin(views: readonly PioView[]): void {
    for (const { pio, cycle, instructions, machines } of views) {
      for (const { sm, next, stall, pc, instruction, origin, delayPc, delay, nextTick, config } of machines) {
        if (!next || !this.wants({ pio, sm })) continue;
        const base = { pio, sm, startNs: this.fromNs, changedPins: 0 };
        if (stall) this.open({ ...base, address: pc, instruction, origin, stall, endNs: Infinity });
        if (stall || delayPc === undefined) continue;
        const endNs = this.nsAtCycle(
          Math.max(cycle, nextTick + Math.floor((delay * config.divider256) / 256)),
        );
        const owner = { address: delayPc, instruction: instructions[delayPc], origin: 'memory' } as const;
        this.open({ ...base, ...owner, doneNs: this.fromNs, delayFromNs: this.fromNs, endNs });
      }
    }
  }

  add(step: PioStep): void {
    const { pio, sm, address, instruction, origin, stall, changedPins } = step;
    const startNs = this.nsAtCycle(step.cycle);
    if (startNs >= this.toNs || !this.wants(step)) return;
    let run = this.last[MACHINES_PER_BLOCK * pio + sm];
    if (run && step.stalledBefore && run.doneNs === undefined) run.changedPins |= changedPins;
    else if (this.runs.length >= this.maxRuns) return void (this.toNs = startNs);
    else run = this.open({ pio, sm, address, instruction, origin, startNs, endNs: Infinity, changedPins });
    if (stall) {
      if (stall !== 'refilling' || !run.stall) run.stall = stall;
      return;
    }
    run.doneNs = startNs;
    run.delayFromNs = this.nsAtCycle(step.nextTick);
    run.endNs = this.nsAtCycle(step.endCycle);
  }

  get history(): InstructionHistory {
    const { fromNs, toNs, runs } = this;
    for (const run of runs) run.endNs = Math.min(run.endNs, toNs);
    return { fromNs, toNs, runs: runs.filter(({ startNs }) => startNs < toNs) };
  }

  private wants({ pio, sm }: MachineId): boolean {
    return this.machines?.some((each) => each.pio === pio && each.sm === sm) ?? true;
  }

  private open(run: InstructionRun): InstructionRun {
    const index = MACHINES_PER_BLOCK * run.pio + run.sm;
    const before = this.last[index];
    if (before) before.endNs = Math.min(before.endNs, run.startNs);
    this.runs.push(run);
    return (this.last[index] = run);
  }
}
