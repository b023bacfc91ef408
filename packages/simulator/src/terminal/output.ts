import { fieldNames } from '@pico-playground/emulator';
import type { Frame } from '../core/frame';

/** More than a UART can send in a slice of any sensible length. Beyond it, the older half is dropped. */
const MAX_UNTAKEN_BYTES = 1 << 24;
/** What the terminal shows again after it has been taken back in time. */
const RECENT_BYTES = 1 << 17;

/** What the program has printed, on its way to the frames. */
export class TerminalOutput {
  static readonly notRewound = fieldNames((output: TerminalOutput) => [output.reader]);
  private untaken: number[] = [];
  private readonly recent = new Uint8Array(RECENT_BYTES);
  private printed = 0;
  /** How much the frames have carried, and whether some of that has since been undone. */
  private readonly reader = { taken: 0, isAhead: false };

  add(byte: number): void {
    this.recent[this.printed++ % RECENT_BYTES] = byte;
    if (this.untaken.push(byte) > MAX_UNTAKEN_BYTES) this.untaken = this.untaken.slice(MAX_UNTAKEN_BYTES / 2);
  }

  /** The run has been moved to another moment. */
  arrived(): void {
    this.reader.isAhead ||= this.printed < this.reader.taken;
  }

  take(rewound: boolean): Pick<Frame, 'serial' | 'serialRestarts'> {
    const { reader, printed, untaken } = this;
    const fresh = printed - reader.taken;
    const restarts = rewound && (reader.isAhead || fresh > RECENT_BYTES);
    Object.assign(reader, { taken: printed, isAhead: false });
    this.untaken = [];
    if (!rewound) return { serial: Uint8Array.from(untaken) };
    const length = restarts ? Math.min(printed, RECENT_BYTES) : fresh;
    const serial = new Uint8Array(length);
    for (let index = 0; index < length; index++)
      serial[index] = this.recent[(printed - length + index) % RECENT_BYTES];
    return { serial, serialRestarts: restarts };
  }
}
