/** Where the user's lines begin in optimised code, and so where a breakpoint on one belongs. */
import type { SourceFrame } from '@pico-playground/firmware';
import { Op } from '@pico-playground/isa';
import type { SourceLine } from '../debug/types';
import type { ProgramMap } from '../source/firmware/program-map';

export interface Binding extends SourceLine {
  /** The line that it stops at, which may be a later one. Absent if there is none. */
  boundLine?: number;
  addresses: number[];
}

/** Besides the 32-bit instructions, which are calls, barriers and moves of special registers. */
const EFFECTS = [Op.StrImmediate, Op.StrRegister, Op.StrbImmediate, Op.StrhImmediate, Op.Blx];

const found = new WeakMap<ProgramMap, Map<number, number>>();

export function sameLine(a: SourceFrame, b: SourceFrame | undefined): boolean {
  return a.scope === b?.scope && a.line === b.line && a.file === b.file;
}

/** The stops at which a line can begin, each with the index of the outermost of its frames that does. */
export function lineStarts(map: ProgramMap): Map<number, number> {
  if (found.has(map)) return found.get(map)!;
  const starts = new Map<number, number>();
  const follow = (before: SourceFrame[], addresses: number[]): void => {
    for (const address of nextStops(map, addresses)) {
      const depth = map.stops.get(address)!.findIndex((frame, index) => !sameLine(frame, before[index]));
      if (depth >= 0) starts.set(address, Math.min(depth, starts.get(address) ?? depth));
    }
  };
  const functions = new Set<number>();
  for (const [address, frames] of map.stops) {
    const step = map.flowAt(address)?.get(address);
    if (step) follow(frames, step.next);
    else starts.set(address, 0);
    functions.add(map.symbolAt(address)?.address ?? address);
  }
  follow([], [...functions]);
  found.set(map, starts);
  return starts;
}

/** The first stops on every way on from some addresses, within their functions. */
export function nextStops(map: ProgramMap, from: number[], passes?: (stop: number) => boolean): number[] {
  const reached = new Set(from);
  const isEnd = (address: number): boolean => map.stops.has(address) && !passes?.(address);
  for (const address of reached)
    if (!isEnd(address)) for (const next of map.flowAt(address)?.get(address)?.next ?? []) reached.add(next);
  return [...reached].filter(isEnd);
}

/** A line without code hands its breakpoint on to the next in its function that has some. */
export function bind(map: ProgramMap, { file, line }: SourceLine): Binding {
  const byLine = new Map<number, Set<number>>();
  const add = (at: number, address: number): void =>
    void byLine.set(at, (byLine.get(at) ?? new Set()).add(address));
  for (const [address, depth] of lineStarts(map)) {
    for (const frame of map.stops.get(address)!.slice(depth))
      if (frame.file === file) for (const each of pastWaitLoop(map, address)) add(frame.line, each);
  }
  // A statement with no instruction of its own shares its address with the next.
  for (const row of map.executable.debugInfo.rows) {
    const isEmpty = row.isStatement && row.address === row.end;
    if (isEmpty && map.ownName(row.file) === file && !byLine.has(row.line)) add(row.line, row.address);
  }
  const text = (at: number): string | undefined => map.sourceLine(file, at);
  let opening = line;
  while (opening > 0 && !/^(\S.*)?\{\s*(\/\/.*)?$|^\}/.test(text(opening) ?? '}')) opening--;
  const isInFunction = opening > 0 && !text(opening)?.startsWith('}');
  for (
    let at = line;
    at === line || (isInFunction && text(at) !== undefined && !text(at - 1)!.startsWith('}'));
    at++
  )
    if (byLine.has(at)) return { file, line, boundLine: at, addresses: [...byLine.get(at)!] };
  return { file, line, addresses: [] };
}

/** A line that opens with the SDK's wait for a FIFO would stop on every turn of that loop, so it stops after it. */
function pastWaitLoop(map: ProgramMap, start: number): number[] {
  const flow = map.flowAt(start);
  const isWaiting = (pc: number): boolean => {
    const step = flow?.get(pc);
    const isLibrarys = !map.ownName(map.executable.debugInfo.rowAt(pc)?.file ?? '');
    return !!step && isLibrarys && !EFFECTS.includes(step.op) && step.size === 2;
  };
  const reached = new Set([start]);
  let loops = false;
  for (const pc of reached) {
    for (const next of isWaiting(pc) ? flow!.get(pc)!.next : []) {
      loops ||= next === start;
      reached.add(next);
    }
  }
  return loops ? [...reached].filter((pc) => !isWaiting(pc)) : [start];
}
