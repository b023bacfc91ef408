/**
 * Relays: a module with its driver, and a bare two-pole one. The contacts take milliseconds to move, and break before
 * they make. Left out: their bounce, and the coil's inductance.
 */
import type { Task } from '@pico-playground/emulator';
import { readAttributes } from '../../attributes';
import { formatNs } from '../../format';
import { type Bench, FLOATING, type PartDefinition, type PartModel, type Reading } from '../../part';
import { RELAY_MODULE_ATTRIBUTES } from './attributes';

export type RelayState = {
  /** Whether current flows in the coil. */
  energised: boolean;
  /** Whether the normally open contacts are closed. */
  closed: boolean;
};

type Pole = readonly [common: string, normallyClosed: string, normallyOpen: string];

const enum Position {
  Released,
  Between,
  Operated,
}

/** Each is half of the whole move. Such relays operate within 10 ms and release within 5. */
const OPERATE_STEP_NS = 3.5e6;
const RELEASE_STEP_NS = 2e6;
/** This many changes in a row that come before it has moved are a PWM, or a loop with no delay. */
const TOO_MANY_CHANGES = 20;

abstract class Relay implements PartModel {
  private readonly contacts: ((closed: boolean) => void)[][];
  private readonly move: Task;
  private position = Position.Released;
  protected energised = false;
  private changedNs = 0;
  private earlyChanges = 0;

  constructor(
    private readonly bench: Bench,
    poles: readonly Pole[],
  ) {
    this.contacts = poles.map(([common, ...others]) => others.map((pin) => bench.contact(common, pin)));
    this.move = bench.scheduler.task(() => {
      this.position += this.energised ? 1 : -1;
      this.awaitMove();
      this.setContacts();
    });
  }

  start(): void {
    this.setContacts();
  }

  takeState(): RelayState {
    return { energised: this.energised, closed: this.position === Position.Operated };
  }

  protected energise(energised: boolean): void {
    if (energised === this.energised) return;
    const { nowNs } = this.bench.scheduler;
    const heldNs = nowNs - this.changedNs;
    if (heldNs >= 2 * OPERATE_STEP_NS) this.earlyChanges = 0;
    else if (this.move.pending && ++this.earlyChanges === TOO_MANY_CHANGES) {
      this.bench.warn(
        'timing',
        `is switched faster than its contacts can move: it was ${energised ? 'off' : 'on'} for ${formatNs(heldNs)}. ` +
          'Leave it on or off for at least 10 ms. A relay cannot follow a PWM.',
      );
    }
    this.energised = energised;
    this.changedNs = nowNs;
    this.awaitMove();
  }

  private awaitMove(): void {
    if (this.position === (this.energised ? Position.Operated : Position.Released)) this.move.cancel();
    else this.move.atNs(this.bench.scheduler.nowNs + (this.energised ? OPERATE_STEP_NS : RELEASE_STEP_NS));
  }

  private setContacts(): void {
    for (const [normallyClosed, normallyOpen] of this.contacts) {
      normallyClosed(this.position === Position.Released);
      normallyOpen(this.position === Position.Operated);
    }
  }
}

/** IN feeds a transistor through a resistor and an LED. A pad's pull passes too little current to turn it on. */
const INPUT = { ohms: 2200, forwardVolts: 1.9, onAmps: 3e-4 };

class RelayModule extends Relay {
  private readonly power: Reading;
  private readonly current: Reading;

  constructor(bench: Bench, activeLow: boolean) {
    super(bench, [['COM', 'NC', 'NO']]);
    const follow = (): void => this.energise(this.power.value === 1 && this.current.value >= INPUT.onAmps);
    const [anode, cathode] = activeLow ? ['VCC', 'base'] : ['base', 'GND'];
    bench.resistor('IN', 'base', INPUT.ohms);
    this.current = bench.diode(anode, cathode, INPUT.forwardVolts, follow);
    this.power = bench.powered(follow);
  }
}

/** A real 5 V coil needs 3.75 V. This one takes what a GPIO gives it, as diagrams from Wokwi expect. */
const COIL = { ohms: 125, pullInVolts: 2.4, dropOutVolts: 0.5 };
const COIL_PINS = ['COIL1', 'COIL2'] as const;
const TWO_POLES: Pole[] = [
  ['P1', 'NC1', 'NO1'],
  ['P2', 'NC2', 'NO2'],
];

class BareRelay extends Relay {
  private readonly ends: Reading[];

  constructor(bench: Bench) {
    super(bench, TWO_POLES);
    bench.resistor(...COIL_PINS, COIL.ohms);
    this.ends = COIL_PINS.map((pin) => bench.voltmeter(pin, () => this.follow()));
  }

  private follow(): void {
    const [{ value: a }, { value: b }] = this.ends;
    const volts = a === FLOATING || b === FLOATING ? 0 : Math.abs(a - b);
    this.energise(volts >= (this.energised ? COIL.dropOutVolts : COIL.pullInVolts));
  }
}

export const relayModule: PartDefinition = {
  types: ['wokwi-relay-module'],
  pins: [['VCC'], ['GND'], ['IN'], ['NC'], ['COM'], ['NO']],
  supply: { plus: 'VCC', ground: 'GND', minVolts: 3 },
  attributes: RELAY_MODULE_ATTRIBUTES,
  palette: [{ title: 'Relay module', group: 'Outputs', id: 'relay', keywords: 'switch contact' }],
  build: (attrs, bench) =>
    new RelayModule(bench, readAttributes(RELAY_MODULE_ATTRIBUTES, attrs).transistor === 'pnp'),
};

export const dpdtRelay: PartDefinition = {
  types: ['wokwi-ks2e-m-dc5'],
  pins: [...COIL_PINS, ...TWO_POLES.flat()].map((pin) => [pin]),
  palette: [{ title: 'Two-pole relay', group: 'Outputs', id: 'relay', keywords: 'dpdt ks2e coil switch' }],
  build: (_attrs, bench) => new BareRelay(bench),
};
