import type { Accelerator } from './accelerator';
import type { Memory } from './memory';
import type { Scheduler } from './scheduler';

/** What every block is wired to. */
export interface Fabric {
  readonly scheduler: Scheduler;
  readonly memory: Memory;
  readonly accelerator?: Accelerator;
  /** Drives an interrupt line to both cores, or to one. */
  setIrq(irq: number, level: boolean, core?: number): void;
  /** Holds a DMA request for as long as a transfer would be accepted: "has data" or "has room". */
  setDreq(dreq: number, level: boolean): void;
  /** Asks for one transfer. */
  pulseDreq(dreq: number): void;
  /** Whether a busy DMA channel is paced by this request. If not, its pulses may be left out. */
  dreqWanted(dreq: number): boolean;
  onDreqWantedChange(listener: () => void): void;
  /** Tells the user, once for each message, and adds the PC. */
  warn(message: string, blockInReset?: string): void;
}
