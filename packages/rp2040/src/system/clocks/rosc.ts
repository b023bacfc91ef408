/**
 * ROSC (datasheet 2.17). A real ring's frequency varies from chip to chip. This one starts at the typical 6.5 MHz,
 * and an estimate of each stage's delay makes it faster with fewer stages and more drive.
 * RANDOMBIT gives the same sequence on every run. Left out: jitter, and the phase shift of the second output.
 */
import { bits, countBits, getField, xorshift32 } from '@pico-playground/base';
import {
  type BlockDescription,
  ROSC_CTRL as CTRL,
  ROSC_FREQA as FREQ,
  ROSC_PHASE as PHASE,
  ROSC_STATUS,
  RP2040,
} from '@pico-playground/devices';
import { type Fabric, type Register } from '@pico-playground/emulator';
import { Oscillator, type OscillatorWiring } from './oscillator';

const DRIVES = FREQ.DS0 | FREQ.DS1 | FREQ.DS2 | FREQ.DS3;
const FREQ_PASSWORD = 0x9696;
const STAGES_PER_REGISTER = 4;
const STAGE_COUNT = 8;
/** The stages in the ring for each FREQ_RANGE: LOW, MEDIUM, HIGH and TOOHIGH. */
const STAGES: Record<number, number | undefined> = { 0xfa4: 8, 0xfa5: 6, 0xfa7: 4, 0xfa6: 2 };
/** A stage's delay by how many of its drive bits are set. */
const STAGE_DELAY = [1, 0.8, 0.7, 0.625];

const DIV_PASSWORD = 0xaa0;
const DIVISOR = bits(4, 0);
const RESET_DIVISOR = 16;
const STARTUP_NS = 1000;
const SEED = 0x2040c0de;

export class Rosc extends Oscillator {
  protected readonly enabledAtReset = true;
  private readonly ctrl: Register;
  private readonly drives: Register[];
  private readonly div: Register;
  /** A xorshift generator. No reset touches it, so that a rebooted program draws new bits. */
  private readonly random: Int32Array;

  constructor(fabric: Fabric, description: BlockDescription, wiring: OscillatorWiring) {
    super(fabric, description, 0x24, wiring);
    this.random = fabric.memory.allocateWords(1).fill(SEED);
    this.ctrl = this.register('CTRL', 0x00, {
      reset: 0xaa0,
      writable: CTRL.ENABLE | CTRL.FREQ_RANGE,
      write: (data) => {
        this.writeEnable(data);
        this.update();
      },
    });
    this.drives = ['FREQA', 'FREQB'].map((name, index) =>
      this.register(name, 0x04 + 4 * index, {
        writable: FREQ.PASSWD | DRIVES,
        write: (data) => this.written(getField(data, FREQ.PASSWD) === FREQ_PASSWORD),
      }),
    );
    this.register('DORMANT', 0x0c, this.dormantSpec());
    this.div = this.register('DIV', 0x10, {
      reset: DIV_PASSWORD + RESET_DIVISOR,
      writable: bits(11, 0),
      write: () => this.written(this.divisorValid),
    });
    this.register('PHASE', 0x14, {
      reset: PHASE.ENABLE,
      writable: PHASE.PASSWD | PHASE.ENABLE | PHASE.FLIP | PHASE.SHIFT,
      notModelled: PHASE.ENABLE | PHASE.FLIP | PHASE.SHIFT,
    });
    this.register(
      'STATUS',
      0x18,
      this.statusSpec(() => (this.state.stable ? ROSC_STATUS.DIV_RUNNING : 0)),
    );
    const randomBit: Register = this.register('RANDOMBIT', 0x1c, {
      reset: 1,
      take: () => {
        const drawn = randomBit.value;
        if (this.state.stable) randomBit.value = this.nextRandomBit();
        return drawn;
      },
    });
    this.addCount(0x20);
  }

  protected get runningHz(): number {
    const stages = STAGES[getField(this.ctrl.value, CTRL.FREQ_RANGE)] ?? STAGE_COUNT;
    let delay = 0;
    for (let stage = 0; stage < stages; stage++) delay += STAGE_DELAY[this.driveStrength(stage)];
    // 0 divides by 32, and a wrong password by 31.
    const divisor = this.divisorValid ? this.div.value & DIVISOR || 32 : 31;
    return Math.round((RP2040.clockHz.rosc * RESET_DIVISOR * STAGE_COUNT) / (delay * divisor));
  }

  protected get startupNs(): number {
    return STARTUP_NS;
  }

  private get divisorValid(): boolean {
    return (this.div.value & ~DIVISOR) === DIV_PASSWORD;
  }

  private driveStrength(stage: number): number {
    const { value } = this.drives[Math.floor(stage / STAGES_PER_REGISTER)];
    if (getField(value, FREQ.PASSWD) !== FREQ_PASSWORD) return 0;
    return countBits(getField(value, bits(2, 0) << (4 * (stage % STAGES_PER_REGISTER))));
  }

  private written(valid: boolean): void {
    if (!valid) this.state.badWrite = true;
    this.update();
  }

  private nextRandomBit(): number {
    const { random } = this;
    random[0] = xorshift32(random[0]);
    return Math.imul(random[0], 0x9e3779b1) >>> 31;
  }
}
