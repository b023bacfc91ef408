// Every ARMv6-M instruction, in each way that GNU as lets it be written. Of the rows of a mnemonic, the first that
// fits is used.
//
// The encodings are those of `@pico-playground/isa`, whose table explains the notation. These operands are added:
//   Rd, Rd       a register that is written twice
//   #-i          a negative immediate, stored without its sign
//   {t}          a list of one low register
//   {l+base}     a list that has the first operand in it, and {l-base} one that has not
//   @i  =i       a label of a word ahead, and a value in a literal pool
import { BarrierOption, CONDITIONS, encodingOf, Hint, Op, SpecialRegister } from '@pico-playground/isa';

export type Row = [mnemonics: string, operands: string, encoding: string];

/** By code, with their other spellings. */
export const CONDITION_NAMES = CONDITIONS.map((name) => name.replace('cs', 'cs hs').replace('cc', 'cc lo'));

/** `fields` gives a field a fixed value, or the letter of the operand that fills it. */
function row(mnemonics: string, operands: string, op: Op, fields: Record<string, number | string> = {}): Row {
  const bits = [...encodingOf(op).pattern];
  const filled = bits.map((letter, at) => {
    const value = fields[letter] ?? letter;
    if (typeof value === 'string') return value;
    const lowerBits = bits.slice(at + 1).filter((other) => other === letter).length;
    return (value >> lowerBits) & 1;
  });
  return [mnemonics, operands, filled.join('')];
}

/** As the instruction set writes it, or under the given names. */
function plain(op: Op, mnemonics = encodingOf(op).mnemonic): Row {
  return row(mnemonics, encodingOf(op).operands, op);
}

/** These leave their result in their first source. */
function inPlace(op: Op, commutes?: 'commutes'): Row[] {
  const forms = ['Rd, Rm', 'Rd, Rd, Rm', ...(commutes ? ['Rd, Rm, Rd'] : [])];
  return forms.map((operands) => row(encodingOf(op).mnemonic, operands, op));
}

const ADDS = { immediate8: Op.AddsImmediate8, immediate3: Op.AddsImmediate3, register: Op.AddsRegister };
const SUBS = { immediate8: Op.SubsImmediate8, immediate3: Op.SubsImmediate3, register: Op.SubsRegister };

function addOrSubtract(mnemonic: string, ops: typeof ADDS, opposite: typeof ADDS): Row[] {
  return [
    row(mnemonic, 'Rd, #i', ops.immediate8),
    row(mnemonic, 'Rd, Rd, #i', ops.immediate8),
    row(mnemonic, 'Rd, Rn, #i', ops.immediate3),
    row(mnemonic, 'Rd, #-i', opposite.immediate8),
    row(mnemonic, 'Rd, Rd, #-i', opposite.immediate8),
    row(mnemonic, 'Rd, Rn, #-i', opposite.immediate3),
    row(mnemonic, 'Rd, Rn, Rm', ops.register),
    row(mnemonic, 'Rd, Rm', ops.register, { n: 'd' }),
  ];
}

function adjustStack(mnemonic: string, op: Op, opposite: Op): Row[] {
  return ['sp', 'sp, sp'].flatMap((registers) => [
    row(mnemonic, `${registers}, #i*4`, op),
    row(mnemonic, `${registers}, #-i*4`, opposite),
  ]);
}

function shift(name: string, amount: string, byImmediate: Op, byRegister: Op): Row[] {
  return [
    plain(byImmediate),
    row(`${name}s`, `Rd, ${amount}`, byImmediate, { m: 'd' }),
    row(`${name}s`, 'Rd, Rm, #0', Op.MovsRegister),
    row(`${name}s`, 'Rd, #0', Op.MovsRegister, { m: 'd' }),
    ...inPlace(byRegister),
    row('movs', `Rd, Rm, ${name} ${amount}`, byImmediate),
    row('movs', `Rd, Rd, ${name} Rm`, byRegister),
  ];
}

/** An offset of 0 may be left out. */
function withOffset(op: Op): Row[] {
  const { mnemonic, operands } = encodingOf(op);
  return [plain(op), row(mnemonic, operands.replace(/, #.*]/, ']'), op, { i: 0 })];
}

function barrier(op: Op, options: Record<string, number>): Row[] {
  const { mnemonic } = encodingOf(op);
  return [
    row(mnemonic, '', op, { i: BarrierOption.sy }),
    ...Object.entries(options).map(([option, i]) => row(mnemonic, option, op, { i })),
    plain(op),
  ];
}

export const UNIFIED: Row[] = [
  plain(Op.MovsImmediate),
  plain(Op.MovsRegister),
  plain(Op.MovHigh, 'mov cpy'),

  ...addOrSubtract('adds', ADDS, SUBS),
  ...addOrSubtract('subs', SUBS, ADDS),
  ...inPlace(Op.AddHigh, 'commutes'),
  plain(Op.AddFromSp),
  plain(Op.Adr),
  ...adjustStack('add', Op.AddToSp, Op.SubFromSp),
  ...adjustStack('sub', Op.SubFromSp, Op.AddToSp),
  row('adr', 'Rd, @i', Op.Adr),
  ...inPlace(Op.Adcs, 'commutes'),
  ...inPlace(Op.Sbcs),
  ...inPlace(Op.Muls, 'commutes'),
  plain(Op.Rsbs),
  row('rsbs', 'Rd, #0', Op.Rsbs, { n: 'd' }),
  row('negs', 'Rd, Rn', Op.Rsbs),

  ...[Op.CmpImmediate, Op.CmpRegister, Op.CmpHigh, Op.Cmn, Op.Tst].map((op) => plain(op)),

  ...inPlace(Op.Ands, 'commutes'),
  ...inPlace(Op.Eors, 'commutes'),
  ...inPlace(Op.Orrs, 'commutes'),
  ...inPlace(Op.Bics),
  plain(Op.Mvns),
  ...shift('lsl', '#i', Op.LslsImmediate, Op.LslsRegister),
  ...shift('lsr', '#s', Op.LsrsImmediate, Op.LsrsRegister),
  ...shift('asr', '#s', Op.AsrsImmediate, Op.AsrsRegister),
  ...inPlace(Op.Rors),
  row('movs', 'Rd, Rd, ror Rm', Op.Rors),

  ...[Op.Sxth, Op.Sxtb, Op.Uxth, Op.Uxtb, Op.Rev, Op.Rev16, Op.Revsh].map((op) => plain(op)),

  ...[
    [Op.StrImmediate, Op.StrRegister],
    [Op.StrhImmediate, Op.StrhRegister],
    [Op.StrbImmediate, Op.StrbRegister],
    [Op.LdrImmediate, Op.LdrRegister],
    [Op.LdrhImmediate, Op.LdrhRegister],
    [Op.LdrbImmediate, Op.LdrbRegister],
  ].flatMap(([immediate, register]) => [...withOffset(immediate), plain(register)]),
  plain(Op.LdrsbRegister, 'ldrsb ldsb'),
  plain(Op.LdrshRegister, 'ldrsh ldsh'),
  ...[Op.StrSp, Op.LdrSp, Op.LdrLiteral].flatMap(withOffset),
  row('ldr', 'Rt, @i', Op.LdrLiteral),
  row('ldr', 'Rt, =i', Op.LdrLiteral),

  plain(Op.Push),
  plain(Op.Pop),
  plain(Op.Stm, 'stm stmia stmea'),
  // The base is written back unless it is loaded.
  row('ldm ldmia ldmfd', 'Rn!, {l-base}', Op.Ldm),
  row('ldm ldmia ldmfd', 'Rn, {l+base}', Op.Ldm),
  row('ldm ldmia ldmfd', 'sp!, {l+pc}', Op.Pop),
  row('stmdb stmfd', 'sp!, {l+lr}', Op.Push),
  // With one register and no write-back, these are str and ldr.
  row('stm stmia stmea', 'Rn, {t}', Op.StrImmediate, { i: 0 }),
  row('stm stmia stmea', 'sp, {t}', Op.StrSp, { i: 0 }),
  row('ldm ldmia ldmfd', 'Rn, {t}', Op.LdrImmediate, { i: 0 }),
  row('ldm ldmia ldmfd', 'sp, {t}', Op.LdrSp, { i: 0 }),

  plain(Op.B, 'b bal'),
  ...CONDITION_NAMES.map((names, c) => row(names.replace(/\w+/g, 'b$&'), '<i>', Op.BConditional, { c })),
  plain(Op.Bl),
  plain(Op.Bx),
  plain(Op.Blx),

  plain(Op.Svc, 'svc swi'),
  plain(Op.Bkpt),
  row('bkpt', '', Op.Bkpt, { i: 0 }),
  plain(Op.Udf),
  row('udf', '', Op.Udf, { i: 0 }),
  plain(Op.UdfWide),
  row('cpsie', 'i', Op.Cps, { i: 0 }),
  row('cpsid', 'i', Op.Cps, { i: 1 }),
  plain(Op.Mrs),
  plain(Op.Msr),
  ...barrier(Op.Dsb, BarrierOption),
  ...barrier(Op.Dmb, BarrierOption),
  ...barrier(Op.Isb, { sy: BarrierOption.sy }),
  // GNU as writes nop as mov r8, r8 for this processor.
  row('nop', '', Op.MovHigh, { d: 8, m: 8 }),
  ...(['yield', 'wfe', 'wfi', 'sev'] as const).map((name) => row(name, '', Op.Hint, { i: Hint[name] })),
];

/**
 * Divided syntax leaves out the `s` of the instructions that set the flags, so there `add` is tried as `adds`
 * first. These rows come before both.
 */
export const DIVIDED: Row[] = [
  // A move between low registers is adds rd, rm, #0.
  row('mov movs', 'Rd, Rm', Op.AddsImmediate3, { i: 0, n: 'm' }),
  // The '!' makes no difference.
  row('stm stmia stmea', 'Rn, {l}', Op.Stm),
  row('ldm ldmia ldmfd', 'Rn, {l}', Op.Ldm),
  row('ldm ldmia ldmfd', 'Rn!, {l}', Op.Ldm),
];

export const SPECIAL_REGISTERS = new Map<string, number>([
  ...Object.entries(SpecialRegister),
  ...(['apsr', 'iapsr', 'eapsr', 'xpsr'] as const).map(
    (name) => [`${name}_nzcvq`, SpecialRegister[name]] as const,
  ),
  ['psr', SpecialRegister.xpsr],
]);
