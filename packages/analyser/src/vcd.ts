/** Value change dumps (IEEE 1364, section 18): signals GP0 to GP29 on a 1 ns timescale. */
import { lowestBit } from '@pico-playground/base';
import { ALL_PINS, type Gpio, type Scheduler } from '@pico-playground/rp2040';
import { maskOf, pinsOf } from './pins';

const CHUNK_LENGTH = 1 << 16;

/** Letters only: some readers trip over `#` and `$`, which the standard allows. */
const IDENTIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWYacdefg';

/** A part's id may hold anything, and these formats have no quoting. The unit keeps `GP26` apart from its levels. */
export function voltageSignalName(name: string): string {
  return `${name.replace(/\W/g, '_').slice(0, 64)}_V`;
}

/** Writes a dump in chunks as the changes arrive, and holds no more than one chunk. */
export class VcdWriter {
  private readonly mask: number;
  private text: string;
  /** The newest change. It is held back, as a later one may fall in the same nanosecond. */
  private timeNs = -1;
  private levels = 0;
  private known = 0;
  private writtenNs = -1;
  private writtenLevels = 0;
  private writtenKnown = 0;
  private readonly volts: number[];
  private readonly writtenVolts: number[];
  private detach: (() => void) | undefined;

  constructor(
    private readonly write: (text: string) => void,
    pins: readonly number[] = pinsOf(ALL_PINS),
    voltageNames: readonly string[] = [],
  ) {
    this.volts = voltageNames.map(() => NaN);
    this.writtenVolts = [...this.volts];
    this.mask = maskOf(pins);
    this.text = [
      '$version Pico Playground $end',
      '$timescale 1 ns $end',
      '$scope module pico $end',
      ...pins.map((pin) => `$var wire 1 ${IDENTIFIERS[pin]} GP${pin} $end`),
      ...voltageNames.map((name, index) => `$var real 64 v${index} ${voltageSignalName(name)} $end`),
      '$upscope $end',
      '$enddefinitions $end\n',
    ].join('\n');
  }

  /** Records a chip's pins from now until `end`. */
  follow({ gpio, scheduler }: { gpio: Gpio; scheduler: Scheduler }): void {
    const watch = gpio.watchLevels(
      this.mask,
      (levels) => this.change(scheduler.nowNs, levels),
      ({ count, timesNs, levels }) => {
        for (let index = 0; index < count; index++) this.change(timesNs[index], levels[index]);
      },
    );
    this.change(scheduler.nowNs, gpio.levels);
    this.detach = () => watch.setMask(0);
  }

  /** Gives the levels from a time on, one bit a GPIO. The first call gives the initial values. */
  change(timeNs: number, levels: number, known: number = ALL_PINS, volts?: readonly number[]): void {
    const rounded = Math.round(timeNs);
    if (rounded > this.timeNs) {
      this.writeChange();
      this.timeNs = rounded;
    }
    this.known = known & this.mask;
    this.levels = levels & this.known;
    if (volts) for (let index = 0; index < volts.length; index++) this.volts[index] = volts[index];
  }

  /** Writes what is left, and a last timestamp so that readers know how long the final levels held. */
  end(timeNs: number): void {
    this.detach?.();
    this.writeChange();
    const rounded = Math.round(timeNs);
    if (rounded > this.writtenNs) this.text += `#${rounded}\n`;
    this.flush();
  }

  private writeChange(): void {
    if (this.timeNs < 0) return;
    const first = this.writtenNs < 0;
    const changed = first ? this.mask : (this.levels ^ this.writtenLevels) | (this.known ^ this.writtenKnown);
    let values = '';
    for (let rest = changed; rest !== 0; rest &= rest - 1) {
      const pin = lowestBit(rest);
      values += `${(this.known >>> pin) & 1 ? (this.levels >>> pin) & 1 : 'x'}${IDENTIFIERS[pin]}\n`;
    }
    for (let index = 0; index < this.volts.length; index++) {
      const volts = this.volts[index];
      if (!Object.is(volts, this.writtenVolts[index])) values += `r${Number(volts.toFixed(5))} v${index}\n`;
      this.writtenVolts[index] = volts;
    }
    if (values === '' && !first) return;
    this.text += first ? `#${this.timeNs}\n$dumpvars\n${values}$end\n` : `#${this.timeNs}\n${values}`;
    this.writtenNs = this.timeNs;
    this.writtenLevels = this.levels;
    this.writtenKnown = this.known;
    if (this.text.length >= CHUNK_LENGTH) this.flush();
  }

  private flush(): void {
    if (this.text !== '') this.write(this.text);
    this.text = '';
  }
}
