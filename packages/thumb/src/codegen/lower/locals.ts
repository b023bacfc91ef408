/**
 * Places a function's fixed-size variables in its frame. Those that are never alive together share room: inlining
 * gathers the variables of many functions in one, and a core's stack is only 2 kB unless the program asks for more.
 */
import type { Instruction, IrFunction } from '../../ir/model';
import { alignUp } from '../../ir/types';
import type { Builder } from '../words/builder';
import type { Node } from '../words/graph';
import { localAt, roomFor } from './context';

function lifetimeMark({ call, operands }: Instruction): { name: string; starts: boolean } | undefined {
  const marked = operands.at(-1);
  if (call?.callee.kind !== 'global' || !call.callee.name.startsWith('llvm.lifetime.')) return undefined;
  return marked?.kind === 'local'
    ? { name: marked.name, starts: call.callee.name.includes('.start') }
    : undefined;
}

/** For each variable whose life is marked, those that may be alive when it starts. */
function findInterference({ blocks }: IrFunction): Map<string, Set<string>> {
  const interference = new Map<string, Set<string>>();
  const [entry] = blocks.keys();
  const aliveAtStart = new Map([[entry, new Set<string>()]]);
  const pending = new Set([entry]);
  for (const label of pending) {
    pending.delete(label);
    const alive = new Set(aliveAtStart.get(label));
    const instructions = blocks.get(label) ?? [];
    for (const instruction of instructions) {
      const mark = lifetimeMark(instruction);
      if (!mark) continue;
      alive.delete(mark.name);
      if (!mark.starts) continue;
      interference.set(mark.name, new Set([...(interference.get(mark.name) ?? []), ...alive]));
      alive.add(mark.name);
    }
    for (const successor of instructions.at(-1)?.labels ?? []) {
      const known = aliveAtStart.get(successor);
      if (known && [...alive].every((name) => known.has(name))) continue;
      aliveAtStart.set(successor, new Set([...(known ?? []), ...alive]));
      pending.add(successor);
    }
  }
  return interference;
}

/** Returns their addresses, by name. */
export function placeLocals(build: Builder, source: IrFunction): Map<string, Node> {
  const [entry] = source.blocks.values();
  const variables = entry.flatMap(({ opcode, operands: [count], subject, name, align = 1 }) => {
    if (opcode !== 'alloca' || (count && count.kind !== 'number')) return [];
    return [{ name: name!, align, size: roomFor(subject!.size * Number(count?.bits ?? 1), align) }];
  });
  const interference =
    variables.length > 1 && !build.graph.returnsTwice
      ? findInterference(source)
      : new Map<string, Set<string>>();
  const mayShare = (a: string, b: string): boolean =>
    interference.get(a)?.has(b) === false && interference.get(b)?.has(a) === false;

  const addresses = new Map<string, Node>();
  const placed: { name: string; start: number; end: number }[] = [];
  // The smallest go first, where the most accesses can reach them from the stack pointer.
  for (const { name, size, align } of variables.sort((a, b) => a.size - b.size)) {
    const step = align >= 8 ? 8 : 4;
    let start = alignUp(build.graph.localSize, step);
    if (interference.has(name)) {
      start = 0;
      for (const other of placed.sort((a, b) => a.start - b.start)) {
        if (other.start < start + size && other.end > start && !mayShare(name, other.name))
          start = alignUp(other.end, step);
      }
    }
    placed.push({ name, start, end: start + size });
    addresses.set(name, localAt(build, start, size, align));
  }
  return addresses;
}
