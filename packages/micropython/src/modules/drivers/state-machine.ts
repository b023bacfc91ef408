/** One PIO state machine, through its registers (datasheet 3.7). */
import { bit, getField, toField } from '@pico-playground/base';
import {
  PIO_CTRL,
  PIO_FDEBUG,
  PIO_FLEVEL,
  PIO_RXF0,
  PIO_SM0_CLKDIV,
  PIO_SM0_EXECCTRL as EXECCTRL,
  PIO_SM0_INSTR,
  PIO_SM0_PINCTRL as PINCTRL,
  PIO_SM0_SHIFTCTRL as SHIFTCTRL,
  PIO_SM1_CLKDIV,
  PIO_TXF0,
} from '@pico-playground/devices';
import { Destination, encodePio } from '@pico-playground/isa';
import type { Pins } from './pins';
import { INTR, type PioBlock } from './pio-block';

const SM_STRIDE = PIO_SM1_CLKDIV.offset - PIO_SM0_CLKDIV.offset;
const FDEBUG_OF_SM0 = 0x01010101;
/** The bits of `PIO.IN_LOW` to `PIO.OUT_HIGH`. */
const PinState = { HIGH: 1, OUTPUT: 2 };

/** The first pin, and how each starts. Null if the machine has no such pins. */
export type PinGroup = [base: number, states: number[]] | null;

export interface Setup {
  offset: number;
  /** In 256ths. */
  divider: number;
  /** Its wrap addresses are from the program's start. */
  execctrl: number;
  shiftctrl: number;
  inBase: number;
  jmpPin: number;
  out: PinGroup;
  set: PinGroup;
  sideSet: PinGroup;
}

export class StateMachine {
  readonly txFifo: number;
  readonly rxFifo: number;
  readonly hasRoom: number;
  readonly hasData: number;
  private start = 0;

  constructor(
    readonly block: PioBlock,
    readonly sm: number,
    private readonly pins: Pins,
  ) {
    this.txFifo = PIO_TXF0.offset + 4 * sm;
    this.rxFifo = PIO_RXF0.offset + 4 * sm;
    this.hasRoom = INTR.TXNFULL + sm;
    this.hasData = INTR.RXNEMPTY + sm;
  }

  /** Leaves it stopped at its program's start, with empty FIFOs and its pins connected. */
  configure({ offset, divider, execctrl, shiftctrl, inBase, jmpPin, out, set, sideSet }: Setup): void {
    const { block, sm } = this;
    this.start = offset % 32;
    this.enabled = false;
    this.write(PINCTRL.offset, 0);
    this.write(PIO_SM0_CLKDIV.offset, divider << 8);
    const moved = toField(offset, EXECCTRL.WRAP_BOTTOM) + toField(offset, EXECCTRL.WRAP_TOP);
    this.write(EXECCTRL.offset, (execctrl + moved) | toField(jmpPin, EXECCTRL.JMP_PIN));
    // Changing the join empties both FIFOs.
    this.write(SHIFTCTRL.offset, shiftctrl ^ SHIFTCTRL.FJOIN_RX);
    this.write(SHIFTCTRL.offset, shiftctrl);
    block.write(PIO_FDEBUG.offset, FDEBUG_OF_SM0 << sm);
    block.set(PIO_CTRL.offset, toField(bit(sm), PIO_CTRL.CLKDIV_RESTART));
    this.restart();
    for (const group of [out, set, sideSet]) if (group) this.presetPins(...group);

    const fields = (group: PinGroup, base: number, count: number, extra = 0): number =>
      group ? toField(group[0], base) | toField(group[1].length + extra, count) : 0;
    this.write(
      PINCTRL.offset,
      toField(inBase, PINCTRL.IN_BASE) |
        fields(out, PINCTRL.OUT_BASE, PINCTRL.OUT_COUNT) |
        fields(set, PINCTRL.SET_BASE, PINCTRL.SET_COUNT) |
        fields(sideSet, PINCTRL.SIDESET_BASE, PINCTRL.SIDESET_COUNT, getField(execctrl, EXECCTRL.SIDE_EN)),
    );
  }

  get enabled(): boolean {
    return this.block.has(PIO_CTRL.offset, bit(this.sm));
  }

  set enabled(enabled: boolean) {
    this.block.set(PIO_CTRL.offset, bit(this.sm), enabled);
  }

  /** The count includes the enable bit. */
  get sideSet(): [count: number, optional: boolean] {
    const count = getField(this.read(PINCTRL.offset), PINCTRL.SIDESET_COUNT);
    return [count, (this.read(EXECCTRL.offset) & EXECCTRL.SIDE_EN) !== 0];
  }

  level(fifo: 'tx' | 'rx'): number {
    return (this.block.read(PIO_FLEVEL.offset) >>> (8 * this.sm + (fifo === 'rx' ? 4 : 0))) & 0xf;
  }

  restart(): void {
    this.block.set(PIO_CTRL.offset, toField(bit(this.sm), PIO_CTRL.SM_RESTART));
    this.execute(encodePio('jmp', { address: this.start }));
  }

  execute(instruction: number): void {
    this.write(PIO_SM0_INSTR.offset, instruction);
  }

  private presetPins(base: number, states: number[]): void {
    states.forEach((state, index) => {
      const pin = (base + index) % 32;
      this.write(PINCTRL.offset, toField(pin, PINCTRL.SET_BASE) | toField(1, PINCTRL.SET_COUNT));
      this.execute(encodePio('set', { destination: Destination.Pins, data: getField(state, PinState.HIGH) }));
      this.execute(
        encodePio('set', { destination: Destination.Pindirs, data: getField(state, PinState.OUTPUT) }),
      );
      if (pin < this.pins.count) this.pins.select(pin, this.block.description.funcsel);
    });
  }

  private read(register: number): number {
    return this.block.read(register + SM_STRIDE * this.sm);
  }

  private write(register: number, value: number): void {
    this.block.write(register + SM_STRIDE * this.sm, value);
  }
}
