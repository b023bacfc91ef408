import { hex } from '@pico-playground/base';
import type { Fabric } from './fabric';
import { fieldNames } from './field-names';

/** Bits 13:12 of a register's address (datasheet 2.1.2). */
export const Alias = { WRITE: 0, XOR: 1, SET: 2, CLEAR: 3 } as const;

export interface RegisterSpec {
  reset?: number;
  /** The bits that a write stores. Default: none. */
  writable?: number;
  /** Computes the value. It must change nothing that firmware could see: a debugger calls it too. */
  read?: () => number;
  /** Instead of `read`, where reading has an effect, such as popping a FIFO. */
  take?: () => number;
  /** It changes only when a task or an access changes it, never as time passes: a loop that polls it can be skipped. */
  steady?: boolean;
  /** Runs before a write is stored, to bring lazily kept state up to the present. */
  beforeWrite?: () => void;
  /**
   * Runs after a write is stored. The `writable` bits of `data` are the new value, with the atomic alias applied.
   * Its other bits are as written, whatever the alias: FIFO data, strobes and write-1-to-clear flags.
   */
  write?: (data: number, previous: number) => void;
  /** Another name for that register's storage. */
  aliasOf?: Register;
  /** The writable bits, or `true` for all accesses, that have an effect on the real chip and none here. They warn. */
  notModelled?: number | true;
}

export class Register {
  static readonly notRewound = true;
  readonly resetValue: number;
  readonly writable: number;
  readonly read: (() => number) | undefined;
  readonly take: (() => number) | undefined;
  readonly beforeWrite: (() => void) | undefined;
  readonly write: ((data: number, previous: number) => void) | undefined;
  readonly notModelled: number | true;
  readonly steady: boolean;
  readonly cell: number;

  constructor(
    readonly name: string,
    readonly offset: number,
    readonly cells: Int32Array,
    spec: RegisterSpec,
  ) {
    this.cell = spec.aliasOf?.cell ?? offset >> 2;
    this.resetValue = spec.aliasOf?.resetValue ?? (spec.reset ?? 0) | 0;
    this.writable = spec.aliasOf?.writable ?? (spec.writable ?? 0) | 0;
    this.read = spec.read;
    this.take = spec.take;
    this.beforeWrite = spec.beforeWrite;
    this.write = spec.write;
    this.notModelled = spec.notModelled ?? 0;
    this.steady = spec.steady ?? false;
    this.value = this.resetValue;
  }

  /** What is stored, as a signed 32-bit number. */
  get value(): number {
    return this.cells[this.cell];
  }

  set value(value: number) {
    this.cells[this.cell] = value;
  }

  /** What a read would give, without its effects. */
  peek(): number {
    return this.read ? this.read() | 0 : this.value;
  }

  has(mask: number): boolean {
    return (this.cells[this.cell] & mask) !== 0;
  }
}

/**
 * A block of registers on the bus, named as in the SVD. The bus has dealt with narrow accesses, so all here are
 * whole words. State beyond the registers is plain data, in a field named `state` or in the linear memory.
 */
export class Peripheral {
  static readonly notRewound: readonly string[] = fieldNames((block: Peripheral) => [block.registers]);
  /** By word offset. */
  readonly registers: (Register | undefined)[];
  /** Held in reset by RESETS: the bus reads 0 from it and drops writes. */
  inReset = false;
  /**
   * Whether it calls `announceChange` whenever a steady register may change other than by a write or a reset. If not,
   * such a register is assumed to change in every task.
   */
  readonly announcesChanges: boolean = false;
  protected readonly cells: Int32Array;

  /** `size` is in bytes, up to the end of the last register. */
  constructor(
    protected readonly fabric: Fabric,
    readonly name: string,
    readonly base: number,
    size: number,
  ) {
    this.cells = fabric.memory.allocateWords(size >> 2);
    this.registers = new Array<Register | undefined>(size >> 2).fill(undefined);
  }

  /** Puts the block as it is at power-on. Overrides call this first, then cancel tasks and drop their outputs. */
  reset(): void {
    this.announceChange();
    for (const register of this.registers) if (register) register.value = register.resetValue;
  }

  read(offset: number): number {
    const register = this.registers[offset >> 2];
    if (!register) return this.noRegister(offset);
    this.fabric.accelerator?.syncBlock(this);
    if (register.notModelled === true) this.warnNotModelled(register);
    const compute = register.take ?? register.read;
    return compute ? compute() | 0 : register.value;
  }

  write(offset: number, data: number, alias: number = Alias.WRITE): void {
    const register = this.registers[offset >> 2];
    if (!register) {
      this.noRegister(offset);
      return;
    }
    this.fabric.accelerator?.syncBlock(this);
    register.beforeWrite?.();
    const { value: previous, writable, notModelled } = register;
    let next = data;
    if (alias === Alias.XOR) next = previous ^ data;
    else if (alias === Alias.SET) next = previous | data;
    else if (alias === Alias.CLEAR) next = previous & ~data;
    register.value = (previous & ~writable) | (next & writable);
    if (notModelled === true || (next ^ register.resetValue) & notModelled) this.warnNotModelled(register);
    register.write?.((next & writable) | (data & ~writable), previous);
    this.announceChange();
  }

  protected announceChange(): void {
    this.fabric.accelerator?.afterRegisterChange();
  }

  protected register(name: string, offset: number, spec: RegisterSpec = {}): Register {
    if (offset >> 2 >= this.cells.length) throw new RangeError(`${name} lies outside ${this.name}`);
    return (this.registers[offset >> 2] = new Register(name, offset, this.cells, spec));
  }

  private noRegister(offset: number): number {
    this.fabric.warn(`${this.name} has no register at offset ${hex(offset, 3)}.`);
    return 0;
  }

  private warnNotModelled(register: Register): void {
    const part = register.notModelled === true ? '' : ` (bits ${hex(register.notModelled)})`;
    this.fabric.warn(`${this.name}.${register.name}${part} is not modelled, and has no effect here.`);
  }
}
