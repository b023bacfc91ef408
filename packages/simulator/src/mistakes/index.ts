/** Watches a run for the usual mistakes. docs/guide/mistakes.md lists them, with what it takes to be sure of each. */
import { isMicroPython } from '@pico-playground/firmware';
import type { Pio, Rp2040 } from '@pico-playground/rp2040';
import type { Notice } from '../core/frame';
import { assembledPrograms } from '../source/pio/assembled-programs';
import { mapSources } from '../source/pio/source-map';
import type { Language, Program } from '../core/program';
import type { Reporter } from '../core/reporter';
import type { Context, Reachability, Fix } from './context';
import type * as FirmwareMistakes from './firmware';
import { MachineProgram } from './machine-program';
import { type PioProgramInfo, PioWatch } from './pio-watch';
import { pythonReachability } from './python-reachability';
import { TerminalRateWatch, UartRateWatch, watchOverruns } from './serial-watch';

/** It must be made before the program starts. */
export class Mistakes implements PioProgramInfo {
  readonly firmware: FirmwareMistakes.FirmwareExplainer | undefined;
  readonly wiredPins: number;
  private readonly context: Context;
  private readonly blocks: PioWatch[];
  /** Kept, so that a snapshot finds its state. */
  readonly rateWatch: UartRateWatch | TerminalRateWatch;

  constructor(
    chip: Rp2040,
    private readonly program: Program,
    reporter: Reporter,
    /** Without it, firmware's mistakes are not traced to their lines. */
    firmwareMistakes: typeof FirmwareMistakes | undefined,
    private readonly programsOf = assembledPrograms,
  ) {
    const { code, diagram, serial } = program;
    const context = (this.context = { chip, reporter, language: languageOf(code) });
    this.firmware =
      code.kind === 'firmware' && firmwareMistakes
        ? new firmwareMistakes.FirmwareExplainer(context, program)
        : undefined;
    reporter.explainer = this.firmware;
    reporter.language = context.language;
    reporter.project = program.project;
    const ends = diagram.connections.flatMap(([from, to]) => [from, to]);
    this.wiredPins = ends.reduce(
      (pins, end) => pins | (/:GP\d+$/.test(end) ? 1 << Number(/\d+$/.exec(end)) : 0),
      0,
    );
    this.blocks = chip.pio.map((pio) => new PioWatch(context, pio, this));
    for (const uart of chip.uart) watchOverruns(context, uart);
    const pin = serial?.txPin;
    this.rateWatch =
      pin === undefined
        ? new UartRateWatch(context, chip.uart[0], () => this.placeOfCalls(this.firmware?.calls(true) ?? []))
        : new TerminalRateWatch(context, pin, serial!.baud, () => this.placeOfDriver(pin));
  }

  reachability(fix: Fix): Reachability {
    const { language } = this.context;
    if (language === 'pio') return 'never';
    if (language === 'c') return this.firmware?.reachability(fix) ?? 'unknown';
    return pythonReachability(
      this.program.project ?? new Map(),
      fix,
      this.blocks[0].starts + this.blocks[1].starts,
    );
  }

  placeOf(pio: Pio, address: number): Notice['place'] {
    const source = mapSources(this.programsOf(this.program.project ?? new Map()), pio)[address];
    return source && { file: source.file, line: source.line, column: 1 };
  }

  calls(): number[] {
    return this.firmware?.calls() ?? [];
  }

  placeOfCalls(calls: number[]): Notice['place'] {
    return this.firmware?.placeOfCalls(calls);
  }

  /** The instruction that sends a pin its data. */
  private placeOfDriver(pin: number): Notice['place'] {
    for (const pio of this.context.chip.pio) {
      const writes = pio.machines
        .flatMap((machine) => (machine.enabled ? new MachineProgram(pio, machine).writes : []))
        .filter(({ pins }) => (pins >> pin) & 1);
      const write = writes.find(({ kind }) => kind === 'out') ?? writes[0];
      if (write) return this.placeOf(pio, write.address);
    }
    return undefined;
  }
}

function languageOf(code: Program['code']): Language {
  if (code.kind !== 'firmware') return code.kind;
  return code.drive || isMicroPython(code.firmware) ? 'python' : 'c';
}
