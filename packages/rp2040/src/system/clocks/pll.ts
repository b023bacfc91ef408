/**
 * PLL_SYS and PLL_USB (datasheet 2.18). The output has its final frequency as soon as it is powered, and LOCK
 * follows after an estimated time. Left out: the sweep towards lock, and jitter.
 */
import { bits, getField, toField } from '@pico-playground/base';
import {
  type BlockDescription,
  PLL_CS as CS,
  PLL_PRIM as PRIM,
  PLL_PWR as PWR,
} from '@pico-playground/devices';
import { type Fabric, Peripheral, type Register } from '@pico-playground/emulator';

const PWR_ALL = PWR.VCOPD | PWR.POSTDIVPD | PWR.DSMPD | PWR.PD;

const LOCK_NS = 40_000;
/** The datasheet now asks for 750 MHz or more, but early SDKs went down to 400 MHz, and that works. */
const VCO_MIN_HZ = 400e6;
const VCO_MAX_HZ = 1600e6;

export class Pll extends Peripheral {
  readonly state = { vcoHz: 0, lockedFromNs: 0 };
  private readonly cs: Register;
  private readonly pwr: Register;
  private readonly fbdiv: Register;
  private readonly prim: Register;

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly reference: { readonly hz: number },
    private readonly changed: () => void,
  ) {
    super(fabric, description.name, description.base, 0x10);
    const write = (): void => {
      this.update();
      this.checkRange();
    };
    this.cs = this.register('CS', 0x00, {
      reset: 1,
      writable: CS.BYPASS | CS.REFDIV,
      read: () => this.cs.value | (this.locked ? CS.LOCK : 0),
      write,
    });
    this.pwr = this.register('PWR', 0x04, { reset: PWR_ALL, writable: PWR_ALL, write });
    this.fbdiv = this.register('FBDIV_INT', 0x08, { writable: bits(11, 0), write });
    const postDividers = PRIM.POSTDIV1 | PRIM.POSTDIV2;
    this.prim = this.register('PRIM', 0x0c, { reset: postDividers, writable: postDividers, write });
  }

  get hz(): number {
    if (this.cs.has(CS.BYPASS)) return this.reference.hz;
    if (this.pwr.has(PWR.POSTDIVPD)) return 0;
    return this.vcoHz / (divisor(this.prim, PRIM.POSTDIV1) * divisor(this.prim, PRIM.POSTDIV2));
  }

  override reset(): void {
    super.reset();
    this.update();
  }

  startAtOnce(fbdiv: number, postDiv1: number, postDiv2: number): void {
    this.fbdiv.value = fbdiv;
    this.prim.value = toField(postDiv1, PRIM.POSTDIV1) | toField(postDiv2, PRIM.POSTDIV2);
    this.pwr.value = PWR.DSMPD;
    this.update();
    this.state.lockedFromNs = this.fabric.scheduler.nowNs;
  }

  /** Takes up a change of its settings or of its reference. */
  update(): void {
    const { state, vcoHz } = this;
    if (vcoHz !== state.vcoHz) {
      state.vcoHz = vcoHz;
      state.lockedFromNs = this.fabric.scheduler.nowNs + LOCK_NS;
    }
    this.changed();
  }

  private get vcoHz(): number {
    if (this.pwr.has(PWR.PD | PWR.VCOPD)) return 0;
    return (this.reference.hz * this.fbdiv.value) / divisor(this.cs, CS.REFDIV);
  }

  private get locked(): boolean {
    return this.state.vcoHz > 0 && this.fabric.scheduler.nowNs >= this.state.lockedFromNs;
  }

  private checkRange(): void {
    const { vcoHz } = this.state;
    if (vcoHz === 0 || (vcoHz >= VCO_MIN_HZ && vcoHz <= VCO_MAX_HZ)) return;
    this.fabric.warn(
      `${this.name}'s VCO is set outside its range of 750 to 1600 MHz. It locks here, but may not on a real chip. ` +
        'Check FBDIV_INT and REFDIV.',
    );
  }
}

function divisor(register: Register, field: number): number {
  return getField(register.value, field) || 1;
}
