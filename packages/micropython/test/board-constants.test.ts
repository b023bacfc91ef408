import { readdirSync, readFileSync } from 'node:fs';
import { RP2040 } from '@pico-playground/devices';
import { expect, test } from 'vitest';
import { boardConstants } from '../src/board-constants';

test("constants follow the description, and Python's own names stay", () => {
  const fill = boardConstants({
    ...RP2040,
    dma: { ...RP2040.dma, base: 0x50080000 },
    pio: [...RP2040.pio, RP2040.pio[0]],
  });
  expect(fill('__DMA_BASE__, __PIO_COUNT__, (__DMA_CHAIN_TO__), __UNNAMED_PINS__, __name__')).toBe(
    '0x50080000, 3, (11, 4), (23, 24, 29), __name__',
  );
});

test('the library uses no constant that is not defined', () => {
  const folder = new URL('../src/modules/', import.meta.url);
  const sources = readdirSync(folder).filter((name) => name.endsWith('.py'));
  const text = sources.map((name) => readFileSync(new URL(name, folder), 'utf8')).join('');
  expect(text).toContain('__PIN_COUNT__');
  expect(boardConstants(RP2040)(text).match(/\b__[A-Z]\w*__\b/g)).toBeNull();
});
