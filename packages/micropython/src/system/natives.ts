/** The natives of the Python files in this folder, other than `time` and `_boot`. */
import type { Engine } from '../engine';
import { BLOCK_COUNT, BLOCK_SIZE } from '../files/drive';
import { type Blocking, type Native, PyBuffer, PyError, PyObject, type Value } from '../native';
import type { Python } from '../python';
import { readTraceback } from '../traceback';

export function systemNatives(
  python: Python,
  engine: Engine,
  main: string | undefined,
): Record<string, Native> {
  const { console, host, drive } = python;
  const { scheduler } = python.chip;
  return {
    program_settings: () => [main, host.repl],
    /** Whether the program uses a module's name without importing it at its top level. */
    program_assumes(name: string): boolean {
      const [used, imported] = [`(?<![\\w.])${name}\\.`, `^import\\b[^#\\n]*\\b${name}\\b(?! as)`];
      return ['boot.py', main ?? ''].some((path) => {
        const entry = drive.find(path);
        if (!entry || entry === 'folder') return false;
        const text = new TextDecoder().decode(entry.data.subarray(0, entry.size));
        return new RegExp(used).test(text) && !new RegExp(imported, 'm').test(text);
      });
    },
    library_modules: () => python.libraryModules,
    program_ended: (hasFailed: boolean) => python.programEnded(hasFailed),
    program_restart: () => python.softReset(),
    report_uncaught: (traceback: string) => host.report(readTraceback(traceback, drive)),
    report_exit: (message: string) => host.report({ message }),

    callback_key: () =>
      new PyObject(
        engine.heap.unlocked(() => engine.objects.encode(engine.callbacks.currentKey)),
        'str',
      ),
    callback_schedule: (key: string) => python.schedule(key),
    raise_interrupt_later: () => engine.interrupt(),
    /** The engine attends to a collection that has been asked for as soon as a native returns. */
    let_collect: () => undefined,
    set_emergency_buffer(present: boolean) {
      engine.wasm.exports.emergency_buffer.value = Number(present);
    },

    console_any: () => console.backlog > 0,
    console_read_byte: () => console.readByte(),
    console_read_key: () => console.readKey(),
    console_read_line: () => console.readLine(),
    console_write(data: Value, raw: boolean) {
      const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : bufferOf(data).bytes;
      if (raw) console.write(bytes);
      else console.print(bytes);
      return bytes.length;
    },
    repl_start: () => void engine.wasm.unmetered(() => engine.wasm.exports.mp_js_repl_init()),

    drive_blocks: () => [BLOCK_SIZE, BLOCK_COUNT, drive.freeBlocks],
    random_byte: () => python.randomWord() >>> 24,
    buffer_address: (buffer: Value) => python.addressOf(bufferOf(buffer)),
    buffer_pointer: (address: number, length: number) => engine.mirrors.pointerTo(address, length),

    thread_start: (id: number) => engine.startSecondThread(id),
    thread_core: () => engine.core,
    /** A lock is one byte. No other thread runs between the test and the set. */
    *lock_acquire({ bytes }: PyBuffer, timeoutSeconds: number): Blocking {
      const untilNs = timeoutSeconds < 0 ? Infinity : scheduler.nowNs + timeoutSeconds * 1e9;
      while (bytes[0]) {
        if (scheduler.nowNs >= untilNs) return false;
        yield { untilNs, light: true };
      }
      bytes[0] = 1;
      return true;
    },
    lock_release({ bytes }: PyBuffer) {
      if (!bytes[0]) throw new PyError('RuntimeError');
      bytes[0] = 0;
      python.wake();
    },
  };
}

function bufferOf(value: Value): PyBuffer {
  if (value instanceof PyBuffer) return value;
  throw new PyError('TypeError', 'object with buffer protocol required');
}
