/** The PIO programs that wait for a trigger. Each ends by raising IRQ 0. */
import { lowBits } from '@pico-playground/base';
import type { Trigger } from '@pico-playground/project';
import { type MachineConfig } from '@pico-playground/rp2040';

export interface TriggerProgram {
  source: string;
  config: Partial<MachineConfig>;
  /** Cycles from the instruction that sees the trigger to the `irq`. */
  latency: number;
  /** Goes in Y. */
  pattern?: number;
  /** The inputs that pass through their synchronisers, and so are seen two cycles later than the rest. */
  delayedInputs: number;
  /** It is a loop that never stalls. A second machine runs it from address 1, to look in the cycles between. */
  spins: boolean;
}

const WAITS: Record<Trigger['on'], string> = {
  high: 'wait 1 gpio 0',
  low: 'wait 0 gpio 0',
  rising: 'wait 0 gpio 0 \n wait 1 gpio 0',
  falling: 'wait 1 gpio 0 \n wait 0 gpio 0',
};

/** The GPIOs for inputs 0 and up. */
export function triggerPins({ pin, high = [], low = [] }: Trigger): number[] {
  return [pin, ...high, ...low];
}

export function triggerProgram({ on, high = [], low = [], patternAfter }: Trigger): TriggerProgram {
  const others = high.length + low.length;
  const plain = { config: {}, delayedInputs: 0, spins: false };
  if (others === 0) return { ...plain, source: `${WAITS[on]} \n irq wait 0`, latency: 1 };
  if (on === 'high' || on === 'low') {
    return {
      ...plain,
      source: 'nop \n look: mov x, pins \n jmp x!=y look \n irq wait 0',
      latency: 2,
      pattern: (lowBits(high.length) << 1) | (on === 'high' ? 1 : 0),
      spins: true,
    };
  }
  // The `mov` comes a cycle after the edge. Through the synchronisers it sees the pattern as it was a cycle before
  // the edge, as a flip-flop would.
  return {
    ...plain,
    source: `edge: ${WAITS[on]} \n mov osr, pins \n out x, ${others} \n jmp x!=y edge \n irq wait 0`,
    config: { inBase: 1, outShiftRight: true },
    latency: 4,
    pattern: lowBits(high.length),
    delayedInputs: patternAfter ? 0 : lowBits(others) << 1,
  };
}
