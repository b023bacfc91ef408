// Expected behaviour is that of extmod/asyncio in MicroPython 1.27.
import { expect, it } from 'vitest';
import { runPython } from './python';

it('keeps run() going while main waits for what only a callback can do', async () => {
  const source = `import asyncio, machine
ready = asyncio.Event()
machine.Timer(mode=machine.Timer.ONE_SHOT, period=30, callback=lambda timer: ready.set())
async def main():
    await ready.wait()
    return "ready"
print(asyncio.run(main()))`;
  expect(await runPython(source, 100)).toBe('ready\n');
});

it('keeps run_forever() going with no task left, until stop()', async () => {
  const source = `import asyncio, machine, time
loop = asyncio.get_event_loop()
machine.Timer(mode=machine.Timer.ONE_SHOT, period=40, callback=lambda timer: loop.stop())
start = time.ticks_ms()
loop.run_forever()
print((time.ticks_ms() - start) // 10)`;
  expect(await runPython(source, 100)).toBe('4\n');
});

it('lets stop() end run_forever() only', async () => {
  const source = `import asyncio
async def main():
    asyncio.get_event_loop().stop()
    await asyncio.sleep_ms(5)
    return "finished"
print(asyncio.run(main()))`;
  expect(await runPython(source, 100)).toBe('finished\n');
});

it('wakes the tasks that awaited the task it was run for', async () => {
  const source = `import asyncio
async def double(task): return 2 * await task
async def three(): await asyncio.sleep_ms(5); return 3
first = asyncio.create_task(three())
second = asyncio.create_task(double(first))
loop = asyncio.get_event_loop()
print(loop.run_until_complete(first), loop.run_until_complete(second))`;
  expect(await runPython(source, 100)).toBe('3 6\n');
});

it('sleeps and changes tasks while the heap is locked', async () => {
  const source = `import asyncio, micropython
async def other(): await asyncio.sleep_ms(2); print("other"); await asyncio.sleep(1)
async def main():
    asyncio.create_task(other())
    micropython.heap_lock()
    await asyncio.sleep_ms(9)
    print("main", micropython.heap_unlock())
asyncio.run(main())`;
  expect(await runPython(source, 100)).toBe('other\nmain 0\n');
});

it('has the older names, and writes all of it to a stream that takes a little at a time', async () => {
  const source = `import uasyncio
class Narrow:
    def write(self, data): print(bytes(memoryview(data))[:2]); return min(len(data), 2)
    def ioctl(self, request, flags): return flags
writer = uasyncio.StreamWriter(Narrow())
uasyncio.run(writer.awritestr("abc"))
uasyncio.run(writer.awrite(b"012345", 1, 3))
print(uasyncio.__version__)`;
  expect(await runPython(source, 100)).toBe("b'ab'\nb'c'\nb'12'\nb'3'\n(3, 0, 0)\n");
});
