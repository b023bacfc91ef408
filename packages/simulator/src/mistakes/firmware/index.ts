/** The part of explaining mistakes that needs firmware's symbols and code. It is loaded only with firmware. */
import type { Fault } from '@pico-playground/rp2040';
import { programMap, type ProgramMap } from '../../source/firmware/program-map';
import type { Notice } from '../../core/frame';
import type { Program } from '../../core/program';
import type { Explainer, Explanation } from '../../core/reporter';
import type { Context, Reachability, Fix } from '../context';
import { exitReason, faultRemedy } from './faults';
import { LineWatch } from './line-watch';
import { callAddresses, placeOfCalls } from './places';
import { firmwareReachability } from './reachability';
import { StackWatch } from './stack-watch';

export class FirmwareExplainer implements Explainer {
  readonly stacks: StackWatch[];
  readonly lines: LineWatch;
  private readonly map: ProgramMap;

  constructor(
    private readonly context: Context,
    program: Program,
  ) {
    this.map = programMap(program);
    this.lines = new LineWatch(context, this.map);
    this.stacks = context.chip.cores.map((core) => new StackWatch(context, this.map, core));
    this.stacks.forEach((each, core) => (each.other = this.stacks[1 - core]));
  }

  reachability(fix: Fix): Reachability {
    return firmwareReachability(this.context.chip, this.map, fix);
  }

  /** Of the core that is running, or else of core 0. */
  calls(orIdle = false): number[] {
    const { chip } = this.context;
    const core = chip.cores.find(({ executing }) => executing);
    if (!core && !orIdle) return [];
    if (!core) chip.scheduler.sync();
    return callAddresses(chip, this.map, (core ?? chip.cores[0]).r);
  }

  placeOfCalls(calls: number[]): Notice['place'] {
    return placeOfCalls(this.map, calls);
  }

  here(): Notice['place'] {
    return this.placeOfCalls(this.calls());
  }

  fault(fault: Fault, exited: boolean): Explanation {
    const { chip } = this.context;
    const { map } = this;
    const place = placeOfCalls(map, callAddresses(chip, map, fault.registers));
    if (exited) return { place, ...exitReason(chip, map, fault) };
    const overflowed = this.stacks.findIndex(({ stack }) => stack.overflowed || stack.overlaps);
    const hint =
      overflowed < 0
        ? faultRemedy(map, fault)
        : `The likely cause is the problem with core ${overflowed}'s stack. Fix that first.`;
    return { place, hint };
  }
}
