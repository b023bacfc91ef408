/** The expected names, types and sentences are those of the Pico SDK's headers. */
import { beforeAll, expect, test } from 'vitest';
import * as fc from 'fast-check';
import { buildSdkIndex } from '../build/sdk-index';
import { findDeclarations } from '../src/features/editor/c/declarations';
import { callAt, describe, lineForInclude, nameAt, suggest, synopsis } from '../src/features/editor/c/help';
import { Scope } from '../src/features/editor/c/scope';
import { definesMain } from '../src/state/workspace/c-program';

const PIO = `.program blink
.define PUBLIC PERIOD 2
public start:
  set pins, 1
% c-sdk {
// Starts it.
static inline void blink_init(PIO pio, uint sm) {}
%}
`;

let scope: Scope;
beforeAll(async () => {
  scope = new Scope(await buildSdkIndex());
});

/** `|` is the cursor. */
function at(text: string, others: Record<string, string> = {}) {
  const source = text.replace('|', '');
  scope.update(new Map([...Object.entries(others), ['main.c', source]]), 'main.c');
  return { scope, file: 'main.c', source, offset: text.indexOf('|') };
}

const labels = (text: string, typed = '') => suggest(at(text), typed).map(({ label }) => label);

test('an SDK function has its header, its declaration and its comment', () => {
  const name = nameAt(at('|gpio_put(1, 0);'), 'gpio_put')!;
  expect(synopsis(name)).toBe('#include "hardware/gpio.h"\nvoid gpio_put(uint gpio, bool value)');
  expect(describe(name)).toContain('Drive a single GPIO high/low\n\n- `gpio` GPIO number');
});

test.each([
  ['PICO_DEFAULT_LED_PIN', '#include "pico/stdlib.h"\n#define PICO_DEFAULT_LED_PIN 25'],
  ['GPIO_FUNC_PWM', 'GPIO_FUNC_PWM = 4'],
  ['DREQ_PIO1_TX0', '#include "hardware/dma.h"'],
  ['pio_encode_jmp', '#include "hardware/pio.h"\nuint pio_encode_jmp(uint addr)'],
  ['PWM_CH0_CSR_DIVMODE_BITS', '0x00000030'],
  ['printf', '#include <stdio.h>\nint printf(const char *, ...)'],
])('%s is known', (name, text) => {
  expect(synopsis(scope.find(name)!)).toContain(text);
});

test("the RP2350's names are left out", () => {
  expect(['pio2', 'PIO_FIFO_JOIN_TXGET', 'GPIO_FUNC_HSTX'].filter((name) => scope.find(name))).toEqual([]);
});

test('a suggestion brings its #include only if the file lacks it', () => {
  const includeFor = (text: string, name: string) =>
    suggest(at(text, { 'blink.pio': PIO }), '').find(({ label }) => label === name)!.include;
  const start = '#include "pico/stdlib.h"\n';
  expect(includeFor(`${start}|`, 'sleep_ms')).toBeUndefined();
  expect(includeFor(`${start}|`, 'pwm_init')).toBe('#include "hardware/pwm.h"');
  expect(includeFor(`${start}|`, 'blink_program')).toBe('#include "blink.pio.h"');
  expect(includeFor('#include "blink.pio.h"\n|', 'pio_sm_put')).toBeUndefined();
  expect(lineForInclude(`// Notes\n${start}#if A\n#include "a.h"\n#endif\nint x;\n#include "b.h"`)).toBe(3);
});

test('registers wait for their prefix, and comments and strings get nothing', () => {
  expect(labels('|PW', 'PW')).not.toContain('PWM_EN_CH0_BITS');
  expect(labels('|PWM_', 'PWM_')).toContain('PWM_EN_CH0_BITS');
  expect(['// |', '/* |', 'puts("|', '/* a */ puts("a"); |'].map((text) => labels(text).length > 0)).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect(labels('#include "|')).toContain('hardware/pwm.h');
});

test.each([
  ['pwm_hw->slice[i + 1].|', ['csr', 'div', 'ctr', 'cc', 'top']],
  ['void f(PIO p) { p->sm[0].|', ['clkdiv', 'execctrl', 'shiftctrl', 'addr', 'instr', 'pinctrl']],
  ['typedef struct { int x, *y; union { char z[2]; }; } P;\nvoid f() { P *p = 0; p->|', ['x', 'y', 'z']],
  ['static const struct { int (*run)(int); } table[] = {{0}};\nvoid f() { table[0].|', ['run']],
  ['unknown.|', []],
])('fields follow %s', (text, fields) => {
  expect(labels(text)).toEqual(fields);
});

test('a .pio file gives the names of its header, and keeps them while it has an error', () => {
  for (const source of [PIO, `${PIO}jmp nowhere`]) {
    at('|', { 'blink.pio': source });
    expect(scope.find('blink_PERIOD')?.text).toBe('#define blink_PERIOD 2');
    expect(scope.find('blink_offset_start')?.offset).toBe(PIO.indexOf('start'));
    expect(scope.find('blink_program_get_default_config')?.parameters).toHaveLength(1);
    expect(scope.find('blink_init')).toMatchObject({ doc: 'Starts it.', offset: PIO.indexOf('blink_init') });
  }
});

test.each([
  ['gpio_put(|', 'gpio_put', 0],
  ['gpio_put(pins[f(1, 2)], (a + |', 'gpio_put', 1],
  ['gpio_put(1, gpio_get(|', 'gpio_get', 0],
  ['printf("a, b|', 'printf', 0],
  ['printf("%d %d", 1, |', 'printf', 1],
])('%s is in a call of %s', (text, name, parameter) => {
  expect(callAt(at(text))).toMatchObject({ name: { name }, parameter });
});

test('unfinished code never makes it throw', () => {
  const words = String.raw`struct enum typedef extern _REG_ __attribute__ __not_in_flash_func a b int ( ) { } [ ] ; , = * . -> " /* */ #define`;
  const code = fc.array(fc.constantFrom(...words.split(' '), '\n'), { maxLength: 14 });
  fc.assert(
    fc.property(code, (pieces) => {
      const source = pieces.join(' ');
      for (const { name, offset } of findDeclarations(source))
        expect(source.startsWith(name, offset)).toBe(true);
      const place = at(`${source}|`);
      callAt(place);
      nameAt(place, 'a');
    }),
    { seed: 2040, numRuns: 3000 },
  );
});

test('a whole program is told from a part of one', () => {
  const sources = [
    'int main()\n{',
    'int\nmain(void) { // go',
    'int main(void);',
    '/*\nint main() {} */',
    'int domain() {}',
  ];
  expect(sources.map(definesMain)).toEqual([true, true, false, false, false]);
});
