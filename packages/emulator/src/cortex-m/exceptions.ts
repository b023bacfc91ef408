/** Exception entry and return: the stack frame (ARMv6-M manual, B1.5.6 and B1.5.8). */
import { bit, bits, hex } from '@pico-playground/base';
import type { Core } from './core';
import { EXCEPTION_COUNT, THREAD_PRIORITY } from './nvic';
import {
  CONTROL,
  CONTROL_SPSEL,
  EVENT,
  IPSR,
  LR,
  PC,
  readFlags,
  selectStack,
  SP,
  stackPointerCell,
  THUMB,
  writeFlags,
} from './state';

/** The Cortex-M0+'s interrupt latency. */
export const ENTRY_CYCLES = 15;
/** On top of the branch. Arm publishes no figure: this is what popping the frame would take. */
export const RETURN_CYCLES = 9;

const XPSR = { EXCEPTION: bits(5, 0), STACK_ALIGNED: bit(9), THUMB: bit(24) };
const EXC_RETURN = { HANDLER: 0xfffffff1 | 0, THREAD_MAIN: 0xfffffff9 | 0, THREAD_PROCESS: 0xfffffffd | 0 };
/** The registers in a frame. xPSR follows them. */
const FRAME = [0, 1, 2, 3, 12, LR, PC];
const XPSR_OFFSET = 4 * FRAME.length;
const FRAME_SIZE = XPSR_OFFSET + 4;

/** If the frame cannot be written, the port is left faulted, and the handler is entered all the same. */
export function enterException(core: Core, exception: number): void {
  const { r, port } = core;
  const frame = (r[SP] - FRAME_SIZE) & ~4;
  core.deepenStack(frame);
  const xpsr = readFlags(r) | r[IPSR] | (r[THUMB] ? XPSR.THUMB : 0) | (r[SP] & 4 ? XPSR.STACK_ALIGNED : 0);
  for (let index = 0; index < FRAME.length; index++) port.write(frame + 4 * index, 4, r[FRAME[index]]);
  port.write(frame + XPSR_OFFSET, 4, xpsr);
  r[SP] = frame;

  if (r[IPSR] !== 0) r[LR] = EXC_RETURN.HANDLER;
  else r[LR] = r[CONTROL] & CONTROL_SPSEL ? EXC_RETURN.THREAD_PROCESS : EXC_RETURN.THREAD_MAIN;
  selectStack(r, false);
  r[IPSR] = exception;
  r[EVENT] = 1;
  core.nvic.activate(exception);
  port.permissionsChanged();
  core.jumpThroughVector(exception);
}

export function returnFromException(core: Core, excReturn: number): void {
  const { r, port, nvic } = core;
  const exception = r[IPSR];
  const wasActive = exception < EXCEPTION_COUNT && nvic.isActive(exception);
  if (wasActive) nvic.deactivate(exception);
  const toThread = excReturn === EXC_RETURN.THREAD_MAIN || excReturn === EXC_RETURN.THREAD_PROCESS;
  const nested = nvic.activePriority() !== THREAD_PRIORITY;
  if (!wasActive || (nested ? excReturn !== EXC_RETURN.HANDLER : !toThread)) {
    core.fault(`a return from an exception with the wrong EXC_RETURN value, ${hex(excReturn)}`);
    return;
  }

  const process = excReturn === EXC_RETURN.THREAD_PROCESS;
  const frame = r[stackPointerCell(r, process)];
  const xpsr = port.read(frame + XPSR_OFFSET, 4);
  for (let index = 0; index < FRAME.length; index++) r[FRAME[index]] = port.read(frame + 4 * index, 4);
  selectStack(r, process);
  r[SP] = (frame + FRAME_SIZE) | (xpsr & XPSR.STACK_ALIGNED ? 4 : 0);
  r[PC] &= ~1;
  writeFlags(r, xpsr);
  r[IPSR] = toThread ? 0 : xpsr & XPSR.EXCEPTION;
  r[THUMB] = xpsr & XPSR.THUMB ? 1 : 0;
  r[EVENT] = 1;
  port.permissionsChanged();
}
