/**
 * How bright an LED looks to someone who watches the frames.
 *
 * Averaging over each frame would beat against the PWM, as a frame holds no whole number of periods. So a light
 * that pulses too fast to follow is averaged from one rising edge to another, and any other is shown as it is
 * now. "Too fast" depends on how much simulated time a frame spans, which keeps slow motion crisp.
 */
import type { Scheduler } from '@pico-playground/emulator';
import type { Bench } from './part';

/** Pulses closer than this look steady at full speed: about 40 Hz. */
const FUSION_NS = 26e6;
/** In slow motion, pulses look steady if they are less than this many frames apart. */
const FUSION_FRAMES = 2.5;
/** Frames come unevenly; their span is taken as the longest of this many. */
const RECENT_FRAMES = 4;
/** However rare the frames, an average goes back no further than about twice this. */
const WINDOW_NS = 20e6;

/** Resistors of up to 1 kΩ or so give full brightness. The trickle through a pad's pull gives none. */
const FULL_AMPS = 1e-3;
const DARK_AMPS = 1e-4;

/** A moment, and the light given off up to it, in nanoseconds at full brightness. */
class Mark {
  ns = -Infinity;
  energy = 0;

  copy(other: Mark): void {
    this.ns = other.ns;
    this.energy = other.energy;
  }
}

export class Light {
  private readonly scheduler: Scheduler;
  private readonly isStill: () => boolean;
  private level = 0;
  private readonly lastChange = new Mark();
  private readonly lastRise = new Mark();
  private readonly riseBefore = new Mark();
  /** Two rises about `WINDOW_NS` apart, which move up as time passes. */
  private readonly windowStart = new Mark();
  private readonly nextWindowStart = new Mark();

  // Used only by `takeBrightness`.
  private frameNs: number;
  private frameCount = 0;
  private readonly spansNs = new Float64Array(RECENT_FRAMES);
  private readonly riseAtLastFrame = new Mark();
  private changedSinceFrame = false;
  private shown = 0;

  /** Adds an LED between two pins. */
  constructor(bench: Bench, anode: string, cathode: string, forwardVolts: number) {
    this.scheduler = bench.scheduler;
    this.isStill = bench.isStill;
    this.frameNs = this.lastChange.ns = bench.scheduler.nowNs;
    const amps = bench.diode(anode, cathode, forwardVolts, () => {
      const level = amps.value < DARK_AMPS ? 0 : Math.min(amps.value / FULL_AMPS, 1);
      if (level === this.level) return;
      const nowNs = this.scheduler.nowNs;
      this.lastChange.energy += this.level * (nowNs - this.lastChange.ns);
      this.lastChange.ns = nowNs;
      if (level > this.level) this.noteRise();
      this.level = level;
      this.changedSinceFrame = true;
    });
  }

  /** From 0 to 1, in proportion to the light given off: a PWM's duty. */
  takeBrightness(): number {
    const nowNs = this.scheduler.nowNs;
    if (this.isStill()) {
      this.shown = this.level;
      this.frameNs = nowNs;
    } else if (nowNs > this.frameNs) {
      this.spansNs[this.frameCount++ % RECENT_FRAMES] = nowNs - this.frameNs;
      this.shown = Math.min(this.perceive(nowNs), 1);
      this.frameNs = nowNs;
    } else if (this.changedSinceFrame) {
      this.shown = this.level;
    }
    this.riseAtLastFrame.copy(this.lastRise);
    this.changedSinceFrame = false;
    return this.shown;
  }

  private noteRise(): void {
    const { lastChange: now, lastRise, windowStart, nextWindowStart } = this;
    if (now.ns === lastRise.ns) return;
    if (now.ns - lastRise.ns > FUSION_NS) {
      windowStart.copy(now);
      nextWindowStart.copy(now);
    } else if (now.ns - nextWindowStart.ns >= WINDOW_NS) {
      windowStart.copy(nextWindowStart);
      nextWindowStart.copy(now);
    }
    this.riseBefore.copy(lastRise);
    lastRise.copy(now);
  }

  private perceive(nowNs: number): number {
    const { lastChange, lastRise, riseBefore, riseAtLastFrame, windowStart } = this;
    const fusionNs = Math.min(FUSION_NS, FUSION_FRAMES * Math.max(...this.spansNs));
    const roseInFrame = lastRise.ns > riseAtLastFrame.ns;
    if (nowNs - lastRise.ns > fusionNs) return this.level;

    if (lastRise.ns - riseBefore.ns <= fusionNs) {
      if (!roseInFrame) return this.shown;
      const start = riseAtLastFrame.ns > windowStart.ns ? riseAtLastFrame : windowStart;
      return (lastRise.energy - start.energy) / (lastRise.ns - start.ns);
    }
    // A lone flash between two frames is still seen, the dimmer the shorter it was.
    if (roseInFrame && this.level === 0) {
      return (lastChange.energy - lastRise.energy) / Math.min(nowNs - this.frameNs, FUSION_NS);
    }
    return this.level;
  }
}
