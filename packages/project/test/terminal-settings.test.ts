import { expect, test } from 'vitest';
import { echoOf, LINE_ENDINGS, readSettings, withLineEnding } from '../src';

const bytes = (text) => new TextEncoder().encode(text);

test('Enter sends the line ending, and the default changes no byte', () => {
  const sent = (ending) => new TextDecoder().decode(withLineEnding(bytes('a\rb\r\nc\n'), ending));
  expect(LINE_ENDINGS.map(sent)).toEqual(['a\rb\r\nc\n', 'a\nb\nc\n', 'a\r\nb\r\nc\n']);
  expect(sent(undefined)).toBe(sent('cr'));
});

test('the echo shows control keys as a Unix terminal does, and nothing of arrow keys', () => {
  expect(echoOf(bytes('é\x7f\x1b[A\x03\t\r'))).toBe('é^?^C\t\r\n');
});

test('a wrong line ending is an error that lists the right ones', () => {
  const { problems } = readSettings(
    new Map([['playground.json', '{ "terminal": { "lineEnding": "\\n" } }']]),
  );
  expect(problems).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/"cr", "lf" or "crlf"/) },
  ]);
});
