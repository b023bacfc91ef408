/** Reads and makes MicroPython's objects (py/obj.h, representation A). What calls the interpreter must be unmetered. */
import { PyBuffer, PyError, PyFloat, PyObject, type Result, type Value } from '../native';
import type { Instance } from './instance';
import { FALSE, NONE, THREAD, TRUE, TYPE } from './layout';

const SMALL_INT_LIMIT = 2 ** 30;
const DIGIT_BASE = 0x10000;
const SCRATCH_SIZE = 1024;
const BUFFER_READ = 1;
const BUFFER_WRITE = 2;
const BYTEARRAY_TYPECODE = 1;
const ITEM_SIZES: Record<string, number> = { h: 2, H: 2, i: 4, I: 4, l: 4, L: 4, f: 4, q: 8, Q: 8, d: 8 };
/** A list can contain itself. */
const MAX_DEPTH = 4;
const MAX_ITEMS = 1 << 22;
const KINDS = ['int', 'float', 'str', 'bytes', 'tuple', 'list', 'dict', 'type'] as const;

export class Objects {
  /** The globals of `__main__`. */
  readonly mainDict: number;
  private readonly scratch: number;
  private readonly builtins: number;
  private readonly types: Record<(typeof KINDS)[number], number>;
  private itemsLeft = 0;

  constructor(private readonly wasm: Instance) {
    this.scratch = wasm.exports.malloc(SCRATCH_SIZE);
    this.mainDict = wasm.word(THREAD.globals);
    wasm.exports.mp_js_do_exec(...this.source('import builtins'));
    this.builtins = this.lookUp(this.mainDict, 'builtins');
    this.types = Object.fromEntries(KINDS.map((name) => [name, this.builtin(name)])) as typeof this.types;
  }

  /** The arguments of `mp_js_do_exec`. */
  source(text: string): [text: number, length: number, result: number] {
    const bytes = new TextEncoder().encode(text);
    const address = this.wasm.exports.malloc(bytes.length);
    this.wasm.bytes.set(bytes, address);
    return [address, bytes.length, this.scratch];
  }

  /** The number of an interned string. */
  intern(name: string): number {
    this.wasm.bytes.set(new TextEncoder().encode(`${name}\0`), this.scratch);
    return this.wasm.exports.qstr_from_str(this.scratch);
  }

  /** The bytes of a string, where they lie. */
  characters(object: number): Uint8Array {
    const { wasm, scratch } = this;
    wasm.exports.proxy_convert_mp_to_js_obj_cside(object, scratch);
    return wasm.slice(wasm.word(scratch + 8), wasm.word(scratch + 4));
  }

  isText(object: number): boolean {
    return (object & 7) === 2 || this.wasm.word(object) === this.types.str;
  }

  /** A type whose objects are called through an entry of the function table. */
  callableType(tableIndex: number): number {
    const { wasm } = this;
    const type = wasm.exports.malloc(TYPE.slots + 4);
    wasm.bytes.fill(0, type, type + TYPE.slots);
    wasm.setWord(type, this.types.type);
    wasm.view.setUint16(type + TYPE.name, this.intern('function'), true);
    wasm.bytes[type + TYPE.call] = 1;
    wasm.setWord(type + TYPE.slots, tableIndex);
    return type;
  }

  /** Makes a module, and leaves it among the globals of `__main__`. */
  addModule(name: string, members: [name: string, object: number][]): void {
    const dict = this.construct(this.types.dict);
    for (const [member, object] of members) this.store(dict, member, object);
    this.store(this.mainDict, name, this.allocate(this.wasm.word(this.builtins), [dict]));
  }

  allocate(type: number, fields: number[]): number {
    const object = this.wasm.exports.mp_obj_malloc_helper(4 + 4 * fields.length, type);
    this.wasm.words.set(fields, (object >> 2) + 1);
    return object;
  }

  exception({ type, argument }: PyError): number {
    return this.construct(this.builtin(type), argument);
  }

  decodeAll(address: number, count: number): Value[] {
    this.itemsLeft = MAX_ITEMS;
    return this.decodeItems(address, count, 0);
  }

  encode(value: Result): number {
    if (value === undefined || value === null) return NONE;
    if (typeof value === 'boolean') return value ? TRUE : FALSE;
    if (typeof value === 'number') return this.encodeNumber(value);
    if (typeof value === 'string') return this.encodeBytes(this.types.str, new TextEncoder().encode(value));
    if (value instanceof Uint8Array) return this.encodeBytes(this.types.bytes, value);
    if (value instanceof PyFloat) return this.encodeFloat(value.value);
    if (value instanceof PyObject) return value.pointer;
    if (!Array.isArray(value)) throw new PyError('TypeError', 'invalid argument');
    return this.allocate(this.types.tuple, [value.length, ...value.map((item) => this.encode(item))]);
  }

  private decodeItems(address: number, count: number, depth: number): Value[] {
    if ((this.itemsLeft -= count) < 0) throw new PyError('MemoryError');
    const values: Value[] = [];
    for (let index = 0; index < count; index++)
      values.push(this.decode(this.wasm.word(address + 4 * index), depth));
    return values;
  }

  private decode(object: number, depth: number): Value {
    if (object & 1) return object >> 1;
    if ((object & 7) === 6) return object === NONE ? null : object === TRUE;
    const { wasm, types } = this;
    const type = object & 2 ? types.str : wasm.word(object);
    if (type === types.str) return this.decodeText(object);
    if (type === types.float) return wasm.view.getFloat64(object + 8, true);
    if (type === types.int) return this.decodeLong(object);
    if (depth < MAX_DEPTH) {
      if (type === types.tuple) return this.decodeItems(object + 8, wasm.word(object + 4), depth + 1);
      if (type === types.list)
        return this.decodeItems(wasm.word(object + 12), wasm.word(object + 8), depth + 1);
    }
    const name = (wasm.view.getUint16(type + TYPE.name, true) << 3) | 2;
    return (
      this.decodeBuffer(object, type) ?? new PyObject(object, new TextDecoder().decode(this.characters(name)))
    );
  }

  /** Text such as "__proto__", given where a native expects an index, must not lead it to the host's own objects. */
  private decodeText(object: number): string | PyBuffer {
    const bytes = this.characters(object);
    const text = new TextDecoder().decode(bytes);
    return text in Array.prototype ? new PyBuffer(bytes, 'B', 1, false) : text;
  }

  private decodeLong(object: number): number {
    const { wasm } = this;
    const digits = wasm.word(object + 12);
    let value = 0;
    for (let index = wasm.word(object + 8) - 1; index >= 0; index--)
      value = value * DIGIT_BASE + wasm.view.getUint16(digits + 2 * index, true);
    return wasm.word(object + 4) & 1 ? -value : value;
  }

  private decodeBuffer(object: number, type: number): PyBuffer | undefined {
    const { wasm, scratch } = this;
    const getBuffer = this.slot(type, TYPE.buffer);
    if (!getBuffer) return undefined;
    const writable = getBuffer(object, scratch, BUFFER_WRITE) === 0;
    if (!writable && getBuffer(object, scratch, BUFFER_READ) !== 0) return undefined;
    const code = wasm.word(scratch + 8);
    const typecode = code === BYTEARRAY_TYPECODE ? 'B' : String.fromCharCode(code);
    const bytes = wasm.slice(wasm.word(scratch), wasm.word(scratch + 4));
    return new PyBuffer(bytes, typecode, ITEM_SIZES[typecode] ?? 1, writable);
  }

  private encodeNumber(value: number): number {
    if (!Number.isInteger(value)) return this.encodeFloat(value);
    if (value >= -SMALL_INT_LIMIT && value < SMALL_INT_LIMIT) return (value << 1) | 1;
    const object = this.wasm.exports.mp_obj_new_int_from_ull(BigInt(Math.abs(value)));
    if (value < 0) this.wasm.words[(object >> 2) + 1] |= 1;
    return object;
  }

  private encodeFloat(value: number): number {
    const object = this.allocate(this.types.float, [0, 0, 0]);
    this.wasm.view.setFloat64(object + 8, value, true);
    return object;
  }

  /** A hash of zero is worked out when it is needed. */
  private encodeBytes(type: number, bytes: Uint8Array): number {
    const data = this.wasm.exports.mp_obj_malloc_helper(bytes.length + 4, 0);
    this.wasm.bytes.set(bytes, data);
    this.wasm.bytes[data + bytes.length] = 0;
    return this.allocate(type, [0, bytes.length, data]);
  }

  private construct(type: number, argument?: Result): number {
    this.wasm.setWord(this.scratch, this.encode(argument));
    return this.slot(type, TYPE.makeNew)!(type, argument === undefined ? 0 : 1, 0, this.scratch);
  }

  private slot(type: number, which: number): ((...args: number[]) => number) | undefined {
    const place = this.wasm.bytes[type + which];
    return place ? this.wasm.functionAt(this.wasm.word(type + TYPE.slots + 4 * (place - 1))) : undefined;
  }

  private builtin(name: string): number {
    return this.lookUp(this.wasm.word(this.builtins + 4), name);
  }

  private lookUp(dict: number, name: string): number {
    return this.wasm.word(this.entry(dict, name, false) + 4);
  }

  private store(dict: number, name: string, object: number): void {
    this.wasm.setWord(this.entry(dict, name, true) + 4, object);
  }

  private entry(dict: number, name: string, add: boolean): number {
    return this.wasm.exports.mp_map_lookup(dict + 4, (this.intern(name) << 3) | 2, Number(add));
  }
}
