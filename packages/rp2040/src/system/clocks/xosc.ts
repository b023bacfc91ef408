/** XOSC (datasheet 2.16), with the board's crystal. Left out: the crystal's tolerance and drift. */
import { getField, toField } from '@pico-playground/base';
import { type BlockDescription, XOSC_CTRL as CTRL, XOSC_STARTUP as STARTUP } from '@pico-playground/devices';
import { type Fabric, type Register } from '@pico-playground/emulator';
import { Enable, Oscillator, type OscillatorWiring } from './oscillator';

const RANGE_1_15MHZ = 0xaa0;
const CYCLES_PER_DELAY = 256;

export class Xosc extends Oscillator {
  protected readonly enabledAtReset = false;
  private readonly ctrl: Register;
  private readonly startupDelay: Register;

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly crystalHz: number,
    wiring: OscillatorWiring,
  ) {
    super(fabric, description, 0x20, wiring);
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
    return this.crystalHz;
  }

  protected get startupNs(): number {
    const delay =
      getField(this.startupDelay.value, STARTUP.DELAY) * (this.startupDelay.has(STARTUP.X4) ? 4 : 1);
    return (delay * CYCLES_PER_DELAY * 1e9) / this.crystalHz;
  }
}
