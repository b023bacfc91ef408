/**
 * A function's frame, and the code that makes and unmakes it. From the caller's stack pointer down, it has:
 * r0 to r3 if they are pushed; lr and r4 to r7; r8 to r11; locals; spilled values; the arguments of calls.
 */
import { alignUp } from '../../ir/types';
import type { FrameObject, Graph } from '../words/graph';
import { FRAME_POINTER, type Instruction, LR, type MachineFunction, REGISTER_NAMES } from './instruction';
import type { Allocation } from './spill';

const SAVED_LOW = [4, 5, 6, 7];
const SAVED_HIGH = [8, 9, 10, 11];
const MAX_STEP = 508;
const MAX_STEPS = 3;
const PUSHED_ARGUMENTS = 16;
/** Further than this, a branch becomes `bl`, which overwrites lr. */
const BRANCH_REACH = 2000;

function list(registers: number[], ...more: string[]): string {
  return `{${[...registers.map((register) => REGISTER_NAMES[register]), ...more].join(', ')}}`;
}

/** No less than the bytes that an instruction and its literals take. */
function maxBytes({ kind, table, assembly }: Instruction): number {
  if (assembly) return assembly.foreign ? BRANCH_REACH : 12;
  return table ? 4 * table.length + 12 : kind === 'plain' || kind === 'copy' ? 4 : 10;
}

export class Frame {
  private readonly graph: Graph;
  private readonly low: number[];
  private readonly high: number[];
  private readonly savesLink: boolean;
  /** Of the part below the saved registers. */
  private readonly size: number;
  private readonly starts: Record<FrameObject['area'], number>;

  constructor({ graph, code }: MachineFunction, { spillSize }: Allocation) {
    this.graph = graph;
    const instructions = code.flat();
    const written = new Set(instructions.flatMap(({ defs }) => defs));
    const spill = alignUp(graph.outgoingSize, graph.dynamicStack ? 8 : 4);
    const local = graph.localSize > 0 ? alignUp(spill + spillSize, 8) : spill + spillSize;
    let size = alignUp(local + graph.localSize, 4);

    this.high = SAVED_HIGH.filter((register) => written.has(register));
    if (graph.dynamicStack) written.add(FRAME_POINTER);
    // High registers are saved through low ones, and a large frame's size needs one too.
    const helpers = Math.max(this.high.length, size + 4 > MAX_STEP * MAX_STEPS ? 1 : 0);
    const saved = (): number[] => SAVED_LOW.filter((register) => written.has(register));
    for (const register of SAVED_LOW) if (saved().length < helpers) written.add(register);
    const jumps =
      code.length > 1 && instructions.reduce((sum, each) => sum + maxBytes(each), 0) >= BRANCH_REACH;
    this.savesLink = written.has(LR) || saved().length > 0 || graph.readsReturnAddress || jumps;

    const pushed = (): number => 4 * (saved().length + this.high.length + Number(this.savesLink));
    if ((written.has(LR) || graph.localSize > 0 || graph.dynamicStack) && (size + pushed()) % 8 !== 0) {
      const spare = SAVED_LOW.find((register) => !written.has(register));
      if (size === 0 && spare !== undefined) written.add(spare);
      else size += 4;
    }
    this.low = saved();
    this.size = size;
    const top = size + pushed();
    const incoming = top + (graph.pushesArguments ? PUSHED_ARGUMENTS : 0);
    this.starts = { outgoing: 0, spill, local, returnAddress: top - 4, incoming };
  }

  /** The register that an object is reached from, and its distance. */
  locate(object: FrameObject): { base: 'sp' | 'r7'; offset: number } {
    const base = this.graph.dynamicStack && object.area !== 'outgoing' ? 'r7' : 'sp';
    return { base, offset: this.starts[object.area] + object.offset };
  }

  prologue(): string[] {
    const { graph, low, high } = this;
    const lines = graph.pushesArguments ? ['push {r0, r1, r2, r3}'] : [];
    if (this.savesLink) lines.push(`push ${list(low, 'lr')}`);
    lines.push(...high.map((register, index) => `mov r${low[index]}, r${register}`));
    if (high.length > 0) lines.push(`push ${list(low.slice(0, high.length))}`);
    lines.push(...this.moveStack('sub'));
    if (graph.dynamicStack) lines.push('mov r7, sp');
    return lines;
  }

  epilogue(resultWords: number): string[] {
    const { graph, low, high } = this;
    const lines = graph.dynamicStack ? ['mov sp, r7'] : [];
    lines.push(...this.moveStack('add'));
    if (high.length > 0) lines.push(`pop ${list(low.slice(0, high.length))}`);
    lines.push(...high.map((register, index) => `mov r${register}, r${low[index]}`));
    if (!graph.pushesArguments) return [...lines, this.savesLink ? `pop ${list(low, 'pc')}` : 'bx lr'];

    const dropArguments = `add sp, #${PUSHED_ARGUMENTS}`;
    if (!this.savesLink) return [...lines, dropArguments, 'bx lr'];
    if (low.length > 0) lines.push(`pop ${list(low)}`);
    if (resultWords < 4) return [...lines, 'pop {r3}', dropArguments, 'bx r3'];
    return [...lines, 'mov r12, r3', 'pop {r3}', 'mov lr, r3', 'mov r3, r12', dropArguments, 'bx lr'];
  }

  private moveStack(mnemonic: 'add' | 'sub'): string[] {
    const { size, low } = this;
    if (size > MAX_STEP * MAX_STEPS) {
      return [`ldr r${low[0]}, =${mnemonic === 'add' ? size : -size}`, `add sp, r${low[0]}`];
    }
    const lines = [];
    for (let left = size; left > 0; left -= MAX_STEP)
      lines.push(`${mnemonic} sp, #${Math.min(left, MAX_STEP)}`);
    return lines;
  }
}
