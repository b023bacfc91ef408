/** Instructions back to text. It is written as GNU objdump writes it, with sp, lr and pc. */
import { hex } from '@pico-playground/base';
import {
  BarrierOption,
  CONDITIONS,
  decodeThumb,
  encodingOf,
  Hint,
  Op,
  SpecialRegister,
  targetOf,
  type ThumbInstruction,
} from '@pico-playground/isa';

export interface Disassembled {
  /** In bytes: 2 or 4. */
  size: number;
  mnemonic: string;
  operands: string;
  /** Where a branch goes, or the word that is loaded or whose address is taken. */
  target?: number;
}

export const REGISTER_NAMES = [...Array.from({ length: 13 }, (_, number) => `r${number}`), 'sp', 'lr', 'pc'];
const OPERAND = /[RNG][dnmt]|#[is](\*\d)?|\{l[^}]*\}|<i>|%s/g;

type Spelling = [mnemonic: string, operands: string];

/** `second` is the halfword after `first`. Undefined if ARMv6-M has no such instruction. */
export function disassemble(address: number, first: number, second: number): Disassembled | undefined {
  const instruction = decodeThumb(first, second);
  const { op, size, immediate, registers } = instruction;
  if (op === Op.Undefined) return undefined;
  // The processor runs it whatever these bits are, but no text would assemble to it.
  const { fixed, ignored } = encodingOf(op);
  if (((size === 4 ? (first << 16) | second : first) ^ fixed) & ignored) return undefined;
  const spelling = spell(instruction);
  if (!spelling) return undefined;

  const reached = targetOf(instruction, address);
  const target = reached === undefined ? undefined : reached >>> 0;
  const operands = spelling[1].replace(OPERAND, (operand) => {
    if (operand[0] === '#') return `#${immediate}`;
    if (operand[0] === '%') return nameOf(SpecialRegister, immediate) ?? `${immediate}`;
    if (operand[0] === '{')
      return `{${REGISTER_NAMES.filter((_, number) => (registers >> number) & 1).join(', ')}}`;
    if (operand[0] === '<') return hex(target!);
    return REGISTER_NAMES[instruction[operand[1] as 'd' | 'n' | 'm' | 't']];
  });
  return { size, mnemonic: spelling[0], operands, target };
}

/** The table's spelling, but for the instructions whose operands change it. */
function spell({ op, d, n, m, immediate, registers, condition }: ThumbInstruction): Spelling | undefined {
  const { mnemonic, operands } = encodingOf(op);
  switch (op) {
    case Op.BConditional:
      return [`b${CONDITIONS[condition]}`, operands];
    case Op.Cps:
      return [immediate ? 'cpsid' : 'cpsie', operands];
    case Op.Hint: {
      const name = nameOf(Hint, immediate);
      return name === undefined ? undefined : [name, ''];
    }
    case Op.MovHigh:
      return d === 8 && m === 8 ? ['nop', ''] : [mnemonic, operands];
    // A base that is loaded is not written back.
    case Op.Ldm:
      return [mnemonic, (registers >> n) & 1 ? operands.replace('!', '') : operands];
    case Op.Dsb:
    case Op.Dmb:
      return [mnemonic, nameOf(BarrierOption, immediate) ?? operands];
    case Op.Isb:
      return [mnemonic, immediate === BarrierOption.sy ? 'sy' : operands];
    default:
      return [mnemonic, operands];
  }
}

function nameOf(names: Record<string, number>, value: number): string | undefined {
  return Object.keys(names).find((name) => names[name] === value);
}
