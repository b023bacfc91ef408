/** Finds the code to translate together: the basic blocks that can be reached from a hot address. */
import { decodeThumb, Op, targetOf, type ThumbInstruction } from '@pico-playground/isa';
import { PC } from '../../cortex-m/state';

export interface Instruction extends ThumbInstruction {
  pc: number;
  /** The address of a peripheral that it has been seen to reach. */
  io: number | undefined;
}

export interface CodeSource {
  /** The halfword at an address; -1 where code is not translated. */
  fetch(pc: number): number;
  /** Whether the code that a branch leads to is worth taking in. */
  wanted(pc: number): boolean;
  ioAddress(pc: number): number | undefined;
  canTranslate(instruction: Instruction): boolean;
}

export function addressAfter({ pc, size }: Instruction): number {
  return pc + size;
}

/** Where a direct branch goes. */
export function branchTarget(instruction: Instruction): number | undefined {
  const { pc, op } = instruction;
  return op === Op.B || op === Op.BConditional || op === Op.Bl ? targetOf(instruction, pc) : undefined;
}

/** Whether it always branches. */
function leaves({ op, d, registers }: Instruction): boolean {
  if (op === Op.AddHigh || op === Op.MovHigh) return d === PC;
  if (op === Op.Pop) return (registers & (1 << PC)) !== 0;
  return op === Op.Bx || op === Op.Blx || op === Op.B || op === Op.Bl;
}

/** A block ends at a branch, or at an instruction whose cycles are not known in advance. */
function endsBlock(instruction: Instruction): boolean {
  const { op, io } = instruction;
  return op === Op.BConditional || op === Op.Udf || io !== undefined || leaves(instruction);
}

/** Blocks in address order. */
export function findRegion(root: number, source: CodeSource, maxInstructions: number): Instruction[][] {
  const instructions = new Map<number, Instruction>();
  const leaders = new Set([root]);
  for (const leader of leaders) {
    for (let pc = leader; instructions.size < maxInstructions;) {
      if (instructions.has(pc)) {
        leaders.add(pc);
        break;
      }
      const opcode = source.fetch(pc);
      const second = source.fetch(pc + 2);
      if (opcode < 0 || second < 0) break;
      const instruction: Instruction = { ...decodeThumb(opcode, second), pc, io: source.ioAddress(pc) };
      const { op } = instruction;
      pc = addressAfter(instruction);
      if (!source.canTranslate(instruction)) {
        if (source.wanted(pc)) leaders.add(pc);
        break;
      }
      instructions.set(instruction.pc, instruction);
      const target = branchTarget(instruction);
      if (target !== undefined && source.wanted(target)) leaders.add(target);
      if (leaves(instruction)) {
        if ((op === Op.Blx || op === Op.Bl) && source.wanted(pc)) leaders.add(pc);
        break;
      }
      if (endsBlock(instruction)) {
        if (op !== Op.BConditional || source.wanted(pc)) leaders.add(pc);
        break;
      }
    }
  }

  const starts = [...leaders].filter((pc) => instructions.has(pc)).sort((a, b) => a - b);
  return starts.map((start) => {
    const block: Instruction[] = [];
    for (let next = instructions.get(start); next; next = instructions.get(addressAfter(next))) {
      block.push(next);
      if (endsBlock(next) || leaders.has(addressAfter(next))) break;
    }
    return block;
  });
}
