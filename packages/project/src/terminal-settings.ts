/** What typing in the terminal sends and shows. The page and the command line share it. */
import * as z from 'zod/mini';
import { flag, oneOf } from './json/validate';
import { AN_OBJECT } from './schema-parts';

export const LINE_ENDINGS = ['cr', 'lf', 'crlf'] as const;

export interface TerminalSettings {
  /** What Enter sends. */
  lineEnding: (typeof LINE_ENDINGS)[number];
  /** The terminal shows what is typed, for a program that does not. */
  echo: boolean;
}

export const DEFAULT_TERMINAL: TerminalSettings = { lineEnding: 'cr', echo: false };

export const terminalSchema: z.ZodMiniType<TerminalSettings> = z.object(
  {
    lineEnding: z._default(oneOf(...LINE_ENDINGS), DEFAULT_TERMINAL.lineEnding),
    echo: z._default(flag, DEFAULT_TERMINAL.echo),
  },
  AN_OBJECT,
);

const LF = 10;
const CR = 13;
/** What an arrow or function key sends, or a terminal when it answers the program. */
// eslint-disable-next-line no-control-regex -- They start with Escape.
const ESCAPE_SEQUENCE = /\x1b(\[[ -?]*[@-~]|O.)/g;

/** Enter is a carriage return among the keys, with or without a line feed after it. */
export function withLineEnding(keys: Uint8Array, ending = DEFAULT_TERMINAL.lineEnding): Uint8Array {
  if (ending === 'cr') return keys;
  const enter = ending === 'lf' ? [LF] : [CR, LF];
  return Uint8Array.from(
    [...keys].flatMap((key, index) => (key === CR ? enter : key === LF && keys[index - 1] === CR ? [] : key)),
  );
}

/** Backspace shows as ^?, as the program is sent it and nothing is taken back. */
export function echoOf(keys: Uint8Array): string {
  return new TextDecoder()
    .decode(keys)
    .replace(ESCAPE_SEQUENCE, '')
    .replace(/\r\n|[^\P{Cc}\t]/gu, (key) =>
      /[\r\n]/.test(key) ? '\r\n' : `^${String.fromCharCode(key.charCodeAt(0) ^ 0x40)}`,
    );
}
