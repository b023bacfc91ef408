/** The memory protection unit: eight regions (ARMv6-M manual, B3.5). Memory types and cache hints are only stored. */
import { bit, bits, getField } from '@pico-playground/base';
import type { Memory } from '../core/memory';

export const MPU_REGIONS = 8;
/** Permissions are the same throughout an aligned block of this size: the smallest subregion. */
export const MPU_GRANULE = 32;

export const MPU_CTRL = { ENABLE: bit(0), HFNMIENA: bit(1), PRIVDEFENA: bit(2) };
const RASR = { ENABLE: bit(0), SIZE: bits(5, 1), SRD: bits(15, 8), AP: bits(26, 24), XN: bit(28) };
const SMALLEST_SIZE = 7;

export const Access = { READ: 1, WRITE: 2, EXECUTE: 4 } as const;
const RO = Access.READ | Access.EXECUTE;
const RW = RO | Access.WRITE;
/** By the AP field. */
const PRIVILEGED = [0, RW, RW, RW, 0, RO, RO, RO];
const UNPRIVILEGED = [0, 0, RO, RW, 0, 0, RO, RO];

export class Mpu {
  readonly bases: Int32Array;
  readonly attributes: Int32Array;

  constructor(memory: Memory) {
    this.bases = memory.allocateWords(MPU_REGIONS);
    this.attributes = memory.allocateWords(MPU_REGIONS);
  }

  reset(): void {
    this.bases.fill(0);
    this.attributes.fill(0);
  }

  allows(control: number, address: number, access: number, privileged: boolean): boolean {
    for (let region = MPU_REGIONS - 1; region >= 0; region--) {
      const attributes = this.attributes[region];
      if (!(attributes & RASR.ENABLE)) continue;
      const topBit = Math.max(getField(attributes, RASR.SIZE), SMALLEST_SIZE);
      if ((address ^ this.bases[region]) & ~bits(topBit, 0)) continue;
      const subregion = (address >>> (topBit - 2)) & 7;
      if (getField(attributes, RASR.SRD) & bit(subregion)) continue;
      if (access === Access.EXECUTE && attributes & RASR.XN) return false;
      return ((privileged ? PRIVILEGED : UNPRIVILEGED)[getField(attributes, RASR.AP)] & access) !== 0;
    }
    return privileged && (control & MPU_CTRL.PRIVDEFENA) !== 0;
  }
}
