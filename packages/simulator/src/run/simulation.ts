import { Analyser, type AnalyserCommand, type AnalyserFrame } from '@pico-playground/analyser';
import { Circuit, type PartInput } from '@pico-playground/circuit';
import { endOf } from '@pico-playground/devices';
import { fieldNames } from '@pico-playground/emulator';
import type { Firmware } from '@pico-playground/firmware';
import type { Python } from '@pico-playground/micropython';
import { boardOf, serialMonitor, withLineEnding } from '@pico-playground/project';
import type { Radio } from '@pico-playground/radio';
import { type ChipOptions, type Gpio, Rp2040, type Scheduler } from '@pico-playground/rp2040';
import { startPython } from '../python/built-in';
import { Stimulator } from './stimulator';
import { Mistakes } from '../mistakes';
import type { Ending, Frame, Notice } from '../core/frame';
import { giveToChip, type Input } from '../core/input';
import type { FirmwareSession } from '../python/official/session';
import type { FifoHost } from '../pio-only/fifo-host';
import { startPio } from '../pio-only/start';
import type { Program } from '../core/program';
import { Reporter } from '../core/reporter';
import { Terminal } from '../terminal/terminal';
import { modulesOf, required } from './modules';

const CTRL_C = 3;
const PYTHON_FAILED: Ending = { cause: 'exception', message: 'An uncaught exception has ended the program.' };

export interface SimulationOptions extends ChipOptions {
  /** False leaves the analyser out, so that pins which nothing else watches cost nothing. */
  analyser?: boolean;
  /** False shows no banner or prompt when a Python program ends, and reports its uncaught exception as an error. */
  repl?: boolean;
  /** Forced before the program starts, so that PIO's synchronisers hold these levels from the first cycle. */
  forcedPins?: { pin: number; drive: 'low' | 'high' }[];
}

/** One running project. It knows only simulated time: the same inputs at the same times give the same run. */
export class Simulation {
  static readonly notRewound = fieldNames((simulation: Simulation) => [simulation.sinceFrame]);
  readonly chip: Rp2040;
  readonly gpio: Gpio;
  readonly scheduler: Scheduler;
  readonly mistakes: Mistakes;
  private readonly circuit: Circuit;
  private readonly radio: Radio | undefined;
  private readonly terminal: Terminal;
  readonly reporter: Reporter;
  private readonly analyser: Analyser | undefined;
  private readonly fifoHosts: FifoHost[] = [];
  private readonly python: Python | undefined;
  private session: FirmwareSession | undefined;
  /** In a field, so that a rewind finds it. */
  readonly stimulator: Stimulator | undefined;
  /** With a lead on a pin of its own, the terminal types there and not to Python. */
  private readonly typesOnPin: boolean;
  /** Every notice that a frame has carried. */
  private readonly notices: Notice[] = [];
  private sinceFrame: Pick<AnalyserFrame, 'rewound' | 'changedFromNs'> = {};

  constructor(
    readonly program: Program,
    options: SimulationOptions = {},
  ) {
    const { code, diagram, analyser, serial } = program;
    const modules = modulesOf(program);
    const chip = new Rp2040({ board: boardOf(diagram), ...options });
    const { gpio, scheduler } = chip;
    this.chip = chip;
    this.gpio = gpio;
    this.scheduler = scheduler;
    this.reporter = new Reporter(chip, code.kind === 'firmware' ? code.firmware.symbols : []);
    this.mistakes = new Mistakes(
      chip,
      program,
      this.reporter,
      modules.firmwareMistakes,
      modules.pioSources?.projectPrograms,
    );
    this.circuit = new Circuit(diagram, {
      gpio,
      scheduler,
      warn: (message) => this.reporter.add('warning', message),
    });
    this.radio = modules.wireless?.startRadio(chip, program, this.circuit, this.reporter);
    this.terminal = new Terminal(chip, serial, code.kind === 'firmware' ? serialMonitor(diagram).uart : 0);
    this.terminal.onSend = (byte) => this.mistakes.firmware?.lines.sent(byte);
    for (const { pin, drive } of options.forcedPins ?? []) gpio.force(pin, drive);
    if (code.kind === 'pio') this.fifoHosts = startPio(chip, code.plan);
    else if (code.kind === 'firmware') loadFirmware(chip, code.firmware);
    else
      this.python = startPython(
        required(modules.python),
        chip,
        code,
        this.terminal,
        this.reporter,
        options.repl ?? true,
        this.radio,
      );
    this.typesOnPin = serial?.rxPin !== undefined;
    if (code.kind === 'firmware' && code.drive) {
      const { drive } = code;
      const { FirmwareSession } = required(modules.officialPython);
      this.terminal.useConsole(
        (line) =>
          (this.session = new FirmwareSession(chip, line, this.reporter, drive, options.repl ?? true)),
      );
    }
    this.analyser =
      options.analyser === false ? undefined : new Analyser(chip, analyser, this.circuit.analogue);
    this.stimulator = program.stimuli && new Stimulator(chip, program.stimuli, this);
  }

  get timeNs(): number {
    return this.scheduler.nowNs;
  }

  /** Undefined while the program's code runs. */
  get ending(): Ending | undefined {
    return this.reporter.ending ?? ((this.python ?? this.session)?.hasFailed ? PYTHON_FAILED : undefined);
  }

  /** Bytes given to `sendSerial` that the program has not yet been sent. */
  get serialBacklog(): number {
    return this.terminal.backlog + (this.python?.console.backlog ?? 0);
  }

  /** The same program, as a power cycle would find it: with the files that Python has written. */
  get programNow(): Program {
    const { program, python } = this;
    return python
      ? { ...program, code: { kind: 'python', ...python.program, files: python.drive.files() } }
      : program;
  }

  /** Runs to the first clock cycle at or after a time. Its cost grows with the chip's work, so use short slices. */
  runUntil(ns: number): void {
    this.scheduler.runUntilNs(ns);
  }

  sendSerial(bytes: Uint8Array): void {
    if (this.python && !this.typesOnPin) return this.python.receive(bytes);
    this.terminal.send(bytes);
    this.python?.receive(bytes.filter((byte) => byte === CTRL_C));
  }

  /** As `sendSerial`, but a carriage return is the Enter key, and sends the project's line ending. */
  typeKeys(keys: Uint8Array): void {
    this.sendSerial(withLineEnding(keys, this.program.terminal?.lineEnding));
  }

  setPartInput(input: PartInput): void {
    this.circuit.input(input);
  }

  /** Gives an input, and lets all that it sets off at this very time happen, so that a replay can do the same. */
  input(input: Input): void {
    if (input.type === 'serial') this.sendSerial(input.bytes);
    else if (input.type === 'part') this.setPartInput(input);
    else giveToChip(this.chip, input);
    this.runUntil(this.timeNs);
  }

  commandAnalyser(command: AnalyserCommand): void {
    this.analyser?.command(command);
  }

  /** `still` shows lights as they are at this instant, and not as an eye would have seen them since the last frame. */
  takeFrame(still = false): Frame {
    const { sinceFrame } = this;
    const { rewound = false } = sinceFrame;
    this.sinceFrame = {};
    const fresh = this.reporter.take();
    this.notices.push(...fresh);
    return {
      timeNs: this.timeNs,
      rewound,
      systemClockHz: this.scheduler.frequencyHz,
      ...this.terminal.output.take(rewound),
      pushed: this.fifoHosts.flatMap((host) => host.takePushed(rewound)),
      files: this.python?.drive.takeChanges(),
      circuit: this.circuit.takeFrame(still),
      radio: this.radio?.view(),
      analyser: { ...(this.analyser?.takeFrame(rewound) ?? idleAnalyser(this.timeNs)), ...sinceFrame },
      notices: rewound ? [...this.notices] : fresh,
    };
  }

  /** In place of `takeFrame`, for a driver that draws nothing and never rewinds. */
  takeOutput(): Pick<Frame, 'serial' | 'notices'> {
    return { serial: this.terminal.output.take(false).serial, notices: this.reporter.take() };
  }

  /** What the parts show at this instant. */
  partStates(): Frame['circuit']['parts'] {
    return this.circuit.takeFrame(true).parts;
  }

  // For a `Timeline`.

  /** A snapshot has been restored. The run was at `fromNs`. */
  restored(fromNs: number): void {
    this.chip.restored();
    this.analyser?.restored(fromNs);
  }

  /** The run has been moved to another moment, so the next frame must be complete. */
  arrived(): void {
    this.sinceFrame.rewound = true;
    this.terminal.output.arrived();
  }

  /** The history after this moment has been discarded, so what frames showed of it is stale. */
  futureDropped(): void {
    this.sinceFrame.changedFromNs = Math.min(this.sinceFrame.changedFromNs ?? Infinity, this.timeNs);
  }

  /** For a visit to another moment, from which the run will be restored to this one. */
  muteProbe(muted: boolean): void {
    this.analyser?.muteProbe(muted);
  }
}

function loadFirmware(chip: Rp2040, { segments, entry }: Firmware): void {
  for (const { address, bytes } of segments) chip.load(address, bytes);
  if (entry !== undefined) chip.bootInto(entry, endOf(chip.description.memory.sram));
}

function idleAnalyser(timeNs: number): AnalyserFrame {
  return { timeNs, probe: [], status: { state: 'idle' }, captures: [] };
}
