/** Plays a check's stimuli from within the simulation, so that stepping and rewinding meet them again. */
import type { PartInput } from '@pico-playground/circuit';
import type { Stimulus } from '@pico-playground/project';
import { PioRegister, type Rp2040, type Task } from '@pico-playground/rp2040';
import type { Program } from '../core/program';

interface Inputs {
  typeKeys(keys: Uint8Array): void;
  setPartInput(input: PartInput): void;
}

/** A state machine that is given words gets those alone, and not the feed of its set-up. */
export function withStimuli(program: Program, stimuli: Stimulus[] | undefined): Program {
  if (!stimuli?.length) return program;
  const { code } = program;
  if (code.kind !== 'pio') return { ...program, stimuli };
  const plan = code.plan.map((machine) =>
    stimuli.some((given) => given.type === 'fifo' && given.pio === machine.pio && given.sm === machine.sm)
      ? { ...machine, feed: undefined }
      : machine,
  );
  return { ...program, code: { ...code, plan }, stimuli };
}

export class Stimulator {
  private readonly tasks: Task[];
  /** For each pattern, how many of its edges have been made. */
  private readonly edgesMade: number[];
  /** By block and state machine. */
  private readonly queues: Record<string, WordQueue> = {};

  constructor(
    private readonly chip: Rp2040,
    private readonly stimuli: Stimulus[],
    private readonly inputs: Inputs,
  ) {
    this.edgesMade = stimuli.map(() => 0);
    this.tasks = stimuli.map((_, index) => chip.scheduler.task(() => this.play(index)));
    stimuli.forEach((stimulus, index) => {
      if (stimulus.type === 'fifo') {
        this.queues[`${stimulus.pio}.${stimulus.sm}`] ??= new WordQueue(chip, stimulus.pio, stimulus.sm);
      }
      this.tasks[index].atNs(stimulus.at);
    });
  }

  /** Whether the word that is being written to a TX FIFO is the check's own. */
  get isFeeding(): boolean {
    return Object.values(this.queues).some(({ isFilling }) => isFilling);
  }

  private play(index: number): void {
    const { gpio, scheduler } = this.chip;
    const stimulus = this.stimuli[index];
    switch (stimulus.type) {
      case 'pin':
        return gpio.force(stimulus.pin, stimulus.level);
      case 'pattern': {
        const { pin, level, widths, times } = stimulus;
        const made = this.edgesMade[index]++;
        const ended = made === widths.length * times;
        // It comes to rest at the other level, whether its last width was a pulse or a gap.
        const high = (level === 'high') === (made % 2 === 0 && !ended);
        gpio.force(pin, high ? 'high' : 'low');
        if (!ended) this.tasks[index].atNs(scheduler.nowNs + widths[made % widths.length]);
        return;
      }
      case 'part':
        return this.inputs.setPartInput({
          partId: stimulus.part,
          control: stimulus.control,
          value: stimulus.value,
        });
      case 'serial':
        return this.inputs.typeKeys(new TextEncoder().encode(stimulus.text));
      case 'fifo':
        return this.queues[`${stimulus.pio}.${stimulus.sm}`].add(stimulus.words);
    }
  }
}

/** Words wait here for room in a TX FIFO, as they would in `pio_sm_put_blocking`. */
export class WordQueue {
  isFilling = false;
  private words: number[] = [];
  private sent = 0;
  private readonly task: Task;

  constructor(
    private readonly chip: Rp2040,
    private readonly pio: number,
    private readonly sm: number,
  ) {
    const { scheduler } = chip;
    this.task = scheduler.task(() => this.fill());
    chip.pio[pio].onFifoChange((machine) => {
      if (machine === sm && this.canSend) this.task.noLaterThan(scheduler.cycle + 1);
    });
  }

  add(words: number[]): void {
    this.words = this.words.concat(words);
    this.fill();
  }

  private get canSend(): boolean {
    return this.sent < this.words.length && !this.chip.pio[this.pio].machines[this.sm].tx.full;
  }

  private fill(): void {
    this.isFilling = true;
    while (this.canSend)
      this.chip.pio[this.pio].write(PioRegister.TXF0 + 4 * this.sm, this.words[this.sent++] | 0);
    this.isFilling = false;
  }
}
