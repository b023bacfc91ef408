/** Finds a project's programs in a PIO block's instruction memory, whatever put them there. */
import { PIO_MEMORY_WORDS, relocatePio } from '@pico-playground/isa';
import type { MachineConfig } from '@pico-playground/rp2040';
import { type SourceInstruction, type SourceLine, type SourceProgram } from './source-program';

/** The chip's `Pio` is one, and so is a copy of its state. */
interface LoadedBlock {
  number?: number;
  instructions: ArrayLike<number>;
  machines: readonly { config: Pick<MachineConfig, 'wrapBottom' | 'wrapTop' | 'sideSetBits'> }[];
}

interface Placement {
  program: SourceProgram;
  offset: number;
}

interface SourcePlace extends SourceLine, Placement {
  /** Absent if the word is not the one in the source: the firmware has patched it. */
  text?: string;
}

/** By address. A gap is an instruction with no source, or unused memory. */
export type SourceMap = (SourcePlace | undefined)[];

/** A program whose wrap matches a state machine's is still recognised with this share of its words patched. */
const PATCHED_SHARE = 1 / 3;

function agrees({ word, known }: SourceInstruction, offset: number, loaded: number): boolean {
  return ((relocatePio(word, offset) ^ loaded) & known) === 0;
}

/** How sure a placement is, most telling first. Undefined if the program is not there. */
function evidence({ program, offset }: Placement, block: LoadedBlock): number[] | undefined {
  const { instructions, wrap, wrapTarget, sideSet } = program;
  const patched = instructions.filter((each, at) => !agrees(each, offset, block.instructions[offset + at]));
  const users = block.machines.flatMap(({ config }, sm) =>
    config.wrapBottom === offset + wrapTarget &&
    config.wrapTop === offset + wrap &&
    config.sideSetBits === (sideSet?.bits ?? config.sideSetBits)
      ? [sm]
      : [],
  );
  if (patched.length > (users.length > 0 ? instructions.length * PATCHED_SHARE : 0)) return undefined;
  const isBlank = instructions.every((_, at) => block.instructions[offset + at] === 0);
  if (isBlank && users.length === 0) return undefined;
  const isNamed = program.machines?.some(({ pio, sm }) => pio === block.number && users.includes(sm));
  const knownBits = instructions.reduce(
    (sum, { known }) => sum + known.toString(2).replaceAll('0', '').length,
    0,
  );
  return [Number(isNamed ?? false), Number(users.length > 0), -patched.length, knownBits];
}

function compare(a: number[], b: number[]): number {
  const index = a.findIndex((value, at) => value !== b[at]);
  return index < 0 ? 0 : b[index] - a[index];
}

/** The programs that are loaded, by offset. One may be there more than once. */
function placePrograms(programs: readonly SourceProgram[], block: LoadedBlock): Placement[] {
  let candidates: (Placement & { evidence: number[] })[] = [];
  for (const program of programs) {
    // From the top down, as the SDK and MicroPython fill the memory: of two alike, the first is the higher.
    for (let offset = PIO_MEMORY_WORDS - program.instructions.length; offset >= 0; offset--) {
      const found = offset === (program.origin ?? offset) && evidence({ program, offset }, block);
      if (found) candidates.push({ program, offset, evidence: found });
    }
  }
  const placed: Placement[] = [];
  const end = ({ program, offset }: Placement): number => offset + program.instructions.length;
  const uses = ({ program }: Placement): number => placed.filter((each) => each.program === program).length;
  while (candidates.length > 0) {
    candidates.sort((a, b) => compare(a.evidence, b.evidence) || uses(a) - uses(b));
    const [best] = candidates;
    placed.push({ program: best.program, offset: best.offset });
    candidates = candidates.filter((other) => end(other) <= best.offset || other.offset >= end(best));
  }
  return placed.sort((a, b) => a.offset - b.offset);
}

export function mapSources(programs: readonly SourceProgram[], block: LoadedBlock): SourceMap {
  const map: SourceMap = Array.from({ length: PIO_MEMORY_WORDS }, () => undefined);
  for (const { program, offset } of placePrograms(programs, block)) {
    program.instructions.forEach((instruction, index) => {
      const { line, text } = instruction;
      const isIntact = agrees(instruction, offset, block.instructions[offset + index]);
      map[offset + index] = { program, offset, file: program.file, line, text: isIntact ? text : undefined };
    });
  }
  return map;
}

/** The line that a breakpoint stops at: one on a label, a comment or a directive belongs to the next instruction. */
export function stoppingLine(program: SourceProgram, { file, line }: SourceLine): number | undefined {
  if (file !== program.file || line < program.line) return undefined;
  const later = program.instructions.map((each) => each.line).filter((each) => each >= line);
  return later.length > 0 ? Math.min(...later) : undefined;
}

/** A bit for each address of the block at which one of these lines is loaded. */
export function breakpointMask(
  programs: readonly SourceProgram[],
  lines: readonly SourceLine[],
  block: LoadedBlock,
): number {
  if (lines.length === 0) return 0;
  return mapSources(programs, block).reduce(
    (mask, place, address) =>
      place && lines.some((line) => stoppingLine(place.program, line) === place.line)
        ? mask | (1 << address)
        : mask,
    0,
  );
}
