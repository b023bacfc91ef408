/** Follows a part's supply, and warns of a lack of power that the wiring alone does not show. */
import type { Task } from '@pico-playground/emulator';
import type { Netlist } from '../netlist';
import { type Bench, FLOATING, type Reading, type Supply } from '../part';

/** A program may well set its pins up before it switches a part on. */
const UNPOWERED_EDGES_TO_WARN = 16;

/** The supply's pins that lead nowhere, or only to the wrong rail. */
export function missingPower(
  netlist: Netlist,
  partId: string,
  { plus, ground, parasitic }: Supply,
): string[] {
  if (parasitic && [plus, ground].every((pin) => netlist.touches(partId, pin).has('ground'))) return [];
  const fails = (pin: string, wrong: 'ground' | 'supply'): boolean => {
    const reach = netlist.reach(partId, pin);
    return reach.size === 0 || (reach.size === 1 && reach.has(wrong));
  };
  return [...(fails(plus, 'ground') ? [plus] : []), ...(fails(ground, 'supply') ? [ground] : [])];
}

export class PowerWatch implements Reading {
  value = 0;
  private readonly listeners: (() => void)[] = [];
  private readonly plus: Reading;
  private readonly ground: Reading;
  /** Whether it goes through a GPIO or a switch, and so may come and go. */
  readonly switched: boolean;
  private readonly startCheck: Task | undefined;
  private unpoweredEdges = 0;

  constructor(
    private readonly bench: Bench,
    private readonly supply: Supply,
    netlist: Netlist,
  ) {
    const { partId, scheduler } = bench;
    this.plus = bench.voltmeter(supply.plus, () => this.update());
    this.ground = bench.voltmeter(supply.ground, () => this.update());
    // The diagram's check has reported wires that are missing.
    const wired =
      missingPower(netlist, partId, supply).length === 0 &&
      !netlist.touches(partId, supply.plus).has('ground');
    const onRails =
      netlist.touches(partId, supply.plus).has('supply') &&
      netlist.touches(partId, supply.ground).has('ground');
    this.switched = wired && !onRails;
    this.startCheck = wired && onRails ? scheduler.task(() => this.value || this.warn('')) : undefined;
    this.startCheck?.atNs(scheduler.nowNs);
  }

  follow(listener?: () => void): Reading {
    if (listener) this.listeners.push(listener);
    return this;
  }

  /** An input's listener, made to notice signals that come with the power off. */
  guard(listener: (high: boolean) => void): (high: boolean) => void {
    if (!this.switched) return listener;
    return (high) => {
      if (this.value === 0 && ++this.unpoweredEdges === UNPOWERED_EDGES_TO_WARN)
        this.warn('gets signals but ');
      listener(high);
    };
  }

  private get volts(): number {
    const { plus, ground } = this;
    return plus.value === FLOATING || ground.value === FLOATING ? 0 : plus.value - ground.value;
  }

  private update(): void {
    // The leak to ground takes a few nanovolts.
    const value = this.volts >= this.supply.minVolts - 1e-3 ? 1 : 0;
    if (value === this.value) return;
    this.value = value;
    this.unpoweredEdges = 0;
    for (const listener of this.listeners) listener();
  }

  private warn(opening: string): void {
    const { plus, ground, minVolts } = this.supply;
    const advice = minVolts > 3.3 ? `Wire ${plus} to VBUS.` : 'Check what feeds it.';
    const found = `${Math.max(this.volts, 0).toFixed(1)} V between ${plus} and ${ground}`;
    this.bench.warn(
      'supply',
      `${opening}has no power: there is ${found}, and it needs ${minVolts} V. ${advice}`,
    );
  }
}
