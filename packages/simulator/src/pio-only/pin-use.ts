import { disassemble, type PioProgram } from '@pico-playground/pioasm';

/** How many pins a program writes through each mapping; 0 for a mapping that it does not use. */
interface PinUse {
  set: number;
  out: number;
  sideSet: number;
}

/** From its `.set` and `.out` directives, or else from the widest values that it writes. */
export function pinUse(program: PioProgram): PinUse {
  let set = 0;
  let out = 0;
  for (const word of program.words) {
    const [, mnemonic, operand] = /^(set|out|mov)\s+(?:pins|pindirs),\s*(\S+)/.exec(disassemble(word)) ?? [];
    if (mnemonic === 'set') set = Math.max(set, Number(operand).toString(2).length);
    else if (mnemonic) out = Math.max(out, mnemonic === 'out' ? Number(operand) : 1);
  }
  return {
    set: set && (program.setCount ?? set),
    out: out && (program.out?.pinCount ?? out),
    sideSet: program.sideSet?.pinCount ?? 0,
  };
}
