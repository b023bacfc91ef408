import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { prepare, Simulation } from '../src';
import { debuggerFor } from './debugging';
import { cProgram, prepareFiles, projectOf } from './run';

const CASES = {
  'a stray read': ['fault();', 'hardfault'],
  'a fault on core 1': ['multicore_launch_core1(fault); spin();', 'hardfault'],
  'a handler that stays': [
    'exception_set_exclusive_handler(HARDFAULT_EXCEPTION, spin); fault();',
    'hardfault',
  ],
  'a fault in the handler': [
    'exception_set_exclusive_handler(HARDFAULT_EXCEPTION, fault); fault();',
    'hardfault',
  ],
  'a panic': ['panic("no");', 'failure'],
  'a return from main': ['return 0;', 'exit'],
  'a reboot to BOOTSEL': ['reset_usb_boot(0, 0);', 'bootsel'],
  'a return while core 1 works on': ['multicore_launch_core1(spin); return 0;', undefined],
  'a fault that the watchdog ends': [
    'if (watchdog_caused_reboot()) spin(); watchdog_enable(2, 0); fault();',
    undefined,
  ],
  'core 1 reset after its fault': [
    'multicore_launch_core1(fault); sleep_ms(1); multicore_reset_core1(); spin();',
    undefined,
  ],
};
let program;
beforeAll(async () => {
  const headers = ['pico/multicore', 'pico/bootrom', 'hardware/exception', 'hardware/watchdog'];
  const cases = Object.values(CASES).map(([code], index) => `case ${index}: ${code}`);
  ({ program } = await prepareFiles(
    cProgram(
      `sleep_ms(2); switch (*(volatile char *)0x20030000) { ${cases.join('\n')} }`,
      `${headers.map((name) => `#include "${name}.h"`).join('\n')}
       static void fault(void) { *(volatile int *)0x30000000; }
       static void spin(void) { for (;;) __wfe(); }`,
    ),
  ));
});

test.each(Object.entries(CASES))('the status after %s, and before it again', (name, [, cause]) => {
  const choice = { address: 0x20030000, bytes: Uint8Array.of(Object.keys(CASES).indexOf(name)) };
  const firmware = { ...program.code.firmware, segments: [...program.code.firmware.segments, choice] };
  const debug = debuggerFor({ ...program, code: { ...program.code, firmware } }, { analyser: false });
  const causeAt = (type, timeNs) => {
    debug.go({ type, timeNs });
    return debug.status.ending?.cause;
  };
  expect([causeAt('run-to', 20e6), causeAt('seek', 1e6), causeAt('seek', 20e6)]).toEqual([
    cause,
    undefined,
    cause,
  ]);
});

test.each([
  ['1 / 0', 'exception'],
  ['import sys; sys.exit()', undefined],
  [
    'import machine, time; machine.Timer(period=1, mode=0, callback=lambda _: 1 / 0); time.sleep_ms(5)',
    undefined,
  ],
])('the status after the Python program %s, until the prompt is used', async (source, cause) => {
  const loadPython = async () =>
    readFileSync(new URL('../../../public/python/micropython.wasm', import.meta.url));
  const simulation = new Simulation(
    (await prepare(projectOf({ 'main.py': source }), { loadPython })).program,
  );
  simulation.runUntil(100e6);
  expect(simulation.ending?.cause).toBe(cause);
  simulation.sendSerial(Uint8Array.of(13));
  expect(simulation.ending).toBeUndefined();
});
