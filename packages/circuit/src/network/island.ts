/**
 * Nets that can affect one another. Rails separate the islands, as nothing changes their voltage.
 *
 * An island's state is the setting of each of its pads, contacts and outputs. A state is solved once, and
 * remembers which state each change leads to, so an edge that has been seen before costs one look-up.
 * Without diodes the readings are linear in the analogue sources, so a new voltage needs no solving either.
 */
import { Setting } from './setting';
import { type Branch, type Solution, solve } from './solve';

/** The most settings that one element has. */
const MAX_SETTINGS = 5;
/** Past this the states are forgotten and solved afresh, which bounds memory. */
const MAX_STATES = 4096;

/** An output that is pulled this far from its level is shorted, or in a fight. A bare LED takes less. */
const OVERLOAD_VOLTS = 1.5;
const CONTACT_OVERLOAD_AMPS = 1;

/** The part that an output or a contact belongs to. A contact has no pin. */
export interface Owner {
  partId: string;
  pin?: string;
  gpio?: number;
}

/** An element that carries far too much current. */
export interface Overload {
  owner: Owner;
  kind: 'low' | 'high' | 'contact';
  volts: number;
  amps: number;
}

/** A reading that leaves a probe as it was. */
export const UNCHANGED = -2;

/** Something that is told when one quantity of the solution changes. */
export class Probe {
  value = NaN;
  measure: (solution: Solution, settings: Uint8Array) => number = () => 0;

  private constructor(
    readonly onChange: (() => void) | undefined,
    readonly onLevel: ((high: boolean) => void) | undefined,
    readonly thresholdVolts: number,
  ) {}

  /** The listener reads `value`. */
  static analogue(listener: () => void): Probe {
    return new Probe(listener, undefined, NaN);
  }

  /** It reads 1 above the threshold, and otherwise 0. */
  static logic(thresholdVolts: number, listener: (high: boolean) => void): Probe {
    return new Probe(undefined, listener, thresholdVolts);
  }
}

interface State {
  readonly settings: Uint8Array;
  /** By element and its new setting. */
  readonly next: (State | undefined)[];
  /** By probe. States that are only passed through, when several pins change at once, are never solved. */
  readonly readings: Float64Array;
  /** The island's `epoch` when the readings were taken. */
  epoch: number;
  /** The readings with every source at 0 V, then what a volt from each source adds. */
  terms: Float64Array[];
  termsEpoch: number;
  overloads: Overload[] | undefined;
  /** By net, for the frames. */
  volts: Float32Array | undefined;
}

export class Island {
  readonly nets: string[] = [];
  /** The voltages of the rails that its contacts lead to. */
  readonly contactRails: number[] = [];
  overloads: Overload[] | undefined;
  onOverload: (() => void) | undefined;
  /** Waiting for `publish`. */
  queued = false;
  readonly fixedBranches: Branch[] = [];
  readonly probes: Probe[] = [];
  readonly sources: { volts: number }[] = [];
  hasVariableResistor = false;

  /** For each element that can change, the branch that it is in each setting. */
  private readonly elements: (Branch | undefined)[][] = [];
  private readonly owners: (Owner | undefined)[] = [];
  private readonly states = new Map<string, State>();
  private state!: State;
  private linear = false;
  /** Counts the changes of sources and resistances. */
  private epoch = 0;
  private resistanceEpoch = 0;

  get canOverload(): boolean {
    return this.owners.some(Boolean);
  }

  /** Returns the element's index. It starts in setting 0. */
  addElement(branches: (Branch | undefined)[], owner?: Owner): number {
    this.owners.push(owner);
    return this.elements.push(branches) - 1;
  }

  /** Call once every element has been added. */
  start(): void {
    this.linear = this.fixedBranches.every((branch) => branch.forwardVolts === undefined);
    this.state = this.stateFor(new Uint8Array(this.elements.length));
  }

  set(element: number, setting: number): void {
    this.state = this.state.next[element * MAX_SETTINGS + setting] ?? this.discover(element, setting);
  }

  /** What a probe would read in a setting of the island's one element, if nothing else could change or be overloaded. */
  soleReading(setting: number, probe: Probe): number | undefined {
    if (this.elements.length !== 1 || this.hasVariableResistor) return undefined;
    const { state: present } = this;
    this.set(0, setting);
    const { state } = this;
    this.measure(state);
    this.state = present;
    return state.overloads ? undefined : state.readings[this.probes.indexOf(probe)];
  }

  sourceChanged(): void {
    this.epoch++;
  }

  resistanceChanged(): void {
    this.resistanceEpoch = ++this.epoch;
  }

  /** Tells the probes whose reading has changed. A listener may change the state, and call this again. */
  publish(): void {
    const { probes } = this;
    for (let index = 0; index < probes.length; index++) {
      const { state } = this;
      if (state.epoch !== this.epoch) this.measure(state);
      const probe = probes[index];
      const value = state.readings[index];
      if (value === probe.value || value === UNCHANGED) continue;
      probe.value = value;
      probe.onLevel?.(value === 1);
      probe.onChange?.();
    }
    const { state } = this;
    if (state.epoch !== this.epoch) this.measure(state);
    if (state.overloads === this.overloads) return;
    this.overloads = state.overloads;
    this.onOverload?.();
  }

  /** By net. */
  volts(): Float32Array {
    const { state } = this;
    if (!state.volts) {
      const solution = this.solve();
      state.volts = Float32Array.from(this.nets, (_, node) => solution.volts(node));
    }
    return state.volts;
  }

  private solve(): Solution {
    const { settings } = this.state;
    const chosen = this.elements.flatMap((branches, element) => branches[settings[element]] ?? []);
    return solve(this.nets.length, [...this.fixedBranches, ...chosen]);
  }

  private discover(element: number, setting: number): State {
    if (this.states.size >= MAX_STATES) this.states.clear();
    const settings = this.state.settings.slice();
    settings[element] = setting;
    const next = this.stateFor(settings);
    this.state.next[element * MAX_SETTINGS + setting] = next;
    return next;
  }

  private stateFor(settings: Uint8Array): State {
    const key = settings.join('');
    let state = this.states.get(key);
    if (!state) {
      const next = Array(settings.length * MAX_SETTINGS).fill(undefined);
      const readings = new Float64Array(this.probes.length);
      state = {
        settings,
        next,
        readings,
        epoch: -1,
        terms: [],
        termsEpoch: -1,
        overloads: undefined,
        volts: undefined,
      };
      this.states.set(key, state);
    }
    return state;
  }

  private measure(state: State): void {
    const { probes, sources } = this;
    const { readings } = state;
    state.epoch = this.epoch;
    state.volts = undefined;
    if (this.linear && sources.length > 0) {
      if (state.termsEpoch !== this.resistanceEpoch) this.findTerms(state);
      const { terms } = state;
      for (let index = 0; index < readings.length; index++) {
        let sum = terms[0][index];
        for (let n = 0; n < sources.length; n++) sum += terms[n + 1][index] * sources[n].volts;
        readings[index] = sum;
      }
    } else {
      const solution = this.solve();
      readings.set(this.read(solution));
      state.overloads = this.findOverloads(solution);
    }
    for (let index = 0; index < readings.length; index++) {
      const { onLevel, thresholdVolts } = probes[index];
      if (onLevel) readings[index] = readings[index] > thresholdVolts ? 1 : 0;
    }
  }

  private findTerms(state: State): void {
    const { sources } = this;
    const volts = sources.map((source) => source.volts);
    const [base, ...others] = [undefined, ...sources].map((live) => {
      for (const source of sources) source.volts = source === live ? 1 : 0;
      return this.read(this.solve());
    });
    sources.forEach((source, n) => (source.volts = volts[n]));
    state.terms = [base, ...others.map((readings) => readings.map((value, index) => value - base[index]))];
    state.termsEpoch = this.resistanceEpoch;
    state.overloads = this.findOverloads(this.solve());
  }

  private findOverloads(solution: Solution): Overload[] | undefined {
    const overloads: Overload[] = [];
    this.state.settings.forEach((setting, element) => {
      const [owner, branch] = [this.owners[element], this.elements[element][setting]];
      if (!owner || !branch || setting > Setting.High) return;
      const amps = Math.abs(solution.amps(branch));
      const kind = owner.pin === undefined ? 'contact' : setting === Setting.Low ? 'low' : 'high';
      const overloaded =
        kind === 'contact' ? amps > CONTACT_OVERLOAD_AMPS : amps * branch.ohms > OVERLOAD_VOLTS;
      if (overloaded) overloads.push({ owner, kind, volts: solution.volts(branch.from), amps });
    });
    return overloads.length > 0 ? overloads : undefined;
  }

  private read(solution: Solution): Float64Array {
    return Float64Array.from(this.probes, (probe) => probe.measure(solution, this.state.settings));
  }
}
