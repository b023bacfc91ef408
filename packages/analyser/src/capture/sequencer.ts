import type { AnalyserSettings } from '@pico-playground/project';
import type { EdgeRun, Scheduler, Task } from '@pico-playground/rp2040';
import type { CaptureChunk, CaptureInfo, CaptureStatus } from '../frame';
import { maskOf } from '../pins';
import { Sampler } from './sampler';
import { DelayLine, MAX_LAG, MAX_LOOK_BACK } from './delay-line';
import { actualSampleRateHz, SAMPLER_CYCLE_NS, SAMPLER_HZ, MAX_DEPTH, timingFor } from './rate';
import { triggerPins, triggerProgram } from './trigger';

/** A repeating capture rests at least this long, and takes no more than so many samples a simulated second. */
const HOLD_OFF_CYCLES = SAMPLER_HZ / 20;
const SAMPLES_PER_SECOND = 1_000_000;
/** The part of a triggered capture that comes before the trigger. */
const LEAD = 1 / 20;
/** Keeps the work inside the chip's run in short stretches, rather than all in `takeChunks`. */
const SAMPLES_PER_STRETCH = 1 << 15;
/** Long enough for a change of level to set off the trigger, and for the last word to reach memory. */
const LATENCY_CYCLES = 16;

interface Take {
  info: CaptureInfo;
  buffer: Uint32Array;
  /** Words that the DMA has written, and those of them that frames have carried. */
  written: number;
  sent: number;
}

type Phase =
  | { state: 'idle' }
  | { state: 'waiting'; start: number; pins: number[]; mask: number }
  | { state: 'capturing'; start: number; end: number; period: number; take: Take }
  | { state: 'done'; rearm: number };

/**
 * Plays the part of the second Pico's firmware: arms the sampler, feeds it the pins' edges, and re-arms it.
 * It runs behind the chip. Every decision rests on simulated time alone, so it does not matter when it catches up.
 * Times are in cycles of the sampler's clock since power-on.
 */
export class Sequencer {
  private readonly sampler = new Sampler();
  private readonly line = new DelayLine();
  private readonly wake: Task;
  private phase: Phase = { state: 'idle' };
  private pins: readonly number[] = [];
  /** The line holds nothing true about the newest pin before this. */
  private connectedAt = 0;
  /** The next entry to feed to the sampler. */
  private next = 0;
  private caughtUpLength = 0;
  private takes = 0;
  private finished: Take | undefined;
  /** The newest capture that ended. `finished` is the same, until a frame has carried it. */
  private newest: Take | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private settings: AnalyserSettings,
  ) {
    this.wake = scheduler.task(() => this.catchUp());
  }

  /** Tells of a change on a captured pin or a trigger pin. */
  record(timeNs: number, levels: number, changed: number): void {
    this.line.push(Math.ceil(timeNs / SAMPLER_CYCLE_NS), levels);
    this.recorded(changed);
  }

  /** The same for many changes, of which those on the `watched` pins count. */
  recordRun({ count, timesNs, changes, levels, pins }: EdgeRun, watched: number): void {
    const { line, phase, settings, now } = this;
    // With no capture under way or due, and no trigger to look back from, only the last levels matter.
    const resting = phase.state === 'done' && !settings.trigger && (!settings.repeat || phase.rearm > now);
    if (resting) this.connectedAt = now;
    for (let index = resting ? count - 1 : 0; index < count; index++) {
      if (resting || changes[index] & watched)
        line.push(Math.ceil(timesNs[index] / SAMPLER_CYCLE_NS), levels[index]);
    }
    this.recorded(pins);
  }

  private recorded(changed: number): void {
    const { line, phase } = this;
    if (line.length - this.caughtUpLength >= MAX_LAG) this.catchUp();
    if (phase.state === 'waiting' && changed & phase.mask) this.wakeAt(this.now + LATENCY_CYCLES);
  }

  /** Sets the pins and settings of the captures to come. `levels` are the present ones. */
  connect(pins: readonly number[], settings: AnalyserSettings, levels: number): void {
    this.catchUp();
    if (pins.some((pin) => !this.pins.includes(pin))) this.connectedAt = this.now;
    this.pins = pins;
    this.settings = settings;
    this.line.push(this.now, levels);
    if (this.phase.state === 'done') this.phase.rearm = Math.max(this.phase.rearm, this.now);
    if (this.phase.state === 'idle') this.arm();
    else this.catchUp();
  }

  arm(): void {
    this.catchUp();
    this.armAt(this.now);
    this.catchUp();
  }

  take(): { status: CaptureStatus; chunks: CaptureChunk[] } {
    this.catchUp();
    const { phase, finished } = this;
    const takes = [finished, phase.state === 'capturing' ? phase.take : undefined];
    const chunks = takes.flatMap((take) => (take ? unsent(take) : []));
    this.finished = undefined;
    if (phase.state !== 'capturing') return { status: { state: phase.state }, chunks };
    const { depth, packing } = phase.take.info;
    const samples = Math.min(depth, phase.take.written * packing.samplesPerWord);
    return { status: { state: 'capturing', samples, depth }, chunks };
  }

  /** Has the next `take` give its captures whole, as the page must be told afresh after a rewind. */
  resend(): void {
    this.finished = this.newest;
    if (this.newest) this.newest.sent = 0;
    if (this.phase.state === 'capturing') this.phase.take.sent = 0;
  }

  /** The first cycle whose levels may yet change. */
  private get now(): number {
    return Math.ceil(this.scheduler.nowNs / SAMPLER_CYCLE_NS);
  }

  private wakeAt(cycle: number): void {
    this.wake.atNs(cycle * SAMPLER_CYCLE_NS);
  }

  private catchUp(): void {
    const { now } = this;
    this.caughtUpLength = this.line.length;
    let phase: Phase;
    do {
      phase = this.phase;
      if (phase.state === 'waiting') this.awaitTrigger(phase, now);
      else if (phase.state === 'capturing') this.fill(phase, now);
      else if (phase.state === 'done' && this.settings.repeat) {
        if (phase.rearm < now) this.armAt(phase.rearm);
        else this.wakeAt(phase.rearm + 1);
      }
    } while (phase !== this.phase);
  }

  private armAt(start: number): void {
    const { trigger } = this.settings;
    if (this.pins.length === 0) {
      this.phase = { state: 'idle' };
    } else if (trigger) {
      const pins = triggerPins(trigger);
      this.phase = { state: 'waiting', start, pins, mask: maskOf(pins) };
      this.sampler.loadTrigger(triggerProgram(trigger));
      this.next = this.line.indexAt(start);
      this.wakeAt(start + LATENCY_CYCLES);
    } else {
      this.startCapture(start);
    }
  }

  /** Only the trigger's pins are wired to the sampler meanwhile. */
  private awaitTrigger({ start, pins }: Phase & { state: 'waiting' }, now: number): void {
    const { sampler, line } = this;
    for (; line.cycleOf(this.next) < now && sampler.triggeredAt === undefined; this.next++) {
      sampler.setInputs(line.cycleOf(this.next) - start, gather(line.levelsOf(this.next), pins));
    }
    sampler.runTo(now - start);
    if (sampler.triggeredAt !== undefined) this.startCapture(start + sampler.triggeredAt, true);
  }

  private startCapture(cycle: number, triggered = false): void {
    const { line, pins, settings } = this;
    const depth = Math.min(Math.max(Math.round(settings.depth) || 1, 1), MAX_DEPTH);
    const timing = timingFor(settings.sampleRateHz);
    const sampleRateHz = actualSampleRateHz(settings.sampleRateHz);
    const period = timing.divider * timing.cyclesPerSample;

    const earliest = Math.max(
      this.connectedAt,
      line.cycleOf(Math.max(0, line.indexAt(cycle) - MAX_LOOK_BACK)),
    );
    const lead = triggered ? Math.max(0, Math.floor(Math.min(depth * LEAD, (cycle - earliest) / period))) : 0;
    const start = cycle - Math.floor(lead * period);
    // Slow and short captures push early, so that they can be watched as they fill.
    const samplesPerWord = Math.max(
      1,
      Math.floor(Math.min(32 / pins.length, sampleRateHz / 100, depth / 100)),
    );

    const info: CaptureInfo = {
      id: this.takes++,
      source: { by: 'analyser' },
      pins: [...pins],
      packing: { bitsPerSample: pins.length, samplesPerWord, shift: 'right', keptBits: -1 },
      sampleRateHz,
      depth,
      startNs: start * SAMPLER_CYCLE_NS,
      triggerSample: triggered ? lead : undefined,
    };
    const buffer = new Uint32Array(Math.ceil(depth / samplesPerWord));
    const end = start + Math.ceil((buffer.length * samplesPerWord - 1) * period) + LATENCY_CYCLES;
    this.phase = { state: 'capturing', start, end, period, take: { info, buffer, written: 0, sent: 0 } };
    this.sampler.loadCapture(info.packing, timing, buffer);
    this.next = line.indexAt(start);
  }

  private fill({ start, end, period, take }: Phase & { state: 'capturing' }, now: number): void {
    const { sampler, line } = this;
    const limit = Math.min(now, end);
    for (; line.cycleOf(this.next) < limit; this.next++) {
      const from = line.cycleOf(this.next) - start;
      const until = line.cycleOf(this.next + 1) - start;
      // Levels that come and go between two samples need not be fed. The divider is within a cycle of `period`.
      const sample = Math.ceil((from - 1) / period) * period - 1;
      if (sample < until) sampler.setInputs(from, gather(line.levelsOf(this.next), take.info.pins));
      else while (line.cycleOf(this.next + 2) <= Math.min(start + sample, limit)) this.next++;
    }
    sampler.runTo(limit - start);
    take.written = sampler.wordsWritten;
    if (limit < end) {
      this.wakeAt(Math.min(end, now + SAMPLES_PER_STRETCH * period));
      return;
    }
    this.finished = this.newest = take;
    const budget = Math.ceil((take.info.depth / SAMPLES_PER_SECOND) * SAMPLER_HZ);
    this.phase = { state: 'done', rearm: Math.max(end + HOLD_OFF_CYCLES, start + budget) };
  }
}

/** The wiring: these pins, in this order, go to consecutive inputs. */
function gather(levels: number, pins: readonly number[]): number {
  let inputs = 0;
  for (let input = 0; input < pins.length; input++) inputs |= ((levels >>> pins[input]) & 1) << input;
  return inputs;
}

function unsent(take: Take): CaptureChunk {
  const words = take.buffer.slice(take.sent, take.written);
  take.sent = take.written;
  return { info: take.info, words };
}
