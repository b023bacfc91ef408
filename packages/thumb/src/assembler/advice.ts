// What to say about a mnemonic that is not in the table: most are copied from programs for larger ARM cores.

import { CONDITION_NAMES, UNIFIED } from './table';

const MISSING: [mnemonics: RegExp, advice: string][] = [
  [/^cbn?z$/, "Use 'cmp rn, #0' and 'beq' or 'bne'."],
  [/^it[te]{0,3}$/, 'Branch round the instructions instead.'],
  [/^mov[wt]$/, "Use 'ldr rd, =value'."],
  [/^(add|sub)w$/, "Load the number with 'ldr rn, =value' and use that register."],
  [/^[su]div$/, 'Call __aeabi_idiv or __aeabi_uidiv, which use the hardware divider.'],
  [/^(ml[as]s?|[su]m(ull|lal)s?)$/, "Use 'muls' and 'adds', or call __aeabi_lmul for 64 bits."],
  [/^(ldr|str)d$/, "Use two 'ldr' or 'str', or 'ldm' or 'stm'."],
  [/^((ldr|str)ex[bh]?|clrex)$/, 'Use a hardware spin lock, or disable interrupts.'],
  [/^([su]bfx|bf[ic]|[su]sat|[su]xta[bh]|rrxs?|orns?|teq)$/, 'Use shifts and logical instructions.'],
  [/^(clz|rbit)$/, 'Use the routines of pico_bit_ops, such as __clzsi2 and __rev.'],
  [/^tb[bh]$/, "Load the address from a table and use 'bx'."],
  [/^(ldm(db|ea|ib|da)|stm(ib|da))$/, "Adjust the base register and use 'ldmia' or 'stmia'."],
  [
    /^v(ldr|str|mov|add|sub|mul|div|cmp|cvt|sqrt|push|pop|mrs|msr|neg|abs)\b/,
    'It has no floating-point unit.',
  ],
];

const KNOWN = new Set(UNIFIED.flatMap(([names]) => names.split(' ')));
const CONDITIONAL = new RegExp(`^(.{2,5})(${CONDITION_NAMES.join('|').replaceAll(' ', '|')})$`);

export function adviceForUnknown(name: string): string {
  const missing = MISSING.find(([pattern]) => pattern.test(name));
  if (missing) return `'${name}' is a Thumb-2 instruction, which the Cortex-M0+ does not have. ${missing[1]}`;
  const base = CONDITIONAL.exec(name)?.[1];
  if (base && (KNOWN.has(base) || KNOWN.has(`${base}s`))) {
    return `'${name}' needs Thumb-2: on the Cortex-M0+ only 'b' takes a condition. Branch round '${base}' instead.`;
  }
  return `'${name}' is neither a Cortex-M0+ instruction nor a macro. If it is a label, put ':' after it.`;
}
