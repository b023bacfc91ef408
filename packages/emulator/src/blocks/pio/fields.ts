/** The fields of PIO's registers (datasheet 3.7) and instructions (3.4). */
import { bit, bits } from '../../core/bits';

export const CTRL = { SM_ENABLE: bits(3, 0), SM_RESTART: bits(7, 4), CLKDIV_RESTART: bits(11, 8) };
/** The position of each flag for SM0. */
export const FSTAT = { RXFULL: 0, RXEMPTY: 8, TXFULL: 16, TXEMPTY: 24 };
export const FDEBUG = { RXSTALL: 0, RXUNDER: 8, TXOVER: 16, TXSTALL: 24 };
export const INTR = { RXNEMPTY: 0, TXNFULL: 4, IRQ_FLAG: 8 };

export const CLKDIV = { FRAC: bits(15, 8), INT: bits(31, 16) };
export const EXECCTRL = {
  STATUS_N: bits(3, 0),
  STATUS_SEL: bit(4),
  WRAP_BOTTOM: bits(11, 7),
  WRAP_TOP: bits(16, 12),
  OUT_STICKY: bit(17),
  INLINE_OUT_EN: bit(18),
  OUT_EN_SEL: bits(23, 19),
  JMP_PIN: bits(28, 24),
  SIDE_PINDIR: bit(29),
  SIDE_EN: bit(30),
  EXEC_STALLED: bit(31),
};
export const SHIFTCTRL = {
  AUTOPUSH: bit(16),
  AUTOPULL: bit(17),
  IN_SHIFTDIR: bit(18),
  OUT_SHIFTDIR: bit(19),
  PUSH_THRESH: bits(24, 20),
  PULL_THRESH: bits(29, 25),
  FJOIN_TX: bit(30),
  FJOIN_RX: bit(31),
};
export const PINCTRL = {
  OUT_BASE: bits(4, 0),
  SET_BASE: bits(9, 5),
  SIDESET_BASE: bits(14, 10),
  IN_BASE: bits(19, 15),
  OUT_COUNT: bits(25, 20),
  SET_COUNT: bits(28, 26),
  SIDESET_COUNT: bits(31, 29),
};

/** Bits 15:13 of an instruction. */
export enum Opcode {
  Jmp,
  Wait,
  In,
  Out,
  PushPull,
  Mov,
  Irq,
  Set,
}
export enum JmpCondition {
  Always,
  XZero,
  XDecrement,
  YZero,
  YDecrement,
  XNotY,
  Pin,
  OsrNotEmpty,
}
export enum WaitSource {
  Gpio,
  Pin,
  Irq,
}
/** For IN and MOV. */
export enum Source {
  Pins,
  X,
  Y,
  Null,
  Status = 5,
  Isr,
  Osr,
}
/** For OUT and SET. */
export enum Destination {
  Pins,
  X,
  Y,
  Null,
  Pindirs,
  Pc,
  Isr,
  Exec,
}
/** Where MOV differs from OUT. */
export enum MovDestination {
  Exec = 4,
  Osr = 7,
}
export enum MovOperation {
  None,
  Invert,
  Reverse,
}

/** Flags of WAIT, PUSH, PULL and IRQ. */
export const WAIT_FOR_ONE = 0x80;
export const PULL = 0x80;
export const IF_FULL_OR_EMPTY = 0x40;
export const BLOCK = 0x20;
export const IRQ_CLEAR = 0x40;
export const IRQ_WAIT = 0x20;
export const IRQ_RELATIVE = 0x10;

export function readsPins(instruction: number): boolean {
  const operand = (instruction >> 5) & 7;
  switch (instruction >> 13) {
    case Opcode.Jmp:
      return operand === JmpCondition.Pin;
    case Opcode.Wait:
      return (operand & 3) !== WaitSource.Irq;
    case Opcode.In:
      return operand === Source.Pins;
    // EXEC can run any of these.
    case Opcode.Out:
      return operand === Destination.Exec;
    case Opcode.Mov:
      return (instruction & 7) === Source.Pins || operand === MovDestination.Exec;
    default:
      return false;
  }
}
