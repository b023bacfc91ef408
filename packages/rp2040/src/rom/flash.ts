/** The flash functions (datasheet 2.8.3.1.3). They send real commands through the SSI, and so take the flash's time. */
import { toField } from '@pico-playground/base';
import {
  IO_QSPI_GPIO_QSPI_SCLK_CTRL,
  IO_QSPI_GPIO_QSPI_SS_CTRL,
  RESETS_RESET,
  RP2040,
  SSI_BAUDR,
  SSI_CTRLR0 as CTRLR0,
  SSI_DR0,
  SSI_RXFLR,
  SSI_SER,
  SSI_SPI_CTRLR0 as SPI_CTRLR0,
  SSI_SSIENR,
  XIP_CTRL_CTRL,
  XIP_CTRL_FLUSH,
} from '@pico-playground/devices';
import { GpioFunction, Override, type RomHost } from '@pico-playground/emulator';
import { Command, PAGE_SIZE, SECTOR_SIZE, STATUS_BUSY } from '../system/flash/w25q16';
import { LR, PC, R0, R1, R2, R3, R4, R5, R6, R7, type Emitter } from './emitter';
import { CLEAR_ALIAS, RESETS, SET_ALIAS } from './hardware';
import { emitFunction } from './native';

const QSPI_PIN_COUNT = 6;
const SCLK_CTRL = RP2040.ioQspi.base + IO_QSPI_GPIO_QSPI_SCLK_CTRL.offset;
const SS_CTRL = RP2040.ioQspi.base + IO_QSPI_GPIO_QSPI_SS_CTRL.offset;
const QSPI_PIN_STRIDE = SS_CTRL - SCLK_CTRL;
const { OUTOVER } = IO_QSPI_GPIO_QSPI_SS_CTRL;
const TMOD_EEPROM_READ = 3;
const INST_L_8_BITS = 2;
const ADDR_L_24_BITS = 6;
const CLOCK_DIVISOR = 6;

/** A flush clears the cache's 1024 tags, one a cycle. */
const FLUSH_CYCLES = 1024;
/** The rest between two looks at a busy flash chip, so that waiting for an erase is cheap to emulate. */
const POLL_CYCLES = 10_000;

export function emitFlashFunctions(rom: Emitter): void {
  emitFunction(rom, 'connect_internal_flash', 60, (host) => {
    host.write(RESETS + SET_ALIAS, 4, RESETS_RESET.IO_QSPI | RESETS_RESET.PADS_QSPI);
    host.write(RESETS + CLEAR_ALIAS, 4, RESETS_RESET.IO_QSPI | RESETS_RESET.PADS_QSPI);
    for (let pin = 0; pin < QSPI_PIN_COUNT; pin++)
      host.write(SCLK_CTRL + QSPI_PIN_STRIDE * pin, 4, GpioFunction.XIP);
  });
  emitFunction(rom, 'flash_flush_cache', FLUSH_CYCLES, (host) => {
    host.write(RP2040.xipCtrl.base + XIP_CTRL_FLUSH.offset, 4, 1);
    host.write(RP2040.xipCtrl.base + XIP_CTRL_CTRL.offset + SET_ALIAS, 4, XIP_CTRL_CTRL.EN);
    forceSelect(host, Override.NORMAL);
  });
  emitFunction(rom, 'flash_enter_cmd_xip', 20, (host) => {
    configureSsi(host, [
      [CTRLR0.offset, toField(31, CTRLR0.DFS_32) | toField(TMOD_EEPROM_READ, CTRLR0.TMOD)],
      [
        SPI_CTRLR0.offset,
        toField(Command.READ, SPI_CTRLR0.XIP_CMD) |
          toField(INST_L_8_BITS, SPI_CTRLR0.INST_L) |
          toField(ADDR_L_24_BITS, SPI_CTRLR0.ADDR_L),
      ],
    ]);
  });
  emitExitXip(rom);
  emitErase(rom);
  emitProgram(rom);
  emitCommands(rom);
  rom.pool();
}

/** Sets the SSI to plain 8-bit SPI, and sends the ones that end a continuous read. */
function emitExitXip(rom: Emitter): void {
  rom.label('flash_exit_xip');
  rom.push(LR);
  rom.trap((host) => {
    configureSsi(host, [
      [SSI_BAUDR.offset, CLOCK_DIVISOR],
      [CTRLR0.offset, toField(7, CTRLR0.DFS_32)],
      [SSI_SER.offset, 1],
    ]);
    return 20;
  });
  rom.trap(deselect);
  rom.trap(select);
  send(rom, Command.END_CONTINUOUS_READ);
  send(rom, Command.END_CONTINUOUS_READ);
  rom.trap(deselect);
  rom.pop(PC);
}

/** (address, count, blockSize, blockCommand): by blocks where a whole one fits, and otherwise by sectors. */
function emitErase(rom: Emitter): void {
  const [address, end, blockSize, blockCommand] = [R4, R5, R6, R7];
  rom.label('flash_range_erase');
  rom.push(R4, R5, R6, R7, LR);
  rom.mov(address, R0);
  rom.addRegisters(end, R0, R1);
  rom.mov(blockSize, R2);
  rom.mov(blockCommand, R3);
  rom.label('erase next');
  rom.cmpRegisters(address, end);
  rom.bIf('cs', 'erased');
  // Leaves the command in r0 and its address in r1, and moves on past what that erases.
  rom.trap(({ registers }) => {
    const [from, size] = [registers[address] >>> 0, registers[blockSize] >>> 0];
    const wholeBlock = from % size === 0 && (registers[end] >>> 0) - from >= size;
    registers[R0] = wholeBlock ? registers[blockCommand] : Command.SECTOR_ERASE;
    registers[R1] = from;
    registers[address] = Math.min(from + (wholeBlock ? size : SECTOR_SIZE), registers[end] >>> 0);
    return 10;
  });
  rom.bl('begin write');
  rom.bl('end write');
  rom.b('erase next');
  rom.label('erased');
  rom.pop(R4, R5, R6, R7, PC);
}

/** (address, data, count): a whole page at a time. */
function emitProgram(rom: Emitter): void {
  const [address, end, data, pageEnd] = [R4, R5, R6, R7];
  rom.label('flash_range_program');
  rom.push(R4, R5, R6, R7, LR);
  rom.mov(address, R0);
  rom.addRegisters(end, R0, R2);
  rom.mov(data, R1);
  rom.label('program next');
  rom.cmpRegisters(address, end);
  rom.bIf('cs', 'programmed');
  rom.movs(R0, Command.PAGE_PROGRAM);
  rom.mov(R1, address);
  rom.bl('begin write');
  rom.constant(R0, PAGE_SIZE);
  rom.addRegisters(address, address, R0);
  rom.addRegisters(pageEnd, data, R0);
  rom.label('program byte');
  rom.ldrb(R0, data);
  rom.bl('exchange');
  rom.adds(data, 1);
  rom.cmpRegisters(data, pageEnd);
  rom.bIf('ne', 'program byte');
  rom.bl('end write');
  rom.b('program next');
  rom.label('programmed');
  rom.pop(R4, R5, R6, R7, PC);
}

function emitCommands(rom: Emitter): void {
  // Enables writing, then sends the command in r0 and the address in r1.
  rom.label('begin write');
  rom.push(LR);
  rom.mov(R2, R0);
  rom.trap(select);
  send(rom, Command.WRITE_ENABLE);
  rom.trap(deselect);
  rom.trap(select);
  rom.mov(R0, R2);
  rom.bl('exchange');
  for (const shift of [16, 8]) {
    rom.lsrs(R0, R1, shift);
    rom.bl('exchange');
  }
  rom.mov(R0, R1);
  rom.bl('exchange');
  rom.pop(PC);

  // Ends the command, and waits until the flash has carried it out.
  rom.label('end write');
  rom.push(LR);
  rom.trap(deselect);
  rom.label('poll');
  rom.trap(() => POLL_CYCLES);
  rom.trap(select);
  send(rom, Command.READ_STATUS_1);
  rom.bl('exchange');
  rom.trap(deselect);
  rom.movs(R1, STATUS_BUSY);
  rom.tst(R0, R1);
  rom.bIf('ne', 'poll');
  rom.pop(PC);

  // Sends the byte in r0 and returns the reply there. It changes r3 too.
  rom.label('exchange');
  rom.constant(R3, RP2040.ssi.base);
  rom.str(R0, R3, SSI_DR0.offset);
  rom.label('await reply');
  rom.ldr(R0, R3, SSI_RXFLR.offset);
  rom.cmp(R0, 0);
  rom.bIf('eq', 'await reply');
  rom.ldr(R0, R3, SSI_DR0.offset);
  rom.bx(LR);
}

function send(rom: Emitter, byte: number): void {
  rom.movs(R0, byte);
  rom.bl('exchange');
}

function configureSsi(host: RomHost, settings: [offset: number, value: number][]): void {
  for (const [offset, value] of [[SSI_SSIENR.offset, 0], ...settings, [SSI_SSIENR.offset, 1]])
    host.write(RP2040.ssi.base + offset, 4, value);
}

function select(host: RomHost): number {
  return forceSelect(host, Override.LOW);
}

function deselect(host: RomHost): number {
  return forceSelect(host, Override.HIGH);
}

function forceSelect(host: RomHost, override: number): number {
  host.write(SS_CTRL, 4, (host.read(SS_CTRL, 4) & ~OUTOVER) | toField(override, OUTOVER));
  return 12;
}
