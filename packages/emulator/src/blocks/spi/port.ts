import type { PinSignal } from '../pin-signal';

export interface SpiFormat {
  readonly dataBits: number;
  /** SPO: the clock's level at rest. */
  readonly polarity: boolean;
  /** SPH: data is captured on a bit's second clock edge, not its first. */
  readonly secondEdge: boolean;
}

/** What the master's and the slave's shift logic are wired to. */
export interface SpiPort {
  readonly sck: PinSignal;
  readonly csn: PinSignal;
  format(): SpiFormat;
  hasWord(): boolean;
  takeWord(): number;
  received(word: number): void;
  writeBit(level: boolean): void;
  readBit(): boolean;
}
