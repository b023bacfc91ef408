/**
 * Turns the published MicroPython build, which runs until it is done, into one that spends fuel and can be suspended.
 *
 * The build has no symbols, so its functions are known by number. That holds for one exact file, which is checked.
 */
import { createHash } from 'node:crypto';
import { THREAD } from '../src/wasm/layout';

const PUBLISHED_SHA256 = '06338c955b03c5700aa0069015d3e392d76836ef8e2ce25bedbe59b88ccd373c';

/** MicroPython's own names for the functions that are used here. */
const FUNCTIONS = {
  nlr_jump: '$6',
  gc_alloc: '$22',
  gc_realloc: '$26',
  qstr_from_str: '$34',
  mp_call_function_1_protected: '$366',
  mp_cstack_check: '$380',
  mp_map_lookup: '$390',
  mp_obj_malloc_helper: '$397',
  mp_obj_exception_make_new: '$513',
  mp_obj_new_exception: '$517',
  mp_obj_new_exception_msg: '$519',
  mp_obj_new_exception_msg_vlist: '$520',
  mp_obj_exception_add_traceback: '$525',
  mp_obj_new_int_from_ull: '$578',
  mp_execute_bytecode: '$972',
  mp_setup_code_state: '$977',
  uctypes_struct_subscr: '$1132',
  pyexec_event_repl_process_char: '$1195',
  external_call_depth_dec: '$1209',
};
const NEW_EXPORTS = [
  'nlr_jump',
  'qstr_from_str',
  'mp_map_lookup',
  'mp_obj_malloc_helper',
  'mp_obj_new_int_from_ull',
  'external_call_depth_dec',
] as const;
const KEPT_EXPORTS =
  /^(memory|__wasm_call_ctors|__indirect_function_table|malloc|setThrew|emscripten_stack_init|mp_js_init|mp_js_do_exec|mp_js_repl_init|mp_sched_keyboard_interrupt|mp_hal_get_interrupt_char|proxy_convert_mp_to_js_obj_cside)$/;
/** Every other import is the bridge to JavaScript, and becomes a trap. */
const KEPT_IMPORTS =
  /^(invoke_|__syscall_|fd_|mp_js_|_abort_js$|emscripten_resize_heap$|_emscripten_throw_longjmp$)/;

const STACK_POINTER = '$global$0';
const MIN_FRAME_BYTES = 16;
/** A loop in C may use this much more fuel than there is, so that a pause nearly always falls between two bytecodes. */
const MAX_FUEL_OVERRUN = 1 << 21;
/** For each turn of a loop in C, in sixteenths of a cycle. */
const LOOP_FUEL = { program: 80, library: 1 };
const LIBRARY_BYTECODE_FUEL = 192;

const HOOKS = `
 (import "host" "tick" (func $tick (param i32 i32 i32) (result i32)))
 (import "host" "stall" (func $stall))
 (import "host" "pointer" (func $pointer (param i32) (result i32)))
 (import "host" "native" (func $native (param i32 i32 i32 i32 i32) (result i32)))`;

const GLOBALS = [
  'fuel',
  'loop_fuel',
  'fuel_table',
  'library_first',
  'library_count',
  'dispatcher',
  'emergency_buffer',
];

/** The library stands in for C, which needs no heap for its own work. */
const LIBRARY_IS_RUNNING = `(i32.eq (global.get $loop_fuel) (i32.const ${LOOP_FUEL.library}))`;
/** This build has no emergency exception buffer, so the heap serves as one. */
const HAS_EMERGENCY_BUFFER = '(global.get $emergency_buffer)';
/** The functions that may allocate under `micropython.heap_lock()`, and when. */
const HEAP_LOCK_EXEMPTIONS: Record<string, string | undefined> = {
  [FUNCTIONS.gc_alloc]: LIBRARY_IS_RUNNING,
  [FUNCTIONS.gc_realloc]: LIBRARY_IS_RUNNING,
  [FUNCTIONS.mp_obj_exception_make_new]: HAS_EMERGENCY_BUFFER,
  [FUNCTIONS.mp_obj_new_exception]: HAS_EMERGENCY_BUFFER,
  [FUNCTIONS.mp_obj_new_exception_msg]: HAS_EMERGENCY_BUFFER,
  [FUNCTIONS.mp_obj_new_exception_msg_vlist]: HAS_EMERGENCY_BUFFER,
  [FUNCTIONS.mp_obj_exception_add_traceback]: HAS_EMERGENCY_BUFFER,
};

const inLibrary = (file: string): string =>
  `(i32.lt_u (i32.sub ${file} (global.get $library_first)) (global.get $library_count))`;
const spend = (fuel: string): string => `(global.set $fuel (i32.sub (global.get $fuel) ${fuel}))`;
const setLoopFuel = (isLibrary: string): string =>
  `(global.set $loop_fuel (select (i32.const ${LOOP_FUEL.library}) (i32.const ${LOOP_FUEL.program}) ${isLibrary}))`;
const RUN_CALLBACK = `(drop (call ${FUNCTIONS.mp_call_function_1_protected} (global.get $dispatcher) (i32.const 1)))`;

const IN_EVERY_LOOP = `${spend('(global.get $loop_fuel)')}
  (if (i32.lt_s (global.get $fuel) (i32.const ${-MAX_FUEL_OVERRUN})) (then (call $stall)))`;

/** The frame's function, its module's context, that module's table of names, and the first name: its file's. */
const FILE_OF_FRAME = '(i32.load16_u (i32.load offset=8 (i32.load offset=4 (i32.load (local.get $0)))))';

const PROLOGUES: Record<string, string | undefined> = {
  [FUNCTIONS.mp_obj_exception_add_traceback]: `(if ${inLibrary('(local.get $1)')} (then (return)))`,
  // A function's cells and `**kwargs` are allocated before its first bytecode.
  [FUNCTIONS.mp_setup_code_state]: setLoopFuel(inLibrary(FILE_OF_FRAME)),
};

const ADDITIONS = `
 ${GLOBALS.map((name) => `(global $${name} (mut i32) (i32.const 0)) (export "${name}" (global $${name}))`).join('\n')}
 (export "stack_pointer" (global ${STACK_POINTER}))
 ${NEW_EXPORTS.map((name) => `(export "${name}" (func ${FUNCTIONS[name]}))`).join('\n')}
 (export "call_protected" (func ${FUNCTIONS.mp_call_function_1_protected}))
 (func $before_bytecode (param $opcode i32) (param $library i32) (result i32)
  ${spend(`(select (i32.const ${LIBRARY_BYTECODE_FUEL})
    (i32.load16_u (i32.add (global.get $fuel_table) (i32.shl (local.get $opcode) (i32.const 1))))
    (local.get $library))`)}
  (if (i32.lt_s (global.get $fuel) (i32.const 0)) (then
   (if (call $tick (local.get $opcode) (local.get $library) (i32.const 0)) (then
    ${RUN_CALLBACK}
    (drop (call $tick (local.get $opcode) (local.get $library) (i32.const 1)))))))
  ${setLoopFuel('(local.get $library)')}
  (local.get $opcode))
 (func $call_native (param $self i32) (param $count i32) (param $keywords i32) (param $args i32) (result i32)
  (local $result i32) (local $again i32)
  (loop $retry
   (local.set $result
    (call $native (local.get $self) (local.get $count) (local.get $keywords) (local.get $args) (local.get $again)))
   (if (i32.eqz (local.get $result)) (then ${RUN_CALLBACK} (local.set $again (i32.const 1)) (br $retry))))
  (local.get $result))
 (func $call_repl (param $self i32) (param $count i32) (param $keywords i32) (param $args i32) (result i32)
  (i32.or (i32.const 1) (i32.shl
   (call ${FUNCTIONS.pyexec_event_repl_process_char} (i32.shr_u (i32.load (local.get $args)) (i32.const 1)))
   (i32.const 1))))`;

export async function patchInterpreter(published: Uint8Array): Promise<Uint8Array> {
  if (createHash('sha256').update(published).digest('hex') !== PUBLISHED_SHA256) {
    throw new Error('This is not the MicroPython build that build/patch.ts and src/wasm/layout.ts describe.');
  }
  const { default: binaryen } = await import('binaryen');
  const { MutableGlobals, SignExt, BulkMemory, BulkMemoryOpt, NontrappingFPToInt } = binaryen.Features;
  const features = MutableGlobals | SignExt | BulkMemory | BulkMemoryOpt | NontrappingFPToInt;

  const original = binaryen.readBinary(published);
  const module = binaryen.parseText(rewrite(original.emitText()));
  original.dispose();
  module.setFeatures(features);
  if (!module.validate()) throw new Error('The patched interpreter is not valid WebAssembly.');
  binaryen.setOptimizeLevel(1);
  binaryen.setShrinkLevel(0);
  binaryen.setPassArgument('asyncify-imports', 'host.*,env.invoke_*');
  module.runPasses(['remove-unused-module-elements', 'asyncify']);
  module.optimize();
  const patched = module.emitBinary();
  module.dispose();
  return patched;
}

function rewrite(text: string): string {
  const [head, ...functions] = text.slice(0, text.lastIndexOf(')')).split(/\n(?= \(func )/);
  const standIns: string[] = [];
  const newHead = head
    .replace(
      /^ \(import "(\w+)" "(\w+)" \(func (\S+?)( .*)?\)\)$/gm,
      (line, from, name, id, signature = '') => {
        if (!KEPT_IMPORTS.test(name)) {
          standIns.push(`(func ${id} ${signature} (unreachable))`);
          return '';
        }
        if (!name.startsWith('invoke_')) return line;
        standIns.push(keepStackPointer(id, `$${name}`, signature));
        return ` (import "${from}" "${name}" (func $${name} ${signature}))`;
      },
    )
    .replace(/^ \(import /m, (first) => `${HOOKS}\n${first}`)
    .replace(/^ \(export "(\w+)".*$/gm, (line, name) => (KEPT_EXPORTS.test(name) ? line : ''))
    .replace(/\(table \$0 (\d+) \d+/, (_, size) => `(table $0 ${Number(size) + 2} ${Number(size) + 2}`)
    .replace(/^( \(elem .*)\)$/m, (_, entries) => `${entries} $call_native $call_repl)`);
  const patched = functions.map(rewriteFunction).map(withStackFrame).map(withHeapLockExemption);
  return [newHead, ...patched, ...standIns, ADDITIONS, ')'].join('\n');
}

/** Emscripten's glue does this in JavaScript, where the saved value would not outlive a suspension. */
function keepStackPointer(id: string, imported: string, signature: string): string {
  const count = /\(param([^)]*)\)/.exec(signature)![1].trim().split(' ').length;
  const args = Array.from({ length: count }, (_, index) => `(local.get ${index})`).join(' ');
  return `(func ${id} ${signature} (local $saved i32)
    (local.set $saved (global.get ${STACK_POINTER}))
    (call ${imported} ${args})
    (global.set ${STACK_POINTER} (local.get $saved)))`;
}

/** MicroPython limits recursion by the C stack in use. A function that uses none would overflow the host's instead. */
function withStackFrame(text: string): string {
  if (!text.includes(`(call ${FUNCTIONS.mp_cstack_check})`) || text.includes(STACK_POINTER)) return text;
  const move = (bytes: number): string =>
    `(global.set ${STACK_POINTER} (i32.add (global.get ${STACK_POINTER}) (i32.const ${bytes})))`;
  return wrap(text, move(-MIN_FRAME_BYTES), move(MIN_FRAME_BYTES));
}

function withHeapLockExemption(text: string): string {
  const condition = HEAP_LOCK_EXEMPTIONS[idOf(text)];
  if (!condition) return text;
  const depth = `(i32.const ${THREAD.heapLockDepth})`;
  return wrap(
    text,
    `(local $depth i32) (local.set $depth (i32.load16_u ${depth}))
     (if ${condition} (then (i32.store16 ${depth} (i32.const 0))))`,
    `(i32.store16 ${depth} (local.get $depth))`,
  );
}

/** Puts code around every call of a function. */
function wrap(text: string, before: string, after: string): string {
  const [, id, signature] = /\(func (\S+)(.*)/.exec(text)!;
  const args = [...signature.matchAll(/\(param (\S+)/g)].map(([, name]) => `(local.get ${name})`).join(' ');
  return `(func ${id} ${signature} ${before} (call ${id}_body ${args}) ${after})
    ${text.replace(id, () => `${id}_body`)}`;
}

function idOf(text: string): string {
  return /\(func (\S+)/.exec(text)![1];
}

function rewriteFunction(text: string): string {
  const id = idOf(text);
  const afterLocals = (code: string): string =>
    text.replace(/^.*\n(?: {2}\(local .*\n)*/, (top) => top + code);
  if (id === FUNCTIONS.mp_execute_bytecode) {
    // The one long br_table picks the opcode's handler.
    return afterLocals(`(local $library i32) (local.set $library ${inLibrary(FILE_OF_FRAME)})`).replace(
      /(br_table(?: \S+){91}\s+\(i32\.add\s+\(local\.tee \S+\s+)(\(i32\.load8_u\s+\(local\.get \S+\)\s+\))/,
      (_, before, opcode) => `${before}(call $before_bytecode ${opcode} (local.get $library))`,
    );
  }
  if (id === FUNCTIONS.uctypes_struct_subscr) {
    // A PTR field holds an address of the chip's. This is the one place that follows it.
    return text.replace(
      /\(i32\.load\s+\(i32\.load offset=8\s+\(local\.get \$0\)\s+\)\s+\)/,
      (address) => `(call $pointer ${address})`,
    );
  }
  return afterLocals(PROLOGUES[id] ?? '').replace(/\(loop.*/g, (loop) => `${loop} ${IN_EVERY_LOOP}`);
}
