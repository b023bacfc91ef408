import { expect, it } from 'vitest';
import { buildInterpreter } from '../build/interpreter';
import { runPython, startPython } from './python';

it('gives the interpreter no import that could carry a host object', async () => {
  const names = WebAssembly.Module.imports(new WebAssembly.Module(await buildInterpreter())).map(
    ({ name }) => name,
  );
  expect(names.filter((name) => !/^(invoke_[vi]+|__syscall_\w+|fd_\w+)$/.test(name)).sort()).toEqual([
    '_abort_js',
    '_emscripten_throw_longjmp',
    'emscripten_resize_heap',
    'mp_js_random_u32',
    'mp_js_ticks_ms',
    'mp_js_time_ms',
    'native',
    'pointer',
    'stall',
    'tick',
  ]);
});

it('has no js and no jsffi', async () => {
  const source = `import sys
sys.modules.clear()
for name in ("js", "jsffi", "ujs", "ujsffi"):
    try: print(__import__(name))
    except ImportError: pass
print("none")`;
  expect(await runPython(source)).toBe('none\n');
});

it('hands Python only plain functions, with no attributes', async () => {
  const source = `import _native
natives = [getattr(_native, name) for name in dir(_native) if not name.startswith("__")]
names = ("constructor", "__proto__", "prototype", "call", "__globals__")
print(len(natives) > 20, {type(f).__name__ for f in natives}, any(hasattr(f, n) for f in natives for n in names))`;
  expect(await runPython(source)).toBe("True {'function'} False\n");
});

it('has no path out of its drive', async () => {
  const source =
    'import os, vfs\nprint(os.listdir("/../../.."), [e[0] for e in vfs.VfsPosix("..").ilistdir("")])';
  expect(await runPython(source)).toBe("['main.py'] ['main.py']\n");
});

it('raises an ordinary error when a native is given nonsense', async () => {
  const source = `import _native
loop = []; loop.append(loop)
for args in ((), (loop,), ({}, "text")):
    try: _native.buffer_address(*args)
    except TypeError: print("refused")`;
  expect(await runPython(source)).toBe('refused\n'.repeat(3));
});

it("lets no argument lead a native to the host's prototypes", async () => {
  const source = `import _native, sys
for name in dir(_native):
    if name.split("_")[0] in ("pin", "pwm", "pio", "sm", "dma", "uart", "spi", "i2c", "timer"):
        for count in range(6):
            try: getattr(_native, name)("__proto__", *[1] * count)
            except Exception: pass
sys.stdout.write("constructor")`;
  const members = () => [Array.prototype, Object.prototype].map((each) => Reflect.ownKeys(each));
  const before = members();
  expect(await runPython(source)).toBe('constructor');
  expect(members()).toEqual(before);
});

it('reports a crash of the interpreter, and the chip runs on', async () => {
  const python = await startPython('import _uctypes\nprint(_uctypes.bytes_at(1 << 29, 4))');
  python.run(100);
  expect(python.notices).toMatchObject([{ severity: 'error', message: expect.stringContaining('crashed') }]);
  expect(python.simulation.timeNs).toBeGreaterThanOrEqual(100e6);
});
