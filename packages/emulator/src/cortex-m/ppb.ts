/** A core's private registers (datasheet 2.4.8): SysTick, NVIC, system control and MPU. Left out: debug. */
import { bit, bits, getField, toField } from '@pico-playground/base';
import type { ClockTree } from '../core/clock-tree';
import type { Fabric } from '../core/fabric';
import { Peripheral, type Register } from '../core/peripheral';
import type { Core } from './core';
import { Mpu, MPU_REGIONS } from './mpu';
import { Exception } from './nvic';
import { IPSR, Mode } from './state';
import { SYST_CSR, SysTick } from './systick';

export const PPB_BASE = 0xe000e000;

const ICSR = {
  VECTPENDING: bits(20, 12),
  ISRPENDING: bit(22),
  PENDSTCLR: bit(25),
  PENDSTSET: bit(26),
  PENDSVCLR: bit(27),
  PENDSVSET: bit(28),
  NMIPENDSET: bit(31),
};
const AIRCR = { SYSRESETREQ: bit(2), VECTKEY: bits(31, 16) };
const VECTKEY = 0x05fa;
const VECTKEYSTAT = 0xfa05;
export const SCR = { SLEEPONEXIT: bit(1), SLEEPDEEP: bit(2), SEVONPEND: bit(4) };
const SHCSR_SVCALLPENDED = bit(15);
const RBAR = { REGION: bits(3, 0), VALID: bit(4), ADDR: bits(31, 8) };
const RASR_WRITABLE = 0x1707ff3f;

export class Ppb extends Peripheral {
  readonly mpu: Mpu;
  readonly mpuControl: Register;
  readonly vtor: Register;
  readonly scr: Register;
  private readonly sysTick: SysTick;

  constructor(
    fabric: Fabric,
    clocks: ClockTree,
    private readonly core: Core,
  ) {
    super(fabric, 'PPB', PPB_BASE, 0xda4);
    this.mpu = new Mpu(fabric.memory);
    this.sysTick = new SysTick(fabric.scheduler, clocks, () => core.nvic.setPending(Exception.SYSTICK, true));
    this.vtor = this.register('VTOR', 0xd08, { writable: bits(31, 8) });
    this.scr = this.register('SCR', 0xd10, { writable: SCR.SLEEPONEXIT | SCR.SLEEPDEEP | SCR.SEVONPEND });
    this.mpuControl = this.register('MPU_CTRL', 0xd94, {
      writable: bits(2, 0),
      write: () => core.port.permissionsChanged(),
    });
    this.defineSysTick();
    this.defineNvic();
    this.defineSystemControl();
    this.defineMpu();
  }

  override reset(): void {
    super.reset();
    this.mpu.reset();
    this.sysTick.reset();
  }

  private defineSysTick(): void {
    const { sysTick } = this;
    const csr: Register = this.register('SYST_CSR', 0x010, {
      writable: SYST_CSR.ENABLE | SYST_CSR.TICKINT | SYST_CSR.CLKSOURCE,
      take: () => csr.value | (sysTick.takeCountFlag() ? SYST_CSR.COUNTFLAG : 0),
      write: () => sysTick.change({ control: csr.value }),
    });
    const rvr: Register = this.register('SYST_RVR', 0x014, {
      writable: bits(23, 0),
      write: () => sysTick.change({ reload: rvr.value }),
    });
    this.register('SYST_CVR', 0x018, {
      read: () => sysTick.value,
      write: () => sysTick.change({ value: 0, countFlag: false }),
    });
    this.register('SYST_CALIB', 0x01c);
  }

  private defineNvic(): void {
    const { nvic } = this.core;
    const enabled = (): number => nvic.enabledIrqs;
    const pending = (): number => nvic.pendingIrqs;
    this.register('NVIC_ISER', 0x100, { read: enabled, write: (irqs) => (nvic.enabledIrqs |= irqs) });
    this.register('NVIC_ICER', 0x180, { read: enabled, write: (irqs) => (nvic.enabledIrqs &= ~irqs) });
    this.register('NVIC_ISPR', 0x200, { read: pending, write: (irqs) => (nvic.pendingIrqs |= irqs) });
    this.register('NVIC_ICPR', 0x280, { read: pending, write: (irqs) => (nvic.pendingIrqs &= ~irqs) });
    for (let index = 0; index < 8; index++) {
      this.definePriorities(`NVIC_IPR${index}`, 0x400 + 4 * index, Exception.IRQ0 + 4 * index, 0xc0c0c0c0);
    }
  }

  /** Four exceptions to a register, each in the top two bits of a byte. */
  private definePriorities(name: string, offset: number, first: number, writable: number): void {
    this.register(name, offset, {
      writable,
      write: (data) => {
        for (let lane = 0; lane < 4; lane++) {
          this.core.nvic.priorities[first + lane] = ((data & writable) >>> (8 * lane + 6)) & 3;
        }
        this.core.attention = true;
      },
    });
  }

  private defineSystemControl(): void {
    const { core } = this;
    const { nvic } = core;
    const ifPending = (exception: number, flag: number): number => (nvic.isPending(exception) ? flag : 0);
    this.register('CPUID', 0xd00, { reset: 0x410cc601 });
    this.register('ICSR', 0xd04, {
      read: () =>
        core.r[IPSR] |
        toField(nvic.mostUrgentPending(), ICSR.VECTPENDING) |
        (nvic.pendingIrqs ? ICSR.ISRPENDING : 0) |
        ifPending(Exception.SYSTICK, ICSR.PENDSTSET) |
        ifPending(Exception.PENDSV, ICSR.PENDSVSET) |
        ifPending(Exception.NMI, ICSR.NMIPENDSET),
      write: (data) => {
        if (data & ICSR.PENDSTCLR) nvic.setPending(Exception.SYSTICK, false);
        if (data & ICSR.PENDSTSET) nvic.setPending(Exception.SYSTICK, true);
        if (data & ICSR.PENDSVCLR) nvic.setPending(Exception.PENDSV, false);
        if (data & ICSR.PENDSVSET) nvic.setPending(Exception.PENDSV, true);
        if (data & ICSR.NMIPENDSET) nvic.setPending(Exception.NMI, true);
      },
    });
    this.register('AIRCR', 0xd0c, {
      read: () => toField(VECTKEYSTAT, AIRCR.VECTKEY),
      write: (data) => {
        // On this chip the request resets the one core, and nothing else (datasheet 2.4.2.9).
        if (getField(data, AIRCR.VECTKEY) === VECTKEY && data & AIRCR.SYSRESETREQ)
          core.setMode(Mode.RESETTING);
      },
    });
    this.register('CCR', 0xd14, { reset: bit(9) | bit(3) }); // STKALIGN and UNALIGN_TRP are always set.
    this.definePriorities('SHPR2', 0xd1c, Exception.SVCALL - 3, 0xc0000000);
    this.definePriorities('SHPR3', 0xd20, Exception.SYSTICK - 3, 0xc0c00000);
    this.register('SHCSR', 0xd24, {
      read: () => ifPending(Exception.SVCALL, SHCSR_SVCALLPENDED),
      write: (data) => nvic.setPending(Exception.SVCALL, (data & SHCSR_SVCALLPENDED) !== 0),
    });
  }

  private defineMpu(): void {
    const { mpu, core } = this;
    this.register('MPU_TYPE', 0xd90, { reset: MPU_REGIONS << 8 });
    const rnr = this.register('MPU_RNR', 0xd98, { writable: RBAR.REGION });
    const region = (): number => rnr.value % MPU_REGIONS;
    this.register('MPU_RBAR', 0xd9c, {
      read: () => mpu.bases[region()] | rnr.value,
      write: (data) => {
        if (data & RBAR.VALID) rnr.value = data & RBAR.REGION;
        mpu.bases[region()] = data & RBAR.ADDR;
        core.port.permissionsChanged();
      },
    });
    this.register('MPU_RASR', 0xda0, {
      read: () => mpu.attributes[region()],
      write: (data) => {
        mpu.attributes[region()] = data & RASR_WRITABLE;
        core.port.permissionsChanged();
      },
    });
  }
}
