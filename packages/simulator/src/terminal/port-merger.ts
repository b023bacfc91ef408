/**
 * Makes one stream of the UART's output and USB's. With stdio on both, firmware prints everything twice, but the UART
 * lags, and USB lacks what came before its port was open. So the port that prints first is shown as it comes, and the
 * other's text is held a moment and shown only if the first has not printed the same.
 */
import type { Scheduler, Task } from '@pico-playground/rp2040';

type Port = 'uart' | 'usb';

const CHECK_NS = 20e6;
/** How far one port may be behind the other. */
const MAX_LAG_NS = 1e9;
const MAX_REMEMBERED = 1 << 14;
/** Shorter text could be anywhere by chance, so it counts only at either end of what is remembered. */
const DISTINCTIVE_LENGTH = 8;
const LINES = /[^\n]*\n|[^\n]+/g;

export class PortMerger {
  /** Text has a character for each byte. */
  private readonly state = {
    leader: undefined as Port | undefined,
    /** What the leader has printed since the last text that the other repeated. */
    said: '',
    saidAtNs: 0,
    held: '',
    heldSinceNs: 0,
    /** How much of `held` has waited for a whole check. */
    ripe: 0,
  };
  private readonly check: Task;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly show: (byte: number) => void,
  ) {
    this.check = scheduler.task(() => this.sift());
  }

  add(port: Port, byte: number): void {
    const { state } = this;
    const { nowNs } = this.scheduler;
    if (port === (state.leader ??= port)) {
      this.show(byte);
      if (nowNs - state.saidAtNs > MAX_LAG_NS) state.said = '';
      if (state.said.length >= 2 * MAX_REMEMBERED) state.said = state.said.slice(MAX_REMEMBERED);
      state.said += String.fromCharCode(byte);
      state.saidAtNs = nowNs;
      return;
    }
    state.held += String.fromCharCode(byte);
    if (this.check.pending) return;
    state.heldSinceNs = nowNs;
    this.check.atNs(nowNs + CHECK_NS);
  }

  private sift(): void {
    const { state } = this;
    const { nowNs } = this.scheduler;
    const quietNs = nowNs - state.saidAtNs;
    if (quietNs > MAX_LAG_NS) state.said = '';
    if (this.isRepeat(state.held)) state.held = '';
    const mayCatchUp = quietNs < CHECK_NS / 2 && nowNs - state.heldSinceNs < MAX_LAG_NS;
    let done = 0;
    for (const line of state.held.match(LINES) ?? []) {
      if (this.isRepeat(line)) state.heldSinceNs = nowNs;
      else if (mayCatchUp || done >= state.ripe) break;
      else for (const character of line) this.show(character.charCodeAt(0));
      done += line.length;
    }
    state.held = state.held.slice(done);
    state.ripe = state.held.length;
    if (state.held) this.check.atNs(nowNs + CHECK_NS / 2);
  }

  /** Forgets the leader's text up to the end of the match. */
  private isRepeat(text: string): boolean {
    const { state } = this;
    let at = state.said.indexOf(text);
    if (at > 0 && text.length < DISTINCTIVE_LENGTH) {
      at = state.said.endsWith(text) ? state.said.length - text.length : -1;
    }
    if (at >= 0) state.said = state.said.slice(at + text.length);
    return at >= 0;
  }
}
