/** One instance of the interpreter's WebAssembly, which gets no imports but those made here and handed in. */
import { LIBRARY_SECTION } from './layout';

interface Global {
  value: number;
}

type Call = (...args: number[]) => number;

/** MicroPython's functions and Asyncify's, and what build/patch.ts adds. */
export interface Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: { length: number; get(index: number): Call };
  stack_pointer: Global;
  /** In sixteenths of a cycle. `tick` is called when it runs out. */
  fuel: Global;
  loop_fuel: Global;
  /** The address of each opcode's cost. */
  fuel_table: Global;
  /** The interned names of the library's files. */
  library_first: Global;
  library_count: Global;
  /** The Python function that runs a callback. */
  dispatcher: Global;
  /** Nonzero if exceptions keep their text and traceback while the heap is locked. */
  emergency_buffer: Global;
  __wasm_call_ctors: Call;
  emscripten_stack_init: Call;
  setThrew: Call;
  malloc: Call;
  nlr_jump(exception: number): never;
  qstr_from_str: Call;
  call_protected: Call;
  external_call_depth_dec: Call;
  mp_hal_get_interrupt_char: Call;
  mp_js_do_exec: Call;
  mp_js_init: Call;
  mp_js_repl_init: Call;
  mp_map_lookup: Call;
  mp_obj_malloc_helper: Call;
  mp_obj_new_int_from_ull(value: bigint): number;
  mp_sched_keyboard_interrupt: Call;
  proxy_convert_mp_to_js_obj_cside: Call;
  asyncify_start_unwind: Call;
  asyncify_stop_unwind: Call;
  asyncify_start_rewind: Call;
  asyncify_stop_rewind: Call;
}

export type Imports = Record<string, (...args: never[]) => number | void>;

export interface Interpreter {
  module: WebAssembly.Module;
  /** Python sources, by path. */
  library: Record<string, string>;
}

/** Thrown from `longjmp` to the `invoke_` that is nearest on the stack. */
export const LONGJMP = Symbol('longjmp');

const INVOKES = ['i', 'ii', 'iii', 'iiii', 'iiiii', 'iiiiii', 'v', 'vi', 'vii', 'viii', 'viiii'];
const AMPLE_FUEL = 2 ** 31 - 1;
const compiled = new WeakMap<Uint8Array, Interpreter>();

/** Throws if the bytes are not the interpreter. */
export function compile(bytes: Uint8Array): Interpreter {
  let interpreter = compiled.get(bytes);
  if (!interpreter) {
    const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
    const [section] = WebAssembly.Module.customSections(module, LIBRARY_SECTION);
    interpreter = { module, library: JSON.parse(new TextDecoder().decode(new Uint8Array(section))) };
    compiled.set(bytes, interpreter);
  }
  return interpreter;
}

export class Instance {
  readonly exports: Exports;
  /** The memory never grows, so these stay good. */
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly view: DataView;
  private readonly functions: (Call | undefined)[];

  constructor({ module }: Interpreter, imports: Imports) {
    const invoke: Call = (index, a, b, c, d, e) => {
      try {
        return this.functionAt(index)(a, b, c, d, e);
      } catch (error) {
        if (error !== LONGJMP) throw error;
        return this.exports.setThrew(1, 0);
      }
    };
    const env = {
      ...imports,
      ...Object.fromEntries(INVOKES.map((signature) => [`invoke_${signature}`, invoke])),
      emscripten_resize_heap: () => 0,
      _emscripten_throw_longjmp(): never {
        throw LONGJMP;
      },
      _abort_js(): never {
        throw new Error('abort');
      },
    };
    const instance = new WebAssembly.Instance(module, { env, host: env, wasi_snapshot_preview1: env });
    this.exports = instance.exports as unknown as Exports;
    const { buffer } = this.exports.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.view = new DataView(buffer);
    this.functions = new Array<undefined>(this.exports.__indirect_function_table.length).fill(undefined);
  }

  functionAt(index: number): Call {
    return (this.functions[index] ??= this.exports.__indirect_function_table.get(index));
  }

  /** Calls into the interpreter on our own behalf, which takes no simulated time and is never suspended. */
  unmetered<T>(work: () => T): T {
    const { fuel, loop_fuel } = this.exports;
    const [before, loopBefore] = [fuel.value, loop_fuel.value];
    fuel.value = AMPLE_FUEL;
    loop_fuel.value = 0;
    try {
      return work();
    } finally {
      fuel.value = before;
      loop_fuel.value = loopBefore;
    }
  }

  word(address: number): number {
    return this.words[address >> 2];
  }

  setWord(address: number, value: number): void {
    this.words[address >> 2] = value;
  }

  slice(address: number, length: number): Uint8Array {
    return this.bytes.subarray(address, address + length);
  }

  text(address: number, length = this.bytes.indexOf(0, address) - address): string {
    return new TextDecoder().decode(this.slice(address, length));
  }
}
