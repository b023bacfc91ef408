// Standard input, on its way to the program's serial port.

import { fstatSync } from 'node:fs';
import { echoOf } from '@pico-playground/project';
import type { Simulation } from '@pico-playground/simulator';
import { tell } from '../output';

/** Input is read this far ahead of the program, so an endless source takes bounded memory. */
const READ_AHEAD_BYTES = 1 << 18;
/** No serial port takes bytes faster than this. */
const MIN_NS_PER_BYTE = 500;
/** How long the run waits for a pipe that has neither closed nor filled the read-ahead. */
const PIPE_WAIT_MS = 1000;
const CTRL_C = 3;

/**
 * A file or a pipe is sent as one unbroken stream from time zero, which makes a run repeatable: the simulation waits
 * for input, never the other way round. A terminal, or a pipe that keeps us waiting, is live: sent as it arrives.
 */
export class SerialInput {
  private readonly stream = process.stdin;
  private readonly maxWaitMs = fstatSync(process.stdin.fd).isFile() ? undefined : PIPE_WAIT_MS;
  private readonly chunks: Buffer[] = [];
  private waitingBytes = 0;
  private hasEnded = false;
  private isLive = process.stdin.isTTY === true;
  private owesWarning = false;
  private onChange = (): void => {};

  constructor(
    private readonly simulation: Simulation,
    onCtrlC: () => void,
  ) {
    if (this.stream.isTTY) this.stream.setRawMode(true);
    this.stream.on('data', (chunk: Buffer) => {
      if (this.stream.isTTY && chunk.includes(CTRL_C)) return onCtrlC();
      if (this.stream.isTTY && simulation.program.terminal?.echo) process.stderr.write(echoOf(chunk));
      this.chunks.push(chunk);
      this.waitingBytes += chunk.length;
      if (this.waitingBytes >= READ_AHEAD_BYTES) this.stream.pause();
      this.onChange();
    });
    for (const event of ['end', 'error']) {
      this.stream.on(event, () => {
        this.hasEnded = true;
        this.onChange();
      });
    }
  }

  /** How far the simulation may run before it could find a gap in the stream. */
  get coveredNs(): number {
    const isAllSent = this.hasEnded && this.waitingBytes === 0;
    return this.isLive || isAllSent ? Infinity : (this.simulation.serialBacklog - 1) * MIN_NS_PER_BYTE;
  }

  /** Call before each turn of the simulation. */
  async topUp(): Promise<void> {
    const hasMore = this.waitingBytes > 0 || !(this.hasEnded || this.isLive);
    if (!hasMore || this.simulation.serialBacklog >= READ_AHEAD_BYTES / 2) return;
    if (!this.isLive) {
      this.isLive = this.owesWarning = !(await this.fillReadAhead());
    } else if (this.owesWarning) {
      this.owesWarning = false;
      tell(
        'warning: Standard input came late, so another run may give another result. A file (< FILE) never does.',
      );
    }
    for (const chunk of this.chunks.splice(0)) {
      if (this.stream.isTTY) this.simulation.typeKeys(chunk);
      else this.simulation.sendSerial(chunk);
    }
    this.waitingBytes = 0;
    this.stream.resume();
  }

  close(): void {
    if (this.stream.isTTY) this.stream.setRawMode(false);
    this.stream.destroy();
  }

  /** False if the wait ran out first. */
  private fillReadAhead(): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = this.maxWaitMs && setTimeout(() => resolve(false), this.maxWaitMs);
      this.onChange = (): void => {
        if (!this.hasEnded && this.waitingBytes < READ_AHEAD_BYTES) return;
        clearTimeout(timer);
        resolve(true);
      };
      this.onChange();
    });
  }
}
