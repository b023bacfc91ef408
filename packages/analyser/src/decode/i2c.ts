/** I2C. Nothing is read until a START. A 10-bit address shows as 0x78 to 0x7B and a data byte, as it is sent. */
import type { I2cDecoder } from '@pico-playground/project';
import { isCoarse, isOneSample, type Machine, type Protocol } from './protocol';
import type { Row } from './row';
import { Word } from './word';

const SCL = 1;
const SDA = 2;

class I2cMachine implements Machine {
  private readonly word = new Word(false);
  /** What the byte under way is; `idle` outside a transfer. */
  private phase: 'idle' | 'address' | 'write' | 'read' = 'idle';
  /** The kind of the byte whose acknowledge bit comes next. */
  private awaitingAck: 'address' | 'write' | 'read' | undefined;
  private starting = false;
  private hasStarted = false;
  private halfBitNs = 0;
  private clockNs = -Infinity;

  constructor(
    private readonly row: Row,
    private readonly resolutionNs: number,
  ) {}

  change(timeNs: number, levels: number, changed: number): void {
    if (changed & SCL) this.clock(timeNs, levels, changed);
    else if (levels & SCL) this.condition(timeNs, (levels & SDA) !== 0);
  }

  private clock(timeNs: number, levels: number, changed: number): void {
    const { word, row, resolutionNs } = this;
    const undersampled = isOneSample(timeNs - this.clockNs, resolutionNs);
    this.clockNs = timeNs;
    if (this.phase === 'idle') return this.strayClock(timeNs, levels);
    if (undersampled) word.mark('undersampled');
    if (this.starting) row.extend(timeNs);
    this.starting = false;
    if (!(levels & SCL)) return;

    if (changed & SDA) word.mark(isCoarse(resolutionNs) ? 'undersampled' : 'setup');
    const bit = levels & SDA ? 1 : 0;
    if (this.awaitingAck) {
      // A controller ends a read by not acknowledging.
      if (bit && this.awaitingAck !== 'read') word.mark('nack');
      row.add(bit ? 'nack' : 'ack', timeNs - this.halfBitNs, timeNs + this.halfBitNs, bit, word.error);
      word.clear();
      this.awaitingAck = undefined;
      return;
    }
    word.push(bit, timeNs);
    if (word.count < 8) return;
    this.halfBitNs = word.halfBitNs;
    this.awaitingAck = this.phase;
    if (this.phase !== 'address') return word.emit(row, this.phase);
    this.phase = bit ? 'read' : 'write';
    word.emit(row, `address-${this.phase}`, word.value >>> 1);
  }

  /** A clock that runs before the first START is the end of a transfer that began before the traces did. */
  private strayClock(timeNs: number, levels: number): void {
    const { row } = this;
    if (this.hasStarted) return;
    if (row.length === 0 && !(levels & SCL)) row.add('partial', timeNs, timeNs);
    row.extend(timeNs);
  }

  /** SDA has changed while SCL is high. */
  private condition(timeNs: number, isStop: boolean): void {
    const { word, row } = this;
    const busy = this.phase !== 'idle';
    // The clock's rise before any STOP or repeated START has counted as one bit.
    word.mark('incomplete');
    if (word.count > 1) word.emit(row, 'partial');
    word.clear();
    if (busy) row.add(isStop ? 'stop' : 'restart', this.starting ? timeNs : this.clockNs, timeNs);
    else if (!isStop) row.add('start', timeNs, timeNs);
    this.phase = isStop ? 'idle' : 'address';
    this.starting = !isStop;
    this.hasStarted ||= !isStop;
    this.awaitingAck = undefined;
  }
}

export const i2c: Protocol<I2cDecoder> = {
  channels: ({ scl, sda }) => [scl, sda],
  machine: (_, [row], { resolutionNs }) => new I2cMachine(row, resolutionNs),
};
