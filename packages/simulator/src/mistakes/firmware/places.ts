/** From addresses to the user's lines. */
import type { Rp2040 } from '@pico-playground/rp2040';
import { callStack } from '../../source/firmware/call-stack';
import type { ProgramMap } from '../../source/firmware/program-map';
import type { Notice } from '../../core/frame';

/** An address within each instruction that has led to where a core is, innermost first. */
export function callAddresses(chip: Rp2040, map: ProgramMap, registers: ArrayLike<number>): number[] {
  return callStack(chip, map, registers).map(({ pc, resume }) => (pc === resume ? pc : resume - 1));
}

/** The innermost line that is the user's own. */
export function placeOfCalls(map: ProgramMap, calls: readonly number[]): Notice['place'] {
  for (const address of calls) {
    const frame = map.ownFrames(address).at(-1);
    if (!frame) continue;
    const { file, line } = frame;
    return { file, line, column: Math.max(0, map.sourceLine(file, line)?.search(/\S/) ?? 0) + 1 };
  }
  return undefined;
}
