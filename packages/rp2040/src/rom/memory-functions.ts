/**
 * memset and memcpy (datasheet 2.8.3.1.2). The datasheet gives no cycle counts; these are those of loops that move
 * four words at a time where the alignment allows, and otherwise bytes.
 */
import type { RomHost, RomRoutine } from '@pico-playground/emulator';
import { IP, LR, R0, R1, R2, type Emitter } from './emitter';
import { emitSteps, Flag } from './native';

/** Accesses in one step: few enough that an interrupt is not held up for long. */
const STEP_ACCESSES = 16;
const SET_CYCLES = { 1: 3, 4: 2 };
const COPY_CYCLES = { 1: 5, 4: 3 };

export function emitMemoryFunctions(rom: Emitter): void {
  emit(rom, 'memset', setStep);
  emit(rom, 'memcpy', copyStep);
}

/** Both take (destination, value or source, count), and return the destination. */
function emit(rom: Emitter, name: string, step: RomRoutine): void {
  rom.label(name);
  rom.mov(IP, R0);
  emitSteps(rom, name, step);
  rom.mov(R0, IP);
  rom.bx(LR);
}

function setStep(host: RomHost): number {
  const { registers } = host;
  const pattern = Math.imul(registers[R1] & 0xff, 0x01010101);
  let cycles = 1;
  for (let count = 0; count < STEP_ACCESSES && registers[R2] !== 0; count++) {
    const size = accessSize(registers[R0], registers[R2]);
    host.write(registers[R0] >>> 0, size, size === 4 ? pattern : pattern & 0xff);
    if (host.faulted) break;
    registers[R0] += size;
    registers[R2] -= size;
    cycles += SET_CYCLES[size];
  }
  return endStep(host, cycles);
}

function copyStep(host: RomHost): number {
  const { registers } = host;
  let cycles = 1;
  for (let count = 0; count < STEP_ACCESSES && registers[R2] !== 0; count++) {
    const size = accessSize(registers[R0] | registers[R1], registers[R2]);
    const value = host.read(registers[R1] >>> 0, size);
    if (!host.faulted) host.write(registers[R0] >>> 0, size, value);
    if (host.faulted) break;
    registers[R0] += size;
    registers[R1] += size;
    registers[R2] -= size;
    cycles += COPY_CYCLES[size];
  }
  return endStep(host, cycles);
}

function accessSize(addresses: number, remaining: number): 1 | 4 {
  return (addresses & 3) === 0 && remaining >>> 0 >= 4 ? 4 : 1;
}

function endStep(host: RomHost, cycles: number): number {
  host.setFlags(host.registers[R2] === 0 ? Flag.Z : 0);
  return cycles;
}
