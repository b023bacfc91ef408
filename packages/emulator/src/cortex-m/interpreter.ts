/**
 * The Thumb interpreter, with the Cortex-M0+'s cycle counts (datasheet 2.4.3.3). The rare instructions are in
 * system-instructions.ts.
 *
 * Speed makes it odd in four ways. It is one function, so that the PC and flags stay in locals. It takes only the `Op`
 * from the decoder, and shifts the operands out of the halfword itself. Its cases are literals, checked against `Op`,
 * because engines make a jump table only of literals. And instructions of one kind share their ending: a case leaves
 * its operands in `a` and `b`, and breaks out to the label of that ending.
 */
import { countBits, rotateRight, swapBytes } from '@pico-playground/base';
import { branchWithLinkTarget, DECODE, isBranchWithLink, type Op } from '@pico-playground/isa';
import type { Core } from './core';
import type { Port } from './port';
import * as state from './state';

// Copied, so that they are constants under every module loader.
const { SP, LR, PC, N, Z, C, V, LOWEST_SP } = state;

/** Keeps the cycle count a small integer. */
const MAX_RUN_CYCLES = 1 << 28;

/** The scheduler, or whatever else keeps the core's time. */
export interface Clock {
  cycle: number;
  readonly horizon: number;
}

/** `block` also stops after a branch, taken or not. */
type Until = 'horizon' | 'block' | 'instruction';

/** Runs from the clock's cycle up to its horizon, or until the core needs attention. Returns the cycles spent. */
export function interpret(core: Core, port: Port, clock: Clock, until: Until = 'horizon'): number {
  const { r } = core;
  const { bytes, halves, words, layout } = port.memory;
  const sramBase = layout.sram.base;
  const { directSram, directFlash } = port;
  const decode = DECODE;
  const start = clock.cycle;
  let budget = Math.min(clock.horizon - start, MAX_RUN_CYCLES) | 0;
  let spent = 0;
  let { codeStart, codeSize, codeOffset } = port;
  let pc = r[PC];
  let n = r[N];
  let z = r[Z];
  let c = r[C];
  let v = r[V];
  let rare = -1;
  core.branched = false;

  run: do {
    if ((pc - codeStart) >>> 0 >= codeSize) {
      r[PC] = pc;
      if (!port.mapCode(pc)) break;
      ({ codeStart, codeSize, codeOffset } = port);
    }
    const opcode = halves[(pc + codeOffset) >> 1];
    /** The destination register; -1 for none. */
    let d = opcode & 7;
    let a = 0;
    let b = 0;
    let size = 4;

    branched: {
      next: {
        interwork: {
          store: {
            load: {
              result: {
                add: {
                  subtract: {
                    switch (decode[opcode]) {
                      case 1 satisfies Op.MovsRegister:
                        a = r[(opcode >> 3) & 7];
                        break result;
                      case 2 satisfies Op.LslsImmediate:
                        a = r[(opcode >> 3) & 7];
                        b = (opcode >> 6) & 31;
                        c = (a >>> (32 - b)) & 1;
                        a <<= b;
                        break result;
                      case 3 satisfies Op.LsrsImmediate:
                        a = (r[(opcode >> 3) & 7] >>> ((((opcode >> 6) & 31) - 1) & 31)) | 0;
                        c = a & 1;
                        a >>>= 1;
                        break result;
                      case 4 satisfies Op.AsrsImmediate:
                        a = r[(opcode >> 3) & 7] >> ((((opcode >> 6) & 31) - 1) & 31);
                        c = a & 1;
                        a >>= 1;
                        break result;
                      case 5 satisfies Op.AddsRegister:
                        a = r[(opcode >> 3) & 7];
                        b = r[(opcode >> 6) & 7];
                        break add;
                      case 6 satisfies Op.SubsRegister:
                        a = r[(opcode >> 3) & 7];
                        b = r[(opcode >> 6) & 7];
                        break subtract;
                      case 7 satisfies Op.AddsImmediate3:
                        a = r[(opcode >> 3) & 7];
                        b = (opcode >> 6) & 7;
                        break add;
                      case 8 satisfies Op.SubsImmediate3:
                        a = r[(opcode >> 3) & 7];
                        b = (opcode >> 6) & 7;
                        break subtract;
                      case 9 satisfies Op.MovsImmediate:
                        d = (opcode >> 8) & 7;
                        a = opcode & 0xff;
                        break result;
                      case 10 satisfies Op.CmpImmediate:
                        a = r[(opcode >> 8) & 7];
                        b = opcode & 0xff;
                        d = -1;
                        break subtract;
                      case 11 satisfies Op.AddsImmediate8:
                        d = (opcode >> 8) & 7;
                        a = r[d];
                        b = opcode & 0xff;
                        break add;
                      case 12 satisfies Op.SubsImmediate8:
                        d = (opcode >> 8) & 7;
                        a = r[d];
                        b = opcode & 0xff;
                        break subtract;
                      case 13 satisfies Op.Ands:
                        a = r[d] & r[(opcode >> 3) & 7];
                        break result;
                      case 14 satisfies Op.Eors:
                        a = r[d] ^ r[(opcode >> 3) & 7];
                        break result;
                      case 15 satisfies Op.LslsRegister:
                        a = r[d];
                        b = r[(opcode >> 3) & 7] & 0xff;
                        if (b === 0) break result;
                        a = b > 32 ? 0 : a << (b - 1);
                        c = a >>> 31;
                        a <<= 1;
                        break result;
                      case 16 satisfies Op.LsrsRegister:
                        a = r[d];
                        b = r[(opcode >> 3) & 7] & 0xff;
                        if (b === 0) break result;
                        a = b > 32 ? 0 : (a >>> (b - 1)) | 0;
                        c = a & 1;
                        a >>>= 1;
                        break result;
                      case 17 satisfies Op.AsrsRegister:
                        a = r[d];
                        b = r[(opcode >> 3) & 7] & 0xff;
                        if (b === 0) break result;
                        a >>= b > 32 ? 31 : b - 1;
                        c = a & 1;
                        a >>= 1;
                        break result;
                      case 18 satisfies Op.Adcs:
                        a = r[d];
                        b = r[(opcode >> 3) & 7];
                        n = z = r[d] = (a + b + c) | 0;
                        c = ((a & b) | ((a | b) & ~n)) >>> 31;
                        v = (a ^ n) & (b ^ n);
                        break next;
                      case 19 satisfies Op.Sbcs:
                        a = r[d];
                        b = ~r[(opcode >> 3) & 7];
                        n = z = r[d] = (a + b + c) | 0;
                        c = ((a & b) | ((a | b) & ~n)) >>> 31;
                        v = (a ^ n) & (b ^ n);
                        break next;
                      case 20 satisfies Op.Rors:
                        a = r[d];
                        b = r[(opcode >> 3) & 7] & 0xff;
                        if (b === 0) break result;
                        a = rotateRight(a, b);
                        c = a >>> 31;
                        break result;
                      case 21 satisfies Op.Tst:
                        n = z = r[d] & r[(opcode >> 3) & 7];
                        break next;
                      case 22 satisfies Op.Rsbs:
                        b = r[(opcode >> 3) & 7];
                        break subtract;
                      case 23 satisfies Op.CmpRegister:
                        a = r[d];
                        b = r[(opcode >> 3) & 7];
                        d = -1;
                        break subtract;
                      case 24 satisfies Op.Cmn:
                        a = r[d];
                        b = r[(opcode >> 3) & 7];
                        d = -1;
                        break add;
                      case 25 satisfies Op.Orrs:
                        a = r[d] | r[(opcode >> 3) & 7];
                        break result;
                      case 26 satisfies Op.Muls:
                        a = Math.imul(r[d], r[(opcode >> 3) & 7]);
                        break result;
                      case 27 satisfies Op.Bics:
                        a = r[d] & ~r[(opcode >> 3) & 7];
                        break result;
                      case 28 satisfies Op.Mvns:
                        a = ~r[(opcode >> 3) & 7];
                        break result;
                      case 29 satisfies Op.AddHigh:
                      case 31 satisfies Op.MovHigh:
                        r[PC] = pc + 4;
                        d |= (opcode >> 4) & 8;
                        a = (r[(opcode >> 3) & 15] + (opcode & 0x200 ? 0 : r[d])) | 0;
                        if (d === PC) {
                          pc = a & ~1;
                          spent += 2;
                          break branched;
                        }
                        if (d === SP) {
                          a &= ~3;
                          const afresh = layout.rom.contains(pc);
                          if (afresh || a >>> 0 < r[LOWEST_SP] >>> 0) {
                            clock.cycle = start + spent;
                            if (!port.moveStack(pc, a, afresh)) break run;
                          }
                        }
                        r[d] = a;
                        break next;
                      case 30 satisfies Op.CmpHigh:
                        r[PC] = pc + 4;
                        a = r[d | ((opcode >> 4) & 8)];
                        b = r[(opcode >> 3) & 15];
                        d = -1;
                        break subtract;
                      case 32 satisfies Op.Bx:
                        r[PC] = pc + 4;
                        a = r[(opcode >> 3) & 15];
                        break interwork;
                      case 33 satisfies Op.Blx:
                        r[PC] = pc + 4;
                        a = r[(opcode >> 3) & 15];
                        r[LR] = pc + 3;
                        if ((a & 1) === 0) {
                          core.leaveThumb();
                          budget = 0;
                        }
                        pc = a & ~1;
                        spent += 2;
                        break branched;
                      case 34 satisfies Op.LdrLiteral:
                        d = (opcode >> 8) & 7;
                        a = (((pc + 4) & ~3) + ((opcode & 0xff) << 2)) | 0;
                        break load;
                      case 35 satisfies Op.StrRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        break store;
                      case 36 satisfies Op.StrhRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 2;
                        break store;
                      case 37 satisfies Op.StrbRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 1;
                        break store;
                      // For a load, `b` is how far to shift up and down again to extend the sign.
                      case 38 satisfies Op.LdrsbRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 1;
                        b = 24;
                        break load;
                      case 39 satisfies Op.LdrRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        break load;
                      case 40 satisfies Op.LdrhRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 2;
                        break load;
                      case 41 satisfies Op.LdrbRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 1;
                        break load;
                      case 42 satisfies Op.LdrshRegister:
                        a = (r[(opcode >> 3) & 7] + r[(opcode >> 6) & 7]) | 0;
                        size = 2;
                        b = 16;
                        break load;
                      case 43 satisfies Op.StrImmediate:
                        a = (r[(opcode >> 3) & 7] + (((opcode >> 6) & 31) << 2)) | 0;
                        break store;
                      case 44 satisfies Op.LdrImmediate:
                        a = (r[(opcode >> 3) & 7] + (((opcode >> 6) & 31) << 2)) | 0;
                        break load;
                      case 45 satisfies Op.StrbImmediate:
                        a = (r[(opcode >> 3) & 7] + ((opcode >> 6) & 31)) | 0;
                        size = 1;
                        break store;
                      case 46 satisfies Op.LdrbImmediate:
                        a = (r[(opcode >> 3) & 7] + ((opcode >> 6) & 31)) | 0;
                        size = 1;
                        break load;
                      case 47 satisfies Op.StrhImmediate:
                        a = (r[(opcode >> 3) & 7] + (((opcode >> 6) & 31) << 1)) | 0;
                        size = 2;
                        break store;
                      case 48 satisfies Op.LdrhImmediate:
                        a = (r[(opcode >> 3) & 7] + (((opcode >> 6) & 31) << 1)) | 0;
                        size = 2;
                        break load;
                      case 49 satisfies Op.StrSp:
                        d = (opcode >> 8) & 7;
                        a = (r[SP] + ((opcode & 0xff) << 2)) | 0;
                        break store;
                      case 50 satisfies Op.LdrSp:
                        d = (opcode >> 8) & 7;
                        a = (r[SP] + ((opcode & 0xff) << 2)) | 0;
                        break load;
                      case 51 satisfies Op.Adr:
                        r[(opcode >> 8) & 7] = ((pc + 4) & ~3) + ((opcode & 0xff) << 2);
                        break next;
                      case 52 satisfies Op.AddFromSp:
                        r[(opcode >> 8) & 7] = r[SP] + ((opcode & 0xff) << 2);
                        break next;
                      case 53 satisfies Op.AddToSp:
                        r[SP] += (opcode & 0x7f) << 2;
                        break next;
                      case 54 satisfies Op.SubFromSp:
                        a = (r[SP] - ((opcode & 0x7f) << 2)) | 0;
                        if (a >>> 0 < r[LOWEST_SP] >>> 0) {
                          clock.cycle = start + spent;
                          if (!port.moveStack(pc, a, false)) break run;
                        }
                        r[SP] = a;
                        break next;
                      case 55 satisfies Op.Sxth:
                        r[d] = (r[(opcode >> 3) & 7] << 16) >> 16;
                        break next;
                      case 56 satisfies Op.Sxtb:
                        r[d] = (r[(opcode >> 3) & 7] << 24) >> 24;
                        break next;
                      case 57 satisfies Op.Uxth:
                        r[d] = r[(opcode >> 3) & 7] & 0xffff;
                        break next;
                      case 58 satisfies Op.Uxtb:
                        r[d] = r[(opcode >> 3) & 7] & 0xff;
                        break next;
                      case 61 satisfies Op.Rev:
                        r[d] = swapBytes(r[(opcode >> 3) & 7]);
                        break next;
                      case 62 satisfies Op.Rev16:
                        r[d] = rotateRight(swapBytes(r[(opcode >> 3) & 7]), 16);
                        break next;
                      case 63 satisfies Op.Revsh:
                        r[d] = swapBytes(r[(opcode >> 3) & 7]) >> 16;
                        break next;
                      case 59 satisfies Op.Push:
                      case 64 satisfies Op.Pop:
                      case 67 satisfies Op.Stm:
                      case 68 satisfies Op.Ldm: {
                        const stack = opcode < 0xc000;
                        const loading = (opcode & 0x800) !== 0;
                        const extra = stack && opcode & 0x100 ? 1 << (loading ? PC : LR) : 0;
                        const list = (opcode & 0xff) | extra;
                        if (list === 0) {
                          rare = opcode;
                          break run;
                        }
                        const count = countBits(list);
                        d = stack ? SP : (opcode >> 8) & 7;
                        const first = stack && !loading ? (r[d] - 4 * count) | 0 : r[d];
                        if (stack && !loading && first >>> 0 < r[LOWEST_SP] >>> 0) {
                          clock.cycle = start + spent;
                          if (!port.moveStack(pc, first, false)) break run;
                        }
                        a = first - sramBase;
                        if (a >= 0 && a + 4 * count <= directSram && (a & 3) === 0) {
                          for (let rest = list, at = a >> 2; rest; rest &= rest - 1, at++) {
                            const register = 31 - Math.clz32(rest & -rest);
                            if (loading) r[register] = words[at];
                            else words[at] = r[register];
                          }
                        } else {
                          r[PC] = pc;
                          clock.cycle = start + spent;
                          if (!port.transferMultiple(first, list, loading)) break run;
                          spent += port.takeWaitStates();
                          budget = core.attention ? 0 : Math.min(clock.horizon - start, MAX_RUN_CYCLES) | 0;
                        }
                        if (stack && !loading) r[SP] = first;
                        else if (!loading || (list & (1 << d)) === 0) r[d] = first + 4 * count;
                        spent += count;
                        if ((list & (1 << PC)) === 0) break next;
                        a = r[PC];
                        spent += 1;
                        break interwork;
                      }
                      case 71 satisfies Op.BConditional: {
                        let holds: boolean;
                        switch ((opcode >> 9) & 7) {
                          case 0:
                            holds = z === 0;
                            break; // EQ
                          case 1:
                            holds = c !== 0;
                            break; // CS
                          case 2:
                            holds = n < 0;
                            break; // MI
                          case 3:
                            holds = v < 0;
                            break; // VS
                          case 4:
                            holds = c !== 0 && z !== 0;
                            break; // HI
                          case 5:
                            holds = (n ^ v) >= 0;
                            break; // GE
                          default:
                            holds = z !== 0 && (n ^ v) >= 0; // GT
                        }
                        // Odd conditions are the opposites.
                        a = holds === ((opcode & 0x100) !== 0) ? 0 : 1;
                        pc = (pc + 2 + a * (2 + ((opcode << 24) >> 23))) | 0;
                        spent += 1 + a;
                        break branched;
                      }
                      case 72 satisfies Op.B:
                        pc = (pc + 4 + ((opcode << 21) >> 20)) | 0;
                        spent += 2;
                        break branched;
                      case 73 satisfies Op.Wide:
                        if ((pc + 2 - codeStart) >>> 0 < codeSize) {
                          b = halves[(pc + 2 + codeOffset) >> 1];
                          if (isBranchWithLink(b)) {
                            r[LR] = pc + 5;
                            pc = branchWithLinkTarget(pc, opcode, b);
                            spent += 3;
                            break branched;
                          }
                        }
                        rare = opcode;
                        break run;
                      default:
                        rare = opcode;
                        break run;
                    }
                  }
                  // subtract: a - b
                  n = z = (a - b) | 0;
                  c = a >>> 0 >= b >>> 0 ? 1 : 0;
                  v = (a ^ b) & (a ^ n);
                  if (d >= 0) r[d] = n;
                  break next;
                }
                // add: a + b
                n = z = (a + b) | 0;
                c = n >>> 0 < a >>> 0 ? 1 : 0;
                v = (a ^ n) & (b ^ n);
                if (d >= 0) r[d] = n;
                break next;
              }
              // result: a, setting N and Z
              n = z = r[d] = a;
              break next;
            }
            // load: from address a
            let at = (a - sramBase) | 0;
            if (at >>> 0 >= directSram)
              at = (a - layout.flash.base) >>> 0 < directFlash ? layout.flash.offsetOf(a) : -1;
            if (at >= 0 && (at & (size - 1)) === 0) {
              a = size === 4 ? words[at >> 2] : size === 1 ? bytes[at] : halves[at >> 1];
            } else {
              r[PC] = pc;
              clock.cycle = start + spent;
              a = port.read(a, size) | 0;
              if (port.faulted) break run;
              spent += port.takeWaitStates();
              budget = core.attention ? 0 : Math.min(clock.horizon - start, MAX_RUN_CYCLES) | 0;
            }
            r[d] = (a << b) >> b;
            spent += 1;
            break next;
          }
          // store: to address a
          const at = (a - sramBase) | 0;
          if (at >>> 0 < directSram && (at & (size - 1)) === 0) {
            if (size === 4) words[at >> 2] = r[d];
            else if (size === 1) bytes[at] = r[d];
            else halves[at >> 1] = r[d];
          } else {
            r[PC] = pc;
            clock.cycle = start + spent;
            port.write(a, size, r[d]);
            if (port.faulted) break run;
            spent += port.takeWaitStates();
            budget = core.attention ? 0 : Math.min(clock.horizon - start, MAX_RUN_CYCLES) | 0;
          }
          spent += 1;
          break next;
        }
        // interwork: branch to a, whose lowest bit is the Thumb bit, or return from an exception
        if (a < 0 || (a & 1) === 0) {
          core.branchOddly(a);
          budget = 0;
        }
        pc = a & ~1;
        spent += 2;
        break branched;
      }
      // next
      pc = (pc + 2) | 0;
      spent += 1;
      if (until === 'instruction') break;
      continue;
    }
    // branched
    if (until !== 'horizon') {
      core.branched = true;
      break;
    }
  } while (spent < budget);

  r[PC] = pc;
  r[N] = n;
  r[Z] = z;
  r[C] = c;
  r[V] = v;
  if (rare < 0) return spent;
  clock.cycle = start + spent;
  core.branched = true;
  return spent + port.executeRare(rare);
}
