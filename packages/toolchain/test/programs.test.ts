import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFirmware } from '@pico-playground/firmware';
import { afterAll, describe, expect, test } from 'vitest';
import { buildWithGcc } from '../build/gcc';
import { outputOf, program, projectOf, serialOf, settings, toolchain } from './support';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'pico-toolchain-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test("types, start-up code and every library behave as in GCC's build", async () => {
  const files = { 'main.c': fixture('libraries.c') };
  const expected = await serialOf(await buildWithGcc(files));
  expect(expected).toMatch(/^rcs 1\n[^]*done\n$/);
  expect(await outputOf(files)).toBe(expected);
});

test("C++ prints what this computer's g++ makes it print", async () => {
  const source = fixture('language.cpp');
  const input = `${source}\nint main() { report(); }`;
  execFileSync('g++', ['-std=c++17', '-xc++', '-', '-o', join(scratch, 'host')], { input });
  const files = { 'main.c': program('report();', 'void report(void);'), 'language.cpp': source };
  expect(await outputOf(files)).toBe(execFileSync(join(scratch, 'host')).toString());
});

test("takes a file in with .incbin, sees it change, and leaves out a Wokwi part's source", async () => {
  const files = {
    'main.c': program('printf("%s %s\\n", first, second);', 'extern const char first[], second[];'),
    'first.c': String.raw`__asm__(".global first\n first: .incbin \"a.txt\"\n .byte 0");`,
    'data/second.S': '.global second\nsecond: .incbin "a.txt", 1, 2\n.byte 0',
    'data/a.txt': 'abcd',
    'part.chip.c': '#include "wokwi-api.h"',
  };
  expect(await outputOf(files)).toBe('abcd bc\n');
  expect(await outputOf({ ...files, 'data/a.txt': 'wxyz' })).toBe('wxyz xy\n');
  const { problems } = await toolchain.build(projectOf({ ...files, 'data/second.S': '.incbin "b.txt"' }));
  expect(problems).toMatchObject([
    { file: 'data/second.S', line: 1, message: expect.stringContaining("no file 'b.txt'") },
  ]);
});

test('takes headers from any folder, assembly, PIO programs, and sources that are included', async () => {
  const files = {
    'main.c': program(
      'printf("%d %d %04x %d\\n", add(3), table[0], wave_program_instructions[0], TWO);',
      '#include <add.h>\n#include "table.c"\n#include "wave.pio.h"',
    ),
    'lib/include/add.h': '#define STEP 4\n#ifndef __ASSEMBLER__\nint add(int);\n#endif\n',
    'lib/größe.S':
      '#include "pico/asm_helper.S"\n#include "add.h"\npico_default_asm_setup\nregular_func add\n adds r0, #STEP\n bx lr\n',
    'table.c': 'uint table[] = {9};',
    'pio/wave.pio': '.program wave\n set pins, 1\n% c-sdk {\n#define TWO 2\n%}\n',
  };
  expect(await outputOf(files)).toBe('7 9 e001 2\n');
});

test('a failed assert says where it is, even without printf', async () => {
  expect(await outputOf({ 'main.c': program('assert(1 + 1 == 3);') })).toBe(
    'assertion "1 + 1 == 3" failed: file "main.c", line 6, function: main\n',
  );
});

test("CMSIS's functions and handler names work", async () => {
  const source = program(
    'SysTick_Config(SystemCoreClock / 1000); sleep_us(10500); printf("%d\\n", ticks);',
    '#include "RP2040.h"\nvolatile int ticks;\nvoid SysTick_Handler(void) { ticks++; }',
  );
  expect(await outputOf({ 'main.c': source })).toBe('10\n');
});

test('a program for USB prints on the UART, with a note', async () => {
  const source = program('stdio_usb_init();\n  if (stdio_usb_connected()) puts("here");');
  const { firmware, problems } = await toolchain.build(projectOf({ 'main.c': source }));
  expect(problems).toMatchObject([{ severity: 'warning', file: 'main.c', line: 6, column: 3 }]);
  expect(await serialOf(firmware)).toBe('here\n');
});

test('a program has its title and pins, no library that it does not call, and the sizes that GNU size sees', async () => {
  const files = { 'main.c': program('', ''), 'playground.json': '{ "title": "Grüße" }' };
  const { firmware, usage } = await toolchain.build(projectOf(files));
  const { info, symbols, segments } = readFirmware(firmware);
  expect(info).toMatchObject({ name: 'Grüße', pins: [0, 1].map((pin) => ({ pin, label: 'UART' })) });
  expect(symbols.filter(({ name }) => /multicore|^flash_|rand|^dma_|^pio_/.test(name))).toEqual([]);

  writeFileSync(join(scratch, 'program.elf'), firmware);
  const table = execFileSync('arm-none-eabi-size', ['-A', join(scratch, 'program.elf')]).toString();
  const inRam = [...table.matchAll(/ (\d+) +(\d+)$/gm)].filter(
    ([, , address]) => Number(address) >= 0x20000000,
  );
  const ramBytes = inRam.reduce((sum, [, size]) => sum + Number(size), 0);
  // Padding between sections counts as used.
  expect(usage.ramBytes - ramBytes).toBeOneOf([0, 4, 8]);
  expect(usage.flashBytes).toBe(segments.at(-1).address + segments.at(-1).bytes.length - 0x10000000);
});

describe('build settings', () => {
  test('definitions reach the program and the SDK', async () => {
    const defines = { PICO_DEFAULT_UART_BAUD_RATE: 230400, GREETING: '"hello"' };
    const source = program('printf("%s %lu\\n", GREETING, uart0_hw->ibrd);');
    // The datasheet's divisor: 125 MHz / (16 × 230,400) = 33.9.
    expect(await outputOf({ 'main.c': source, ...settings({ defines }) })).toBe('hello 33\n');
  });

  test.each([
    ['copy_to_ram', 0x10000000],
    ['no_flash', 0x20000000],
  ])('%s runs from RAM', async (binaryType, loadAddress) => {
    const files = { 'main.c': program('printf("%x\\n", (uint)main >> 28);'), ...settings({ binaryType }) };
    expect(await outputOf(files)).toBe('2\n');
    const { firmware } = await toolchain.build(projectOf(files));
    expect(readFirmware(firmware).segments[0].address).toBe(loadAddress);
  });
});

test('compiles only the files that an edit reaches, and gives the same firmware as from cold', async () => {
  const files = {
    'main.c': program('printf("%d %d\\n", A, b());', '#include "a.h"\nint b(void);'),
    'b.c': '#include "b.h"\nint b(void) { return B; }',
    'include/a.h': '#define A 1',
    'include/b.h': '#include "c.h"',
    'include/c.h': '#define B 2',
  };
  const build = async (edits) => {
    const compiled = [];
    const onProgress = ({ stage, file }) => stage === 'compile' && compiled.push(file);
    const { firmware } = await toolchain.build(projectOf(Object.assign(files, edits)), { onProgress });
    return { compiled, firmware, serial: await serialOf(firmware) };
  };
  const first = await build({});
  expect(first).toMatchObject({ compiled: ['b.c', 'main.c'], serial: '1 2\n' });
  expect(await build({ 'README.md': 'Notes', 'other.h': '' })).toMatchObject({ compiled: [] });
  expect(await build({ 'include/c.h': '#define B 3' })).toMatchObject({ compiled: ['b.c'], serial: '1 3\n' });
  // A new header hides the one that was used.
  expect(await build({ 'a.h': '#define A 4' })).toMatchObject({ compiled: ['main.c'], serial: '4 3\n' });
  // By now the SDK's headers are precompiled.
  const again = await build({ 'a.h': '#define A 1', 'include/c.h': '#define B 2' });
  expect(readFirmware(again.firmware).segments).toEqual(readFirmware(first.firmware).segments);
});
