/** A call into the interpreter that can be left and taken up again, with stacks of its own. */
import type { Span } from './heap';
import type { Instance } from './instance';
import { THREAD } from './layout';

/** MicroPython refuses to recurse beyond 32 kB. */
const C_STACK_SIZE = 96 << 10;
const PYSTACK_SIZE = 64 << 10;
/** Where Asyncify keeps the locals of every frame. */
const LOCALS_SIZE = 512 << 10;
export const COROUTINE_SIZE = C_STACK_SIZE + PYSTACK_SIZE + LOCALS_SIZE + THREAD.size + 8;

export class Coroutine {
  private readonly stackTop: number;
  private readonly pystack: number;
  /** MicroPython's state of this thread, while another has the interpreter. */
  private readonly state: number;
  /** Asyncify's record: where its next local goes, where its room ends, and the locals. */
  private readonly record: number;
  private stackPointer = 0;
  private entry: (() => void) | undefined;
  private phase: 'new' | 'running' | 'unwinding' | 'suspended' | 'rewinding' = 'new';

  constructor(private readonly wasm: Instance) {
    const memory = wasm.exports.malloc(COROUTINE_SIZE + 16);
    this.stackTop = (memory + C_STACK_SIZE + 15) & -16;
    this.pystack = this.stackTop;
    this.state = this.pystack + PYSTACK_SIZE;
    this.record = this.state + THREAD.size;
  }

  get alive(): boolean {
    return this.entry !== undefined;
  }

  /** It starts with the present thread's globals, and nothing else of that thread's. */
  begin(entry: () => void): void {
    const { wasm, state } = this;
    wasm.bytes.copyWithin(state, THREAD.start, THREAD.start + THREAD.size);
    wasm.bytes.fill(0, this.field(THREAD.nlrTop), state + THREAD.size);
    wasm.setWord(this.field(THREAD.heapLockDepth), 0);
    wasm.setWord(this.field(THREAD.stackTop), this.stackTop);
    wasm.setWord(this.field(THREAD.pystackStart), this.pystack);
    wasm.setWord(this.field(THREAD.pystackCurrent), this.pystack);
    wasm.setWord(this.field(THREAD.pystackEnd), this.pystack + PYSTACK_SIZE);
    wasm.setWord(this.record, this.record + 8);
    wasm.setWord(this.record + 4, this.record + 8 + LOCALS_SIZE);
    this.stackPointer = this.stackTop;
    this.entry = entry;
    this.phase = 'new';
  }

  /** Runs until it ends, or an import calls `suspend`. */
  resume(): void {
    const { wasm, state } = this;
    const { exports } = wasm;
    wasm.bytes.copyWithin(THREAD.start, state, state + THREAD.size);
    exports.stack_pointer.value = this.stackPointer;
    if (this.phase === 'suspended') exports.asyncify_start_rewind(this.record);
    this.phase = this.phase === 'suspended' ? 'rewinding' : 'running';
    this.entry!();
    if ((this.phase as string) !== 'unwinding') {
      this.entry = undefined;
      return;
    }
    exports.asyncify_stop_unwind();
    this.phase = 'suspended';
    this.stackPointer = exports.stack_pointer.value;
    wasm.bytes.copyWithin(state, THREAD.start, THREAD.start + THREAD.size);
  }

  /** From an import, which must then return. It is called again, with the same arguments, on `resume`. */
  suspend(): void {
    this.wasm.exports.asyncify_start_unwind(this.record);
    this.phase = 'unwinding';
  }

  /** The first thing for such an import to call. True if it is being called again to resume. */
  arrive(): boolean {
    if (this.phase !== 'rewinding') return false;
    this.wasm.exports.asyncify_stop_rewind();
    this.phase = 'running';
    return true;
  }

  /** Everywhere that it may hold a pointer, while it is suspended. */
  roots(): Span[] {
    if (!this.alive) return [];
    const span = (start: number, end: number): Span => ({ start, length: end - start });
    return [
      span(this.stackPointer, this.stackTop),
      span(this.pystack, this.wasm.word(this.field(THREAD.pystackCurrent))),
      span(this.state, this.wasm.word(this.record)),
    ];
  }

  private field(address: number): number {
    return this.state + address - THREAD.start;
  }
}
