/** Outputs that are shorted or fight, and switches that short a supply. Nothing is damaged; the user gets a warning. */
import type { Scheduler, Task } from '@pico-playground/emulator';
import type { Island, Owner, Overload } from '../network/island';
import type { Warnings } from './warnings';

/** Summed until there has been no overload for `FORGET_NS`. A brief overlap as a bus turns round does no harm. */
const WARN_AFTER_NS = 100_000;
const FORGET_NS = 100e6;
/** Closer than this to a rail, a pin is as good as wired to it. */
const NEAR_VOLTS = 0.3;
/** For one island. A faulty bus has many states, whose warnings would repeat one another. */
const MAX_WARNINGS = 8;

export class ShortWatch {
  private readonly timer: Task;
  private readonly told = new Set<Overload[]>();
  private sinceNs = NaN;
  private lastNs = 0;
  private totalNs = 0;

  constructor(
    private readonly island: Island,
    private readonly scheduler: Scheduler,
    private readonly warnings: Warnings,
  ) {
    this.timer = scheduler.task(() => this.tell());
    island.onOverload = () => this.follow();
  }

  private follow(): void {
    const { overloads } = this.island;
    const { nowNs } = this.scheduler;
    if (!Number.isNaN(this.sinceNs)) this.totalNs += nowNs - this.sinceNs;
    else if (nowNs - this.lastNs > FORGET_NS) this.totalNs = 0;
    this.lastNs = nowNs;
    if (overloads && !this.told.has(overloads) && this.told.size < MAX_WARNINGS) {
      this.sinceNs = nowNs;
      this.timer.atNs(nowNs + Math.max(WARN_AFTER_NS - this.totalNs, 1));
    } else if (!Number.isNaN(this.sinceNs)) {
      this.sinceNs = NaN;
      this.timer.cancel();
    }
  }

  private tell(): void {
    const overloads = this.island.overloads as Overload[];
    this.told.add(overloads);
    this.sinceNs = NaN;
    this.totalNs = 0;
    const owners = overloads.map(({ owner }) => owner);
    const pins = owners.flatMap(({ partId, pin }) => (pin === undefined ? [] : [`${partId}:${pin}`]));
    const partIds = owners.map(({ partId }) => partId);
    this.warnings.add(partIds, `short ${owners.map(nameOf).sort().join()}`, describe(overloads), pins);
  }
}

function nameOf({ partId, pin, gpio }: Owner): string {
  if (gpio !== undefined) return `GP${gpio}`;
  return pin === undefined ? partId : `${partId}:${pin}`;
}

function describe(overloads: Overload[]): string {
  const named = (kind: Overload['kind']): Overload[] =>
    overloads.filter((overload) => overload.kind === kind);
  const list = (some: Overload[]): string => some.map(({ owner }) => nameOf(owner)).join(' and ');
  const [contacts, highs, lows] = [named('contact'), named('high'), named('low')];
  if (contacts.length > 0) {
    return `Closing ${list(contacts)} shorts a supply to ground, or to another supply. Put a resistor in series, or wire one side to a GPIO instead.`;
  }
  if (highs.length > 0 && lows.length > 0) {
    return `Outputs are fighting: high from ${list(highs)}, low from ${list(lows)}, on one net. Make one of them an input, or put a resistor between them.`;
  }
  const [{ kind, volts, amps }] = overloads;
  const drives = `${list(overloads)} ${overloads.length > 1 ? 'drive' : 'drives'} ${kind}`;
  const current = `about ${Math.round(amps * 1e3)} mA`;
  if (kind === 'high' ? volts < NEAR_VOLTS : volts > 3.3 - NEAR_VOLTS) {
    const rail = kind === 'high' ? 'ground' : 'a supply';
    return `${drives} while shorted to ${rail}, and passes ${current}. Check the wiring, or make the pin an input.`;
  }
  return `${drives} into too heavy a load, and passes ${current}. Put a resistor in series.`;
}
