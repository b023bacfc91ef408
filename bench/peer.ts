/** rp2040js, the engine behind Wokwi's Pico, driven as its own `Simulator` drives it. */
import { Simulator } from 'rp2040js';
import { readFlags } from '../packages/emulator/src/cortex-m/state';
import type { Rp2040 } from '../packages/rp2040/src';
import type { Runner } from './measure';

const CYCLE_NS = 8;

/** It has no boot ROM of its own, so it takes over from a chip of ours that has booted. */
export function peerFrom(chip: Rp2040): Runner & { read(address: number): number } {
  const { rp2040, clock } = new Simulator();
  const { core } = rp2040;
  const { r } = chip.cores[0];
  rp2040.flash.set(chip.memory.flash);
  rp2040.sram.set(chip.memory.sram);
  core.registers.set(r.subarray(0, 16));
  core.APSR = readFlags(r);
  return {
    run(ns) {
      const end = clock.nanos + ns;
      while (clock.nanos < end) clock.tick(core.executeInstruction() * CYCLE_NS);
    },
    read: (address) => rp2040.readUint32(address),
  };
}
