/** The instructions that the interpreter's loop leaves alone: hints, special registers, and those that trap. */
import { hex } from '../core/bits';
import { ROM_SIZE } from '../core/memory';
import type { Core } from './core';
import { branchWithLinkTarget, DECODE, isBranchWithLink, Op } from './instructions';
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

const Hint = { WFE: 2, WFI: 3, SEV: 4 } as const;
const Special = { LAST_PSR: 7, MSP: 8, PSP: 9, PRIMASK: 16, CONTROL: 20 } as const;
const PSR_WITH_IPSR = 1;
const PSR_WITHOUT_APSR = 4;

export const NOP = 0xbf00;

export function isBarrier(first: number, second: number): boolean {
  const kind = (second >> 4) & 15;
  return (first & 0xfff0) === 0xf3b0 && (second & 0xd000) === 0x8000 && kind >= 4 && kind <= 6;
}

/** The register, up to r12, that an MSR or MRS moves to or from PRIMASK; otherwise -1. */
export function primaskRegister(first: number, second: number): number {
  const register = first === 0xf3ef ? (second >> 8) & 15 : first - 0xf380;
  return (second & 0xf0ff) === (0x8000 | Special.PRIMASK) && register >= 0 && register < SP ? register : -1;
}

/** Whether it touches nothing but the core's registers, and cannot fault. */
export function isSelfContained(first: number, second: number): boolean {
  if (DECODE[first] !== Op.Wide) return first === NOP || DECODE[first] === Op.Cps;
  return isBranchWithLink(second) || isBarrier(first, second) || primaskRegister(first, second) >= 0;
}

/** Runs the instruction at the PC, and returns its cycles. */
export function executeSystemInstruction(core: Core, opcode: number): number {
  const { r } = core;
  switch (DECODE[opcode]) {
    case Op.Cps:
      if (isPrivileged(r)) setPrimask(core, opcode >> 4);
      r[PC] += 2;
      return 1;
    case Op.Hint:
      r[PC] += 2;
      return hint(core, (opcode >> 4) & 15);
    case Op.Svc:
      r[PC] += 2;
      core.supervisorCall();
      return 1;
    case Op.Bkpt:
      core.fault('a breakpoint instruction, with no debugger attached', true);
      return 1;
    case Op.Wide:
      return wide(core, opcode);
    case Op.Udf:
      if (r[PC] >>> 0 < ROM_SIZE) return core.callRom(opcode & 0xff);
  }
  core.fault(`the undefined instruction ${hex(opcode, 4)}`);
  return 1;
}

function hint(core: Core, which: number): number {
  switch (which) {
    case Hint.WFE:
      if (core.r[EVENT]) core.r[EVENT] = 0;
      else core.setMode(Mode.WFE);
      return 2;
    case Hint.WFI:
      core.setMode(Mode.WFI);
      return 2;
    case Hint.SEV:
      core.wiring.sendEvent();
  }
  return 1;
}

function wide(core: Core, first: number): number {
  const { r, port } = core;
  const pc = r[PC];
  if (!port.mapCode(pc + 2)) return 1;
  const second = port.memory.halves[(pc + 2 + port.codeOffset) >> 1];
  if (isBranchWithLink(second)) {
    r[LR] = pc + 5;
    r[PC] = branchWithLinkTarget(pc, first, second);
    return 3;
  }
  const control = (second & 0xd000) === 0x8000;
  if (control && (first & 0xffe0) === 0xf380 && (first & 15) < PC) {
    writeSpecial(core, second & 0xff, r[first & 15]);
  } else if (control && (first & 0xffe0) === 0xf3e0 && ((second >> 8) & 15) < PC) {
    const d = (second >> 8) & 15;
    r[d] = readSpecial(r, second & 0xff) & (d === SP ? ~3 : -1);
  } else if (!isBarrier(first, second)) {
    core.fault(`the undefined instruction ${hex((first << 16) | second)}`);
    return 1;
  }
  r[PC] = pc + 4;
  return 3;
}

function readSpecial(r: Int32Array, special: number): number {
  if (special <= Special.LAST_PSR) {
    return (special & PSR_WITH_IPSR ? r[IPSR] : 0) | (special & PSR_WITHOUT_APSR ? 0 : readFlags(r));
  }
  if (special === Special.CONTROL) return r[CONTROL];
  if (!isPrivileged(r)) return 0;
  if (special === Special.MSP || special === Special.PSP)
    return r[stackPointerCell(r, special === Special.PSP)];
  return special === Special.PRIMASK ? r[PRIMASK] : 0;
}

function writeSpecial(core: Core, special: number, value: number): void {
  const { r } = core;
  if (special < PSR_WITHOUT_APSR) writeFlags(r, value);
  if (!isPrivileged(r)) return;
  if (special === Special.MSP || special === Special.PSP) {
    if (special === Special.MSP) core.startStack(value & ~3);
    r[stackPointerCell(r, special === Special.PSP)] = value & ~3;
  } else if (special === Special.PRIMASK) {
    setPrimask(core, value);
  } else if (special === Special.CONTROL) {
    if (r[IPSR] === 0) selectStack(r, (value & CONTROL_SPSEL) !== 0);
    r[CONTROL] = (r[CONTROL] & CONTROL_SPSEL) | (value & CONTROL_NPRIV);
    core.port.permissionsChanged();
  }
}

function setPrimask(core: Core, value: number): void {
  core.r[PRIMASK] = value & 1;
  core.attention = true;
}
