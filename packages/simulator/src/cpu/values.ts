/** The program's variables, as rows of a tree. */
import { hex } from '@pico-playground/base';
import type { CType, Member, Variable } from '@pico-playground/firmware';
import { type Rp2040, SRAM_BASE } from '@pico-playground/rp2040';
import { readMemory, readText } from '../source/firmware/call-stack';
import type { ProgramMap } from '../source/firmware/program-map';

type NumberFormat = 'natural' | 'decimal' | 'hex' | 'binary';

export interface VariableQuery {
  /** Part of a name. */
  filter: string;
  /** Whether the variables of the SDK and the C library are listed too. */
  libraries: boolean;
  format: NumberFormat;
  /** The keys of the rows that are open. */
  open: string[];
}

export interface VariableRow {
  key: string;
  depth: number;
  name: string;
  type: string;
  value: string;
  address: number;
  opens: boolean;
}

type Place = Pick<Member, 'name' | 'type' | 'bits'> & { address: number };

export const MAX_VARIABLE_ROWS = 500;
/** A longer array opens into ranges. */
const MAX_ELEMENTS = 64;
const PREVIEW_ITEMS = 8;
const MAX_CHARACTERS = 60;

export function variableRows(chip: Rp2040, map: ProgramMap, query: VariableQuery): VariableRow[] {
  const values = new Values(chip, map, query.format);
  const rows: VariableRow[] = [];
  const add = (place: Place, key: string, depth: number, firstIndex = 0): void => {
    if (rows.length >= MAX_VARIABLE_ROWS) return;
    const { name, type, address } = place;
    const opens = type.size > 0 && (type.kind === 'array' || type.kind === 'struct');
    rows.push({ key, depth, name, type: type.name, value: values.text(place), address, opens });
    if (!opens || !query.open.includes(key)) return;
    partsOf(place, firstIndex).forEach((part, index) =>
      add(part, `${key}.${index}`, depth + 1, part.firstIndex),
    );
  };
  const filter = query.filter.toLowerCase();
  for (const variable of variablesOf(map, query.libraries))
    if (variable.name.toLowerCase().includes(filter))
      add(variable, `${variable.name}@${variable.address}`, 0);
  return rows;
}

/** The user's own first. A symbol that has no type is shown by its size. */
function variablesOf(map: ProgramMap, libraries: boolean): Variable[] {
  const { debugInfo, objects } = map.executable;
  const typed = new Map(
    debugInfo.variables.map((variable) => {
      const { address, type } = variable;
      const bySize = typeBySize(map.symbolAt(address)?.size ?? 0, address);
      return [
        address,
        type.name === 'void'
          ? { ...variable, type: { ...bySize, name: `${bySize.name}, optimised` } }
          : variable,
      ];
    }),
  );
  const isOwn = ({ name, file }: Variable): boolean =>
    file !== undefined && !!map.ownName(file) && !name.startsWith('__');
  const byName = (a: Variable, b: Variable): number => (a.name < b.name ? -1 : 1);
  const own = [...typed.values()].filter(isOwn).sort(byName);
  if (!libraries && debugInfo.rows.length > 0) return own;
  const untyped = map.symbols
    .filter(({ address, size }) => objects.has(address) && !typed.has(address) && size > 0)
    .map(({ name, address, size }): Variable => ({ name, address, type: typeBySize(size, address) }));
  const others = [...typed.values(), ...untyped].filter((each) => !isOwn(each) && each.address >= SRAM_BASE);
  return [...own, ...others.sort(byName)];
}

function typeBySize(size: number, address: number): CType {
  const name = size === 1 ? '1 byte' : `${size} bytes`;
  if ([1, 2, 4, 8].includes(size)) return { kind: 'unsigned', name, size };
  const element = typeBySize((size | address) % 4 === 0 ? 4 : 1, address);
  return { kind: 'array', name, size, element, count: size / element.size };
}

function partsOf({ type, address }: Place, firstIndex: number): (Place & { firstIndex?: number })[] {
  if (type.kind === 'struct')
    return type.members.map((member) => ({ ...member, address: address + member.offset }));
  if (type.kind !== 'array') return [];
  const { element, count } = type;
  let each = 1;
  while (count > each * MAX_ELEMENTS) each *= MAX_ELEMENTS;
  return Array.from({ length: Math.ceil(count / each) }, (_, index) => {
    const [first, length] = [firstIndex + index * each, Math.min(each, count - index * each)];
    const at = address + index * each * element.size;
    if (each === 1) return { name: `[${first}]`, type: element, address: at };
    const range: CType = { ...type, name: '', count: length, size: length * element.size };
    return { name: `[${first}…${first + length - 1}]`, type: range, address: at, firstIndex: first };
  });
}

class Values {
  constructor(
    private readonly chip: Rp2040,
    private readonly map: ProgramMap,
    private readonly format: NumberFormat,
  ) {}

  text(place: Place, depth = 0): string {
    const { type, address } = place;
    if (type.kind === 'opaque' || type.size === 0) return '…';
    if (type.kind !== 'array' && type.kind !== 'struct') return this.scalar(place);
    if (type.kind === 'array' && type.element.kind === 'char' && this.format === 'natural')
      return this.quoted(address, type.count);
    if (depth > 1) return '{…}';
    const count = type.kind === 'array' ? type.count : type.members.length;
    const shown = type.kind === 'array' ? { ...type, count: Math.min(count, PREVIEW_ITEMS) } : type;
    const items = partsOf({ ...place, type: shown }, 0)
      .slice(0, PREVIEW_ITEMS)
      .map((part) => (type.kind === 'struct' ? `${part.name} = ` : '') + this.text(part, depth + 1));
    return `{${[...items, ...(count > PREVIEW_ITEMS ? ['…'] : [])].join(', ')}}`;
  }

  private scalar({ type, address, bits }: Place): string {
    const { first, count: width } = bits ?? { first: 0, count: 8 * Math.min(type.size, 8) };
    let raw = 0n;
    for (let at = Math.ceil((first + width) / 8) - 1; at >= 0; at--) {
      const byte = readMemory(this.chip, address + at, 1);
      if (byte === undefined) return '?';
      raw = (raw << 8n) | BigInt(byte);
    }
    raw = BigInt.asUintN(width, raw >> BigInt(first));
    if (this.format === 'hex') return `0x${raw.toString(16).padStart(Math.ceil(width / 4), '0')}`;
    if (this.format === 'binary') return `0b${raw.toString(2).padStart(width, '0')}`;
    const signed = BigInt.asIntN(width, raw);
    if (type.kind === 'float') return floatText(raw, type.size);
    if (type.kind === 'signed') return String(signed);
    if (this.format === 'decimal') return String(raw);
    if (type.kind === 'bool' && raw < 2n) return String(raw === 1n);
    if (type.kind === 'char' && raw >= 32n && raw < 127n)
      return `${raw} '${String.fromCharCode(Number(raw))}'`;
    if (type.kind === 'enum')
      return type.names.get(Number(raw)) ?? type.names.get(Number(signed)) ?? String(raw);
    return type.kind === 'pointer' ? this.pointer(Number(raw), type.toText) : String(raw);
  }

  private pointer(address: number, toText: boolean): string {
    if (address === 0) return 'NULL';
    if (toText && readMemory(this.chip, address, 1) !== undefined)
      return `${hex(address)} ${this.quoted(address, Infinity)}`;
    // A function's address has the Thumb bit.
    const label = this.map.label(this.map.flowAt(address) ? address & ~1 : address);
    const name = label ?? this.chip.blocks.find(({ base }) => base === address)?.name;
    return name ? `${hex(address)} → ${name}` : hex(address);
  }

  private quoted(address: number, length: number): string {
    const text = readText(this.chip, address, Math.min(length, MAX_CHARACTERS + 1));
    return JSON.stringify(text.slice(0, MAX_CHARACTERS)) + (text.length > MAX_CHARACTERS ? '…' : '');
  }
}

/** With the fewest digits that give the same number back. */
function floatText(bits: bigint, size: number): string {
  const { buffer } = BigUint64Array.of(bits);
  if (size === 8) return String(new Float64Array(buffer)[0]);
  const [value] = new Float32Array(buffer);
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits)));
}
