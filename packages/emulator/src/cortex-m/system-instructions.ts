/** The instructions that the interpreter's loop leaves alone: hints, special registers, and those that trap. */
import { hex } from '@pico-playground/base';
import {
  DECODE,
  decodeThumb,
  encodeThumb,
  Hint,
  Op,
  SpecialRegister,
  targetOf,
  type ThumbInstruction,
} from '@pico-playground/isa';
import type { Core } from './core';
import {
  CONTROL,
  CONTROL_NPRIV,
  CONTROL_SPSEL,
  EVENT,
  IPSR,
  isPrivileged,
  LR,
  Mode,
  PC,
  PRIMASK,
  readFlags,
  selectStack,
  SP,
  stackPointerCell,
  writeFlags,
} from './state';

const PSR_WITH_IPSR = 1;
const PSR_WITHOUT_APSR = 4;

export const [NOP] = encodeThumb(Op.Hint, { immediate: Hint.nop });

/** Whether it touches nothing but the core's registers, and cannot fault. */
export function isSelfContained({ op, d, n, immediate }: ThumbInstruction): boolean {
  switch (op) {
    case Op.Hint:
      return immediate === Hint.nop;
    case Op.Msr:
    case Op.Mrs:
      return immediate === SpecialRegister.primask && (op === Op.Msr ? n : d) < SP;
    default:
      return op === Op.Cps || op === Op.Bl || isBarrier(op);
  }
}

function isBarrier(op: Op): boolean {
  return op === Op.Dsb || op === Op.Dmb || op === Op.Isb;
}

/** Runs the instruction at the PC, and returns its cycles. */
export function executeSystemInstruction(core: Core, opcode: number): number {
  if (DECODE[opcode] === Op.Wide) return wide(core, opcode);
  const { r } = core;
  const { op, immediate } = decodeThumb(opcode);
  switch (op) {
    case Op.Cps:
      if (isPrivileged(r)) setPrimask(core, immediate);
      r[PC] += 2;
      return 1;
    case Op.Hint:
      r[PC] += 2;
      return hint(core, immediate);
    case Op.Svc:
      r[PC] += 2;
      core.supervisorCall();
      return 1;
    case Op.Bkpt:
      core.fault('a breakpoint instruction, with no debugger attached', true);
      return 1;
    case Op.Udf:
      if (core.port.memory.layout.rom.contains(r[PC])) return core.callRom(immediate);
  }
  core.fault(`the undefined instruction ${hex(opcode, 4)}`);
  return 1;
}

function hint(core: Core, which: number): number {
  switch (which) {
    case Hint.wfe:
      if (core.r[EVENT]) core.r[EVENT] = 0;
      else core.setMode(Mode.WFE);
      return 2;
    case Hint.wfi:
      core.setMode(Mode.WFI);
      return 2;
    case Hint.sev:
      core.wiring.sendEvent();
  }
  return 1;
}

function wide(core: Core, first: number): number {
  const { r, port } = core;
  const pc = r[PC];
  if (!port.mapCode(pc + 2)) return 1;
  const second = port.memory.halves[(pc + 2 + port.codeOffset) >> 1];
  const instruction = decodeThumb(first, second);
  const { op, d, n, immediate } = instruction;
  if (op === Op.Bl) {
    r[LR] = pc + 5;
    r[PC] = targetOf(instruction, pc)!;
    return 3;
  }
  if (op === Op.Msr && n !== PC) {
    writeSpecial(core, immediate, r[n]);
  } else if (op === Op.Mrs && d !== PC) {
    r[d] = readSpecial(r, immediate) & (d === SP ? ~3 : -1);
  } else if (!isBarrier(op)) {
    core.fault(`the undefined instruction ${hex((first << 16) | second)}`);
    return 1;
  }
  r[PC] = pc + 4;
  return 3;
}

function readSpecial(r: Int32Array, special: number): number {
  if (special <= SpecialRegister.iepsr) {
    return (special & PSR_WITH_IPSR ? r[IPSR] : 0) | (special & PSR_WITHOUT_APSR ? 0 : readFlags(r));
  }
  if (special === SpecialRegister.control) return r[CONTROL];
  if (!isPrivileged(r)) return 0;
  if (special === SpecialRegister.msp || special === SpecialRegister.psp)
    return r[stackPointerCell(r, special === SpecialRegister.psp)];
  return special === SpecialRegister.primask ? r[PRIMASK] : 0;
}

function writeSpecial(core: Core, special: number, value: number): void {
  const { r } = core;
  if (special < PSR_WITHOUT_APSR) writeFlags(r, value);
  if (!isPrivileged(r)) return;
  if (special === SpecialRegister.msp || special === SpecialRegister.psp) {
    if (special === SpecialRegister.msp) core.startStack(value & ~3);
    r[stackPointerCell(r, special === SpecialRegister.psp)] = value & ~3;
  } else if (special === SpecialRegister.primask) {
    setPrimask(core, value);
  } else if (special === SpecialRegister.control) {
    if (r[IPSR] === 0) selectStack(r, (value & CONTROL_SPSEL) !== 0);
    r[CONTROL] = (r[CONTROL] & CONTROL_SPSEL) | (value & CONTROL_NPRIV);
    core.port.permissionsChanged();
  }
}

function setPrimask(core: Core, value: number): void {
  core.r[PRIMASK] = value & 1;
  core.attention = true;
}
