import type { SideSet } from '@pico-playground/pioasm';
import type { MachineConfig, MachineView, NextCycle, PioView } from '@pico-playground/rp2040';

/** A state machine just before one of its cycles. */
export interface Moment {
  block: PioView;
  machine: MachineView;
  /** The chip's dry run of the cycle, on which the sentence is based. */
  next: NextCycle;
  padLevels: number;
  /** The block once all its machines have had the cycle, if that is known. */
  blockAfter?: PioView;
  /** Such as "line 7" or "address 30". */
  nameAddress(address: number): string;
}

export function sideSetOf({
  sideSetBits,
  sideSetOptional,
  sideSetPindirs,
}: MachineConfig): SideSet | undefined {
  if (sideSetBits === 0) return undefined;
  return {
    pinCount: sideSetBits - Number(sideSetOptional),
    optional: sideSetOptional,
    pindirs: sideSetPindirs,
  };
}
