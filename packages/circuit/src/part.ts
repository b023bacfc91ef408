/** What a part's model is given and what it gives back. Each file in parts/ holds one, listed in parts/index.ts. */
import type { Drive, Scheduler } from '@pico-playground/emulator';
import type { Attributes, Attrs } from './attributes';
import type { PartState } from './frame';

export type { Attrs };

/** A quantity that follows the circuit. Its listener reads `value`, so that no number is boxed on an edge. */
export interface Reading {
  readonly value: number;
}

/** The voltage of a pin that nothing drives or pulls. */
export const FLOATING = -1;

/**
 * The electrical elements that a model builds itself from, between its pins. A name that is not one of the
 * part's pins is a node inside it. Listeners are called when a reading changes, from its first value on.
 */
export interface Bench {
  readonly scheduler: Scheduler;
  readonly partId: string;
  /** Which of the part's types the diagram names. */
  readonly partType: string;
  /** Whether the frame being taken is of one moment, as when stepping, rather than of the time since the last. */
  isStill(): boolean;
  /** Holds a pin at a voltage. */
  supply(pin: string, volts: number): void;
  /** Connects a pin to one of the chip's pads. */
  pad(pin: string, gpio: number): void;
  resistor(a: string, b: string, ohms: number): void;
  /** Returns what sets its resistance. Each change solves the circuit again: fine for a knob, too slow for a signal. */
  variableResistor(a: string, b: string, ohms: number): (ohms: number) => void;
  /** An analogue output behind a resistance, floating at first. It takes volts above ground, or `FLOATING`. */
  source(pin: string, ohms: number): (volts: number) => void;
  /** A contact, open at first. */
  contact(a: string, b: string): (closed: boolean) => void;
  /** Reads the diode's current in amps. */
  diode(anode: string, cathode: string, forwardVolts: number, listener: () => void): Reading;
  /** A logic output, floating at first. */
  output(pin: string): (drive: Drive) => void;
  /** An output that pulls low or lets go, which it does at first. */
  openDrain(pin: string): (low: boolean) => void;
  /** Reads 1 while the `supply` that the part declares is there, and otherwise 0. */
  powered(listener?: () => void): Reading;
  /** A logic input. A floating one is low. */
  input(pin: string, listener: (high: boolean) => void): void;
  /**
   * A logic input that gets the time of each edge. It returns a function that turns batching on and off: call that
   * only from a task. Batched edges come late, though before the part's next task or frame, and cost far less. The
   * listener must then only record them: it may not set an element or a task, warn, or read the scheduler's time.
   */
  batchedInput(pin: string, listener: (high: boolean, timeNs: number) => void): (batched: boolean) => void;
  /** Reads a pin's voltage, or `FLOATING`. */
  voltmeter(pin: string, listener: () => void): Reading;
  /** What a pin is wired to. */
  reach(pin: string): Reach;
  /** Whether a wire ends on a pin. */
  wired(pin: string): boolean;
  /** Whether a pin is joined to no other part's. A breadboard's empty row does not count. */
  alone(pin: string): boolean;
  /** Warns the user, once for each topic. The part's id is put in front of the message. */
  warn(topic: string, message: string): void;
}

export interface PartModel {
  /** Called once the circuit is built. Until then, setting an element does nothing. */
  start?(): void;
  /** Called for each frame. It must change nothing that the simulation can see. */
  takeState?(): PartState;
  input?(control: string, value: number): void;
  /** Takes an input that is bytes, or text as UTF-8. */
  receive?(control: string, bytes: Uint8Array): void;
}

/** What a pin is for, as far as checking the wiring goes. */
export type Role = 'ground' | 'supply' | 'gpio' | 'output' | 'unknown';

/** The roles of the other parts' pins that a pin leads to, directly or through resistors and contacts. */
export type Reach = ReadonlySet<Role>;

export interface Checker {
  /** Which of the part's types the diagram names. */
  readonly type: string;
  reach(pin: string): Reach;
  /** The same, but only on the pin's own net. */
  touches(pin: string): Reach;
  /** Whether a pin is joined to no other part's. */
  alone(pin: string): boolean;
  /** Whether two of the part's pins are on one net. */
  joined(a: string, b: string): boolean;
  /** The part's id is put in front of the message, such as "has no power". */
  warn(message: string, hint: string): void;
}

export type PartGroup = 'Basics' | 'Lights' | 'Displays' | 'Outputs' | 'Inputs' | 'Sensors' | 'Instruments';

/** One way to add a part. */
export interface PaletteEntry {
  readonly title: string;
  readonly group: PartGroup;
  /** New parts are named after it: `led` gives led1, led2 and so on. */
  readonly id: string;
  /** The definition's first, if absent. */
  readonly type?: string;
  readonly attrs?: Readonly<Record<string, string>>;
  /** Other words that people search for it by. */
  readonly keywords?: string;
}

/** The power that a part needs. */
export interface Supply {
  readonly plus: string;
  readonly ground: string;
  readonly minVolts: number;
  /** With `plus` on ground it draws power from its data line, which is allowed. */
  readonly parasitic?: boolean;
}

export interface Divider {
  readonly plus: string;
  readonly ground: string;
  readonly wiper: string;
}

/** A protocol that a part speaks, so that the analyser can offer its decoder. */
export interface Bus {
  readonly protocol: 'uart' | 'spi' | 'i2c' | 'ws2812' | 'onewire' | 'pwm' | 'parallel';
  /** The part's pin for each signal. Signals are named from the Pico's side: tx, rx, sck, mosi, miso, cs, sda, scl, data, clock, d0… */
  readonly pins: Readonly<Record<string, string>>;
  /** Such as a UART's `baud`. */
  readonly options?: Readonly<Record<string, number | string | boolean>>;
}

export type Controls = Readonly<Record<string, 'number' | 'text'>>;

export interface PartDefinition {
  /** Wokwi's names for it. */
  readonly types: readonly string[];
  /** Wokwi's pin names. Those in one group are joined inside the part. */
  readonly pins: readonly (readonly string[])[];
  /** By the first pin of a group. */
  readonly roles?: Readonly<Record<string, Role>>;
  /** For suggestions: the pin that people mean by a name that it does not have, in upper case. */
  readonly nicknames?: Readonly<Record<string, string>>;
  /** Two pins that current can pass between, for `reach`. */
  readonly passes?: readonly [string, string];
  readonly palette?: readonly PaletteEntry[];
  /** A number or a choice that cannot be used gets a warning. */
  readonly attributes?: Attributes;
  /** The model's controls besides its `live` attributes, and what each takes. */
  controls?(attrs: Attrs): Controls;
  /** A part that is not wired to it gets a warning. Its model follows it with `Bench.powered`. */
  readonly supply?: Supply;
  /** For a potentiometer, which has uses with no supply, but in Wokwi always divides one. */
  readonly divider?: Divider;
  /** Inputs that get a warning if they are left floating while the part is in use. */
  readonly needs?: readonly string[];
  /** Pins whose voltage the analyser can draw. */
  readonly analogue?: readonly string[];
  /** For a part whose attributes choose among its pins: what then differs. */
  variant?(attrs: Attrs): Partial<PartDefinition> | undefined;
  buses?(attrs: Attrs, isOnGpio: (pin: string) => boolean): Bus[];
  /** Looks for mistakes that show before anything runs. */
  check?(attrs: Attrs, checker: Checker): void;
  build?(attrs: Attrs, bench: Bench): PartModel | void;
}
