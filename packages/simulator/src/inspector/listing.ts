/** A block's instruction memory, divided into programs. */
import { decodePio, JmpCondition, PioOp } from '@pico-playground/isa';
import { disassemble } from '@pico-playground/pioasm';
import type { MachineView, PioView } from '@pico-playground/rp2040';
import { sideSetOf } from './moment';
import type { SourceMap } from '../source/pio/source-map';
import { type SourceLine } from '../source/pio/source-program';

export interface ListedInstruction {
  address: number;
  word: number;
  /** As in the source, or else disassembled. */
  text: string;
  place?: SourceLine;
}

export interface ListedProgram {
  /** Absent if it has no source. */
  name?: string;
  instructions: ListedInstruction[];
}

const LAST_ADDRESS = 31;

/** Whether anything has been done with it since reset. */
export function isInUse({ enabled, pc, config, origin }: MachineView): boolean {
  return (
    enabled || pc !== 0 || origin !== 'memory' || config.wrapBottom !== 0 || config.wrapTop !== LAST_ADDRESS
  );
}

/** The addresses that a machine can get to from where it is, and from its wrap. */
function reach({ instructions }: PioView, { pc, config }: MachineView): Set<number> {
  const found = new Set([pc, config.wrapBottom]);
  for (const address of found) {
    const { op, condition, address: target } = decodePio(instructions[address]);
    if (op === PioOp.Jmp) found.add(target);
    if (condition !== JmpCondition.Always && address !== config.wrapTop)
      found.add((address + 1) & LAST_ADDRESS);
  }
  return found;
}

/** Unused memory is left out. Code with no source is read with the side-set of a machine that runs it. */
export function listMemory(block: PioView, map: SourceMap): ListedProgram[] {
  const users = block.machines
    .filter(isInUse)
    .map((machine) => ({ machine, addresses: reach(block, machine) }));
  const programs: ListedProgram[] = [];
  let previous: string | undefined;
  block.instructions.forEach((word, address) => {
    const source = map[address];
    // What no jump leads to is most likely the start of the next program up.
    const above = block.instructions.map((_, step) => (address + step) & LAST_ADDRESS);
    const [user] = above.flatMap((each) => users.filter(({ addresses }) => addresses.has(each)));
    if (!source && word === 0 && !user?.addresses.has(address)) return void (previous = undefined);
    const owner = source ? `${source.offset}` : `SM${user?.machine.sm}`;
    if (owner !== previous) programs.push({ name: source?.program.name, instructions: [] });
    previous = owner;
    programs.at(-1)!.instructions.push({
      address,
      word,
      text: source?.text ?? disassemble(word, user && sideSetOf(user.machine.config)),
      place: source && { file: source.file, line: source.line },
    });
  });
  return programs;
}
