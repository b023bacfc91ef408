const IDLE_MS = 4;

/** Calls `turn` over and over, letting messages in between. When it returns true, the loop rests a moment. */
export class RunLoop {
  /** A message to oneself has none of the minimum delay of a nested `setTimeout`. */
  private readonly channel = new MessageChannel();
  private turn: (() => boolean) | undefined;
  private scheduled = false;

  constructor() {
    this.channel.port1.onmessage = () => this.tick();
  }

  start(turn: () => boolean): void {
    this.turn = turn;
    if (!this.scheduled) this.schedule(false);
  }

  stop(): void {
    this.turn = undefined;
  }

  private tick(): void {
    this.scheduled = false;
    if (this.turn) this.schedule(this.turn());
  }

  private schedule(rest: boolean): void {
    this.scheduled = true;
    if (rest) setTimeout(() => this.tick(), IDLE_MS);
    else this.channel.port2.postMessage(null);
  }
}
