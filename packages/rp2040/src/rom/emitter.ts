/** Lays out the ROM: labels, data, traps, and the few Thumb instructions that it needs (ARMv6-M manual, A6.7). */
import { type BootRom, ROM_SIZE, type RomRoutine } from '@pico-playground/emulator';
import { CONDITIONS, encodeThumb, encodingOf, Hint, Op, type ThumbOperands } from '@pico-playground/isa';

export const [R0, R1, R2, R3, R4, R5, R6, R7] = [0, 1, 2, 3, 4, 5, 6, 7];
export const [IP, SP, LR, PC] = [12, 13, 14, 15];

/** PC reads this far ahead of the instruction. */
const PIPELINE = 4;
const THUMB = 1;

export class Emitter {
  private readonly image = new Uint8Array(ROM_SIZE);
  private readonly view = new DataView(this.image.buffer);
  private readonly routines: RomRoutine[] = [];
  readonly calculations = new Set<RomRoutine>();
  private readonly labels = new Map<string, number>();
  private readonly fixups: (() => void)[] = [];
  private literals: { label: string; value: number }[] = [];
  private here = 0;

  finish(): BootRom {
    for (const fixup of this.fixups) fixup();
    return { image: this.image, routines: this.routines, calculations: this.calculations };
  }

  label(name: string): void {
    if (this.labels.has(name)) throw new Error(`The ROM defines ${name} twice`);
    this.labels.set(name, this.here);
  }

  // Data.

  align(size: number): void {
    this.here = Math.ceil(this.here / size) * size;
  }

  bytes(...values: number[]): void {
    for (const value of values) this.image[this.here++] = value;
  }

  text(text: string): void {
    this.bytes(...new TextEncoder().encode(text));
  }

  word(value: number): void {
    this.half(value);
    this.half(value >>> 16);
  }

  half(value: number): void {
    this.bytes(value, value >>> 8);
  }

  /** A 16-bit pointer to data. */
  pointer(label: string): void {
    this.deferred(() => this.address(label));
  }

  /** A pointer to code, of 16 or 32 bits. */
  codePointer(label: string, size: 2 | 4): void {
    this.deferred(() => this.address(label) | THUMB);
    if (size === 4) this.half(0);
  }

  /** Places the constants of the `constant` instructions so far. */
  pool(): void {
    this.align(4);
    for (const { label, value } of this.literals) {
      this.label(label);
      this.word(value);
    }
    this.literals = [];
  }

  // Instructions. All that compute set the flags, but for `mov`.

  trap(routine: RomRoutine): void {
    if (!this.routines.includes(routine)) this.routines.push(routine);
    this.emit(Op.Udf, { immediate: this.routines.indexOf(routine) });
  }

  /** `ldr rd, =value` */
  constant(t: number, value: number): void {
    const label = `literal ${this.here}`;
    this.literals.push({ label, value });
    this.emitLater(Op.LdrLiteral, (pc) => ({ t, immediate: this.address(label) - (pc & ~3) }));
  }

  movs(d: number, immediate: number): void {
    this.emit(Op.MovsImmediate, { d, immediate });
  }

  cmp(n: number, immediate: number): void {
    this.emit(Op.CmpImmediate, { n, immediate });
  }

  adds(d: number, immediate: number): void {
    this.emit(Op.AddsImmediate8, { d, immediate });
  }

  mov(d: number, m: number): void {
    this.emit(Op.MovHigh, { d, m });
  }

  addRegisters(d: number, n: number, m: number): void {
    this.emit(Op.AddsRegister, { d, n, m });
  }

  cmpRegisters(n: number, m: number): void {
    this.emit(Op.CmpRegister, { n, m });
  }

  orrs(d: number, m: number): void {
    this.emit(Op.Orrs, { d, m });
  }

  tst(n: number, m: number): void {
    this.emit(Op.Tst, { n, m });
  }

  lsrs(d: number, m: number, immediate: number): void {
    this.emit(Op.LsrsImmediate, { d, m, immediate });
  }

  str(t: number, n: number, immediate = 0): void {
    this.emit(Op.StrImmediate, { t, n, immediate });
  }

  ldr(t: number, n: number, immediate = 0): void {
    this.emit(Op.LdrImmediate, { t, n, immediate });
  }

  ldrb(t: number, n: number, immediate = 0): void {
    this.emit(Op.LdrbImmediate, { t, n, immediate });
  }

  ldrh(t: number, n: number, immediate = 0): void {
    this.emit(Op.LdrhImmediate, { t, n, immediate });
  }

  bx(m: number): void {
    this.emit(Op.Bx, { m });
  }

  blx(m: number): void {
    this.emit(Op.Blx, { m });
  }

  push(...registers: number[]): void {
    this.emit(Op.Push, { registers: registerList(registers) });
  }

  pop(...registers: number[]): void {
    this.emit(Op.Pop, { registers: registerList(registers) });
  }

  b(label: string): void {
    this.branch(Op.B, label);
  }

  bIf(condition: 'eq' | 'ne' | 'cs', label: string): void {
    this.branch(Op.BConditional, label, CONDITIONS.indexOf(condition));
  }

  bl(label: string): void {
    this.branch(Op.Bl, label);
  }

  bkpt(): void {
    this.emit(Op.Bkpt, {});
  }

  wfe(): void {
    this.emit(Op.Hint, { immediate: Hint.wfe });
  }

  wfi(): void {
    this.emit(Op.Hint, { immediate: Hint.wfi });
  }

  sev(): void {
    this.emit(Op.Hint, { immediate: Hint.sev });
  }

  private branch(op: Op, label: string, condition = 0): void {
    this.emitLater(op, (pc) => ({ condition, immediate: this.address(label) - pc }));
  }

  private emit(op: Op, operands: ThumbOperands): void {
    for (const half of encodeThumb(op, operands)) this.half(half);
  }

  /** For operands that are known once all labels are. They are given the PC as the instruction reads it. */
  private emitLater(op: Op, operands: (pc: number) => ThumbOperands): void {
    const pc = this.here + PIPELINE;
    for (let index = 0; index < encodingOf(op).size / 2; index++)
      this.deferred(() => encodeThumb(op, operands(pc))[index]);
  }

  /** A halfword that is known once all labels are. */
  private deferred(encode: () => number): void {
    const at = this.here;
    this.fixups.push(() => this.view.setUint16(at, encode(), true));
    this.here += 2;
  }

  private address(label: string): number {
    const address = this.labels.get(label);
    if (address === undefined) throw new Error(`The ROM does not define ${label}`);
    return address;
  }
}

function registerList(registers: number[]): number {
  return registers.reduce((list, register) => list | (1 << register), 0);
}
