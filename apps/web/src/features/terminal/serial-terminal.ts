import type { Terminal } from '@xterm/xterm';
import { showError } from '../../ui/messages';

/** Output that arrives faster than it can be drawn is skipped beyond this. */
const MAX_UNDRAWN_BYTES = 1 << 20;
/** Cancels a half-sent escape sequence, then resets the terminal. */
const FULL_RESET = '\x18\x1bc';

/** Takes output from the start, although xterm itself loads after the page shows. */
export class SerialTerminal {
  private readonly life = new AbortController();
  private readonly xterm: Promise<Terminal | undefined>;
  private undrawnBytes = 0;
  private skippedBytes = 0;
  /** xterm answers some escape sequences. An answer to one from the past would be a new input, and drop the future. */
  private undrawnPasts = 0;

  constructor(host: HTMLElement, onInput: (bytes: Uint8Array) => void) {
    const { signal } = this.life;
    const hear = (bytes: Uint8Array): void => void (this.undrawnPasts === 0 && onInput(bytes));
    this.xterm = import('./xterm').then(
      ({ openXterm }) => (signal.aborted ? undefined : openXterm(host, hear, signal)),
      () => void showError('The terminal could not be loaded. Check the connection, then reload.'),
    );
  }

  write(bytes: Uint8Array, isPast = false): void {
    if (this.undrawnBytes > MAX_UNDRAWN_BYTES) {
      this.skippedBytes += bytes.length;
      return;
    }
    if (this.skippedBytes > 0) this.send(`\r\n[${this.skippedBytes} bytes came too fast to show]\r\n`);
    this.skippedBytes = 0;
    this.send(bytes, isPast);
  }

  clear(): void {
    this.skippedBytes = 0;
    // In the stream, so that it also clears what has been written but not drawn.
    this.send(FULL_RESET);
  }

  dispose(): void {
    this.life.abort();
  }

  private send(data: Uint8Array | string, isPast = false): void {
    const count = (sign: number): void => {
      this.undrawnBytes += sign * data.length;
      if (isPast) this.undrawnPasts += sign;
    };
    count(1);
    void this.xterm.then((xterm) => xterm?.write(data, () => count(-1)));
  }
}
