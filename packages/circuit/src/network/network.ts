/** The electrical side of a circuit: collects the parts' elements, sorts them into islands, and follows the chip's pads. */
import type { BoardDescription } from '@pico-playground/devices';
import type { Drive, EdgeRun, Scheduler, Watch } from '@pico-playground/emulator';
import { DisjointSets } from '../disjoint-sets';
import { FLOATING, type Reading } from '../part';
import type { Pins } from '../pins';
import { Island, type Owner, Probe, UNCHANGED } from './island';
import { PlainWire, type TimedListener } from './plain-wire';
import { Setting } from './setting';
import type { Branch, Node } from './solve';

const GROUND = { volts: 0 };
/** Midway between the RP2040's VIL of 0.8 V and VIH of 2 V. */
const THRESHOLD_VOLTS = 1.4;
const DRIVER_OHMS = 30;
/** The pads' pulls are 50 to 80 kΩ. */
const PULL_OHMS = 60_000;
const CONTACT_OHMS = 0.1;
const DIODE_OHMS = 15;
/** For one change. A stable circuit needs a few for each part, so this many is a loop that never settles. */
const MAX_UPDATES = 20_000;

/** An element that can change. It has no island until the network starts, nor if it is wired to nothing. */
interface Control {
  island: Island | undefined;
  element: number;
}

interface BatchedInput {
  probe: Probe;
  listener: TimedListener;
  wire?: PlainWire;
}

interface Element {
  nets: string[];
  place(island: Island, nodes: Node[]): void;
}

export class Network {
  /** The rails, and then each island's nets. */
  netNames: string[] = [];
  hasContacts = false;
  /** The wired pads that the chip has driven at some time. */
  everDriven = 0;
  readonly padChanges: Uint32Array;
  private readonly logicSupply: Node;
  private readonly elements: Element[] = [];
  private readonly islands: Island[] = [];
  private readonly rails = new Map<string, { volts: number }>();
  private readonly uses = new Map<string, number>();
  private readonly pads: Control[] = [];
  /** What was last passed to `setExternal` for each pad. */
  private readonly externalDrives: Drive[];
  private wiredPads = 0;
  private readonly batchedInputs: BatchedInput[] = [];
  /** Each wired pad is in one of these. */
  private immediateWatch!: Watch;
  private batchedWatch!: Watch;
  private readonly queue: Island[] = [];
  private queueLength = 0;
  private publishing = false;
  private updatesLeft = MAX_UPDATES;

  constructor(
    private readonly gpio: Pins,
    private readonly scheduler: Scheduler,
    private readonly board: BoardDescription,
    private readonly onUnsettled: () => void,
  ) {
    this.padChanges = new Uint32Array(board.chip.pinCount);
    this.externalDrives = Array<Drive>(board.chip.pinCount).fill('float');
    this.logicSupply = { volts: board.supplyVolts };
  }

  /** Of two supplies on one net the higher wins, as through the Pico's diode; but ground beats any. */
  supply(net: string, volts: number): void {
    const other = this.rails.get(net)?.volts ?? volts;
    this.rails.set(net, { volts: volts === 0 || other === 0 ? 0 : Math.max(volts, other) });
  }

  resistor(a: string, b: string, ohms: number): void {
    this.add([a, b], (island, [from, to]) => {
      island.fixedBranches.push({ from, to, ohms: Math.max(ohms, CONTACT_OHMS) });
    });
  }

  variableResistor(a: string, b: string, ohms: number): (ohms: number) => void {
    const control: Control = { island: undefined, element: 0 };
    const branch = { from: GROUND as Node, to: GROUND as Node, ohms: Math.max(ohms, CONTACT_OHMS) };
    this.add([a, b], (island, [from, to]) => {
      control.island = island;
      island.hasVariableResistor = true;
      island.fixedBranches.push(Object.assign(branch, { from, to }));
    });
    return (next) => {
      if (Number.isNaN(next) || Math.max(next, CONTACT_OHMS) === branch.ohms) return;
      branch.ohms = Math.max(next, CONTACT_OHMS);
      control.island?.resistanceChanged();
      if (control.island) this.update(control.island);
    };
  }

  source(net: string, ohms: number): (volts: number) => void {
    const control: Control = { island: undefined, element: 0 };
    const source = { volts: 0 };
    this.add([net], (island, [node]) => {
      island.sources.push(source);
      attach(control, island, [undefined, { from: node, to: source, ohms: Math.max(ohms, CONTACT_OHMS) }]);
    });
    return (volts) => {
      const on = volts !== FLOATING && Number.isFinite(volts);
      if (on && volts !== source.volts) {
        source.volts = Math.max(volts, 0);
        control.island?.sourceChanged();
      }
      this.change(control, on ? 1 : 0);
    };
  }

  diode(anode: string, cathode: string, forwardVolts: number, listener: () => void): Reading {
    const probe = Probe.analogue(listener);
    this.add([anode, cathode], (island, [from, to]) => {
      const branch = { from, to, ohms: DIODE_OHMS, forwardVolts };
      island.fixedBranches.push(branch);
      probe.measure = (solution) => solution.amps(branch);
      island.probes.push(probe);
    });
    return probe;
  }

  contact(a: string, b: string, owner: Owner): (closed: boolean) => void {
    const control: Control = { island: undefined, element: 0 };
    this.add([a, b], (island, [from, to]) => {
      attach(control, island, [undefined, { from, to, ohms: CONTACT_OHMS }], owner);
      this.hasContacts = true;
      for (const node of [from, to]) if (typeof node !== 'number') island.contactRails.push(node.volts);
    });
    return (closed) => this.change(control, closed ? 1 : 0);
  }

  output(net: string, owner: Owner): (drive: Drive) => void {
    const control: Control = { island: undefined, element: 0 };
    this.add([net], (island, [node]) => {
      if (this.isShared(net))
        attach(control, island, [undefined, ...this.towardsRails(node, DRIVER_OHMS)], owner);
    });
    return (drive) =>
      this.change(control, drive === 'high' ? Setting.High : drive === 'low' ? Setting.Low : Setting.Float);
  }

  input(net: string, listener: (high: boolean) => void): void {
    this.measureVolts(net, Probe.logic(THRESHOLD_VOLTS, listener));
  }

  /** Edges are batched only if the input is on a plain wire from a pad. */
  batchedInput(net: string, listener: TimedListener): (batched: boolean) => void {
    const { scheduler } = this;
    const probe = Probe.logic(THRESHOLD_VOLTS, (high) => listener(high, scheduler.nowNs));
    const input: BatchedInput = { probe, listener };
    this.batchedInputs.push(input);
    this.measureVolts(net, probe);
    return (batched) => {
      if (!input.wire) return;
      const mask = 1 << input.wire.pin;
      const [to, from] = batched
        ? [this.batchedWatch, this.immediateWatch]
        : [this.immediateWatch, this.batchedWatch];
      to.setMask(to.mask | mask);
      from.setMask(from.mask & ~mask);
    };
  }

  voltmeter(net: string, listener: () => void): Reading {
    return this.measureVolts(net, Probe.analogue(listener));
  }

  pad(net: string, pin: number, owner: Owner): void {
    const control: Control = { island: undefined, element: 0 };
    this.pads[pin] = control;
    this.add([net], (island, [node]) => {
      if (!this.isShared(net)) return;
      this.wiredPads |= 1 << pin;
      attach(
        control,
        island,
        [undefined, ...this.towardsRails(node, DRIVER_OHMS), ...this.towardsRails(node, PULL_OHMS)],
        owner,
      );
      const probe = this.padProbe(pin);
      probe.measure = (solution, settings) => {
        const setting = settings[control.element];
        // A driven pad sees what it drives, whatever is outside.
        return setting === Setting.Low || setting === Setting.High ? UNCHANGED : solution.volts(node);
      };
      island.probes.push(probe);
    });
  }

  /** The pads that nothing outside the chip holds. */
  get floatingPads(): number {
    return this.externalDrives.reduce(
      (mask, drive, pin) => (drive === 'float' ? mask | (1 << pin) : mask),
      0,
    );
  }

  /** The voltages that closing a contact could bring to a pad. */
  railsBehindContacts(pin: number): number[] {
    return this.pads[pin]?.island?.contactRails ?? [];
  }

  netVolts(): Float32Array {
    const volts = new Float32Array(this.netNames.length);
    let at = 0;
    for (const rail of this.rails.values()) volts[at++] = rail.volts;
    for (const island of this.islands) {
      volts.set(island.volts(), at);
      at += island.nets.length;
    }
    return volts;
  }

  /** Call after `placeElements`. */
  start(): void {
    this.updatesLeft += this.islands.length;
    for (const island of this.islands) {
      island.start();
      this.enqueue(island);
    }
    for (const input of this.batchedInputs) {
      const pin = this.pads.findIndex((pad) => pad?.island?.probes.includes(input.probe));
      if (pin >= 0) input.wire = PlainWire.between(pin, this.pads[pin].island!, input.probe, input.listener);
    }
    const follow = (high: number, changed: number): void => this.followPads(high, changed);
    this.immediateWatch = this.gpio.watchDrive(this.wiredPads, follow);
    this.batchedWatch = this.gpio.watchDrive(0, follow, (run) => this.followBatch(run));
    this.followPads(this.gpio.drivenHigh, this.wiredPads);
  }

  private add(nets: string[], place: Element['place']): void {
    this.elements.push({ nets, place });
    for (const net of nets) this.uses.set(net, (this.uses.get(net) ?? 0) + 1);
  }

  private measureVolts(net: string, probe: Probe): Probe {
    this.add([net], (island, [node]) => {
      probe.measure = (solution) => solution.volts(node);
      island.probes.push(probe);
    });
    return probe;
  }

  /** A resistance to ground, and the same to the logic supply. */
  private towardsRails(node: Node, ohms: number): Branch[] {
    return [GROUND, this.logicSupply].map((rail) => ({ from: node, to: rail, ohms }));
  }

  private isShared(net: string): boolean {
    return this.rails.has(net) || this.uses.get(net) !== 1;
  }

  /** Call once every element has been added. */
  placeElements(): readonly Island[] {
    const isFree = (net: string): boolean => !this.rails.has(net);
    const groups = new DisjointSets<string>();
    for (const { nets } of this.elements) {
      const free = nets.filter(isFree);
      for (const net of free) groups.join(free[0], net);
    }
    const islands = new Map<string | Element, Island>();
    const nodes = new Map<string, Node>(this.rails);
    for (const element of this.elements) {
      const free = element.nets.find(isFree);
      const key = free === undefined ? element : groups.find(free);
      const island = islands.get(key) ?? new Island();
      islands.set(key, island);
      for (const net of element.nets) if (!nodes.has(net)) nodes.set(net, island.nets.push(net) - 1);
      element.place(
        island,
        element.nets.map((net) => nodes.get(net) as Node),
      );
    }
    for (const island of islands.values()) this.islands.push(island);
    this.netNames = [...this.rails.keys(), ...this.islands.flatMap(({ nets }) => nets)];
    return this.islands;
  }

  /** Passes on to a pad what the outside does to it. */
  private padProbe(pin: number): Probe {
    const isAdcPin = this.board.chip.adc.pins.includes(pin);
    const probe: Probe = Probe.analogue(() => {
      const volts = probe.value;
      if (isAdcPin) this.gpio.setExternalVolts(pin, volts === FLOATING ? NaN : volts);
      const drive = volts === FLOATING ? 'float' : volts > THRESHOLD_VOLTS ? 'high' : 'low';
      if (drive === this.externalDrives[pin]) return;
      this.externalDrives[pin] = drive;
      this.gpio.setExternal(pin, drive);
    });
    return probe;
  }

  private followPads(high: number, changed: number): void {
    const { driven, pullUp, pullDown } = this.gpio;
    this.everDriven |= driven;
    for (let pins = changed; pins !== 0; pins &= pins - 1) {
      const mask = pins & -pins;
      const pin = 31 - Math.clz32(mask);
      const { island, element } = this.pads[pin];
      this.padChanges[pin]++;
      let setting = Setting.Float;
      if (driven & mask) setting = high & mask ? Setting.High : Setting.Low;
      // With both pulls the pad is a bus keeper, which the chip looks after.
      else if ((pullUp ^ pullDown) & mask) setting = pullUp & mask ? Setting.PullUp : Setting.PullDown;
      (island as Island).set(element, setting);
      this.enqueue(island as Island);
    }
    // Even in the middle of publishing: the chip works out its levels as soon as this returns.
    this.publish();
  }

  private followBatch(run: EdgeRun): void {
    const pins = run.pins & this.batchedWatch.mask;
    for (const { wire } of this.batchedInputs)
      if (wire && (pins >>> wire.pin) & 1) this.padChanges[wire.pin] += wire.play(run);
  }

  private change({ island, element }: Control, setting: number): void {
    if (!island) return;
    island.set(element, setting);
    this.update(island);
  }

  private update(island: Island): void {
    this.enqueue(island);
    // A part that answers a change waits its turn, so a long chain of parts does not deepen the stack.
    if (!this.publishing) this.publish();
  }

  private enqueue(island: Island): void {
    if (island.queued || this.updatesLeft <= 0) return;
    island.queued = true;
    this.queue[this.queueLength++] = island;
  }

  private publish(): void {
    const nested = this.publishing;
    this.publishing = true;
    while (this.queueLength > 0) {
      const island = this.queue[--this.queueLength];
      island.queued = false;
      this.updatesLeft--;
      island.publish();
    }
    this.publishing = nested;
    if (nested) return;
    if (this.updatesLeft <= 0) this.onUnsettled();
    this.updatesLeft = MAX_UPDATES + this.islands.length;
  }
}

function attach(control: Control, island: Island, branches: (Branch | undefined)[], owner?: Owner): void {
  control.island = island;
  control.element = island.addElement(branches, owner);
}
