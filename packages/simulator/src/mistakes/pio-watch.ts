/**
 * Polls a PIO block for mistakes, once it is in use. The gap between polls is a quarter of the time so far, so an hour
 * in which nothing touches the block takes about seventy polls.
 */
import { decodePio, PioOp } from '@pico-playground/isa';
import { FDEBUG, type Pio, type PioObserver, PioRegister, Shared, type Task } from '@pico-playground/rp2040';
import type { Notice } from '../core/frame';
import { type Context, type Reachability, report, type Fix } from './context';
import { type BlockHistory, BlockReview } from './machine-mistakes';

const MIN_GAP_NS = 250e3;
/** While the block is busy. */
const MAX_GAP_NS = 50e6;
/** Even with no fix in reach, a finding must last this long, to let instructions that are under way finish. */
const MIN_GRACE_NS = 500e3;
/** A machine that is given more instructions than this by hand is meant to be run that way. */
const MAX_FORCED = 64;
const MACHINES = 4;

/** What depends on the kind of program. */
export interface PioProgramInfo {
  reachability(fix: Fix): Reachability;
  placeOf(pio: Pio, address: number): Notice['place'];
  /** The calls that the running core is in, and the user's line among such calls. */
  calls(): number[];
  placeOfCalls(calls: number[]): Notice['place'];
  wiredPins: number;
}

export class PioWatch implements PioObserver {
  /** How often a machine has been enabled. */
  starts = 0;
  private readonly history: BlockHistory = { setUp: 0, enabled: 0, read: 0, fedByDma: 0, given: 0, high: 0 };
  private readonly state = { sinceNs: 0, running: 0, pollsSlowly: false, overflowed: 0 };
  private readonly forced = [0, 0, 0, 0];
  private readonly setUpBy: number[][] = [[], [], [], []];
  /** By message: when each current finding was first seen. */
  private firstSeenNs = new Map<string, number>();
  private readonly task: Task;

  constructor(
    private readonly context: Context,
    private readonly pio: Pio,
    private readonly info: PioProgramInfo,
  ) {
    const { scheduler, gpio, dma } = context.chip;
    const { history } = this;
    this.task = scheduler.task(() => this.review());
    pio.observer = this;
    gpio.onRoutingChange(() => (history.given |= gpio.selected(pio.description.funcsel)));
    dma.onStart(({ readAddress, writeAddress }) => {
      const machineAt = (address: number, first: number): number =>
        (address - pio.base - first) >>> 0 < 4 * MACHINES ? 1 << ((address >> 2) & 3) : 0;
      history.read |= machineAt(readAddress, PioRegister.RXF0);
      history.fedByDma |= machineAt(writeAddress, PioRegister.TXF0);
    });
  }

  tookWord(sm: number): void {
    this.history.read |= 1 << sm;
  }

  wrote(offset: number, data: number): void {
    const { state, history, pio } = this;
    if (state.pollsSlowly) this.pollWithin(MAX_GAP_NS);
    if (offset === PioRegister.CTRL) {
      const running = pio.machines.reduce((all, { enabled, number }) => all | (Number(enabled) << number), 0);
      if (running & ~state.running) this.starts++;
      if (running & ~history.enabled) this.restartPolling();
      history.enabled |= state.running = running;
    } else if (offset >= PioRegister.TXF0 && offset < PioRegister.RXF0) {
      const overflowed = (pio.shared.cells[Shared.Fdebug] >> FDEBUG.TXOVER) & 0xf;
      if (overflowed & ~state.overflowed) this.overflowed((offset >> 2) & 3);
      state.overflowed |= overflowed;
    } else if (
      offset >= PioRegister.SM0_INSTR &&
      (offset - PioRegister.SM0_INSTR) % PioRegister.SM_STRIDE === 0
    ) {
      this.wasForced((offset - PioRegister.SM0_INSTR) / PioRegister.SM_STRIDE, data & 0xffff);
    }
  }

  /** Every way of setting a machine up ends with a jump to its program. */
  private wasForced(sm: number, instruction: number): void {
    const { history, forced } = this;
    if (sm >= MACHINES || forced[sm] > MAX_FORCED) return;
    if ((history.setUp >> sm) & 1) {
      if (++forced[sm] > MAX_FORCED) history.enabled |= 1 << sm;
    } else if (decodePio(instruction).op === PioOp.Jmp) {
      history.setUp |= 1 << sm;
      this.setUpBy[sm] = this.info.calls();
      this.restartPolling();
    }
  }

  private overflowed(sm: number): void {
    const { pio, info } = this;
    report(this.context, {
      message: `A word for ${pio.name} SM${sm} was lost: it was written while the TX FIFO was full.`,
      remedy: {
        c: `Use pio_sm_put_blocking(), or for DMA the request pio_get_dreq(pio${pio.number}, ${sm}, true).`,
        python: `Use the StateMachine's put(), or for DMA treq_sel=${pio.firstDreq + sm}.`,
        pio: 'Wait for room before you push a word by hand.',
      },
      place: info.placeOfCalls(info.calls()),
    });
  }

  private restartPolling(): void {
    this.state.sinceNs = this.context.chip.scheduler.nowNs;
    this.pollWithin(MIN_GAP_NS);
  }

  private pollWithin(gapNs: number): void {
    this.state.pollsSlowly = gapNs > MAX_GAP_NS;
    this.task.atNs(Math.min(this.task.ns, this.context.chip.scheduler.nowNs + gapNs));
  }

  private review(): void {
    const { context, pio, info, history } = this;
    const { nowNs } = context.chip.scheduler;
    history.high |= pio.shared.cells[Shared.Levels];
    const before = this.firstSeenNs;
    this.firstSeenNs = new Map();
    for (const finding of new BlockReview(context, pio, history, info.wiredPins).findings()) {
      const { message, fix, graceNs, address, sm } = finding;
      if (context.reporter.has(message)) continue;
      const sinceNs = before.get(message) ?? nowNs;
      const reachability = fix && info.reachability(fix);
      const waitNs =
        reachability === 'never' ? MIN_GRACE_NS : reachability && (graceNs?.[reachability] ?? Infinity);
      this.firstSeenNs.set(message, sinceNs);
      if (nowNs - sinceNs < (waitNs ?? 0)) continue;
      const setUpAt = info.placeOfCalls(this.setUpBy[sm]);
      const place =
        address === undefined
          ? (setUpAt ?? info.placeOf(pio, pio.machines[sm].pc))
          : (info.placeOf(pio, address) ?? setUpAt);
      report(context, { ...finding, place });
    }
    const gapNs = Math.max(MIN_GAP_NS, (nowNs - this.state.sinceNs) / 4);
    const isBusy = pio.machines.some(({ due }) => due !== Infinity);
    this.pollWithin(isBusy ? Math.min(gapNs, MAX_GAP_NS) : gapNs);
  }
}
