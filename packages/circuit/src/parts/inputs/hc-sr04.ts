/**
 * The HC-SR04 ultrasonic ranger: a pulse on TRIG is answered by one on ECHO, 58 µs long for each centimetre.
 * Left out: ECHO's 5 V level on a 5 V supply. It is 3.3 V here, as on the modules made for 3.3 V.
 */
import type { Drive, Task } from '@pico-playground/emulator';
import { formatNs } from '../../format';
import type { Attrs, Bench, PartDefinition, Reading } from '../../part';
import { quantity, Sensor } from './sensor';

const RANGE_CM = 400;
const QUANTITIES = { distance: quantity('Distance', 'cm', RANGE_CM, [2, 450]) };

/** The datasheet asks for 10 µs. Real modules take less, and popular drivers give 5 µs. */
const MIN_TRIGGER_NS = 2e3;
/** Eight cycles at 40 kHz, and the module's own delay. */
const BURST_NS = 450e3;
const NS_PER_CM = 58e3;
const NO_ECHO_NS = 38e6;

class HcSr04 extends Sensor<'distance'> {
  private readonly power: Reading;
  private readonly driveEcho: (drive: Drive) => void;
  private readonly sent: Task;
  private readonly heard: Task;
  private riseNs = NaN;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
  ) {
    super(QUANTITIES, attrs);
    const { scheduler } = bench;
    this.driveEcho = bench.output('ECHO');
    this.sent = scheduler.task(() => {
      const { distance } = this.values;
      this.heard.atNs(scheduler.nowNs + (distance > RANGE_CM ? NO_ECHO_NS : distance * NS_PER_CM));
      this.driveEcho('high');
    });
    this.heard = scheduler.task(() => this.driveEcho('low'));
    this.power = bench.powered(() => {
      this.sent.cancel();
      this.heard.cancel();
      this.driveEcho(this.power.value ? 'low' : 'float');
    });
    bench.input('TRIG', (high) => {
      if (high) this.riseNs = scheduler.nowNs;
      else this.trigger(scheduler.nowNs - this.riseNs);
    });
  }

  private trigger(highNs: number): void {
    if (!this.power.value || !(highNs > 0) || this.sent.pending || this.heard.pending) return;
    if (highNs >= MIN_TRIGGER_NS) {
      this.sent.atNs(this.bench.scheduler.nowNs + BURST_NS);
    } else {
      this.bench.warn(
        'trigger',
        `ignored a pulse of ${formatNs(highNs)} on TRIG. Hold TRIG high for 10 µs to start a measurement.`,
      );
    }
  }
}

export const hcSr04: PartDefinition = {
  types: ['wokwi-hc-sr04'],
  pins: [['VCC'], ['TRIG'], ['ECHO'], ['GND']],
  roles: { ECHO: 'output' },
  palette: [{ title: 'HC-SR04 distance', group: 'Sensors', id: 'ultrasonic', keywords: 'sonar range' }],
  attributes: QUANTITIES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 3 },
  needs: ['TRIG'],
  build: (attrs, bench) => new HcSr04(attrs, bench),
};
