import { type MachineView, type Pio, PioRegister, viewPio } from '@pico-playground/rp2040';
import { assembleOne, WordQueue } from '@pico-playground/simulator';
import type * as Api from '../api';
import { requireInteger, show } from '../arguments';
import { inputError } from '../errors';
import type { Session } from './session';

const MAX_UNTAKEN_WORDS = 4_000_000;
const MAX_STEP_CYCLES = 1_000_000;

export class StateMachine implements Api.StateMachine {
  readonly #session: Session;
  readonly #block: Pio;
  readonly #sm: number;
  readonly #name: string;
  #queue: WordQueue | undefined;
  /** A PIO-only project keeps its RX FIFOs empty, so the words are noted as they pass. */
  #drained: { words: number[]; overflowed: boolean } | undefined;

  /** To be made before the board runs. */
  constructor(session: Session, block: Pio, sm: number) {
    this.#session = session;
    this.#block = block;
    this.#sm = sm;
    this.#name = `PIO${block.number} SM${sm}`;
    const { code } = session.simulation.program;
    if (code.kind === 'pio' && code.plan.some((each) => each.pio === block.number && each.sm === sm))
      this.#notePushes();
  }

  get state(): Api.StateMachineState {
    const { enabled, pc, x, y, osr, isr, osrCount, isrCount, delay, stall, tx, rx } = this.#view();
    const registers = { pc, x, y, osr, isr, osrCount, isrCount };
    return {
      enabled,
      ...registers,
      delayCycles: delay,
      stalled: stall !== undefined,
      txFifo: tx,
      rxFifo: rx,
    };
  }

  put(...words: number[]): void {
    for (const word of words) requireInteger(word, -(2 ** 31), 2 ** 32 - 1, 'A word');
    this.#requireReady();
    if (this.#view().txDepth === 0)
      throw inputError(`${this.#name} has no TX FIFO: it is joined to the RX FIFO.`);
    this.#queue ??= new WordQueue(this.#session.simulation.chip, this.#block.number, this.#sm);
    this.#queue.add(words);
  }

  take(): number[] {
    this.#session.requireStandstill();
    const drained = this.#drained;
    if (!drained) return this.#view().rx.map(() => this.#block.read(PioRegister.RXF0 + 4 * this.#sm) >>> 0);
    const words = drained.words.splice(0);
    if (!drained.overflowed) return words;
    drained.overflowed = false;
    throw inputError(
      `${this.#name} pushed more than ${MAX_UNTAKEN_WORDS.toLocaleString('en')} words, which are lost. Take them more often.`,
    );
  }

  exec(instruction: string): void {
    this.#requireReady();
    const assembled = assembleOne(String(instruction), this.#view().config);
    if ('error' in assembled)
      throw inputError(`${this.#name} cannot run ${show(instruction)}. ${assembled.error}`);
    this.#session.input({ type: 'exec', pio: this.#block.number, sm: this.#sm, instruction: assembled.word });
  }

  async step(cycles = 1): Promise<void> {
    requireInteger(cycles, 0, MAX_STEP_CYCLES, 'The number of cycles');
    const { scheduler } = this.#session.simulation;
    let left = cycles;
    // One at a time, as the program may change the divider or the clock on the way.
    const nextStopNs = (): number | undefined => {
      if (left-- === 0) return undefined;
      const { enabled, tickAfter } = this.#view();
      if (enabled && scheduler.frequencyHz > 0) return scheduler.nsAtCycle(tickAfter);
      throw inputError(
        `${this.#name} is not running, so it has no cycle to step. If the program starts it later, run until state.enabled first.`,
      );
    };
    await this.#session.run({ nextStopNs });
  }

  #view(): MachineView {
    return viewPio(this.#block, this.#session.simulation.scheduler.cycle).machines[this.#sm];
  }

  #requireReady(): void {
    this.#session.requireStandstill();
    if (this.#block.inReset)
      throw inputError(
        `PIO${this.#block.number} is still held in reset. Run until the program has set it up.`,
      );
  }

  #notePushes(): void {
    const drained = { words: [] as number[], overflowed: false };
    this.#drained = drained;
    const { rx } = this.#block.machines[this.#sm];
    let noted = 0;
    this.#block.onFifoChange((sm) => {
      if (sm !== this.#sm) return;
      for (; noted < rx.level; noted++) {
        if (drained.words.length < MAX_UNTAKEN_WORDS) drained.words.push(rx.peek(noted) >>> 0);
        else drained.overflowed = true;
      }
      noted = rx.level;
    });
  }
}
