/** One PIO state machine, through its registers (datasheet 3.7). */
import { Destination, encodePio } from '@pico-playground/isa';
import { bit, bits, getField, GpioFunction, PIN_COUNT, toField } from '@pico-playground/rp2040';
import type { Pins } from './pins';
import { INTR, type PioBlock, Register } from './pio-block';

const CTRL = { SM_RESTART: 4, CLKDIV_RESTART: 8 };
const FDEBUG_OF_SM0 = 0x01010101;
const EXECCTRL = {
  WRAP_BOTTOM: bits(11, 7),
  WRAP_TOP: bits(16, 12),
  JMP_PIN: bits(28, 24),
  SIDE_EN: bit(30),
};
const SHIFTCTRL_FJOIN_RX = bit(31);
const PINCTRL = {
  OUT_BASE: bits(4, 0),
  SET_BASE: bits(9, 5),
  SIDESET_BASE: bits(14, 10),
  IN_BASE: bits(19, 15),
  OUT_COUNT: bits(25, 20),
  SET_COUNT: bits(28, 26),
  SIDESET_COUNT: bits(31, 29),
};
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
    this.txFifo = Register.TXF0 + 4 * sm;
    this.rxFifo = Register.RXF0 + 4 * sm;
    this.hasRoom = INTR.TXNFULL + sm;
    this.hasData = INTR.RXNEMPTY + sm;
  }

  /** Leaves it stopped at its program's start, with empty FIFOs and its pins connected. */
  configure({ offset, divider, execctrl, shiftctrl, inBase, jmpPin, out, set, sideSet }: Setup): void {
    const { block, sm } = this;
    this.start = offset % 32;
    this.enabled = false;
    this.write(Register.SM0_PINCTRL, 0);
    this.write(Register.SM0_CLKDIV, divider << 8);
    const moved = toField(offset, EXECCTRL.WRAP_BOTTOM) + toField(offset, EXECCTRL.WRAP_TOP);
    this.write(Register.SM0_EXECCTRL, (execctrl + moved) | toField(jmpPin, EXECCTRL.JMP_PIN));
    // Changing the join empties both FIFOs.
    this.write(Register.SM0_SHIFTCTRL, shiftctrl ^ SHIFTCTRL_FJOIN_RX);
    this.write(Register.SM0_SHIFTCTRL, shiftctrl);
    block.write(Register.FDEBUG, FDEBUG_OF_SM0 << sm);
    block.set(Register.CTRL, bit(CTRL.CLKDIV_RESTART + sm));
    this.restart();
    for (const group of [out, set, sideSet]) if (group) this.presetPins(...group);

    const fields = (group: PinGroup, base: number, count: number, extra = 0): number =>
      group ? toField(group[0], base) | toField(group[1].length + extra, count) : 0;
    this.write(
      Register.SM0_PINCTRL,
      toField(inBase, PINCTRL.IN_BASE) |
        fields(out, PINCTRL.OUT_BASE, PINCTRL.OUT_COUNT) |
        fields(set, PINCTRL.SET_BASE, PINCTRL.SET_COUNT) |
        fields(sideSet, PINCTRL.SIDESET_BASE, PINCTRL.SIDESET_COUNT, getField(execctrl, EXECCTRL.SIDE_EN)),
    );
  }

  get enabled(): boolean {
    return this.block.has(Register.CTRL, bit(this.sm));
  }

  set enabled(enabled: boolean) {
    this.block.set(Register.CTRL, bit(this.sm), enabled);
  }

  /** The count includes the enable bit. */
  get sideSet(): [count: number, optional: boolean] {
    const count = getField(this.read(Register.SM0_PINCTRL), PINCTRL.SIDESET_COUNT);
    return [count, (this.read(Register.SM0_EXECCTRL) & EXECCTRL.SIDE_EN) !== 0];
  }

  level(fifo: 'tx' | 'rx'): number {
    return (this.block.read(Register.FLEVEL) >>> (8 * this.sm + (fifo === 'rx' ? 4 : 0))) & 0xf;
  }

  restart(): void {
    this.block.set(Register.CTRL, bit(CTRL.SM_RESTART + this.sm));
    this.execute(encodePio('jmp', { address: this.start }));
  }

  execute(instruction: number): void {
    this.write(Register.SM0_INSTR, instruction);
  }

  private presetPins(base: number, states: number[]): void {
    states.forEach((state, index) => {
      const pin = (base + index) % 32;
      this.write(Register.SM0_PINCTRL, toField(pin, PINCTRL.SET_BASE) | toField(1, PINCTRL.SET_COUNT));
      this.execute(encodePio('set', { destination: Destination.Pins, data: getField(state, PinState.HIGH) }));
      this.execute(
        encodePio('set', { destination: Destination.Pindirs, data: getField(state, PinState.OUTPUT) }),
      );
      if (pin < PIN_COUNT) this.pins.select(pin, GpioFunction.PIO0 + this.block.number);
    });
  }

  private read(register: number): number {
    return this.block.read(register + Register.SM_STRIDE * this.sm);
  }

  private write(register: number, value: number): void {
    this.block.write(register + Register.SM_STRIDE * this.sm, value);
  }
}
