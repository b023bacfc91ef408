/**
 * The PIO instruction set: where each field lies in a word, and what its values mean (RP2040 datasheet 3.4, RP2350
 * datasheet 11.4). What only version 1 has is marked.
 */

/** A block's instruction memory. */
export const PIO_MEMORY_WORDS = 32;

export interface PioField {
  shift: number;
  width: number;
}

export const PIO_FIELDS = {
  opcode: { shift: 13, width: 3 },
  /** Side-set takes its bits from the top, and the delay has the rest. */
  delaySideSet: { shift: 8, width: 5 },
  // JMP
  condition: { shift: 5, width: 3 },
  address: { shift: 0, width: 5 },
  // WAIT
  polarity: { shift: 7, width: 1 },
  waitSource: { shift: 5, width: 2 },
  index: { shift: 0, width: 5 },
  // IN, OUT, MOV and SET
  inSource: { shift: 5, width: 3 },
  destination: { shift: 5, width: 3 },
  /** 32 is encoded as 0. */
  bitCount: { shift: 0, width: 5 },
  operation: { shift: 3, width: 2 },
  movSource: { shift: 0, width: 3 },
  data: { shift: 0, width: 5 },
  // PUSH and PULL
  pull: { shift: 7, width: 1 },
  ifFullOrEmpty: { shift: 6, width: 1 },
  block: { shift: 5, width: 1 },
  // Version 1's moves to and from an entry of the RX FIFO
  fifoEntry: { shift: 4, width: 1 },
  fifoIndexing: { shift: 3, width: 1 },
  fifoIndex: { shift: 0, width: 3 },
  // IRQ, and the index of WAIT IRQ
  irqReserved: { shift: 7, width: 1 },
  irqAction: { shift: 5, width: 2 },
  irqMode: { shift: 3, width: 2 },
  irqFlag: { shift: 0, width: 3 },
} satisfies Record<string, PioField>;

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

/** Each way to write an instruction, as its word with every operand zero. */
export const PIO_FORMS = {
  jmp: 0x0000,
  wait: 0x2000,
  in: 0x4000,
  out: 0x6000,
  push: 0x8000,
  pull: 0x8080,
  mov: 0xa000,
  irq: 0xc000,
  set: 0xe000,
  /** `mov y, y` */
  nop: 0xa042,
  /** Version 1: `mov rxfifo[], isr` and `mov osr, rxfifo[]`. */
  put: 0x8010,
  get: 0x8090,
};

export type PioForm = keyof typeof PIO_FORMS;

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
  /** Version 1. */
  JmpPin,
}
export const MAX_JMP_PIN_OFFSET = 3;

/** For IN and MOV. Only MOV can read the status. */
export enum Source {
  Pins,
  X,
  Y,
  Null,
  Status = 5,
  Isr,
  Osr,
}

/** The values are the codes of OUT and SET. MOV has its own. */
export enum Destination {
  Pins,
  X,
  Y,
  Null,
  Pindirs,
  Pc,
  Isr,
  Exec,
  Osr,
}

/** By code. */
export const DESTINATIONS: Record<'out' | 'mov' | 'set', readonly (Destination | undefined)[]> = {
  out: [
    Destination.Pins,
    Destination.X,
    Destination.Y,
    Destination.Null,
    Destination.Pindirs,
    Destination.Pc,
    Destination.Isr,
    Destination.Exec,
  ],
  mov: [
    Destination.Pins,
    Destination.X,
    Destination.Y,
    Destination.Pindirs, // Version 1
    Destination.Exec,
    Destination.Pc,
    Destination.Isr,
    Destination.Osr,
  ],
  set: [Destination.Pins, Destination.X, Destination.Y, undefined, Destination.Pindirs],
};

export enum MovOperation {
  None,
  Invert,
  Reverse,
}

export enum IrqAction {
  Set,
  Wait,
  Clear,
}

export enum IrqMode {
  Direct,
  /** Version 1. */
  Previous,
  Relative,
  /** Version 1. */
  Next,
}

export function readField(word: number, { shift, width }: PioField): number {
  return (word >> shift) & ((1 << width) - 1);
}

export function placeField(value: number, { shift, width }: PioField): number {
  return (value & ((1 << width) - 1)) << shift;
}

export function fieldMask(field: PioField): number {
  return placeField(-1, field);
}
