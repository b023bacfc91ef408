/** A metal contact. Each time it moves, it opens and closes 10 to 100 more times in about a millisecond, as Wokwi's does. */
import type { Task } from '@pico-playground/emulator';
import type { FlagAttribute } from '../../attributes';
import type { Attrs, Bench } from '../../part';
import { Random } from './random';

export const BOUNCE: FlagAttribute = { kind: 'flag', label: 'Bounces', default: true };

const SETTLE_NS = 1e6;
const MIN_PAIRS = 5;
const MAX_PAIRS = 50;

/** To Wokwi an empty value is the default too. */
export function bounces({ bounce }: Attrs): boolean {
  return bounce !== '0' && bounce !== 'false';
}

export class BouncingContact {
  /** Where it comes to rest. */
  closed = false;

  private readonly set: (closed: boolean) => void;
  private readonly task: Task;
  private readonly random: Random;
  private changesLeft = 0;
  private settledNs = 0;

  constructor(
    private readonly bench: Bench,
    a: string,
    b: string,
    private readonly bouncing: boolean,
  ) {
    this.set = bench.contact(a, b);
    this.random = new Random(`${bench.partId}:${b}`);
    this.task = bench.scheduler.task(() => this.change());
  }

  /** Sets it without a bounce. */
  place(closed: boolean): void {
    this.closed = closed;
    this.task.cancel();
    this.set(closed);
  }

  move(closed: boolean): void {
    if (closed === this.closed) return;
    this.closed = closed;
    const pairs = MIN_PAIRS + Math.floor(this.random.next() * (MAX_PAIRS - MIN_PAIRS + 1));
    this.changesLeft = this.bouncing ? 1 + 2 * pairs : 1;
    this.settledNs = this.bench.scheduler.nowNs + SETTLE_NS;
    this.change();
  }

  private change(): void {
    const left = --this.changesLeft;
    const { nowNs } = this.bench.scheduler;
    if (left > 0) {
      const gapNs = ((this.settledNs - nowNs) / (left + 1)) * (0.1 + 1.8 * this.random.next());
      this.task.atNs(nowNs + gapNs);
    }
    this.set(left % 2 === 0 ? this.closed : !this.closed);
  }
}
