import { delayOf } from '@pico-playground/isa';
import type { MachineView, PioView } from '@pico-playground/rp2040';
import { explain, type Explanation } from './explain';
import { isInUse, type ListedProgram, listMemory } from './listing';
import { type PinGroup, pinGroups } from './pin-groups';
import { mapSources } from '../source/pio/source-map';
import type { SourceLine, SourceProgram } from '../source/pio/source-program';

export interface InspectedMachine extends MachineView {
  pio: number;
  isInUse: boolean;
  /** The name of the program that it is in, if that has a source. */
  program?: string;
  /** The line that its next cycle belongs to. */
  place?: SourceLine;
  explanation: Explanation;
  pinGroups: PinGroup[];
  /** What its program takes if each instruction runs once, as a measure of how much to show of the past. */
  programCycles: number;
}

export interface InspectedBlock extends PioView {
  machines: InspectedMachine[];
  programs: ListedProgram[];
}

/** All that the inspector shows of a block, as plain data. */
export function inspectBlock(
  block: PioView,
  sources: readonly SourceProgram[],
  padLevels: number,
): InspectedBlock {
  const map = mapSources(sources, { ...block, number: block.pio });
  const programs = listMemory(block, map);
  const machines = block.machines.map((machine): InspectedMachine => {
    const explanation = explain(block, machine, map, padLevels);
    const isUsed = isInUse(machine);
    const source = isUsed ? map[explanation.address ?? -1] : undefined;
    const own = programs.find(
      ({ instructions }) => isUsed && instructions.some(({ address }) => address === machine.pc),
    );
    const words = own?.instructions.map(({ word }) => word) ?? [];
    return {
      ...machine,
      pio: block.pio,
      isInUse: isUsed,
      program: own?.name,
      place: source && { file: source.file, line: source.line },
      explanation,
      programCycles: words.reduce((sum, word) => sum + 1 + delayOf(word, machine.config), 0),
      pinGroups: isUsed ? pinGroups(machine.config, [...words, machine.instruction]) : [],
    };
  });
  return { ...block, machines, programs };
}
