import { Scheduler } from '@pico-playground/rp2040';
import { expect, test } from 'vitest';
import { PortMerger } from '../src/terminal/port-merger';

/** Each write is [milliseconds, port, text]. */
function merged(...writes) {
  const scheduler = new Scheduler(125e6);
  let shown = '';
  const merger = new PortMerger(scheduler, (byte) => (shown += String.fromCharCode(byte)));
  for (const [ms, port, text] of writes.sort((a, b) => a[0] - b[0])) {
    scheduler.runUntilNs(ms * 1e6);
    for (const character of text) merger.add(port, character.charCodeAt(0));
  }
  scheduler.runUntilNs(60e9);
  return shown;
}

const slowly = (ms, port, text) => [...text].map((character, index) => [ms + index, port, character]);
const LONG = 'It takes a UART at 9600 baud a good while to send all of this line.\n'.repeat(3);

test('a copy is dropped, whichever port is ahead', () => {
  expect(merged([0, 'usb', LONG], ...slowly(1, 'uart', LONG))).toBe(LONG);
  expect(merged([0, 'uart', 'boot\n'], [50, 'usb', LONG], ...slowly(51, 'uart', LONG))).toBe(`boot\n${LONG}`);
});

test('keys that are echoed to both are shown once', () => {
  const echo = (ms, key) => [
    [ms, 'usb', key],
    [ms + 0.1, 'uart', key],
  ];
  expect(merged([0, 'uart', 'name: '], ...echo(300, 'a'), ...echo(500, 'a'), ...echo(3000, 'm'))).toBe(
    'name: aam',
  );
});

test('different text is kept, even a key that the other port happens to have printed', () => {
  expect(merged([0, 'uart', 'starting\n'], [100, 'usb', 'a'], [200, 'usb', 'ready\n'])).toBe(
    'starting\naready\n',
  );
  expect(merged([0, 'uart', 'the same words\n'], [5000, 'usb', 'the same words\n'])).toBe(
    'the same words\n'.repeat(2),
  );
});

test('a port that never pauses does not silence the other', () => {
  expect(merged(...slowly(0, 'uart', '.'.repeat(3000)), [10, 'usb', 'hello\n'])).toMatch(/\.hello\n\.{1000}/);
});
