/** Takes a PIO word apart. */
import {
  Destination,
  DESTINATIONS,
  IrqAction,
  IrqMode,
  JmpCondition,
  MAX_JMP_PIN_OFFSET,
  MovOperation,
  Opcode,
  PIO_FIELDS as FIELDS,
  PIO_FORMS,
  type PioField,
  type PioForm,
  readField,
  Source,
  WaitSource,
} from './table';

export enum PioOp {
  Jmp,
  Wait,
  In,
  Out,
  Push,
  Pull,
  Mov,
  Irq,
  Set,
}

/**
 * An instruction as PIO version 0 runs it, less its delay and side-set, which depend on the state machine's set-up.
 * Operands that it does not have are undefined, false or 0.
 */
export interface PioInstruction {
  readonly op: PioOp;
  /** How assemblers write it, in either version. Undefined if they cannot. */
  readonly form: PioForm | undefined;
  /** Version 0 gives it no meaning. */
  readonly reserved: boolean;
  /** JMP */
  readonly condition: JmpCondition | undefined;
  readonly address: number;
  /** WAIT */
  readonly polarity: number;
  readonly waitSource: WaitSource | undefined;
  /** WAIT's pin, or the flag of IRQ and WAIT IRQ. */
  readonly index: number;
  readonly relative: boolean;
  readonly irqAction: IrqAction | undefined;
  /** IN and MOV */
  readonly source: Source | undefined;
  readonly operation: MovOperation;
  /** OUT, MOV and SET */
  readonly destination: Destination | undefined;
  /** IN and OUT: 1 to 32. */
  readonly bitCount: number;
  /** SET */
  readonly data: number;
  /** PUSH and PULL */
  readonly ifFullOrEmpty: boolean;
  readonly block: boolean;
}

/** pioasm lists this as `nop` too. */
const MOV_X_X = 0xa021;

/** By the opcode and the low byte. It is made ahead, as a test for a missing entry slows the interpreter. */
const DECODED = /* @__PURE__ */ Array.from({ length: 1 << 11 }, (_, index) =>
  withDefaults(operandsOf(((index & 0x700) << 5) | (index & 0xff))),
);

/** One look-up, so quick enough to call in every cycle. */
export function decodePio(word: number): PioInstruction {
  return DECODED[((word >> 5) & 0x700) | (word & 0xff)];
}

/** One object literal, so that all instructions have one shape for the JavaScript engine. */
function withDefaults(operands: Partial<PioInstruction>): PioInstruction {
  const {
    op = PioOp.Jmp,
    form,
    reserved = false,
    condition,
    address = 0,
    polarity = 0,
    waitSource,
    index = 0,
    relative = false,
    irqAction,
    source,
    operation = MovOperation.None,
    destination,
    bitCount = 0,
    data = 0,
    ifFullOrEmpty = false,
    block = false,
  } = operands;
  return {
    op,
    form,
    reserved,
    condition,
    address,
    polarity,
    waitSource,
    index,
    relative,
    irqAction,
    source,
    operation,
    destination,
    bitCount,
    data,
    ifFullOrEmpty,
    block,
  };
}

function operandsOf(word: number): Partial<PioInstruction> {
  const read = (field: PioField): number => readField(word, field);
  const bitCount = read(FIELDS.bitCount) || 32;
  // Version 0 looks only at the mode's upper bit.
  const flag = { index: read(FIELDS.irqFlag), relative: read(FIELDS.irqMode) >= IrqMode.Relative };
  switch (read(FIELDS.opcode) as Opcode) {
    case Opcode.Jmp:
      return { op: PioOp.Jmp, form: 'jmp', condition: read(FIELDS.condition), address: read(FIELDS.address) };
    case Opcode.Wait: {
      const waitSource: WaitSource = read(FIELDS.waitSource);
      const index = read(FIELDS.index);
      const reserved = waitSource === WaitSource.JmpPin;
      return {
        op: PioOp.Wait,
        form: reserved && index > MAX_JMP_PIN_OFFSET ? undefined : 'wait',
        reserved,
        polarity: read(FIELDS.polarity),
        waitSource,
        ...(waitSource === WaitSource.Irq ? flag : { index }),
      };
    }
    case Opcode.In: {
      const source: Source = read(FIELDS.inSource);
      const known = source in Source;
      return {
        op: PioOp.In,
        form: known ? 'in' : undefined,
        reserved: source === Source.Status,
        source: known ? source : Source.Null,
        bitCount,
      };
    }
    case Opcode.Out:
      return {
        op: PioOp.Out,
        form: 'out',
        destination: DESTINATIONS.out[read(FIELDS.destination)],
        bitCount,
      };
    case Opcode.PushPull: {
      const [pull, ifFullOrEmpty, block] = [FIELDS.pull, FIELDS.ifFullOrEmpty, FIELDS.block].map(
        (field) => read(field) === 1,
      );
      let form: PioForm | undefined;
      if (read(FIELDS.index) === 0) form = pull ? 'pull' : 'push';
      else if (read(FIELDS.fifoEntry) && !ifFullOrEmpty && !block) form = pull ? 'get' : 'put';
      return { op: pull ? PioOp.Pull : PioOp.Push, form, ifFullOrEmpty, block };
    }
    case Opcode.Mov: {
      const [source, operation] = [read(FIELDS.movSource), read(FIELDS.operation)];
      const destination = DESTINATIONS.mov[read(FIELDS.destination)];
      const form = word === PIO_FORMS.nop || word === MOV_X_X ? 'nop' : 'mov';
      const reserved = destination === Destination.Pindirs;
      return {
        op: PioOp.Mov,
        form: source in Source && operation in MovOperation ? form : undefined,
        reserved,
        source: source in Source ? source : Source.Null,
        operation: operation in MovOperation ? operation : MovOperation.None,
        destination: reserved ? undefined : destination,
      };
    }
    case Opcode.Irq:
      return {
        op: PioOp.Irq,
        form: read(FIELDS.irqReserved) ? undefined : 'irq',
        // With both its bits set, the hardware clears the flag and does not wait.
        irqAction: Math.min(read(FIELDS.irqAction), IrqAction.Clear),
        ...flag,
      };
    case Opcode.Set: {
      const destination = DESTINATIONS.set[read(FIELDS.destination)];
      const reserved = destination === undefined;
      return {
        op: PioOp.Set,
        form: reserved ? undefined : 'set',
        reserved,
        destination,
        data: read(FIELDS.data),
      };
    }
  }
}

/** As PINCTRL's SIDESET_COUNT and EXECCTRL's SIDE_EN: the count includes the enable bit. */
interface SideSetConfig {
  readonly sideSetBits: number;
  readonly sideSetOptional: boolean;
}

// The field `delaySideSet` is written out in these two, as they run in every cycle.

export function delayOf(word: number, { sideSetBits }: SideSetConfig): number {
  return (word >> 8) & (31 >> sideSetBits);
}

/** The value for the side-set pins. Undefined if the instruction leaves them alone. */
export function sideOf(word: number, { sideSetBits, sideSetOptional }: SideSetConfig): number | undefined {
  if (sideSetBits === 0) return undefined;
  const field = ((word >> 8) & 31) >> (5 - sideSetBits);
  if (!sideSetOptional) return field;
  const enable = 1 << (sideSetBits - 1);
  return field & enable ? field ^ enable : undefined;
}

/** The number of the flag that an IRQ or a WAIT IRQ names on a state machine. */
export function irqFlagOf({ index, relative }: PioInstruction, machine: number): number {
  return relative ? (index & 4) | ((index + machine) & 3) : index;
}

/** Whether it reads a pin, or runs another instruction that may. */
export function readsPins(word: number): boolean {
  const { op, condition, waitSource, source, destination } = decodePio(word);
  if (op === PioOp.Wait) return waitSource !== WaitSource.Irq;
  return condition === JmpCondition.Pin || source === Source.Pins || destination === Destination.Exec;
}
