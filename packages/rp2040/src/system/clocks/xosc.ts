/** XOSC (datasheet 2.16), with the Pico's 12 MHz crystal. Left out: the crystal's tolerance and drift. */
import { bit, bits, type Fabric, getField, type Register, toField } from '@pico-playground/emulator';
import { CTRL, Enable, Oscillator, type OscillatorWiring } from './oscillator';

export const XOSC_HZ = 12_000_000;

const RANGE_1_15MHZ = 0xaa0;
const STARTUP = { X4: bit(20), DELAY: bits(13, 0) };
const CYCLES_PER_DELAY = 256;

export class Xosc extends Oscillator {
  protected readonly enabledAtReset = false;
  private readonly ctrl: Register;
  private readonly startupDelay: Register;

  constructor(fabric: Fabric, wiring: OscillatorWiring) {
    super(fabric, 'XOSC', 0x40024000, 0x20, wiring);
    this.ctrl = this.register('CTRL', 0x00, {
      writable: CTRL.ENABLE | CTRL.FREQ_RANGE,
      write: (data) => {
        this.writeEnable(data);
        this.update();
      },
    });
    this.register(
      'STATUS',
      0x04,
      this.statusSpec(() => 0),
    );
    this.register('DORMANT', 0x08, this.dormantSpec());
    this.startupDelay = this.register('STARTUP', 0x0c, { writable: STARTUP.X4 | STARTUP.DELAY });
    this.addCount(0x1c);
  }

  startAtOnce(): void {
    this.write(this.ctrl.offset, toField(Enable.ENABLE, CTRL.ENABLE) | RANGE_1_15MHZ);
    this.finishStartup();
  }

  protected get runningHz(): number {
    return XOSC_HZ;
  }

  protected get startupNs(): number {
    const delay =
      getField(this.startupDelay.value, STARTUP.DELAY) * (this.startupDelay.has(STARTUP.X4) ? 4 : 1);
    return (delay * CYCLES_PER_DELAY * 1e9) / XOSC_HZ;
  }
}
