/** Memory, sleep, interrupts, and resets by the watchdog (datasheet 4.7). */
import { PSM_WDSEL, WATCHDOG_CTRL as CTRL, WATCHDOG_LOAD, WATCHDOG_REASON } from '@pico-playground/devices';
import { bits, lowestBit } from '@pico-playground/base';
import type { Blocking, Native, Runtime } from '../../native';
import { Block } from './block';
import { nowNs } from './waiting';

/** Erratum RP2040-E1: it counts down by two each microsecond. */
const COUNTS_PER_MS = 2000;
const ALL_BUT_THE_OSCILLATORS = bits(lowestBit(PSM_WDSEL.PROC1), lowestBit(PSM_WDSEL.CLOCKS));

export function systemNatives(runtime: Runtime): Record<string, Native> {
  const chip = runtime.chip.description;
  const watchdog = new Block(runtime, chip.watchdog.base);
  const startWatchdog = (ms: number): void => {
    watchdog.clear(CTRL.offset, CTRL.ENABLE);
    runtime.write(chip.psm.base + PSM_WDSEL.offset, ALL_BUT_THE_OSCILLATORS);
    watchdog.write(WATCHDOG_LOAD.offset, ms * COUNTS_PER_MS);
    watchdog.set(CTRL.offset, ms === 0 ? CTRL.TRIGGER : CTRL.ENABLE);
  };
  return {
    // The firmware gives a word as a signed number.
    memory_read: (address: number, size: 1 | 2 | 4) => runtime.read(address, size) | 0,
    memory_write: (address: number, size: 1 | 2 | 4, value: number) => runtime.write(address, value, size),
    /** For work that is Python on a board too, and slow enough for programs to notice. */
    spend_cycles: (cycles: number) => runtime.charge(cycles),
    watchdog_start: startWatchdog,
    watchdog_feed: (ms: number) => watchdog.write(WATCHDOG_LOAD.offset, ms * COUNTS_PER_MS),
    watchdog_fired: () => watchdog.read(WATCHDOG_REASON.offset) !== 0,
    *machine_reset(): Blocking {
      startWatchdog(0);
      for (;;) yield { untilNs: Infinity };
    },
    machine_soft_reset: () => runtime.softReset(),
    *machine_doze(ms: number | null): Blocking {
      yield { untilNs: ms === null ? Infinity : nowNs(runtime) + ms * 1e6, light: true };
    },
    /** Gives the state before. */
    machine_mask_irqs(disabled: boolean): number {
      const before = runtime.irqsDisabled;
      runtime.irqsDisabled = disabled;
      return Number(before);
    },
  };
}
