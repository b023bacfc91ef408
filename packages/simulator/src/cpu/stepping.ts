/**
 * Steps by line. A position is the user's frames, inlined ones too. The call of an inlined function and its first
 * line have one address, so a position also says how many of the innermost frames are not entered yet.
 */
import { IPSR, PC, type Rp2040 } from '@pico-playground/rp2040';
import type { CoreGoal } from '../debug/types';
import { callStack, type OwnFrame, ownStack } from '../source/firmware/call-stack';
import type { ProgramMap } from '../source/firmware/program-map';
import { lineStarts, nextStops, sameLine } from './statements';

export type LineStep = 'into' | 'over' | 'out' | 'back';

export class Stepper {
  /** By core, and then by the address at which the last step may have ended. */
  private readonly hidden = [new Map<number, number>(), new Map<number, number>()];

  constructor(
    private readonly chip: Rp2040,
    private readonly map: ProgramMap,
  ) {}

  /** Outermost first. */
  frames(core: number): OwnFrame[] {
    const { r } = this.chip.cores[core];
    const all = this.stack(r);
    return all.slice(0, all.length - (this.hidden[core].get(r[PC] >>> 0) ?? 0));
  }

  /** Shows a core at the line of the breakpoint that it has come to. */
  showAt(core: number, depth: number): void {
    const pc = this.chip.cores[core].r[PC] >>> 0;
    this.hidden[core] = new Map([[pc, this.map.ownFrames(pc).length - 1 - depth]]);
  }

  /** Takes a step that needs no instruction to run, if this is one. */
  stepInPlace(core: number, step: LineStep): boolean {
    const pc = this.chip.cores[core].r[PC] >>> 0;
    const hidden = this.hidden[core].get(pc) ?? 0;
    const depth = this.map.ownFrames(pc).length - 1 - hidden;
    const change =
      step === 'into' && hidden > 0
        ? 1
        : step === 'back' && depth > (lineStarts(this.map).get(pc) ?? depth)
          ? -1
          : 0;
    if (change) this.showAt(core, depth + change);
    return change !== 0;
  }

  goal(core: number, step: LineStep): CoreGoal {
    const { chip, map } = this;
    const { r, nvic } = chip.cores[core];
    const from = this.frames(core);
    const exception = r[IPSR];
    const base = from.at(-1)?.base ?? 0;
    const shown = step === 'back' ? this.backTo(from) : this.onTo(from, step, r[PC] >>> 0);
    const returns = callStack(chip, map, r).filter(
      (call) => call.base > base && map.ownFrames(call.resume).length > 0,
    );
    const addresses =
      step === 'back'
        ? [...lineStarts(map).keys()]
        : [...map.stops.keys(), ...returns.slice(0, step === 'out' ? 1 : 0).map(({ resume }) => resume)];
    const ends = new Map(this.hidden[core]);
    this.hidden[core] = ends;
    return {
      core,
      backwards: step === 'back',
      addresses,
      holds: (registers) => {
        // An interrupt that comes in between is no part of the step. Out of a handler, it goes on wherever it can.
        const isInterrupted = registers[IPSR] !== exception && (exception === 0 || nvic.isActive(exception));
        if (isInterrupted && from.length > 0) return false;
        if (
          step !== 'into' &&
          registers[IPSR] === exception &&
          callStack(chip, map, registers, 1)[0].base < base
        )
          return false;
        const pc = registers[PC] >>> 0;
        const stack = this.stack(registers);
        const count = from.length === 0 ? stack.length - map.ownFrames(pc).length + 1 : shown(stack, pc);
        // A frame that has made a real call cannot be shown without it.
        if (count > 0)
          ends.set(pc, Math.max(0, Math.min(stack.length - count, map.ownFrames(pc).length - 1)));
        return count > 0;
      },
    };
  }

  private stack(registers: ArrayLike<number>): OwnFrame[] {
    return ownStack(this.map, callStack(this.chip, this.map, registers));
  }

  /** Gives how many of its frames to show at a stop where the step ends, and 0 elsewhere. */
  private onTo(from: OwnFrame[], step: LineStep, startPc: number): (stack: OwnFrame[], pc: number) => number {
    const last = from.length - 1;
    const isEndless = this.isEndless(startPc, from[last]);
    const seen = new Set([startPc]);
    return (stack, pc) => {
      // A very deep stack is cut short at its outer end, so frames are matched by where they are.
      const outer = Math.max(
        0,
        from.findIndex(({ base }) => base <= (stack[0]?.base ?? 0)),
      );
      const shift =
        Math.max(
          0,
          stack.findIndex(({ base }) => base <= from[0].base),
        ) - outer;
      const differs = from.findIndex(
        (frame, index) =>
          index >= outer &&
          !(sameLine(frame, stack[index + shift]) && frame.base === stack[index + shift].base),
      );
      if (step === 'out') {
        const isStillIn =
          differs < 0 ||
          (differs === last &&
            stack[last + shift]?.scope === from[last].scope &&
            stack[last + shift].base === from[last].base);
        return isStillIn ? 0 : Math.max(1, Math.min(differs + 1, last) + shift);
      }
      if (differs >= 0) return differs + shift + 1;
      if (step === 'into' && stack.length > from.length + shift) return from.length + shift + 1;
      return isEndless && seen.size === seen.add(pc).size ? from.length + shift : 0;
    };
  }

  private backTo(from: OwnFrame[]): (stack: OwnFrame[], pc: number) => number {
    const { base } = from.at(-1) ?? { base: 0 };
    const inlined = from.filter((frame) => frame.base === base).length;
    return (stack, pc) => {
      const own = this.map.ownFrames(pc).length;
      const depth = lineStarts(this.map).get(pc)!;
      const maxDepth = stack.at(-1)!.base === base ? inlined : own;
      return depth < maxDepth ? stack.length - own + Math.min(own, maxDepth) : 0;
    };
  }

  /** Whether a line is a loop with no way out. A step there ends after one turn. */
  private isEndless(pc: number, frame: OwnFrame | undefined): boolean {
    const { map } = this;
    const isOnLine = (stop: number): boolean =>
      !!frame && map.stops.get(stop)!.some((each) => sameLine(each, frame));
    const returns = (stop: number): boolean => map.flowAt(stop)?.get(stop)?.next.length === 0;
    return (
      map.ownFrames(pc).length > 0 &&
      nextStops(map, [pc], (stop) => isOnLine(stop) && !returns(stop)).length === 0
    );
  }
}
