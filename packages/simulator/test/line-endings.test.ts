import { beforeAll, expect, test } from 'vitest';
import { Simulation } from '../src';
import { cProgram, prepareFiles, text } from './run';

const READERS = {
  fgets: 'fgets(line, sizeof line, stdin);',
  getchar: "while (getchar() != '\\n');",
  uart: "while (uart_getc(uart0) != '\\n');",
  either: "for (int c = 0; c != '\\n' && c != '\\r';) c = getchar();",
  scanf: 'scanf("%19s", line);',
};
const GAP = '\n'.repeat(10);
let program;
beforeAll(async () => {
  const cases = Object.entries(READERS).map(([name, code]) => `case '${name[0]}': ${code} break;`);
  const body = `static char line[20]; for (int kind = getchar();; puts("got")) switch (kind) {${GAP}${cases.join(GAP)}}`;
  ({ program } = await prepareFiles(cProgram(body)));
});

function typed(reader, lineEnding) {
  const stimuli = [{ type: 'serial', at: 0, text: `${reader[0]}abc\r` }];
  const simulation = new Simulation({ ...program, stimuli, terminal: lineEnding && { lineEnding } });
  simulation.runUntil(100e6);
  const frame = simulation.takeFrame();
  return [text(frame), frame.notices];
}

test.each([
  ['fgets', /^fgets\(\) waits for a line feed/],
  ['getchar', /^The loop that reads the input waits/],
  ['uart', /^The loop that reads the input waits/],
])('%s waits after Enter, is explained, and goes on once Enter sends LF', (reader, message) => {
  const line =
    program.project
      .get('main.c')
      .split('\n')
      .findIndex((each) => each.includes(READERS[reader])) + 1;
  const notice = { severity: 'warning', message: expect.stringMatching(message), place: { line } };
  expect(typed(reader)).toMatchObject(['', [notice]]);
  for (const ending of ['lf', 'crlf']) expect(typed(reader, ending)).toEqual(['got\n', []]);
});

test.each(['either', 'scanf'])('%s takes a carriage return, so nothing is said', (reader) => {
  expect(typed(reader)).toEqual(['got\n', []]);
});
