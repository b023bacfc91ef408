/** 1-Wire at standard and overdrive speed: resets, presence, the ROM command, ROM codes and data. */
import type { OneWireDecoder } from '@pico-playground/project';
import { levelAt } from '../trace/trace';
import { edgesAfter, type Machine, type Protocol } from './protocol';
import type { Row } from './row';
import { Word } from './word';

interface Speed {
  /** A low pulse shorter than this is a 1. */
  sampleNs: number;
  minSlotNs: number;
  maxLowNs: number;
  minResetNs: number;
  /** How long after a reset a device may take to answer, with some slack. */
  answerNs: number;
  coarsestNs: number;
}

const STANDARD: Speed = {
  sampleNs: 15e3,
  minSlotNs: 60e3,
  maxLowNs: 120e3,
  minResetNs: 480e3,
  answerNs: 75e3,
  coarsestNs: 2500,
};
const OVERDRIVE: Speed = {
  sampleNs: 2e3,
  minSlotNs: 6e3,
  maxLowNs: 16e3,
  minResetNs: 48e3,
  answerNs: 8e3,
  coarsestNs: 500,
};
/** A delay counted in whole microseconds can come out this much short. */
const JITTER_NS = 1000;
/** A line that has been high for this long is between bytes. */
const RESTING_NS = 1e6;
const TUNING_EDGES = 4096;

const ROM_BYTES = 8;
const SENDS_ROM = [0x33, 0x55, 0x69];
const SEARCHES = [0xf0, 0xec];
const TO_OVERDRIVE = [0x3c, 0x69];
/** x^8 + x^5 + x^4 + 1, lowest bit first. */
const CRC_POLYNOMIAL = 0x8c;

/** A pulse nearer to a reset than to a bit is taken for a reset that is too short. */
function isReset(lowNs: number, { maxLowNs, minResetNs }: Speed): boolean {
  return lowNs > (maxLowNs + minResetNs) / 2;
}

class OneWireMachine implements Machine {
  private readonly word = new Word(true);
  private speed = STANDARD;
  private phase: 'presence' | 'command' | 'rom' | 'search' | 'data' = 'data';
  private fallNs = NaN;
  private riseNs = NaN;
  /** When the slot before began. */
  private slotNs = -Infinity;
  /** Since the command. */
  private slots = 0;
  private crc = 0;

  constructor(
    private readonly row: Row,
    private readonly resolutionNs: number,
  ) {}

  change(timeNs: number, levels: number): void {
    if (!levels) {
      this.reach(timeNs);
      this.fallNs = timeNs;
      return;
    }
    if (Number.isNaN(this.fallNs)) return;
    const lowNs = timeNs - this.fallNs;
    if (isReset(lowNs, STANDARD)) this.speed = STANDARD;
    if (isReset(lowNs, this.speed)) this.reset(timeNs, lowNs);
    else if (this.phase === 'presence') this.answer(this.fallNs, timeNs, 1);
    else this.slot(timeNs, lowNs);
    this.riseNs = timeNs;
    this.fallNs = NaN;
  }

  reach(timeNs: number): void {
    const deadlineNs = this.riseNs + this.speed.answerNs;
    const unanswered = this.phase === 'presence' && Number.isNaN(this.fallNs) && timeNs > deadlineNs;
    if (unanswered) this.answer(this.riseNs, deadlineNs, 0);
  }

  private get slackNs(): number {
    return JITTER_NS + this.resolutionNs;
  }

  private reset(timeNs: number, lowNs: number): void {
    const { word, row, speed } = this;
    // Odd bits are no mistake: a controller reads single ones to learn whether a conversion is done.
    if (word.count > 0) {
      row.add('partial', word.firstNs, word.lastNs + speed.minSlotNs, word.value, word.error, word.count);
    }
    word.clear();
    row.add('reset', this.fallNs, timeNs, 0, lowNs < speed.minResetNs - this.slackNs ? 'timing' : undefined);
    this.phase = 'presence';
  }

  private answer(startNs: number, endNs: number, present: number): void {
    this.row.add('presence', startNs, endNs, present, present ? undefined : 'presence');
    this.phase = 'command';
  }

  private slot(timeNs: number, lowNs: number): void {
    const { word, speed, fallNs, slackNs, phase } = this;
    const tooSoon = fallNs - this.slotNs < speed.minSlotNs - slackNs;
    if (tooSoon || lowNs > speed.maxLowNs + slackNs) word.mark('timing');
    if (this.resolutionNs > speed.coarsestNs) word.mark('undersampled');
    this.slotNs = fallNs;
    // A search reads each bit and its complement, then writes the one it chose.
    if (++this.slots % 3 !== 0 && phase === 'search') return;
    const bit = lowNs < speed.sampleNs ? 1 : 0;
    word.push(bit, fallNs);
    this.crc = (this.crc >>> 1) ^ ((this.crc ^ bit) & 1 ? CRC_POLYNOMIAL : 0);
    if (word.count < 8) return;

    const inRom = phase === 'rom' || phase === 'search';
    if (inRom && this.slots === 8 * ROM_BYTES * (phase === 'search' ? 3 : 1)) {
      if (this.crc !== 0) word.mark('crc');
      this.phase = 'data';
    }
    const kind = inRom ? 'rom' : phase === 'command' ? 'command' : 'data';
    this.row.add(kind, word.firstNs, Math.max(timeNs, fallNs + speed.minSlotNs), word.value, word.error);
    if (phase === 'command') this.obey(word.value);
    word.clear();
  }

  private obey(command: number): void {
    this.phase = SENDS_ROM.includes(command) ? 'rom' : SEARCHES.includes(command) ? 'search' : 'data';
    if (TO_OVERDRIVE.includes(command)) this.speed = OVERDRIVE;
    this.slots = this.crc = 0;
  }
}

export const oneWire: Protocol<OneWireDecoder> = {
  channels: ({ pin }) => [pin],
  /** It begins at the first reset, or after the first long rest. */
  tune(settings, [trace], startNs) {
    if (startNs === 0) return { settings, fromNs: 0, settled: true };
    const edges = edgesAfter(trace, startNs, TUNING_EDGES);
    const first = levelAt(trace, startNs) ? 0 : 1;
    for (let fall = first; fall < edges.length; fall += 2) {
      const highFromNs = edges[fall - 1] ?? startNs;
      if (edges[fall] - highFromNs >= RESTING_NS || isReset(edges[fall + 1] - edges[fall], STANDARD)) {
        return { settings, fromNs: fall === first ? startNs : highFromNs, settled: true };
      }
    }
    const fromNs = edges.length > first + 1 ? Infinity : startNs;
    return { settings, fromNs, settled: edges.length === TUNING_EDGES };
  },
  machine: (_, [row], { resolutionNs }) => new OneWireMachine(row, resolutionNs),
};
