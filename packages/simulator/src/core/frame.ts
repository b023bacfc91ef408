import type { AnalyserFrame } from '@pico-playground/analyser';
import type { CircuitFrame } from '@pico-playground/circuit';
import type { FileChange } from '@pico-playground/micropython';
import type { RadioView } from '@pico-playground/radio';

/** Something that the running project wants the user to know. Each is given once. */
export interface Notice {
  /** An error is a fault in the program. As on a board, the rest of the chip runs on. */
  severity: 'error' | 'warning' | 'info';
  message: string;
  timeNs: number;
  /** What to try. */
  hint?: string;
  place?: { file: string; line: number; column: number };
  /** For an exception that Python did not catch: how it got there. */
  traceback?: string;
}

/** Why the program's code no longer runs. As on a board, the rest of the chip runs on. */
export interface Ending {
  /** `exit` is with status 0. `failure` is any other status: a panic, a failed assert, or what main() returned. */
  cause: 'hardfault' | 'failure' | 'exception' | 'bootsel' | 'exit';
  message: string;
}

/** Words that a PIO-only project's state machine pushed. */
export interface PushedWords {
  pio: number;
  sm: number;
  /** The newest since the last frame, oldest first. */
  words: number[];
  /** How many it has pushed since the start. */
  total: number;
}

/** All that happened since the last frame, as plain data of bounded size. */
export interface Frame {
  timeNs: number;
  systemClockHz: number;
  /** The run has been moved to another moment. Then `notices` and `pushed` replace what earlier frames gave. */
  rewound?: boolean;
  serial: Uint8Array;
  /** `serial` replaces all earlier output. */
  serialRestarts?: boolean;
  notices: Notice[];
  pushed: PushedWords[];
  /** The files that a Python program has written or removed. */
  files?: FileChange[];
  circuit: CircuitFrame;
  /** On a Pico W. */
  radio?: RadioView;
  analyser: AnalyserFrame;
}
