/** What is known of a firmware before it runs: its symbols, its code, and which lines are the user's own. */
import {
  Executable,
  type Firmware,
  type FirmwareSymbol,
  lastAtOrBefore,
  type LineRow,
  type SourceFrame,
} from '@pico-playground/firmware';
import { type Project, projectKind } from '@pico-playground/project';
import type { Program } from '../../core/program';
import { type FlowStep, followFunction } from './flow';

/** The SDK, the C library and the compiler's own files, wherever they were when the firmware was built. */
const LIBRARY_PATH =
  /(^|\/)(pico-sdk[^/]*|\.pico-sdk|rp2_common|newlib[^/]*|libgcc|arm-none-eabi|tinyusb|lwip|cyw43-driver)\/|include\/(pico|hardware|boards)\b|src\/(common|rp2040)\/|^\/usr\/|\.pio\.h$/;
/** How far back a search for the symbol that holds an address looks, past those that are nested in it. */
const NESTED_SYMBOLS = 16;

const maps = new WeakMap<Program, ProgramMap>();

export function programMap(program: Program): ProgramMap {
  const { code, project = new Map() } = program;
  if (!maps.has(program))
    maps.set(program, new ProgramMap(code.kind === 'firmware' ? code.firmware : undefined, project));
  return maps.get(program)!;
}

export class ProgramMap {
  static readonly notRewound = true;
  readonly executable: Executable;
  readonly symbols: readonly FirmwareSymbol[];
  private readonly sources: Map<string, string[]>;
  private readonly hasSources: boolean;
  private readonly ownNames = new Map<string, string | undefined>();
  private readonly flows = new Map<FirmwareSymbol, Map<number, FlowStep>>();
  private foundStops: Map<number, SourceFrame[]> | undefined;

  constructor(firmware: Firmware | undefined, project: Project) {
    this.executable = new Executable(firmware?.elf);
    this.hasSources = projectKind(project) === 'c';
    this.symbols = firmware?.symbols ?? [];
    this.sources = new Map(
      [...project].flatMap(([path, text]) => (typeof text === 'string' ? [[path, text.split('\n')]] : [])),
    );
  }

  /** Where the user's statements start, in address order, each with its own frames. */
  get stops(): Map<number, SourceFrame[]> {
    if (this.foundStops) return this.foundStops;
    const rows = this.executable.debugInfo.rows.filter(({ isStatement, line }) => isStatement && line > 0);
    // Of several statements at one address the last is the one that runs, but one of the user's beats a header's.
    const last = new Map(
      [...rows, ...rows.filter(({ file }) => this.ownName(file))].map((row) => [row.address, row]),
    );
    const all = [...last].map(([address, row]) => [address, this.framesOfRow(address, row)] as const);
    return (this.foundStops = new Map(all.filter(([, frames]) => frames.length > 0)));
  }

  symbolAt(address: number): FirmwareSymbol | undefined {
    const last = lastAtOrBefore(this.symbols, address);
    const near = this.symbols.slice(Math.max(0, last - NESTED_SYMBOLS), last + 1);
    return near.findLast((symbol) => address < symbol.address + symbol.size);
  }

  /** As `main`, or `buffer+12`. */
  label(address: number): string | undefined {
    const symbol = this.symbolAt(address);
    return symbol && symbol.name + (address === symbol.address ? '' : `+${address - symbol.address}`);
  }

  /** As the source has it, where that is known: a symbol may be mangled, or a wrapper's. */
  functionName(address: number): string | undefined {
    const [outermost] = this.executable.debugInfo.framesAt(address);
    return (
      outermost?.function ??
      this.symbolAt(address)?.name.replace(/^__wrap_|\.(part|constprop|isra)\.\d+/g, '')
    );
  }

  /** The frames at an address that are in the user's files, outermost first, with the project's names for those. */
  ownFrames(address: number): SourceFrame[] {
    return this.stops.get(address) ?? this.framesOfRow(address, this.executable.debugInfo.rowAt(address));
  }

  /** Of firmware that came without its sources, all that is not a library's counts as the user's. */
  ownName(path: string): string | undefined {
    if (this.ownNames.has(path)) return this.ownNames.get(path);
    const isLibrary = LIBRARY_PATH.test(path);
    const inProject = [...this.sources.keys()].filter(
      (file) => path === file || (!isLibrary && path.endsWith(`/${file}`)),
    );
    const name =
      inProject.sort((a, b) => b.length - a.length)[0] ??
      (isLibrary || this.hasSources ? undefined : path.split('/').at(-1));
    this.ownNames.set(path, name);
    return name;
  }

  /** Undefined if the project has no such file. */
  sourceLine(file: string, line: number): string | undefined {
    return this.sources.get(file)?.[line - 1];
  }

  /** The instructions of the function that holds an address. */
  flowAt(address: number): Map<number, FlowStep> | undefined {
    const symbol = this.symbolAt(address);
    if (!symbol || this.executable.objects.has(symbol.address)) return undefined;
    if (!this.flows.has(symbol)) {
      const read = (at: number, orData = false): number | undefined =>
        orData || !this.isData(at) ? this.halfword(at) : undefined;
      this.flows.set(symbol, followFunction(symbol.address, symbol.address + symbol.size, read));
    }
    return this.flows.get(symbol);
  }

  /** Whether the file says that this is no instruction, as in a literal pool. */
  isData(address: number): boolean {
    const { mapping } = this.executable;
    return mapping[lastAtOrBefore(mapping, address)]?.isData ?? false;
  }

  private halfword(address: number): number | undefined {
    const { sections } = this.executable;
    const section = sections.find(
      (each) => address >= each.address && address + 2 <= each.address + each.bytes.length,
    );
    return (
      section &&
      section.bytes[address - section.address] | (section.bytes[address - section.address + 1] << 8)
    );
  }

  private framesOfRow(address: number, row: LineRow | undefined): SourceFrame[] {
    const { debugInfo } = this.executable;
    const own = debugInfo.framesAt(address).flatMap((frame) => {
      const file = this.ownName(frame.file);
      return file && frame.line > 0 ? [{ ...frame, file }] : [];
    });
    // GCC marks where a statement starts even if the instruction there was made for another.
    const file = row && row.line > 0 ? this.ownName(row.file) : undefined;
    return file ? [...own.slice(0, -1), { ...(own.at(-1) ?? { scope: 0 }), file, line: row!.line }] : own;
  }
}
