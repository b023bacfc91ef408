// Expected texts are those of MicroPython's documentation and of its rp2 port.
import { describe, expect, it } from 'vitest';
import { runPython, startPython } from './python';

describe('a program', () => {
  it('is on a Pico, with a clean namespace', async () => {
    const source = `print(dir())
import sys, os, utime, uos, ujson
print(sys.platform, sys.implementation.name == "micropython", uos.uname().machine, utime.localtime())`;
    expect(await runPython(source)).toBe(
      "['__name__']\nrp2 True Raspberry Pi Pico with RP2040 (2021, 1, 1, 0, 0, 0, 4, 1)\n",
    );
  });

  it('has machine and rp2 without importing them, and so has the prompt', async () => {
    const python = await startPython('print(machine.freq())', { repl: true });
    python.type('rp2.PIO(1)\r');
    python.run(200);
    expect(python.output).toMatch(/^125000000\n[^]*\nPIO\(1\)\n/);
  });

  it('runs after boot.py, and imports modules, packages and /lib', async () => {
    const files = {
      'boot.py': 'print("boot")',
      'tools/__init__.py': 'from .inner import N',
      'tools/inner.py': 'from micropython import const\nN = const(6)',
      'lib/seven.py': 'N = 7',
    };
    expect(await runPython('import tools, seven\nprint(tools.N * seven.N)', 100, { files })).toBe(
      'boot\n42\n',
    );
  });

  it.each([
    ['import helper\nhelper.f()', 'helper.py', 2, 3, 'ZeroDivisionError: divide by zero'],
    ['x = 1\nif x\n  pass', 'main.py', 2, 1, 'SyntaxError: invalid syntax'],
    ['import time\nif 1:\n    time.sleep_ms(0.5)', 'main.py', 3, 5, "TypeError: can't convert float to int"],
    ['def f(): f()\nf()', 'main.py', 1, 1, 'RuntimeError: maximum recursion depth exceeded'],
    ['x = []\nwhile 1: x.append(bytes(99999))', 'main.py', 2, 1, expect.stringMatching(/^MemoryError/)],
    [
      '@micropython.viper\ndef f(p: ptr8): pass',
      'main.py',
      1,
      1,
      expect.stringContaining('official firmware'),
    ],
  ])('has the place of its uncaught exception reported: %j', async (source, file, line, column, message) => {
    const python = await startPython(source, { files: { 'helper.py': 'def f():\n  1 / 0' } });
    python.run(3000);
    expect(python.notices).toMatchObject([{ severity: 'error', message, place: { file, line, column } }]);
    expect(python.notices[0].traceback).not.toContain('/rom');
    expect(python.output).toBe('');
  });

  it('has recursion within the interpreter limited too', async () => {
    const source = 'import re\ntry: re.match("(a*)*b", "aaa")\nexcept RuntimeError as error: print(error)';
    expect(await runPython(source)).toBe('maximum recursion depth exceeded\n');
  });

  it("can import the interpreter's own library", async () => {
    expect(await runPython('import logging, datetime\nprint(datetime.date(2024, 2, 29))')).toBe(
      '2024-02-29\n',
    );
  });

  it('may use @micropython.native', async () => {
    expect(await runPython('@micropython.native\ndef f(x): return x + 1\nprint(f(1))')).toBe('2\n');
  });

  it('has its garbage collected, and nothing else, wherever that falls', async () => {
    const source = `import gc
def key(n):
    bytearray(50000)
    return [str(-n)], n * 0.5
for round in range(2):
    got = sorted((n for n in range(100, 140)), key=key)
    assert got == list(range(100, 140))
gc.collect()
print(gc.mem_alloc() < 150000)`;
    expect(await runPython(source, 20_000)).toBe('True\n');
  });

  it('keeps what the built-in modules were given, whatever it lets go of', async () => {
    const source = `import builtins, gc, hashlib, sys
builtins.open = None
sys.modules.clear()
gc.collect()
litter = [bytes(n % 300) + b"x" for n in range(2000)]
print(sys.implementation._build, len(hashlib.sha1().digest()))`;
    expect(await runPython(source)).toBe('RPI_PICO 20\n');
  });

  it('can catch exceptions for ever, however often it is suspended', async () => {
    const source = `import time
def f():
    time.sleep_us(50)
    raise ValueError
for n in range(1000):
    try: f()
    except ValueError: pass
print("done")`;
    const python = await startPython(source);
    for (let slice = 0; slice < 3000; slice++) python.run(0.05);
    expect(python.output).toBe('done\n');
  });
});

describe('time', () => {
  it('passes in sleeps, and in computing at 5 to 15 µs for a turn of a simple loop', async () => {
    const source = `from time import *
a = ticks_us(); sleep(0.25); b = ticks_us()
n = 0
while n < 1000: n += 1
print(b - a, ticks_us() - b)`;
    const [slept, computed] = (await runPython(source)).split(' ').map(Number);
    expect(slept - 250_000).toSatisfy((late: number) => late >= 0 && late < 50);
    expect(computed).toSatisfy((us: number) => us > 5000 && us < 15_000);
  });

  it('has ticks that wrap at 2**30, and a date that moves on', async () => {
    const source = `from time import *
sleep(1000); a = ticks_us(); sleep(100); b = ticks_us()
print(b < a, ticks_diff(b, a) // 1000, localtime()[3:6])`;
    expect(await runPython(source, 1_101_000)).toBe('True 100000 (0, 18, 20)\n');
  });

  it('gives the same run however it is sliced', async () => {
    const source = `import _thread, micropython, random, time
from machine import Timer
seen = []
def other():
    while True:
        seen.append(sum(range(random.randrange(40000))) & 255)
        time.sleep_us(30)
_thread.start_new_thread(other, ())
Timer(freq=700, callback=lambda timer: seen.append(time.ticks_us()))
while True:
    junk = [bytearray(9000) for n in range(random.randrange(9))]
    print(time.ticks_us(), seen)
    seen.clear()`;
    const outputs = [];
    for (const sliceNs of [100e6, 1e6, 12_500]) {
      const python = await startPython(source);
      for (let ns = sliceNs; ns <= 100e6; ns += sliceNs) python.simulation.runUntil(ns);
      python.run(0);
      expect(python.notices).toEqual([]);
      outputs.push(python.output);
    }
    expect(outputs[0].split('\n').length).toBeGreaterThan(20);
    expect(new Set(outputs).size).toBe(1);
  });
});

describe('callbacks', () => {
  it('break into a loop that never calls the hardware', async () => {
    const source = `from machine import Timer
count = 0
def tick(timer):
    global count
    count += 1
Timer(period=10, callback=tick)
while count < 5: pass
import time
print(time.ticks_ms() // 10)`;
    expect(await runPython(source, 200)).toBe('5\n');
  });

  it('run in turn from a queue of 8, and go on after one fails', async () => {
    const source = `import micropython, time
def first(_):
    try:
        for n in range(9): micropython.schedule(lambda n: print(6 // n, end=" "), n)
    except RuntimeError as error: print(error)
micropython.schedule(first, None)
time.sleep_ms(20)`;
    const python = await startPython(source);
    python.run(100);
    expect(python.output).toBe('schedule queue full\n6 3 2 1 1 1 0 ');
    expect(python.notices).toMatchObject([{ place: { line: 4 } }]);
  });
});

describe('threads', () => {
  it('run side by side, and a lock keeps them apart', async () => {
    const source = `import _thread, time
lock = _thread.allocate_lock()
total = done = 0
def add():
    global total, done
    for n in range(300):
        with lock:
            before = total
            time.sleep_us(n % 7)
            total = before + 1
    with lock: done += 1
_thread.start_new_thread(add, ())
try: _thread.start_new_thread(add, ())
except OSError as error: print(error)
add()
while done < 2: pass
time.sleep_ms(1)
_thread.start_new_thread(lambda: print(total, _thread.get_ident()), ())`;
    expect(await runPython(source)).toBe('core1 in use\n600 2\n');
  });
});

describe('asyncio', () => {
  it('runs tasks, time-outs, events, locks and cancellation on simulated time', async () => {
    const source = `import uasyncio as asyncio, time
event, lock = asyncio.Event(), asyncio.Lock()
async def after(ms, value):
    await asyncio.sleep_ms(ms)
    return value
async def waiter():
    async with lock:
        try: await event.wait()
        finally: print("left")
async def fail(): raise KeyError(1)
async def main():
    print(await asyncio.gather(after(300, "a"), after(100, "b")), time.ticks_ms() // 100)
    try: await asyncio.wait_for(after(900, 0), 0.1)
    except asyncio.TimeoutError: print("late", time.ticks_ms() // 100)
    first, second = asyncio.create_task(waiter()), asyncio.create_task(waiter())
    await asyncio.sleep(0.01)
    first.cancel()
    await asyncio.sleep(0.01)
    event.set()
    await second
    try: await asyncio.create_task(fail())
    except KeyError: return "caught"
print(asyncio.run(main()))`;
    expect(await runPython(source)).toBe("['a', 'b'] 3\nlate 4\nleft\nleft\ncaught\n");
  });

  it('is woken by a flag from a callback and by a stream, and reports a task that fails', async () => {
    const source = `import asyncio, sys
from machine import Timer
flag = asyncio.ThreadSafeFlag()
Timer(mode=Timer.ONE_SHOT, period=20, callback=lambda timer: flag.set())
async def fail(): 1 / 0
async def main():
    await flag.wait()
    print(await asyncio.StreamReader(sys.stdin).readline())
    asyncio.create_task(fail())
    await asyncio.sleep(0.01)
    asyncio.get_event_loop().stop()
asyncio.create_task(main())
asyncio.get_event_loop().run_forever()
print("stopped")`;
    const python = await startPython(source);
    python.run(100);
    python.type('hi\r');
    python.run(100);
    expect(python.output).toMatch(/^b'hi\\n'\nTask exception wasn't retrieved\n.*\nstopped\n$/);
    expect(python.notices).toMatchObject([{ place: { line: 5 } }]);
  });
});

it('gives a buffer an address in SRAM for as long as it lives', async () => {
  const source = `import uctypes
from machine import mem32
data = bytearray(8)
at = uctypes.addressof(data)
data[0] = 7
mem32[at + 4] = mem32[at] + 1
for n in range(50): uctypes.addressof(bytearray(40000))
print(at >> 24, data[4], uctypes.addressof(memoryview(data)[3:]) - at, uctypes.bytes_at(at, 1))`;
  expect(await runPython(source)).toBe("32 8 3 b'\\x07'\n");
});

it('starts again after a watchdog reset, with its files', async () => {
  const source = `import machine, time
with open("boots", "a") as file: file.write("x")
boots = open("boots").read()
print(boots, time.ticks_ms() < 50)
if len(boots) < 3: machine.WDT(timeout=100)
while True: time.sleep(1)`;
  expect(await runPython(source)).toBe('x True\nxx True\nxxx True\n');
});
