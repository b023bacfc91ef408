/**
 * The boot ROM: our own code behind the published interface of version B2 (datasheet 2.8). Firmware that finds
 * things through the header and the tables works; firmware that jumps to fixed addresses in the real ROM does not.
 */
import type { BootRom } from '@pico-playground/emulator';
import { emitBitFunctions } from './bit-functions';
import { emitBoot, STACK_TOP } from './boot';
import { Emitter, LR, R0, R1, R2 } from './emitter';
import { emitFlashFunctions } from './flash';
import { emitFloatTables } from './float/tables';
import { emitMemoryFunctions } from './memory-functions';

const MAGIC = 'Mu\x01';
const VERSION_B2 = 3;

const FUNCTIONS = {
  P3: 'popcount32',
  R3: 'reverse32',
  L3: 'clz32',
  T3: 'ctz32',
  MS: 'memset',
  S4: 'memset',
  MC: 'memcpy',
  C4: 'memcpy',
  UB: 'reset_usb_boot',
  DT: 'debug_trampoline',
  DE: 'debug_trampoline_end',
  WV: 'wait_for_vector',
  IF: 'connect_internal_flash',
  EX: 'flash_exit_xip',
  RE: 'flash_range_erase',
  RP: 'flash_range_program',
  FC: 'flash_flush_cache',
  CX: 'flash_enter_cmd_xip',
};

const DATA = {
  GR: 'revision',
  CR: 'copyright',
  SF: 'float table',
  SD: 'double table',
  FZ: 'float table size',
  FS: 'float library start',
  FE: 'float library end',
  DS: 'double library start',
  DE: 'double library end',
};

export function createBootRom(): BootRom {
  const rom = new Emitter();
  emitHeader(rom);
  emitTableLookup(rom);
  emitBoot(rom);
  emitBitFunctions(rom);
  emitMemoryFunctions(rom);
  emitFlashFunctions(rom);
  emitFloatTables(rom);
  emitTable(rom, 'function table', FUNCTIONS, (label) => rom.codePointer(label, 2));
  emitTable(rom, 'data table', DATA, (label) => rom.pointer(label));
  rom.align(4);
  rom.label('revision');
  rom.word(0);
  rom.label('copyright');
  rom.text('Pico Playground boot ROM\0');
  return rom.finish();
}

function emitHeader(rom: Emitter): void {
  rom.word(STACK_TOP);
  rom.codePointer('reset', 4);
  // NMI and HardFault.
  rom.codePointer('unhandled exception', 4);
  rom.codePointer('unhandled exception', 4);
  rom.text(MAGIC);
  rom.bytes(VERSION_B2);
  rom.pointer('function table');
  rom.pointer('data table');
  rom.codePointer('rom_table_lookup', 2);
}

/** A table is pairs of a two-letter code and a pointer, ending with a code of 0. */
function emitTable(
  rom: Emitter,
  name: string,
  entries: Record<string, string>,
  pointer: (label: string) => void,
): void {
  rom.label(name);
  for (const [code, label] of Object.entries(entries)) {
    rom.text(code);
    pointer(label);
  }
  rom.word(0);
}

/** (table, code): the pointer, or the 0 that follows the last code. */
function emitTableLookup(rom: Emitter): void {
  rom.label('next entry');
  rom.adds(R0, 4);
  rom.label('rom_table_lookup');
  rom.ldrh(R2, R0);
  rom.cmpRegisters(R2, R1);
  rom.bIf('eq', 'found');
  rom.cmp(R2, 0);
  rom.bIf('ne', 'next entry');
  rom.label('found');
  rom.ldrh(R0, R0, 2);
  rom.bx(LR);
}
