/**
 * Starts a project on MicroPython's own firmware, through its REPL.
 *
 * The firmware runs main.py before any host could have opened its port, and would lose the first output. So it boots
 * with an empty drive. At its prompt the files go into the flash, and a soft reboot runs them with the port open.
 */
import type { Segment } from '@pico-playground/firmware';
import type { Rp2040, Task } from '@pico-playground/rp2040';
import type { Reporter } from '../../core/reporter';
import type { UsbConsole, UsbLine } from '../../terminal/terminal';

const CTRL_B = 2;
const CTRL_D = 4;
const LF = 10;
const CR = 13;
const PROMPT = '>>> ';
const REBOOTED = /soft reboot\r\n/;
const BANNER = /MicroPython .*\r\n.*\r\n>>> /;
const TRACEBACK =
  /Traceback \(most recent call last\):\r\n(?: {2}File .*\r\n)* {2}File "(.*)", line (\d+).*\r\n(.+)\r\n$/;
const PROMPT_TIMEOUT_NS = 5e9;
/** Text that may be the start of the banner waits this long for the rest. */
const HOLD_NS = 2e6;
const MAX_REMEMBERED = 4096;

export class FirmwareSession implements UsbConsole {
  /** Text has a character for each byte. */
  private readonly state = {
    phase: 'booting' as 'booting' | 'rebooting' | 'running' | 'ended',
    commands: [CTRL_B],
    recent: '',
    /** As this firmware prints it, with the prompt. It marks the end of main.py. */
    banner: '',
    held: '',
    lastInput: 0,
  };
  private readonly release: Task;
  private readonly deadline: Task;

  /** With no `repl`, the banner and first prompt are not shown, and an uncaught exception is reported. */
  constructor(
    private readonly chip: Rp2040,
    private readonly line: UsbLine,
    private readonly reporter: Reporter,
    private readonly drive: Segment,
    private readonly repl: boolean,
  ) {
    this.release = chip.scheduler.task(() => this.showHeld(this.state.held.length));
    this.deadline = chip.scheduler.task(() =>
      reporter.add(
        'error',
        `The interpreter has not reached its prompt over USB in ${PROMPT_TIMEOUT_NS / 1e9} s, so the project was not started. ` +
          "Use MicroPython's firmware for the Raspberry Pi Pico (RPI_PICO).",
      ),
    );
    this.deadline.atNs(PROMPT_TIMEOUT_NS);
  }

  /** The program has ended with a traceback, and nothing has been typed at the prompt since. */
  get hasFailed(): boolean {
    const { recent, banner } = this.state;
    if (!banner || !recent.endsWith(banner)) return false;
    const message = TRACEBACK.exec(recent.slice(0, -banner.length))?.[3];
    return message !== undefined && !message.startsWith('KeyboardInterrupt');
  }

  nextPacket(room: number): number[] {
    const { state } = this;
    if (state.phase === 'booting' || state.phase === 'rebooting') return state.commands.splice(0, room);
    const packet: number[] = [];
    // input() ends a line at a carriage return alone, which is not what a file or a pipe has.
    while (packet.length < room) {
      const [byte] = this.line.takeInput(1);
      if (byte === undefined) break;
      if (byte !== LF) packet.push(byte);
      else if (state.lastInput !== CR) packet.push(CR);
      state.lastInput = byte;
    }
    return packet;
  }

  received(bytes: readonly number[]): void {
    const { state } = this;
    const text = String.fromCharCode(...bytes);
    if (state.phase === 'running' || state.phase === 'ended') return this.programPrinted(text);
    state.recent = (state.recent + text).slice(-MAX_REMEMBERED);
    if (state.phase === 'booting') {
      if (!state.recent.endsWith(PROMPT)) return;
      this.chip.load(this.drive.address, this.drive.bytes);
      state.phase = 'rebooting';
      state.commands.push(CTRL_D);
      return;
    }
    const rebooted = REBOOTED.exec(state.recent);
    if (!rebooted) return;
    const rest = state.recent.slice(rebooted.index + rebooted[0].length);
    state.banner = BANNER.exec(state.recent)?.[0] ?? '';
    state.recent = '';
    state.phase = this.repl || !state.banner ? 'ended' : 'running';
    this.deadline.cancel();
    this.programPrinted(rest);
  }

  private programPrinted(text: string): void {
    const { state } = this;
    state.held += text;
    if (state.phase === 'ended') return this.showHeld(state.held.length);
    const end = state.held.indexOf(state.banner);
    if (end >= 0) {
      this.showHeld(end);
      this.reportException();
      state.held = state.held.slice(state.banner.length);
      state.phase = 'ended';
      return this.showHeld(state.held.length);
    }
    let certain = 0;
    while (!state.banner.startsWith(state.held.slice(certain))) certain++;
    this.showHeld(certain);
    this.release.atNs(state.held ? this.chip.scheduler.nowNs + HOLD_NS : Infinity);
  }

  private showHeld(count: number): void {
    const { state } = this;
    const text = state.held.slice(0, count);
    state.held = state.held.slice(count);
    state.recent = (state.recent + text).slice(-MAX_REMEMBERED);
    for (const character of text) this.line.show(character.charCodeAt(0));
  }

  private reportException(): void {
    const text = new TextDecoder().decode(Uint8Array.from(this.state.recent, (each) => each.charCodeAt(0)));
    const [, file, line, message] = TRACEBACK.exec(text) ?? [];
    if (!message) return;
    // The firmware has printed the traceback itself.
    this.reporter.addUncaught(message, { place: { file, line: Number(line), column: 1 }, traceback: '' });
  }
}
