/** Lays out the ROM: labels, data, traps, and the few Thumb instructions that it needs (ARMv6-M manual, A6.7). */
import { type BootRom, ROM_SIZE, type RomRoutine, TRAP_OPCODE } from '@pico-playground/emulator';

export const [R0, R1, R2, R3, R4, R5, R6, R7] = [0, 1, 2, 3, 4, 5, 6, 7];
export const [IP, SP, LR, PC] = [12, 13, 14, 15];

const CONDITIONS = { eq: 0, ne: 1, hs: 2 };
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
    this.half(TRAP_OPCODE | unsigned(this.routines.indexOf(routine), 8));
  }

  /** `ldr rd, =value` */
  constant(rd: number, value: number): void {
    const label = `literal ${this.here}`;
    this.literals.push({ label, value });
    this.deferred(
      (at) => 0x4800 | (rd << 8) | unsigned((this.address(label) - ((at + PIPELINE) & ~3)) / 4, 8),
    );
  }

  movs(rd: number, value: number): void {
    this.half(0x2000 | (rd << 8) | unsigned(value, 8));
  }

  cmp(rn: number, value: number): void {
    this.half(0x2800 | (rn << 8) | unsigned(value, 8));
  }

  adds(rd: number, value: number): void {
    this.half(0x3000 | (rd << 8) | unsigned(value, 8));
  }

  mov(rd: number, rm: number): void {
    this.half(0x4600 | ((rd & 8) << 4) | (rm << 3) | (rd & 7));
  }

  addRegisters(rd: number, rn: number, rm: number): void {
    this.half(0x1800 | (rm << 6) | (rn << 3) | rd);
  }

  cmpRegisters(rn: number, rm: number): void {
    this.half(0x4280 | (rm << 3) | rn);
  }

  orrs(rd: number, rm: number): void {
    this.half(0x4300 | (rm << 3) | rd);
  }

  tst(rn: number, rm: number): void {
    this.half(0x4200 | (rm << 3) | rn);
  }

  lsrs(rd: number, rm: number, count: number): void {
    this.half(0x0800 | (count << 6) | (rm << 3) | rd);
  }

  str(rt: number, rn: number, offset = 0): void {
    this.access(0x6000, rt, rn, offset / 4);
  }

  ldr(rt: number, rn: number, offset = 0): void {
    this.access(0x6800, rt, rn, offset / 4);
  }

  ldrb(rt: number, rn: number, offset = 0): void {
    this.access(0x7800, rt, rn, offset);
  }

  ldrh(rt: number, rn: number, offset = 0): void {
    this.access(0x8800, rt, rn, offset / 2);
  }

  push(...registers: number[]): void {
    this.half(0xb400 | registerList(registers));
  }

  pop(...registers: number[]): void {
    this.half(0xbc00 | registerList(registers));
  }

  b(label: string): void {
    this.deferred((at) => 0xe000 | signed(this.distance(at, label), 11));
  }

  bIf(condition: keyof typeof CONDITIONS, label: string): void {
    this.deferred((at) => 0xd000 | (CONDITIONS[condition] << 8) | signed(this.distance(at, label), 8));
  }

  /** Within 4 MB, J1 and J2 are both 1. */
  bl(label: string): void {
    const start = this.here;
    this.deferred(() => 0xf000 | (signed(this.distance(start, label), 22) >> 11));
    this.deferred(() => 0xf800 | (this.distance(start, label) & 0x7ff));
  }

  bx(rm: number): void {
    this.half(0x4700 | (rm << 3));
  }

  blx(rm: number): void {
    this.half(0x4780 | (rm << 3));
  }

  bkpt(): void {
    this.half(0xbe00);
  }

  wfe(): void {
    this.half(0xbf20);
  }

  wfi(): void {
    this.half(0xbf30);
  }

  sev(): void {
    this.half(0xbf40);
  }

  private access(opcode: number, rt: number, rn: number, index: number): void {
    this.half(opcode | (unsigned(index, 5) << 6) | (rn << 3) | rt);
  }

  /** A halfword that is known once all labels are. */
  private deferred(encode: (at: number) => number): void {
    const at = this.here;
    this.fixups.push(() => this.view.setUint16(at, encode(at), true));
    this.here += 2;
  }

  private address(label: string): number {
    const address = this.labels.get(label);
    if (address === undefined) throw new Error(`The ROM does not define ${label}`);
    return address;
  }

  private distance(from: number, label: string): number {
    return (this.address(label) - from - PIPELINE) / 2;
  }
}

/** LR and PC share the ninth bit. */
function registerList(registers: number[]): number {
  return registers.reduce((list, register) => list | (1 << Math.min(register, 8)), 0);
}

function unsigned(value: number, width: number): number {
  if (value >>> width !== 0) throw new RangeError(`${value} does not fit in ${width} bits`);
  return value;
}

function signed(value: number, width: number): number {
  const half = 1 << (width - 1);
  return unsigned(value + half, width) ^ half;
}
