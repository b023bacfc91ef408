/**
 * The HD44780's side of its bus: 4- and 8-bit transfers, the busy flag, and what the panel shows.
 * The board is taken to have had power for a while when a run starts, as it has when firmware is loaded over USB.
 */
import { hex } from '@pico-playground/base';
import type { Scheduler } from '@pico-playground/emulator';
import { formatNs } from '../../../format';
import type { Bench } from '../../../part';
import { Hd44780, Instruction, SHORT_NS, SPACE } from './hd44780';

export type LcdState = {
  /** The code in each cell, row by row. */
  characters: Uint8Array;
  /** The same for people, with a line for each row. */
  text: string;
  /** The custom characters: eight rows each, with the leftmost dot in bit 4. */
  glyphs: Uint8Array;
  /** The cell of the cursor, or -1 if none shows. */
  cursor: number;
  underline: boolean;
  /** Whether a blinking cursor fills its cell at this moment. */
  block: boolean;
  /** From 0 to 1. */
  backlight: number;
};

export interface Panel {
  columns: number;
  rows: number;
  /** The character ROM: A00 is Japanese, and A02 European. */
  variant: string;
}

const BUSY_FLAG = 0x80;
/** The oscillator may run at up to 350 kHz, so a write that is a little early works on some displays. Here it does. */
const FASTEST = 270 / 350;
const POWER_ON_NS = 10e6;
/** 102,400 clocks. */
const BLINK_NS = 379e6;

/** Where the A00 ROM differs from ASCII, and its symbols that programs use most. */
const A00: Record<number, string> = {
  0x5c: '¥',
  0x7e: '→',
  0x7f: '←',
  0xdf: '°',
  0xe4: 'µ',
  0xf4: 'Ω',
  0xff: '█',
};

function letterOf(code: number, variant: string): string {
  if (variant === 'A00' && code in A00) return A00[code];
  const latin = (code >= SPACE && code < 0x7f) || (variant === 'A02' && code >= 0xc0);
  return latin ? String.fromCharCode(code) : '▯';
}

export class LcdBus {
  private readonly scheduler: Scheduler;
  private readonly chip = new Hd44780();
  private secondNibble = false;
  /** The byte that is half written, or half read. */
  private byte = 0;
  private startedNs = 0;
  private busyNs = 0;
  private busyWith = '';

  constructor(
    private readonly bench: Bench,
    private readonly panel: Panel,
  ) {
    this.scheduler = bench.scheduler;
  }

  /** When the power comes or goes. */
  reset(): void {
    this.chip.reset();
    this.secondNibble = false;
    this.occupy(this.scheduler.nowNs > 0 ? POWER_ON_NS : 0, 'Starting up');
  }

  /** E has fallen with RW low. `lines` is D7 to D0. */
  write(rs: boolean, lines: number): void {
    const { chip } = this;
    const byte = this.secondNibble ? (this.byte & 0xf0) | (lines >> 4) : lines;
    this.byte = byte;
    if (!this.completes()) return;
    const sinceNs = this.scheduler.nowNs - this.startedNs;
    if (sinceNs < this.busyNs * FASTEST) {
      this.bench.warn(
        'busy',
        `was still busy, and lost ${rs ? 'the character' : 'the instruction'} ${hex(byte, 2)}. ` +
          `${this.busyWith} takes ${formatNs(this.busyNs)}, and this came after ${formatNs(sinceNs)}. ` +
          'Wait longer, or read the busy flag.',
      );
    } else if (rs) {
      chip.write(byte);
      this.occupy(SHORT_NS, 'A character');
    } else {
      const name =
        byte === Instruction.CLEAR ? 'Clearing' : byte < Instruction.ENTRY_MODE ? 'Going home' : '';
      this.occupy(chip.execute(byte), name || 'An instruction');
    }
  }

  /** What it puts on D7 to D0 while E and RW are high. */
  read(rs: boolean): number {
    if (this.secondNibble) return (this.byte << 4) & 0xff;
    const busy = this.scheduler.nowNs - this.startedNs < this.busyNs;
    this.byte = rs ? this.chip.data : this.chip.address | (busy ? BUSY_FLAG : 0);
    return this.byte;
  }

  /** E has fallen with RW high. */
  endRead(rs: boolean): void {
    if (!this.completes() || !rs) return;
    this.chip.advance();
    this.occupy(SHORT_NS, 'Reading a character');
  }

  get eightBits(): boolean {
    return this.chip.eightBits;
  }

  show(backlight: number): LcdState {
    const { chip } = this;
    const { columns, rows, variant } = this.panel;
    const { characters, cursor } = chip.view(columns, rows);
    const letters = Array.from(characters, (code) => letterOf(code, variant));
    const lines = Array.from({ length: rows }, (_, row) => letters.slice(row * columns, (row + 1) * columns));
    const shows = cursor >= 0 && (chip.underline || chip.blink);
    return {
      characters,
      text: lines.map((line) => line.join('')).join('\n'),
      glyphs: chip.cgram.slice(),
      cursor: shows ? cursor : -1,
      underline: shows && chip.underline,
      block: shows && chip.blink && Math.floor(this.scheduler.nowNs / BLINK_NS) % 2 === 1,
      backlight,
    };
  }

  /** Counts a pulse of E, and says whether it ends a byte. */
  private completes(): boolean {
    this.secondNibble = !this.chip.eightBits && !this.secondNibble;
    return !this.secondNibble;
  }

  private occupy(ns: number, what: string): void {
    this.startedNs = this.scheduler.nowNs;
    this.busyNs = ns;
    this.busyWith = what;
  }
}
