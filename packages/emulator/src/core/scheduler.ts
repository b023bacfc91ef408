/**
 * The one simulated clock. Everything that happens is a task: a core, the DMA, a PIO block, an alarm, a UART bit.
 *
 * Time is counted in clk_sys cycles. Within a cycle, tasks set in nanoseconds go first, by their time, and then the
 * rest by priority. A running task may work through further cycles by itself while they are below `horizon`, where
 * the next task is due. The order of events is therefore the same however a run is sliced.
 */

/** Who goes first within one cycle. */
export const Priority = { EVENT: 0, CORE0: 1, CORE1: 2, DMA: 3, PIO: 4 } as const;
export type Priority = (typeof Priority)[keyof typeof Priority];

const TASKS_PER_PRIORITY = 1 << 20;
/** The place in a cycle of a task that is set in nanoseconds, whatever its priority. */
const BEFORE_ALL = -1;

export class Task {
  /** When it is due; Infinity while it is not. */
  cycle = Infinity;
  /** Its exact time if it was set in nanoseconds; otherwise Infinity. */
  ns = Infinity;
  next: Task | null = null;
  /** See `Scheduler.isolatedTask`. */
  isolated = false;

  constructor(
    private readonly scheduler: Scheduler,
    readonly order: number,
    readonly run: () => void,
  ) {}

  get pending(): boolean {
    return this.cycle !== Infinity;
  }

  /** Runs at a clk_sys cycle, not before the present one. Infinity cancels. */
  at(cycle: number): void {
    this.scheduler.move(this, Math.max(cycle, this.scheduler.cycle), Infinity);
  }

  /** As `at`, unless it is due earlier already. */
  noLaterThan(cycle: number): void {
    if (cycle < this.cycle) this.at(cycle);
  }

  /** Runs at a time that stays put when clk_sys changes. It sees that very time as `nowNs`. */
  atNs(ns: number): void {
    const due = Math.max(ns, this.scheduler.nowNs);
    this.scheduler.move(this, due === Infinity ? due : this.scheduler.cycleAtNs(due), due);
  }

  cancel(): void {
    this.scheduler.move(this, Infinity, Infinity);
  }
}

/** For an owner of tasks that works lazily, or past the present, and must know when others could notice. */
export interface SchedulerHooks {
  /** True if it may have set other tasks, so that the first must be chosen again. */
  beforeTask(task: Task): boolean;
  /** A task has run, or has finished one of the several cycles that it works through. */
  afterStep(): void;
  /** Brings everything to the present. */
  sync(): void;
}

export class Scheduler {
  /** The cycle being run; between runs, the next to run. */
  cycle = 0;
  /** The running task may go on through the cycles below this. */
  horizon = 0;
  /** The present run ends before this cycle. */
  endCycle = 0;
  frequencyHz = 0;
  hooks: SchedulerHooks | undefined;

  private periodNs = Infinity;
  private epochCycle = 0;
  private epochNs = 0;
  /** The running task's own time, if it was set in nanoseconds. */
  private exactNs = Infinity;
  private targetNs = 0;
  private endNs = 0;
  private limitCycle = Infinity;
  private runningOrder = 0;
  private first: Task | null = null;
  /** Every task, so that a snapshot finds those that are not due too. */
  private readonly tasks: Task[] = [];

  constructor(frequencyHz: number) {
    this.frequencyHz = frequencyHz;
    this.periodNs = 1e9 / frequencyHz;
  }

  get nowNs(): number {
    return this.exactNs === Infinity ? this.nsAtCycle(this.cycle) : this.exactNs;
  }

  /** The task that is due first. The rest follow it by `next`. */
  get firstTask(): Task | null {
    return this.first;
  }

  /** Makes a task that is not yet due. Make each once, when its owner is built: ties go to the oldest. */
  task(run: () => void, priority: Priority = Priority.EVENT): Task {
    const task = new Task(this, priority * TASKS_PER_PRIORITY + this.tasks.length, run);
    this.tasks.push(task);
    return task;
  }

  /** Makes a task that reaches other blocks only by their registers, pins and requests, and never by their fields. */
  isolatedTask(run: () => void, priority?: Priority): Task {
    const task = this.task(run, priority);
    task.isolated = true;
    return task;
  }

  nsAtCycle(cycle: number): number {
    return cycle === this.epochCycle
      ? this.epochNs
      : this.epochNs + (cycle - this.epochCycle) * this.periodNs;
  }

  /** `nsAtCycle` for many cycles, given from a start. */
  nsAtCycles(start: number, offsets: Int32Array, count: number, timesNs: Float64Array): void {
    const { epochNs, periodNs } = this;
    const first = start - this.epochCycle;
    for (let index = 0; index < count; index++)
      timesNs[index] = epochNs + (first + offsets[index]) * periodNs;
  }

  /** The first cycle at or after a time. */
  cycleAtNs(ns: number): number {
    if (this.frequencyHz === 0 || ns <= this.epochNs) return this.epochCycle;
    const cycle = this.epochCycle + Math.ceil((ns - this.epochNs) / this.periodNs);
    // The division can round either way; agree with nsAtCycle.
    if (this.nsAtCycle(cycle) < ns) return cycle + 1;
    return this.nsAtCycle(cycle - 1) >= ns ? cycle - 1 : cycle;
  }

  /** Changes clk_sys from this cycle on. At 0 Hz only tasks set in nanoseconds run. */
  setFrequency(frequencyHz: number): void {
    if (frequencyHz === this.frequencyHz) return;
    this.epochNs = this.nsAtCycle(this.cycle);
    this.epochCycle = this.cycle;
    this.frequencyHz = frequencyHz;
    this.periodNs = 1e9 / frequencyHz;
    const timed: Task[] = [];
    for (let task = this.first; task; task = task.next) if (task.ns !== Infinity) timed.push(task);
    for (const task of timed) this.move(task, this.cycleAtNs(task.ns), task.ns);
    this.endAt(this.targetNs);
  }

  /** Runs up to the first cycle at or after a time, or up to `limitCycle` if that comes first, or until `stop`. */
  runUntilNs(ns: number, limitCycle = Infinity): void {
    this.limitCycle = limitCycle;
    this.endAt(ns);
    for (let task = this.first; task; task = this.first) {
      if (task.ns === Infinity ? task.cycle >= this.endCycle : task.ns > this.endNs) break;
      this.cycle = task.cycle;
      this.exactNs = task.ns;
      if (this.frequencyHz === 0) this.epochNs = task.ns;
      this.runningOrder = task.ns === Infinity ? task.order : BEFORE_ALL;
      if (this.hooks?.beforeTask(task)) continue;
      this.first = task.next;
      task.cycle = task.ns = Infinity;
      this.updateHorizon();
      task.run();
      this.endStep();
    }
    this.exactNs = Infinity;
    this.cycle = this.endCycle;
    if (this.frequencyHz === 0) this.epochNs = this.endNs;
    this.runningOrder = BEFORE_ALL;
    this.sync();
  }

  /** Brings everything to the present, as at the end of a run. Call it before a reset, or a change to a clock or the time. */
  sync(): void {
    this.hooks?.sync();
  }

  /** Looks at something as it will be in a later cycle, or was in an earlier one. The look must have no effect on others. */
  asOf<T>(cycle: number, look: () => T): T {
    const { cycle: present, exactNs } = this;
    this.cycle = cycle;
    this.exactNs = Infinity;
    const seen = look();
    this.cycle = present;
    this.exactNs = exactNs;
    return seen;
  }

  /** The first cycle in which a task's turn has yet to come. */
  nextTurn(task: Task): number {
    return this.cycle + (task.order < this.runningOrder ? 1 : 0);
  }

  /** For a task that works through several cycles: to be called after each in which it may have changed a register. */
  endStep(): void {
    this.hooks?.afterStep();
  }

  /** Ends the present run once this cycle is complete. */
  stop(): void {
    if (this.frequencyHz === 0) this.endAt(this.nowNs);
    else this.stopBefore(this.cycle + 1);
  }

  /** Ends the present run, at the latest, before a later cycle. */
  stopBefore(cycle: number): void {
    this.limitCycle = Math.min(this.limitCycle, cycle);
    this.endAt(this.targetNs);
  }

  /** For `Task` alone. Few tasks are due at once and the busy ones are at the front, so a sorted list is quickest. */
  move(task: Task, cycle: number, ns: number): void {
    if (task.cycle !== Infinity) this.unlink(task);
    task.cycle = cycle;
    task.ns = ns;
    if (cycle === Infinity) return;
    let before: Task | null = null;
    let after = this.first;
    while (after && precedes(after, task)) {
      before = after;
      after = after.next;
    }
    task.next = after;
    if (before) {
      before.next = task;
    } else {
      this.first = task;
      this.updateHorizon();
    }
  }

  private unlink(task: Task): void {
    if (this.first === task) {
      this.first = task.next;
      return;
    }
    let before = this.first as Task;
    while (before.next !== task) before = before.next as Task;
    before.next = task.next;
  }

  private endAt(ns: number): void {
    this.targetNs = ns;
    const due = this.cycleAtNs(ns);
    this.endCycle = Math.max(Math.min(due, this.limitCycle), this.cycle);
    this.endNs = Math.max(due < this.limitCycle ? ns : 0, this.nsAtCycle(this.endCycle));
    this.updateHorizon();
  }

  /** Cancelling a task does not move the horizon out again. This does. */
  updateHorizon(): void {
    const next = this.first;
    this.horizon = next
      ? Math.min(this.endCycle, next.cycle + (this.runningOrder < next.order && next.ns === Infinity ? 1 : 0))
      : this.endCycle;
  }

  /** @deprecated Use `isolatedTask`. */
  sideTask(run: () => void, priority?: Priority): Task {
    return this.isolatedTask(run, priority);
  }

  /** @deprecated Use `sync`. */
  recallCores(): void {
    this.sync();
  }
}

function precedes(a: Task, b: Task): boolean {
  if (a.cycle !== b.cycle) return a.cycle < b.cycle;
  return a.ns !== b.ns ? a.ns < b.ns : a.order < b.order;
}
