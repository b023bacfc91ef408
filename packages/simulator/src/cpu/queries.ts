/** What the page may ask about the cores. Nothing here changes the simulation. */
import { type CoreView, FLASH_BASE, PC, peekWord, ROM_SIZE, viewCore } from '@pico-playground/rp2040';
import { REGISTER_NAMES } from '@pico-playground/thumb';
import type { Debugger } from '../debug/debugger';
import type { CoreGoal, SourceLine } from '../debug/types';
import { callStack } from '../source/firmware/call-stack';
import { describe, listingAround, type ListingRow } from './listing';
import { type MemoryRegion, memoryRegions } from './memory-map';
import { type ProgramMap, programMap } from '../source/firmware/program-map';
import { bind, type Binding } from './statements';
import { type LineStep, Stepper } from './stepping';
import { MAX_VARIABLE_ROWS, type VariableQuery, type VariableRow, variableRows } from './values';

interface StackRow extends Partial<SourceLine> {
  name: string;
  address: number;
}

export interface CoreReport extends CoreView {
  /** Innermost first. The first with a file is the line that the core is at. */
  stack: StackRow[];
  /** What each register points to. */
  labels: (string | undefined)[];
  /** Whether there are lines to step by. */
  hasLines: boolean;
}

interface Session {
  map: ProgramMap;
  stepper: Stepper;
  bindings: Binding[];
  /** The cycle of the last breakpoint whose line has been chosen to show. */
  shownCycle?: number;
}

const sessions = new WeakMap<Debugger, Session>();

function sessionOf(debug: Debugger): Session {
  const { program, chip } = debug.simulation;
  const map = programMap(program);
  if (!sessions.has(debug)) sessions.set(debug, { map, stepper: new Stepper(chip, map), bindings: [] });
  const session = sessions.get(debug)!;
  const { stop, cycle } = debug.status;
  if (stop?.reason === 'code-breakpoint' && session.shownCycle !== cycle) {
    const hit = session.bindings.filter(({ addresses }) => addresses.includes(stop.address));
    const frames = map.ownFrames(stop.address);
    const depth = frames.findIndex((frame) =>
      hit.some(({ file, boundLine }) => frame.file === file && frame.line === boundLine),
    );
    session.stepper.showAt(stop.core, depth < 0 ? frames.length - 1 : depth);
  }
  session.shownCycle = cycle;
  return session;
}

/** Where the breakpoints on lines of C and assembly come to rest. */
export function codeBindings(debug: Debugger, lines: SourceLine[]): Binding[] {
  const map = programMap(debug.simulation.program);
  return lines.filter((line) => isCodeLine(map, line)).map((line) => bind(map, line));
}

export function codeLineAddresses(debug: Debugger, lines: SourceLine[]): number[] {
  const bindings = (sessionOf(debug).bindings = codeBindings(debug, lines));
  return bindings.flatMap(({ addresses }) => addresses);
}

/** In a .pio file, only a `% c-sdk` block holds C. */
function isCodeLine(map: ProgramMap, { file, line }: SourceLine): boolean {
  if (!file.endsWith('.pio')) return !file.endsWith('.py');
  while (line > 0 && !map.sourceLine(file, line)?.startsWith('%')) line--;
  return /c-sdk/.test(map.sourceLine(file, line) ?? '');
}

export function stepInPlace(debug: Debugger, core: number, step: LineStep): boolean {
  return sessionOf(debug).stepper.stepInPlace(core, step);
}

export function stepLine(debug: Debugger, core: number, step: LineStep): CoreGoal {
  return sessionOf(debug).stepper.goal(core, step);
}

/** A new `revision` has the page ask again at the same moment. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It is only part of the question's key.
export function cores(debug: Debugger, revision?: number): CoreReport[] {
  const { map, stepper } = sessionOf(debug);
  const { chip } = debug.simulation;
  return chip.cores.map((core) => {
    const view = viewCore(core);
    const own = stepper.frames(core.number);
    const calls = view.mode === 'held' ? [] : callStack(chip, map, core.r);
    const rows = calls.flatMap(({ pc, base }): StackRow[] => {
      const name = map.functionName(pc) ?? (pc < ROM_SIZE ? 'boot ROM' : '?');
      const frames = map.ownFrames(pc).length > 0 ? own.filter((frame) => frame.base === base).reverse() : [];
      if (frames.length === 0) return [{ name, address: pc }];
      return frames.map(({ file, line, function: inlined }) => ({
        name: inlined ?? name,
        address: pc,
        file,
        line,
      }));
    });
    // What called main() is of no interest.
    const stack = rows.slice(0, rows.findIndex(({ name }) => name === 'main') + 1 || undefined);
    const labels = view.registers.map((value) =>
      value >= FLASH_BASE ? describe(chip, map, value) : undefined,
    );
    return { ...view, stack, labels, hasLines: map.stops.size > 0 };
  });
}

export function variables(debug: Debugger, query: VariableQuery): { rows: VariableRow[]; note?: string } {
  const { map } = sessionOf(debug);
  const rows = variableRows(debug.simulation.chip, map, query);
  if (rows.length >= MAX_VARIABLE_ROWS)
    return { rows, note: 'There are more. Close some, or use the filter.' };
  if (rows.length > 0) return { rows };
  if (map.symbols.length === 0)
    return { rows, note: 'This firmware has no symbols. Open its .elf file to see its variables.' };
  const why =
    'Local variables are not shown, and the compiler drops those that nothing reads unless they are volatile.';
  return {
    rows,
    note: query.filter
      ? 'No variable has that in its name.'
      : `This program has no global or static variables. ${why}`,
  };
}

/** From a symbol's name, a register's, or a number in hex. */
function addressOf(debug: Debugger, core: number, text: string): number | undefined {
  const { map } = sessionOf(debug);
  const name = text.trim().replace(/^&/, '');
  const register = REGISTER_NAMES.indexOf(name);
  if (register >= 0) return debug.simulation.chip.cores[core].r[register] >>> 0;
  const named = [...map.executable.debugInfo.variables, ...map.symbols].find((each) => each.name === name);
  return named?.address ?? (/^(0x)?[\da-f]{1,8}$/i.test(name) ? parseInt(name, 16) : undefined);
}

/** Around a place, or else around the core's PC. */
export function listing(
  debug: Debugger,
  core: number,
  at: string,
): { pc: number; address?: number; rows: ListingRow[] } {
  const { chip } = debug.simulation;
  const pc = chip.cores[core].r[PC] >>> 0;
  const found = addressOf(debug, core, at.trim() || 'pc');
  if (found === undefined) return { pc, rows: [] };
  const address = found - (found & 1);
  return { pc, address, rows: listingAround(chip, sessionOf(debug).map, address) };
}

/** The words from the multiple of 8 at or below a place. Null where there is nothing, or reading would have an effect. */
export function memory(
  debug: Debugger,
  core: number,
  at: string,
  bytes: number,
): { address?: number; words: (number | null)[] } {
  const address = addressOf(debug, core, at);
  if (address === undefined) return { words: [] };
  const wordAt = (index: number): number | null =>
    peekWord(debug.simulation.chip, (address & ~7) + 4 * index, core) ?? null;
  return { address, words: Array.from({ length: bytes / 4 }, (_, index) => wordAt(index)) };
}

/** Of one block, by address. */
export function registers(
  debug: Debugger,
  core: number,
  base: number,
  offsets: number[],
): { inReset: boolean; words: Record<number, number | null> } {
  const { chip } = debug.simulation;
  const words = Object.fromEntries(
    offsets.map((offset) => [base + offset, peekWord(chip, base + offset, core) ?? null]),
  );
  return { inReset: chip.blocks.some((block) => block.base === base && block.inReset), words };
}

export function memoryMap(debug: Debugger): MemoryRegion[] {
  const { chip, program, mistakes } = debug.simulation;
  const stacks = mistakes.firmware?.stacks.map(({ stack }) => stack) ?? [];
  return program.code.kind === 'firmware'
    ? memoryRegions(chip, sessionOf(debug).map, program.code.firmware, stacks)
    : [];
}
