/** The recent lines that passed through a serial device, both ways, as text to show. */
import { hexDigits } from '@pico-playground/base';

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 200;
const CR = 0x0d;
const LF = 0x0a;
const BACKSPACE = 0x08;

/** `<` came from the Pico, and `>` went to it. */
type Direction = '<' | '>';

interface Line {
  readonly direction: Direction;
  bytes: number[];
  /** Kept once it is worked out, as every frame asks for it. */
  text: string | undefined;
}

export class Transcript {
  private lines: Line[] = [];
  /** The line that each side is in the middle of, and its last byte. */
  private readonly sides: Record<Direction, { line: Line | undefined; last: number }> = {
    '<': { line: undefined, last: 0 },
    '>': { line: undefined, last: 0 },
  };

  add(direction: Direction, byte: number): void {
    const side = this.sides[direction];
    // CR and LF, either way round, end one line.
    const paired = (byte === LF && side.last === CR) || (byte === CR && side.last === LF);
    side.last = paired ? 0 : byte;
    if (paired) return;
    const line = (side.line ??= this.newLine(direction));
    line.text = undefined;
    if (byte === BACKSPACE) line.bytes.pop();
    else if (byte !== CR && byte !== LF) line.bytes.push(byte);
    if (byte === CR || byte === LF || line.bytes.length >= MAX_LINE_LENGTH) side.line = undefined;
  }

  /** Ends a line that has no ending of its own, so that what answers it comes after it. */
  endLine(direction: Direction): void {
    this.sides[direction].line = undefined;
  }

  clear(): void {
    this.lines = [];
    this.endLine('<');
    this.endLine('>');
  }

  /** One line each, after its direction and a space. */
  toString(): string {
    return this.lines.map((line) => (line.text ??= `${line.direction} ${readable(line.bytes)}`)).join('\n');
  }

  private newLine(direction: Direction): Line {
    const line = { direction, bytes: [], text: undefined };
    if (this.lines.push(line) > MAX_LINES) this.lines.shift();
    return line;
  }
}

/** UTF-8 as text, and any other byte that does not print as an escape. */
function readable(bytes: number[]): string {
  const escape = (code: number): string => `\\x${hexDigits(code, 2)}`;
  const decoded = new TextDecoder().decode(Uint8Array.from(bytes));
  const valid = !decoded.includes('\ufffd');
  return Array.from(valid ? decoded : String.fromCharCode(...bytes), (character) => {
    const code = character.charCodeAt(0);
    const prints = character === '\t' || (code >= 0x20 && (code < 0x7f || (valid && code >= 0xa0)));
    return prints ? character : escape(code);
  }).join('');
}
