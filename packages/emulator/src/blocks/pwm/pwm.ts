/**
 * PWM (datasheet 4.5): the registers, interrupts and DMA requests of the slices.
 *
 * Left out: the few cycles that a B input spends in its synchroniser, and an output in its flip-flop.
 */
import { bit, bits, lowBits, withBits } from '@pico-playground/base';
import { PWM_CH0_CSR as CSR, PWM_CH1_CSR, type PwmDescription } from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio } from '../gpio/gpio';
import { DIV_ONE, Slice } from './slice';

const SLICE_STRIDE = PWM_CH1_CSR.offset;

export class Pwm extends Peripheral {
  /** The slices that a DMA channel is waiting on. */
  readonly state = { pacing: 0 };

  readonly slices: Slice[] = [];
  private readonly csr: Register[] = [];
  private readonly en: Register;
  private readonly intr: Register;
  private readonly inte: Register;
  private readonly intf: Register;

  constructor(
    fabric: Fabric,
    private readonly description: PwmDescription,
    gpio: Gpio,
  ) {
    // The registers that the slices share follow the last slice's.
    const shared = description.slices.length * SLICE_STRIDE;
    super(fabric, description.name, description.base, shared + 0x14);
    description.slices.forEach((_, index) => this.addSlice(gpio, index));
    const allSlices = lowBits(this.slices.length);
    const sync = (): void => this.sync();
    const update = (): void => this.updateRequests();

    this.en = this.register('EN', shared, {
      writable: allSlices,
      beforeWrite: sync,
      write: (data, previous) => this.enable(data, data ^ previous),
    });
    this.intr = this.register('INTR', shared + 0x04, {
      read: () => {
        this.catchUp();
        return this.intr.value;
      },
      beforeWrite: sync,
      write: (data) => {
        this.intr.value &= ~data;
        update();
      },
    });
    this.inte = this.register('INTE', shared + 0x08, {
      writable: allSlices,
      beforeWrite: sync,
      write: update,
    });
    this.intf = this.register('INTF', shared + 0x0c, { writable: allSlices, write: () => this.updateIrq() });
    this.register('INTS', shared + 0x10, { read: () => this.ints });

    gpio.addLazyDriver(() => this.catchUp());
    fabric.onDreqWantedChange(() => this.followDma());
    this.reset();
  }

  override reset(): void {
    this.sync();
    super.reset();
    for (const slice of this.slices) slice.reset();
    this.updateRequests();
  }

  private get ints(): number {
    return (this.intr.value & this.inte.value) | this.intf.value;
  }

  private addSlice(gpio: Gpio, index: number): void {
    const slice = new Slice(this.fabric.scheduler, gpio, this.description.slices[index], () =>
      this.wrapped(index),
    );
    const base = index * SLICE_STRIDE;
    const csr: Register = this.register(`CH${index}_CSR`, base, {
      writable: bits(5, 0),
      read: () => {
        slice.catchUp();
        return csr.value | slice.pendingPhaseBits;
      },
      write: (data) => {
        this.en.value = withBits(this.en.value, bit(index), csr.has(CSR.EN));
        slice.setControl(data);
      },
    });
    this.register(`CH${index}_DIV`, base + 0x04, {
      reset: DIV_ONE,
      writable: bits(11, 0),
      write: (data) => slice.setDivider(data & bits(11, 0)),
    });
    const count = (): number => {
      slice.catchUp();
      return slice.state.counter.value;
    };
    const ctr: Register = this.register(`CH${index}_CTR`, base + 0x08, {
      writable: bits(15, 0),
      read: count,
      beforeWrite: () => (ctr.value = count()),
      write: () => slice.setCounter(ctr.value),
    });
    this.register(`CH${index}_CC`, base + 0x0c, {
      writable: bits(31, 0),
      write: (data) => slice.setCompare(data),
    });
    this.register(`CH${index}_TOP`, base + 0x10, {
      reset: bits(15, 0),
      writable: bits(15, 0),
      write: (data) => slice.setTop(data & bits(15, 0)),
    });
    this.slices.push(slice);
    this.csr.push(csr);
  }

  private enable(enabled: number, changed: number): void {
    this.csr.forEach((csr, index) => {
      if (!(changed & bit(index))) return;
      csr.value = withBits(csr.value, CSR.EN, (enabled & bit(index)) !== 0);
      this.slices[index].setControl(csr.value);
    });
  }

  private catchUp(): void {
    if (this.en.value !== 0) for (const slice of this.slices) slice.catchUp();
  }

  private sync(): void {
    for (const slice of this.slices) slice.sync();
  }

  private wrapped(index: number): void {
    if (!this.intr.has(bit(index))) {
      this.intr.value |= bit(index);
      this.updateIrq();
      this.chooseWraps(index);
    }
    if (this.state.pacing & bit(index)) this.fabric.pulseDreq(this.description.dreq + index);
  }

  private followDma(): void {
    for (let index = 0; index < this.slices.length; index++) {
      const pacing = withBits(
        this.state.pacing,
        bit(index),
        this.fabric.dreqWanted(this.description.dreq + index),
      );
      if (pacing === this.state.pacing) continue;
      this.slices[index].sync();
      this.state.pacing = pacing;
      this.chooseWraps(index);
    }
  }

  private updateRequests(): void {
    this.updateIrq();
    for (let index = 0; index < this.slices.length; index++) this.chooseWraps(index);
  }

  private updateIrq(): void {
    this.fabric.setIrq(this.description.irq, this.ints !== 0);
  }

  /** A wrap needs a task only if it would raise the interrupt or pace a DMA channel. */
  private chooseWraps(index: number): void {
    const wanted = (this.inte.value & ~this.intr.value) | this.state.pacing;
    this.slices[index].wantWraps((wanted & bit(index)) !== 0);
  }
}
