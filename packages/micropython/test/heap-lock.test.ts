// Expected behaviour is that of py/objexcept.c and shared/runtime/pyexec.c in MicroPython 1.27.
import { expect, it } from 'vitest';
import { runPython, startPython } from './python';

const LOCK = 'import micropython\nmicropython.heap_lock()\n';

it('reports an uncaught exception by its type', async () => {
  const python = await startPython(`${LOCK}x = [1, 2]`);
  python.run(50);
  expect(python.notices).toMatchObject([{ severity: 'error', message: 'MemoryError:' }]);
});

it('reports its text and line too, given an emergency buffer', async () => {
  const python = await startPython(
    `import micropython\nmicropython.alloc_emergency_exception_buf(100)\n${LOCK}1 // 0`,
  );
  python.run(50);
  expect(python.notices).toMatchObject([
    { message: 'ZeroDivisionError: divide by zero', place: { line: 5 } },
  ]);
});

it('is undone for each prompt', async () => {
  const python = await startPython(`${LOCK}micropython.heap_lock()\nraise KeyError`, { repl: true });
  python.type('[1]\rmicropython.heap_lock()\r[2]\r');
  python.run(200);
  expect(python.output).toMatch(/^KeyError: \n[^]*\n\[1\]\n[^]*\n\[2\]\n>>> $/);
});

it('leaves the hardware, sleeps and callbacks working, and still stops what the program allocates', async () => {
  const source = `import micropython, time
from machine import PWM, Timer
pwm = PWM(2, freq=1000)
def tick(timer):
    try: bytearray(1)
    except MemoryError: print("locked")
Timer(mode=Timer.ONE_SHOT, period=5, callback=tick)
micropython.heap_lock()
pwm.init(duty_u16=65535)
micropython.schedule(print, "scheduled")
time.sleep_ms(10)
try: pwm.freq(1)
except ValueError: print(pwm.duty_u16())`;
  expect(await runPython(source, 100)).toBe('scheduled\nlocked\n65535\n');
});

it('belongs to one thread', async () => {
  const source = `import _thread\ndef other(): print([1])\n${LOCK}_thread.start_new_thread(other, ())\nwhile True: pass`;
  expect(await runPython(source, 20)).toBe('[1]\n');
});
