/**
 * The boot sequence (datasheet 2.8.1), core 1's launch (2.8.2) and the way into BOOTSEL.
 * Left out: the USB bootloader, and the half second of retries before a bad boot2 is given up on.
 */
import { crc32Mpeg2, hex } from '@pico-playground/base';
import {
  RESETS_RESET,
  RP2040,
  SIO_CPUID,
  SIO_FIFO_RD,
  SIO_FIFO_ST,
  SIO_FIFO_WR,
  WATCHDOG_CTRL,
  WATCHDOG_SCRATCH0,
} from '@pico-playground/devices';
import { type RomHost, SRAM_BASE, SRAM_SIZE } from '@pico-playground/emulator';
import { BOOT_VECTOR_SCRATCH, bootVector } from './boot-vector';
import { LR, R0, R1, R2, R4, R5, R6, R7, SP, type Emitter } from './emitter';
import { CLEAR_ALIAS, RESETS, VTOR } from './hardware';
import { Flag } from './native';

const BOOT2_SIZE = 256;
const BOOT2_CHECKED = BOOT2_SIZE - 4;
const BOOT2_ADDRESS = SRAM_BASE + SRAM_SIZE - BOOT2_SIZE;
export const STACK_TOP = BOOT2_ADDRESS;
/** The time that reading it serially takes: 8 bits a byte at a sixth of clk_sys. */
const BOOT2_LOAD_CYCLES = BOOT2_SIZE * 8 * 6;

export function emitBoot(rom: Emitter): void {
  rom.label('reset');
  rom.constant(R0, RP2040.sio.base);
  rom.ldr(R0, R0, SIO_CPUID.offset);
  rom.cmp(R0, 0);
  rom.bIf('ne', 'wait_for_vector');
  rom.trap(takeBootVector);
  rom.bIf('ne', 'flash boot');
  rom.mov(SP, R1);
  // If that code returns, the boot goes on.
  rom.blx(R0);

  rom.label('flash boot');
  rom.constant(R0, STACK_TOP);
  rom.mov(SP, R0);
  rom.constant(R0, RESETS + CLEAR_ALIAS);
  rom.constant(R1, RESETS_RESET.TIMER);
  rom.str(R1, R0);
  rom.bl('connect_internal_flash');
  rom.bl('flash_exit_xip');
  rom.bl('flash_flush_cache');
  rom.trap(loadBoot2);
  rom.bIf('ne', 'halt');
  // A return address of 0 tells boot2 to enter the program in flash.
  rom.movs(R0, 0);
  rom.mov(LR, R0);
  rom.constant(R0, BOOT2_ADDRESS | 1);
  rom.bx(R0);

  rom.label('reset_usb_boot');
  rom.trap((host) => {
    host.write(RP2040.watchdog.base + WATCHDOG_CTRL.offset + CLEAR_ALIAS, 4, WATCHDOG_CTRL.ENABLE);
    host.enterBootsel('The program called reset_usb_boot().');
    return 1;
  });
  rom.b('halt');

  rom.label('unhandled exception');
  rom.trap((host) => {
    host.warn(
      `Core ${host.coreNumber} took an exception while VTOR still points at the boot ROM, and has stopped.`,
    );
    return 1;
  });
  rom.label('halt');
  rom.wfi();
  rom.b('halt');

  // For debuggers: calls the function in r7, then breaks.
  rom.label('debug_trampoline');
  rom.movs(R4, 1);
  rom.orrs(R7, R4);
  rom.blx(R7);
  rom.label('debug_trampoline_end');
  rom.bkpt();
  rom.b('debug_trampoline');

  emitLaunch(rom);
  rom.pool();
}

/**
 * Core 1 announces itself with a 0, and then echoes the sequence 1, VTOR, SP, entry point. It answers anything out
 * of turn, and any 0, with a 0 and starts again. It uses no stack, as core 0 owns all of RAM.
 */
function emitLaunch(rom: Emitter): void {
  rom.label('wait_for_vector');
  rom.constant(R4, RP2040.sio.base);
  rom.label('drain');
  testFifo(rom, SIO_FIFO_ST.VLD);
  rom.bIf('eq', 'start again');
  rom.ldr(R0, R4, SIO_FIFO_RD.offset);
  rom.b('drain');

  rom.label('start again');
  rom.movs(R0, 0);
  rom.bl('send');
  rom.bl('receive');
  rom.cmp(R0, 1);
  rom.bIf('ne', 'start again');
  for (const register of [R5, R6, R7]) {
    rom.bl('send');
    rom.bl('receive');
    rom.mov(register, R0);
  }
  rom.bl('send');
  rom.constant(R0, VTOR);
  rom.str(R5, R0);
  rom.mov(SP, R6);
  rom.blx(R7);
  rom.b('wait_for_vector');

  rom.label('wait for room');
  rom.wfe();
  rom.label('send');
  testFifo(rom, SIO_FIFO_ST.RDY);
  rom.bIf('eq', 'wait for room');
  rom.str(R0, R4, SIO_FIFO_WR.offset);
  rom.sev();
  rom.bx(LR);

  rom.label('wait for a word');
  rom.wfe();
  rom.label('receive');
  testFifo(rom, SIO_FIFO_ST.VLD);
  rom.bIf('eq', 'wait for a word');
  rom.ldr(R0, R4, SIO_FIFO_RD.offset);
  rom.cmp(R0, 0);
  rom.bIf('eq', 'start again');
  rom.bx(LR);
}

function testFifo(rom: Emitter, flag: number): void {
  rom.ldr(R1, R4, SIO_FIFO_ST.offset);
  rom.movs(R2, flag);
  rom.tst(R1, R2);
}

/** Sets Z if the scratch registers hold a vector, which is good for one boot: its PC is then in r0 and its SP in r1. */
function takeBootVector(host: RomHost): number {
  const address = RP2040.watchdog.base + WATCHDOG_SCRATCH0.offset + 4 * BOOT_VECTOR_SCRATCH;
  const words = [0, 1, 2, 3].map((index) => host.read(address + 4 * index, 4) | 0);
  const [, , sp, pc] = words;
  const valid = bootVector(pc, sp).every((word, index) => word === words[index]);
  if (valid) host.write(address, 4, 0);
  host.registers[R0] = pc;
  host.registers[R1] = sp;
  host.setFlags(valid ? Flag.Z : 0);
  return 24;
}

/** Copies boot2 to the top of SRAM, and sets Z if its checksum is right. */
function loadBoot2(host: RomHost): number {
  const boot2 = host.memory.flash.subarray(0, BOOT2_SIZE);
  const view = new DataView(boot2.buffer, boot2.byteOffset, BOOT2_SIZE);
  for (let offset = 0; offset < BOOT2_SIZE; offset += 4)
    host.write(BOOT2_ADDRESS + offset, 4, view.getInt32(offset, true));
  const stored = view.getUint32(BOOT2_CHECKED, true);
  const computed = crc32Mpeg2(boot2.subarray(0, BOOT2_CHECKED));
  host.setFlags(stored === computed ? Flag.Z : 0);
  if (boot2.every((byte) => byte === 0xff)) {
    host.enterBootsel(
      'The start of flash is blank: there is no second-stage bootloader (boot2) at 0x10000000.',
    );
  } else if (stored !== computed) {
    host.enterBootsel(
      `The second-stage bootloader (boot2) in the first 256 bytes of flash has the checksum ${hex(stored)}, ` +
        `but its contents give ${hex(computed)}. Check that the firmware was built for an RP2040.`,
    );
  }
  return BOOT2_LOAD_CYCLES;
}
