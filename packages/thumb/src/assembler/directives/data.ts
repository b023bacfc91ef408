// Directives that lay down data or padding.

import { ByteWriter, RelocationType } from '../../elf';
import type { Assembly, Directive } from '../assembly';
import { constantOf } from '../expression';
import { MAX_BYTES } from '../model';
import { Mistake } from '../problems';
import type { Scanner } from '../scanner';

const MAX_ALIGNMENT_POWER = 20;
const FLOAT = /(?:0[fde](?=[-+\d.]))?[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/iy;
const RELOCATION_SUFFIXES = new Map<string, number>([
  ['target1', RelocationType.TARGET1],
  ['target2', RelocationType.TARGET2],
  ['prel31', RelocationType.PREL31],
  ['tpoff', RelocationType.TLS_LE32],
]);

const littleEndian = (value: bigint, size: number): Uint8Array =>
  new ByteWriter().integer(value, size).finish();

function integers(size: number): Directive {
  return (scanner, assembly) =>
    scanner.list(() => {
      const value = assembly.expression(scanner);
      const relocation = size === 4 ? relocationSuffix(scanner) : undefined;
      assembly.add({ kind: 'datum', size, value, relocation });
    });
}

function relocationSuffix(scanner: Scanner): number | undefined {
  if (!scanner.accept('(')) return undefined;
  const at = scanner.at;
  const name = scanner.name();
  const relocation = RELOCATION_SUFFIXES.get(name.toLowerCase());
  if (!relocation) throw new Mistake(`The relocation '${name}' is not supported. Use the plain address.`, at);
  scanner.expect(')');
  return relocation;
}

function floats(size: 4 | 8): Directive {
  return (scanner, assembly) =>
    scanner.list(() => {
      const text = scanner.match(FLOAT);
      if (!text) throw scanner.expected('a number such as 1.5');
      const value = Number(text.replace(/^0[fde]/i, '').replace(/inf.*/i, 'Infinity'));
      const view = new DataView(new ArrayBuffer(size));
      if (size === 4) view.setFloat32(0, value, true);
      else view.setFloat64(0, value, true);
      assembly.bytes(new Uint8Array(view.buffer));
    });
}

function strings(terminated: boolean): Directive {
  return (scanner, assembly) =>
    scanner.list(() => {
      do assembly.bytes(scanner.stringBytes());
      while (scanner.peek() === '"');
      if (terminated) assembly.bytes([0]);
    });
}

const incbin: Directive = (scanner, assembly) => {
  const at = scanner.at;
  const name = scanner.string();
  const file = assembly.readFile(name);
  if (!file) throw new Mistake(`There is no file '${name}'. Add it to the project, or correct its name.`, at);
  const skip = scanner.accept(',') ? assembly.count(scanner, 'number of bytes to skip', file.length) : 0;
  const rest = file.subarray(skip);
  const count = scanner.accept(',') ? assembly.count(scanner, 'number of bytes to take', rest.length) : 0;
  // In GNU as, a count of 0 is the same as none.
  assembly.bytes(rest.subarray(0, checkSize(BigInt(count || rest.length), at)));
};

function leb128(kind: 'uleb128' | 'sleb128'): Directive {
  return (scanner, assembly) =>
    scanner.list(() => {
      const value = assembly.expression(scanner);
      if (typeof value === 'bigint') assembly.bytes(new ByteWriter()[kind](value).finish());
      else assembly.add({ kind, size: 1, value, fill: 0 });
    });
}

function fillByte(scanner: Scanner, assembly: Assembly): number {
  return scanner.accept(',') ? Number(assembly.constant(scanner) & 0xffn) : 0;
}

const space: Directive = (scanner, assembly) => {
  const at = scanner.at;
  const value = assembly.expression(scanner);
  const fill = fillByte(scanner, assembly);
  const size = constantOf(value, 'early');
  if (size === undefined) assembly.add({ kind: 'space', size: 0, value, fill });
  else assembly.bytes([fill], checkSize(size, at));
};

export function checkSize(size: bigint, at?: number): number {
  if (size < 0 || size > MAX_BYTES)
    throw new Mistake(`The size must be from 0 to 16 MB, not ${size} bytes.`, at);
  return Number(size);
}

const fill: Directive = (scanner, assembly) => {
  const count = assembly.count(scanner, 'count');
  const size = scanner.accept(',') ? assembly.count(scanner, 'size of an element', 8) : 1;
  const value = scanner.accept(',') ? assembly.constant(scanner) : 0n;
  assembly.bytes(littleEndian(BigInt.asUintN(32, value), size), checkSize(BigInt(count * size)));
};

export function org(scanner: Scanner, assembly: Assembly): void {
  assembly.add({
    kind: 'org',
    size: 0,
    value: assembly.expression(scanner),
    fill: fillByte(scanner, assembly),
  });
}

export function byteAlignment(scanner: Scanner, assembly: Assembly): number {
  const at = scanner.at;
  const alignment = assembly.count(scanner, 'alignment', 1 << MAX_ALIGNMENT_POWER) || 1;
  if (alignment & (alignment - 1))
    throw new Mistake(`The alignment must be a power of 2, not ${alignment}.`, at);
  return alignment;
}

function powerAlignment(scanner: Scanner, assembly: Assembly): number {
  return 1 << assembly.count(scanner, 'power of 2 to align to', MAX_ALIGNMENT_POWER);
}

/** On ARM, `.align` and `.align 0` both mean a word. */
function armAlignment(scanner: Scanner, assembly: Assembly): number {
  const alignment = scanner.done ? 1 : powerAlignment(scanner, assembly);
  return alignment === 1 ? 4 : alignment;
}

function align(readAlignment: typeof byteAlignment, fillSize: number): Directive {
  return (scanner, assembly) => {
    const alignment = readAlignment(scanner, assembly);
    const hasFill = scanner.accept(',') && scanner.peek() !== ',';
    const pattern = hasFill ? littleEndian(assembly.constant(scanner), fillSize) : undefined;
    const maxSkip = scanner.accept(',') ? assembly.count(scanner, 'most to skip') : 0;
    assembly.align(alignment, pattern, maxSkip || Infinity);
  };
}

function rawInstructions(fixedSize?: number): Directive {
  return (scanner, assembly) =>
    scanner.list(() => {
      const bits = assembly.count(scanner, 'instruction', fixedSize === 2 ? 0xffff : 0xffffffff);
      const out = new ByteWriter();
      if (fixedSize === 4 || bits > 0xffff) out.u16(bits >>> 16);
      const pattern = out.u16(bits).finish();
      assembly.section.alignment = Math.max(assembly.section.alignment, 2);
      assembly.add({ kind: 'bytes', size: pattern.length, pattern, isCode: true });
    });
}

const pool: Directive = (_, assembly) =>
  assembly.add({ kind: 'pool', size: 0, literals: [], skipped: false });

function named(names: string, directive: Directive): Record<string, Directive> {
  return Object.fromEntries(names.split(' ').map((name) => [name, directive]));
}

export const DATA_DIRECTIVES: Record<string, Directive> = {
  ...named('.byte .dc.b', integers(1)),
  ...named('.hword .short .2byte .dc.w', integers(2)),
  ...named('.word .long .int .4byte .dc.l .dc.a', integers(4)),
  ...named('.quad .8byte', integers(8)),
  ...named('.float .single', floats(4)),
  '.double': floats(8),
  '.ascii': strings(false),
  ...named('.asciz .string', strings(true)),
  '.incbin': incbin,
  '.uleb128': leb128('uleb128'),
  '.sleb128': leb128('sleb128'),
  ...named('.space .skip .zero', space),
  '.fill': fill,
  '.org': org,
  '.align': align(armAlignment, 1),
  '.p2align': align(powerAlignment, 1),
  '.p2alignw': align(powerAlignment, 2),
  '.p2alignl': align(powerAlignment, 4),
  '.balign': align(byteAlignment, 1),
  '.balignw': align(byteAlignment, 2),
  '.balignl': align(byteAlignment, 4),
  '.even': (_, assembly) => assembly.align(2, [0]),
  '.inst': rawInstructions(),
  '.inst.n': rawInstructions(2),
  '.inst.w': rawInstructions(4),
  ...named('.ltorg .pool', pool),
};
