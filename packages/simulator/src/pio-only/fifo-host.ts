import type { Feed } from '@pico-playground/project';
import { type Pio, PioRegister, type Scheduler, type Task } from '@pico-playground/rp2040';
import type { PushedWords } from '../core/frame';

const WORDS_PER_FRAME = 64;

/** Stands in for the CPU of a PIO-only project: it keeps one machine's TX FIFO fed, and its RX FIFO empty. */
export class FifoHost {
  private readonly words: number[];
  private readonly task: Task;
  private readonly resume: Task;
  private readonly state = { fed: 0, pushed: 0, reported: 0 };
  /** The last words pushed, as a ring. */
  private readonly recent = new Uint32Array(WORDS_PER_FRAME);
  private serving = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly pio: Pio,
    private readonly sm: number,
    private readonly feed: Feed = { words: [], loop: false },
  ) {
    this.words = [...feed.words, ...new TextEncoder().encode(feed.text ?? '')];
    this.task = scheduler.task(() => this.serve());
    this.resume = scheduler.task(() => this.serve());
    pio.onFifoChange((machine) => {
      if (machine === sm && !this.serving) this.task.noLaterThan(scheduler.cycle + 1);
    });
    this.serve();
  }

  /** After a rewind, the words that earlier frames carried are given again. */
  takePushed(rewound: boolean): PushedWords[] {
    const { state } = this;
    const count = Math.min(state.pushed - (rewound ? 0 : state.reported), WORDS_PER_FRAME);
    if (count === 0) return [];
    state.reported = state.pushed;
    const words = Array.from(
      { length: count },
      (_, i) => this.recent[(state.pushed - count + i) % WORDS_PER_FRAME],
    );
    return [{ pio: this.pio.number, sm: this.sm, words, total: state.pushed }];
  }

  private serve(): void {
    const { pio, sm, words, state } = this;
    const { loop, pauseUs, burst = words.length } = this.feed;
    const { tx, rx } = pio.machines[sm];
    this.serving = true;
    while (!rx.empty) this.recent[state.pushed++ % WORDS_PER_FRAME] = pio.read(PioRegister.RXF0 + 4 * sm);
    while (!tx.full && !this.resume.pending && (loop ? words.length > 0 : state.fed < words.length)) {
      pio.write(PioRegister.TXF0 + 4 * sm, words[state.fed++ % words.length] | 0);
      if (pauseUs && state.fed % burst === 0) this.resume.atNs(this.scheduler.nowNs + pauseUs * 1000);
    }
    this.serving = false;
  }
}
