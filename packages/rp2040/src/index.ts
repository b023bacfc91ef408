export { type ChipEvent, type ChipOptions, Rp2040 } from './chip';
export { bit, bits, countBits, getField, hex, lowBits, lowestBit, reverseBits, toField } from './core/bits';
export type { Fabric } from './core/fabric';
export { FLASH_BASE, FLASH_SIZE, Memory, ROM_SIZE, SRAM_BASE, SRAM_SIZE } from './core/memory';
export { Peripheral } from './core/peripheral';
export { Priority, Scheduler, type Task } from './core/scheduler';
export type { Core, CoreWatch, Fault, StackObserver } from './cpu/core';
export { branchWithLinkTarget, DECODE, isBranchWithLink, Op } from './cpu/instructions';
export { CONTROL, IPSR, LR, MODE, Mode, OTHER_SP, PC, SP } from './cpu/state';
export { type CoreView, peekWord, viewCore } from './debug/core-view';
export {
  type InstructionOrigin,
  type MachineRegisters,
  type MachineView,
  type NextCycle,
  type PioStep,
  type PioTracer,
  type PioView,
  type StallReason,
  viewPio,
} from './debug/pio-view';
export { Dma, type DmaBus, type DmaSequence } from './dma/dma';
export { DMA_CTRL, DmaRegister } from './dma/fields';
export { ALL_PINS, type Drive, Gpio, GpioFunction, PIN_COUNT, SUPPLY_VOLTS, type Watch } from './gpio/gpio';
export type { EdgeRun } from './gpio/pin-log';
export { type SerialFormat, SerialReceiver, SerialTransmitter, type Uart } from './peripherals';
export { roundBaud } from './peripherals/uart/usual-rates';
export type { MachineConfig } from './pio/config';
export { configureMachine, execute, loadProgram, presetPin, startMachine } from './pio/driver';
export { irqFlag, Outcome } from './pio/datapath';
export {
  BLOCK,
  Destination,
  FDEBUG,
  IF_FULL_OR_EMPTY,
  IRQ_CLEAR,
  IRQ_WAIT,
  JmpCondition,
  MovDestination,
  Opcode,
  PULL,
  readsPins,
  Source,
  WAIT_FOR_ONE,
  WaitSource,
} from './pio/fields';
export { Pio, type PioObserver, PioRegister } from './pio/pio';
export { pinMask, Shared } from './pio/shared';
export type { StateMachine } from './pio/state-machine';
export { UsbHost } from './usb/host';
