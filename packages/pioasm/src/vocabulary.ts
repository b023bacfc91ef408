/**
 * The words of the PIO language, each with its help and the field and code that `@pico-playground/isa` gives it. The
 * parser, the encoder, the disassemblers and the editor's help all read this.
 */
import {
  decodePio,
  delayOf,
  Destination,
  DESTINATIONS,
  IrqAction,
  IrqMode,
  JmpCondition,
  MAX_JMP_PIN_OFFSET,
  MovOperation,
  PIO_FIELDS,
  PIO_FORMS,
  type PioField,
  type PioForm,
  readField,
  sideOf,
  Source,
  WaitSource,
} from '@pico-playground/isa';
import type { SideSet } from './types';

/** A word of the language, with what it means where it stands. */
export interface Term {
  text: string;
  help: string;
  /** How the statement is written, if this word starts one. */
  syntax?: string;
  /** What to call it when saying that it needs PIO version 1. */
  rp2350?: string;
}

export interface Choice extends Term {
  code: number;
  /** MicroPython's spelling, where it differs. */
  python?: string;
}

export interface Field extends PioField {
  name: string;
}

export interface ChoiceField extends Field {
  /** Where two have one code, the first is the disassembler's. */
  choices: readonly Choice[];
}

export interface Limits {
  what: string;
  min: number;
  max: number;
  hint?: string;
}

export type NumberField = Field & Limits;

export interface Form extends Term {
  syntax: string;
  /** The word with every field zero. */
  base: number;
  /** Those in the low byte, from the top down. */
  fields: readonly (ChoiceField | NumberField)[];
}

export const OPCODE: Field = { name: 'opcode', ...PIO_FIELDS.opcode };
export const DELAY_AND_SIDE: Field = { name: 'delay/side-set', ...PIO_FIELDS.delaySideSet };

export const JMP_CONDITION: ChoiceField = {
  name: 'condition',
  ...PIO_FIELDS.condition,
  choices: [
    { code: JmpCondition.XZero, text: '!x', python: 'not_x', help: 'Jump if X is zero.' },
    {
      code: JmpCondition.XDecrement,
      text: 'x--',
      python: 'x_dec',
      help: 'Jump if X is not zero. Either way, X then goes down by 1.',
    },
    { code: JmpCondition.YZero, text: '!y', python: 'not_y', help: 'Jump if Y is zero.' },
    {
      code: JmpCondition.YDecrement,
      text: 'y--',
      python: 'y_dec',
      help: 'Jump if Y is not zero. Either way, Y then goes down by 1.',
    },
    { code: JmpCondition.XNotY, text: 'x != y', python: 'x_not_y', help: 'Jump if X and Y differ.' },
    { code: JmpCondition.Pin, text: 'pin', help: "Jump if the state machine's jump pin is high." },
    {
      code: JmpCondition.OsrNotEmpty,
      text: '!osre',
      python: 'not_osre',
      help: 'Jump if the OSR has bits left before the pull threshold.',
    },
  ],
};
export const JMP_ADDRESS: NumberField = {
  name: 'address',
  ...PIO_FIELDS.address,
  what: 'A jump target',
  min: 0,
  max: 31,
};

export const WAIT_POLARITY: NumberField = {
  name: 'polarity',
  ...PIO_FIELDS.polarity,
  what: 'The level to wait for',
  min: 0,
  max: 1,
  hint: "The level comes first and the pin last, as in 'wait 1 gpio 5'.",
};
export const WAIT_GPIO: Choice = {
  code: WaitSource.Gpio,
  text: 'gpio',
  help: 'A GPIO by its own number, whatever the pin mapping.',
};
const WAIT_PIN: Choice = {
  code: WaitSource.Pin,
  text: 'pin',
  help: 'An input pin, counted from the first IN pin.',
};
export const WAIT_IRQ: Choice = {
  code: WaitSource.Irq,
  text: 'irq',
  help: "An IRQ flag. 'wait 1 irq' clears the flag once it sees it.",
};
export const WAIT_JMPPIN: Choice = {
  code: WaitSource.JmpPin,
  text: 'jmppin',
  rp2350: 'wait jmppin',
  help: 'The jump pin, or one up to 3 above it.',
};
export const WAIT_SOURCE: ChoiceField = {
  name: 'source',
  ...PIO_FIELDS.waitSource,
  choices: [WAIT_GPIO, WAIT_PIN, WAIT_IRQ, WAIT_JMPPIN],
};
export const PIN_INDEX: NumberField = {
  name: 'index',
  ...PIO_FIELDS.index,
  what: 'A pin index',
  min: 0,
  max: 31,
};
export const GPIO_NUMBER: NumberField = { ...PIN_INDEX, what: 'A GPIO number' };
export const JMPPIN_OFFSET: NumberField = {
  ...PIN_INDEX,
  what: 'An offset from the jump pin',
  max: MAX_JMP_PIN_OFFSET,
};

export const IRQ_PREV: Choice = {
  code: IrqMode.Previous,
  text: 'prev',
  rp2350: 'irq prev',
  help: 'A flag of the PIO block before this one.',
};
export const IRQ_REL: Choice = {
  code: IrqMode.Relative,
  text: 'rel',
  help: "Adds the state machine's number to the flag's low two bits, so that each machine gets its own flag.",
};
export const IRQ_NEXT: Choice = {
  code: IrqMode.Next,
  text: 'next',
  rp2350: 'irq next',
  help: 'A flag of the PIO block after this one.',
};
export const IRQ_MODE: ChoiceField = {
  name: 'mode',
  ...PIO_FIELDS.irqMode,
  choices: [IRQ_PREV, IRQ_REL, IRQ_NEXT],
};
export const IRQ_FLAG: NumberField = {
  name: 'flag',
  ...PIO_FIELDS.irqFlag,
  what: 'An IRQ flag',
  min: 0,
  max: 7,
  hint: 'The state machines of a PIO block share eight flags.',
};
export const IRQ_ACTION: ChoiceField = {
  name: 'action',
  ...PIO_FIELDS.irqAction,
  choices: [
    {
      code: IrqAction.Set,
      text: 'nowait',
      python: '',
      help: 'Raise the flag and carry on. This is the default.',
    },
    { code: IrqAction.Set, text: 'set', help: 'Raise the flag and carry on. This is the default.' },
    {
      code: IrqAction.Wait,
      text: 'wait',
      python: 'block',
      help: 'Raise the flag, then stall until something clears it.',
    },
    { code: IrqAction.Clear, text: 'clear', help: 'Lower the flag.' },
  ],
};

const movCode = (destination: Destination): number => DESTINATIONS.mov.indexOf(destination);

/** X, Y, the pins and the PC have the same code wherever they stand. */
const X: Choice = { code: Destination.X, text: 'x', help: 'Scratch register X, 32 bits.' };
const Y: Choice = { code: Destination.Y, text: 'y', help: 'Scratch register Y, 32 bits.' };
const PC: Choice = { code: Destination.Pc, text: 'pc', help: 'The program counter: jumps to that address.' };
const EXEC_HELP = 'Runs the value as an instruction on the next cycle.';
export const ISR_SOURCE: Choice = { code: Source.Isr, text: 'isr', help: 'The input shift register.' };
export const OSR_DESTINATION: Choice = {
  code: movCode(Destination.Osr),
  text: 'osr',
  help: 'The output shift register, which then counts as full.',
};

const SOURCES: Choice[] = [
  { code: Source.Pins, text: 'pins', help: 'The pin levels, with the first IN pin as bit 0.' },
  X,
  Y,
  { code: Source.Null, text: 'null', help: 'Zeros.' },
  {
    code: Source.Status,
    text: 'status',
    help: "For mov: all ones while the '.mov_status' condition holds, else all zeros.",
  },
  ISR_SOURCE,
  { code: Source.Osr, text: 'osr', help: 'The output shift register.' },
];
const OUT_PINS: Choice = {
  code: Destination.Pins,
  text: 'pins',
  help: 'The levels of the OUT pins, with the first as bit 0.',
};
const OUT_PINDIRS: Choice = {
  code: Destination.Pindirs,
  text: 'pindirs',
  help: 'The directions of the OUT pins: 1 is output, 0 input.',
};

export const IN_SOURCE: ChoiceField = { name: 'source', ...PIO_FIELDS.inSource, choices: SOURCES };
export const OUT_DESTINATION: ChoiceField = {
  name: 'destination',
  ...PIO_FIELDS.destination,
  choices: [
    OUT_PINS,
    X,
    Y,
    { code: Destination.Null, text: 'null', help: 'Nowhere: the bits are thrown away.' },
    OUT_PINDIRS,
    PC,
    {
      code: Destination.Isr,
      text: 'isr',
      help: 'The input shift register. Its shift count becomes the number of bits moved.',
    },
    { code: Destination.Exec, text: 'exec', help: EXEC_HELP },
  ],
};
export const BIT_COUNT: NumberField = {
  name: 'bit count',
  ...PIO_FIELDS.bitCount,
  what: 'A bit count',
  min: 1,
  max: 32,
  hint: 'This is how many bits to shift, not a value or a pin number.',
};

export const IF_FULL: ChoiceField = {
  name: 'iffull',
  ...PIO_FIELDS.ifFullOrEmpty,
  choices: [{ code: 1, text: 'iffull', help: 'Do nothing until the ISR has reached the push threshold.' }],
};
export const IF_EMPTY: ChoiceField = {
  name: 'ifempty',
  ...PIO_FIELDS.ifFullOrEmpty,
  choices: [{ code: 1, text: 'ifempty', help: 'Do nothing until the OSR has reached the pull threshold.' }],
};
export const PUSH_BLOCK: ChoiceField = {
  name: 'block',
  ...PIO_FIELDS.block,
  choices: [
    { code: 1, text: 'block', help: 'Stall while the RX FIFO is full. This is the default.' },
    { code: 0, text: 'noblock', help: 'If the RX FIFO is full, lose the word and carry on.' },
  ],
};
export const PULL_BLOCK: ChoiceField = {
  ...PUSH_BLOCK,
  choices: [
    { code: 1, text: 'block', help: 'Stall while the TX FIFO is empty. This is the default.' },
    { code: 0, text: 'noblock', help: 'If the TX FIFO is empty, copy X to the OSR and carry on.' },
  ],
};

export const MOV_DESTINATION: ChoiceField = {
  name: 'destination',
  ...PIO_FIELDS.destination,
  choices: [
    OUT_PINS,
    X,
    Y,
    { ...OUT_PINDIRS, code: movCode(Destination.Pindirs), rp2350: 'mov pindirs' },
    { code: movCode(Destination.Exec), text: 'exec', help: EXEC_HELP },
    PC,
    {
      code: movCode(Destination.Isr),
      text: 'isr',
      help: 'The input shift register, which then counts as empty.',
    },
    OSR_DESTINATION,
  ],
};
export const MOV_OPERATION: ChoiceField = {
  name: 'operation',
  ...PIO_FIELDS.operation,
  choices: [
    {
      code: MovOperation.Invert,
      text: '~',
      python: 'invert',
      help: "Inverts every bit. '!' and '~' are the same.",
    },
    { code: MovOperation.Reverse, text: '::', python: 'reverse', help: 'Reverses the order of the 32 bits.' },
  ],
};
export const MOV_SOURCE: ChoiceField = { name: 'source', ...PIO_FIELDS.movSource, choices: SOURCES };

export const RXFIFO: Term = {
  text: 'rxfifo',
  rp2350: 'mov rxfifo[]',
  help: 'An entry of the RX FIFO, used as a register.',
};
export const INDEX_BY_Y: Choice = { code: 0, text: 'y', help: 'The low two bits of Y choose the entry.' };
export const INDEX_BY_NUMBER: Choice = { code: 1, text: 'number', help: 'The instruction holds the index.' };
export const FIFO_INDEXING: ChoiceField = {
  name: 'index by',
  ...PIO_FIELDS.fifoIndexing,
  choices: [INDEX_BY_Y, INDEX_BY_NUMBER],
};
export const FIFO_INDEX: NumberField = {
  name: 'index',
  ...PIO_FIELDS.fifoIndex,
  what: 'A FIFO index',
  min: 0,
  max: 7,
};

export const SET_DESTINATION: ChoiceField = {
  name: 'destination',
  ...PIO_FIELDS.destination,
  choices: [
    { code: Destination.Pins, text: 'pins', help: 'The levels of the SET pins, with the first as bit 0.' },
    X,
    Y,
    {
      code: Destination.Pindirs,
      text: 'pindirs',
      help: 'The directions of the SET pins: 1 is output, 0 input.',
    },
  ],
};
export const SET_DATA: NumberField = {
  name: 'data',
  ...PIO_FIELDS.data,
  what: "The value of 'set'",
  min: 0,
  max: 31,
  hint: "The instruction has 5 bits for it. Send a larger number through the TX FIFO, then 'pull' and 'mov x, osr'.",
};

export const FORMS = {
  jmp: {
    text: 'jmp',
    base: PIO_FORMS.jmp,
    syntax: 'jmp [condition,] target',
    help: 'Goes to a label, always or when a condition holds.',
    fields: [JMP_CONDITION, JMP_ADDRESS],
  },
  wait: {
    text: 'wait',
    base: PIO_FORMS.wait,
    syntax: 'wait 0|1 gpio|pin|irq number [rel]',
    help: 'Stalls until a pin or an IRQ flag has the given level.',
    fields: [WAIT_POLARITY, WAIT_SOURCE, PIN_INDEX],
  },
  in: {
    text: 'in',
    base: PIO_FORMS.in,
    syntax: 'in source, bits',
    help: 'Shifts the low bits of a source into the input shift register (ISR).',
    fields: [IN_SOURCE, BIT_COUNT],
  },
  out: {
    text: 'out',
    base: PIO_FORMS.out,
    syntax: 'out destination, bits',
    help: 'Shifts bits out of the output shift register (OSR) and writes them, padded with zeros, to a destination.',
    fields: [OUT_DESTINATION, BIT_COUNT],
  },
  push: {
    text: 'push',
    base: PIO_FORMS.push,
    syntax: 'push [iffull] [block|noblock]',
    help: 'Sends the input shift register (ISR) to the RX FIFO as one word, and clears it.',
    fields: [IF_FULL, PUSH_BLOCK],
  },
  pull: {
    text: 'pull',
    base: PIO_FORMS.pull,
    syntax: 'pull [ifempty] [block|noblock]',
    help: 'Takes one word from the TX FIFO into the output shift register (OSR).',
    fields: [IF_EMPTY, PULL_BLOCK],
  },
  mov: {
    text: 'mov',
    base: PIO_FORMS.mov,
    syntax: 'mov destination, [~|::]source',
    help: 'Copies 32 bits, and can invert or reverse them on the way.',
    fields: [MOV_DESTINATION, MOV_OPERATION, MOV_SOURCE],
  },
  put: {
    text: 'mov',
    base: PIO_FORMS.put,
    syntax: 'mov rxfifo[y|index], isr',
    help: 'Writes the ISR to an entry of the RX FIFO, where the processor can read it at any time.',
    fields: [FIFO_INDEXING, FIFO_INDEX],
  },
  get: {
    text: 'mov',
    base: PIO_FORMS.get,
    syntax: 'mov osr, rxfifo[y|index]',
    help: 'Reads an entry of the RX FIFO into the OSR, and leaves the entry as it is.',
    fields: [FIFO_INDEXING, FIFO_INDEX],
  },
  irq: {
    text: 'irq',
    base: PIO_FORMS.irq,
    syntax: 'irq [set|wait|clear] flag [rel]',
    help: 'Raises or lowers an IRQ flag, to signal another state machine or the processor.',
    fields: [IRQ_ACTION, IRQ_MODE, IRQ_FLAG],
  },
  set: {
    text: 'set',
    base: PIO_FORMS.set,
    syntax: 'set destination, value',
    help: 'Writes a constant from 0 to 31 to the SET pins, their directions, X or Y.',
    fields: [SET_DESTINATION, SET_DATA],
  },
  nop: {
    text: 'nop',
    base: PIO_FORMS.nop,
    syntax: 'nop',
    help: "Does nothing, which gives a delay or a side-set somewhere to go. It is encoded as 'mov y, y'.",
    fields: [MOV_DESTINATION, MOV_OPERATION, MOV_SOURCE],
  },
} satisfies Record<PioForm, Form>;

export const SIDE: Term = {
  text: 'side',
  help: 'Drives the side-set pins as the instruction starts, even if it then stalls. It takes no extra cycle.',
};

export function choiceIn(word: number, field: ChoiceField): Choice | undefined {
  return field.choices.find(({ code }) => code === readField(word, field));
}

export function irqActionOf(word: number): Choice {
  return IRQ_ACTION.choices.find(({ code }) => code === decodePio(word).irqAction)!;
}

/** Side-set takes its bits from the top of the field that it shares with the delay. */
export function sideSetBits(sideSet: SideSet | undefined): number {
  return sideSet ? sideSet.pinCount + Number(sideSet.optional) : 0;
}

export function timingFields(sideSet: SideSet | undefined): Record<'enable' | 'side' | 'delay', Field> {
  const { shift, width } = DELAY_AND_SIDE;
  const delayWidth = width - sideSetBits(sideSet);
  return {
    enable: { name: 'enable', shift: shift + width - 1, width: sideSet?.optional ? 1 : 0 },
    side: { name: 'side-set', shift: shift + delayWidth, width: sideSet?.pinCount ?? 0 },
    delay: { name: 'delay', shift, width: delayWidth },
  };
}

export function timingOf(word: number, sideSet: SideSet | undefined): { side?: number; delay: number } {
  const config = { sideSetBits: sideSetBits(sideSet), sideSetOptional: sideSet?.optional ?? false };
  return { side: sideOf(word, config), delay: delayOf(word, config) };
}
