/**
 * A device's side of a 1-Wire bus at standard speed (DS18B20 datasheet, "1-Wire Bus System"): reset and presence,
 * time slots, and the ROM commands. Left out: overdrive.
 */
import type { Task } from '@pico-playground/emulator';
import type { Bench } from '../../part';

export interface OneWireDevice {
  /** Family code, serial number and CRC, in the order that they are sent. */
  readonly rom: Uint8Array;
  readonly powered: boolean;
  /** Whether it takes part in an alarm search. */
  readonly alarmed: boolean;
  /** The answer to each read slot after `sendStatus`. */
  readonly status: boolean;
  /** A byte from the master once the device is selected. Byte 0 is the function command. */
  write(byte: number, index: number): void;
}

const RomCommand = { READ: 0x33, MATCH: 0x55, SKIP: 0xcc, SEARCH: 0xf0, ALARM_SEARCH: 0xec } as const;
const ROM_BITS = 64;

const Timing = {
  /** The datasheet asks for 480 µs, and a driver's delay loop may fall a little short. */
  RESET_NS: 440e3,
  PRESENCE_WAIT_NS: 30e3,
  PRESENCE_NS: 120e3,
  /** When the device samples a write slot, and how long it holds a 0 in a read slot. */
  SAMPLE_NS: 30e3,
  /** A low between these two is too near the sample to work on every device. */
  MAX_ONE_NS: 20e3,
  MIN_ZERO_NS: 45e3,
  MAX_ZERO_NS: 240e3,
} as const;

type Phase = 'idle' | 'presence' | 'romCommand' | 'match' | 'search' | 'receive' | 'send' | 'status';

const bitOf = (bytes: Uint8Array, index: number): boolean => ((bytes[index >> 3] >> (index & 7)) & 1) === 1;

export class OneWireTarget {
  private readonly pull: (low: boolean) => void;
  private readonly presence: Task;
  private readonly release: Task;

  private phase: Phase = 'idle';
  private afterSending: Phase = 'idle';
  /** The slots so far in this phase. */
  private slots = 0;
  private shift = 0;
  private outgoing: Uint8Array = new Uint8Array();
  private fallNs = NaN;

  constructor(
    private readonly bench: Bench,
    private readonly device: OneWireDevice,
    pin: string,
  ) {
    this.pull = bench.openDrain(pin);
    this.presence = bench.scheduler.task(() => this.holdLow(Timing.PRESENCE_NS));
    this.release = bench.scheduler.task(() => this.pull(false));
    bench.input(pin, (high) => (high ? this.rise() : this.fall()));
  }

  /** Answers the next read slots with these bytes. */
  send(bytes: Uint8Array): void {
    this.outgoing = bytes;
    this.afterSending = 'idle';
    this.enter('send');
  }

  /** Answers every read slot with the device's `status`, until the next reset. */
  sendStatus(): void {
    this.enter('status');
  }

  /** Takes no part until the next reset. */
  ignore(): void {
    this.enter('idle');
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.slots = 0;
  }

  private holdLow(ns: number): void {
    this.release.atNs(this.bench.scheduler.nowNs + ns);
    this.pull(true);
  }

  /** The bit that it sends in the slot that is beginning. Undefined if the slot is the master's. */
  private answer(): boolean | undefined {
    const { phase, slots } = this;
    if (phase === 'send') return bitOf(this.outgoing, slots);
    if (phase === 'status') return this.device.status;
    // A search has three slots a bit: the bit, its opposite, and the master's choice.
    if (phase !== 'search' || slots % 3 === 2) return undefined;
    return bitOf(this.device.rom, Math.floor(slots / 3)) === (slots % 3 === 0);
  }

  private fall(): void {
    this.fallNs = this.bench.scheduler.nowNs;
    if (this.answer() === false) this.holdLow(Timing.SAMPLE_NS);
  }

  private rise(): void {
    const { nowNs } = this.bench.scheduler;
    const lowNs = nowNs - this.fallNs;
    if (!this.device.powered || !(lowNs > 0)) return;
    if (lowNs >= Timing.RESET_NS) {
      this.enter('presence');
      this.presence.atNs(nowNs + Timing.PRESENCE_WAIT_NS);
    } else if (this.phase === 'presence') {
      if (!this.presence.pending) this.enter('romCommand');
    } else if (lowNs > Timing.MAX_ZERO_NS) {
      this.warn(lowNs, 'too short for a reset, which takes 480 µs, and too long for a bit');
      this.enter('idle');
    } else if (this.answer() !== undefined) {
      if (++this.slots === 8 * this.outgoing.length && this.phase === 'send') this.enter(this.afterSending);
    } else if (this.phase !== 'idle') {
      if (lowNs > Timing.MAX_ONE_NS && lowNs < Timing.MIN_ZERO_NS) {
        this.warn(lowNs, 'neither a 1, which takes 1 to 15 µs, nor a 0, which takes 60 to 120 µs');
      }
      this.take(lowNs < Timing.SAMPLE_NS);
    }
  }

  private take(bit: boolean): void {
    const { phase } = this;
    const slot = this.slots++;
    if (phase === 'match' || phase === 'search') {
      const index = phase === 'match' ? slot : Math.floor(slot / 3);
      if (bit !== bitOf(this.device.rom, index)) this.enter('idle');
      else if (index === ROM_BITS - 1) this.enter('receive');
      return;
    }
    this.shift = (this.shift >> 1) | (bit ? 0x80 : 0);
    if (slot % 8 !== 7) return;
    if (phase === 'receive') this.device.write(this.shift, slot >> 3);
    else this.runRomCommand(this.shift);
  }

  private runRomCommand(command: number): void {
    switch (command) {
      case RomCommand.READ:
        this.send(this.device.rom);
        this.afterSending = 'receive';
        return;
      case RomCommand.MATCH:
        return this.enter('match');
      case RomCommand.SKIP:
        return this.enter('receive');
      case RomCommand.SEARCH:
        return this.enter('search');
      default:
        return this.enter(command === RomCommand.ALARM_SEARCH && this.device.alarmed ? 'search' : 'idle');
    }
  }

  private warn(lowNs: number, what: string): void {
    this.bench.warn(
      'timing',
      `saw its data line low for ${Math.round(lowNs / 1e3)} µs: ${what}. Check the program's delays.`,
    );
  }
}
