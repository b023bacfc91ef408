/**
 * A micro servo such as the SG90: the width of each pulse says where to go, and the motor runs only while pulses come.
 * Left out: its load, the current that it draws, and its dead band.
 */
import type { Scheduler } from '@pico-playground/emulator';
import { formatNs } from '../../format';
import type { Bench, PartDefinition, PartModel, Reading } from '../../part';
import { SERVO_ATTRIBUTES } from './attributes';

export type ServoState = {
  /** Of the horn now, from 0 to 180 degrees. */
  angle: number;
};

const TRAVEL = 180;
const [MIN_NS, MAX_NS] = [0.5e6, 2.5e6];
/** A pulse this far past either end holds the horn against its stop. One that is further off is no command. */
const OVERTRAVEL_NS = 0.3e6;
/** Digital servos take up to about 400 pulses a second. */
const MIN_PERIOD_NS = 2.4e6;
/** 60° in 0.1 s. */
const DEGREES_PER_NS = 60 / 0.1e9;
/** How long one pulse keeps the motor going. */
const DRIVE_NS = 50e6;
/** A pulse or two go wrong whenever a PWM is set up or changed. */
const IGNORED_BAD_PULSES = 4;

class Servo implements PartModel {
  private readonly scheduler: Scheduler;
  private readonly power: Reading;
  private riseNs = -Infinity;
  private periodNs = Infinity;
  private badPulses = 0;
  /** It has been heading for `target` since it was at `angle`. */
  private angle = 0;
  private target = 0;
  private sinceNs = 0;

  constructor(private readonly bench: Bench) {
    this.scheduler = bench.scheduler;
    this.power = bench.powered(() => this.headFor(this.angleNow()));
    bench.input('PWM', (high) => {
      const { nowNs } = this.scheduler;
      if (high) {
        this.periodNs = nowNs - this.riseNs;
        this.riseNs = nowNs;
      } else if (this.power.value && this.riseNs >= 0) {
        this.takePulse(nowNs - this.riseNs);
      }
    });
  }

  takeState(): ServoState {
    return { angle: Math.round(this.angleNow() * 10) / 10 };
  }

  private angleNow(): number {
    const reach = Math.min(this.scheduler.nowNs - this.sinceNs, DRIVE_NS) * DEGREES_PER_NS;
    return this.angle + Math.max(-reach, Math.min(this.target - this.angle, reach));
  }

  private headFor(target: number): void {
    this.angle = this.angleNow();
    this.target = target;
    this.sinceNs = this.scheduler.nowNs;
  }

  private takePulse(widthNs: number): void {
    const heldNs = Math.max(MIN_NS, Math.min(widthNs, MAX_NS));
    if (Math.abs(widthNs - heldNs) <= OVERTRAVEL_NS && this.periodNs >= MIN_PERIOD_NS) {
      this.badPulses = 0;
      this.headFor((TRAVEL * (heldNs - MIN_NS)) / (MAX_NS - MIN_NS));
    } else if (++this.badPulses === IGNORED_BAD_PULSES + 1) {
      this.bench.warn(
        'timing',
        `gets pulses that it cannot follow. Measured: high for ${formatNs(widthNs)}, every ${formatNs(this.periodNs)}. ` +
          `It needs ${formatNs(MIN_NS)} to ${formatNs(MAX_NS)}, every 20 ms: a 50 Hz PWM with a duty of 2.5% to 12.5%.`,
      );
    }
  }
}

export const servo: PartDefinition = {
  types: ['wokwi-servo'],
  pins: [['GND'], ['V+'], ['PWM']],
  nicknames: { VCC: 'V+', '5V': 'V+', SIG: 'PWM', SIGNAL: 'PWM' },
  supply: { plus: 'V+', ground: 'GND', minVolts: 3 },
  needs: ['PWM'],
  attributes: SERVO_ATTRIBUTES,
  palette: [{ title: 'Servo', group: 'Outputs', id: 'servo', keywords: 'motor sg90 pwm' }],
  buses: () => [{ protocol: 'pwm', pins: { data: 'PWM' } }],
  build: (_attrs, bench) => new Servo(bench),
};
