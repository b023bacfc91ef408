/** The Python functions that wait to interrupt the program, and those that are running. */

/** As MICROPY_SCHEDULER_DEPTH in the rp2 port. */
const DEPTH = 8;

interface Callback {
  key: string;
  hard: boolean;
}

export class Callbacks {
  private readonly hard: Callback[] = [];
  private readonly soft: Callback[] = [];
  private readonly running: Callback[] = [];

  get currentKey(): string | undefined {
    return this.running.at(-1)?.key;
  }

  add(key: string, hard: boolean): boolean {
    const queue = hard ? this.hard : this.soft;
    if (queue.length >= DEPTH) return false;
    queue.push({ key, hard });
    return true;
  }

  isReady(softToo: boolean): boolean {
    return this.nextQueue(softToo) !== undefined;
  }

  /** False if none may run now. */
  begin(softToo: boolean): boolean {
    const queue = this.nextQueue(softToo);
    if (queue) this.running.push(queue.shift()!);
    return queue !== undefined;
  }

  end(): void {
    this.running.pop();
  }

  private nextQueue(softToo: boolean): Callback[] | undefined {
    if (this.hard.length > 0 && !this.running.at(-1)?.hard) return this.hard;
    return softToo && this.soft.length > 0 && this.running.length === 0 ? this.soft : undefined;
  }
}
