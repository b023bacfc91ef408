export type { Chip } from './chip';
export { Adc } from './blocks/adc';
export { Dma, type DmaBus, type DmaSequence } from './blocks/dma/dma';
export { DMA_CTRL, DmaRegister } from './blocks/dma/fields';
export {
  ALL_PINS,
  type Drive,
  Gpio,
  GpioFunction,
  Override,
  PIN_COUNT,
  SUPPLY_VOLTS,
  type Watch,
} from './blocks/gpio/gpio';
export { IoBank } from './blocks/gpio/io-bank';
export { PadsBank } from './blocks/gpio/pads-bank';
export { type EdgeRun } from './blocks/gpio/edge-run';
export { I2c } from './blocks/i2c/i2c';
export { type MachineConfig } from './blocks/pio/config';
export { Outcome } from './blocks/pio/datapath';
export { configureMachine, execute, loadProgram, presetPin, startMachine } from './blocks/pio/driver';
export { FDEBUG } from './blocks/pio/fields';
export { Pio, type PioObserver, PioRegister } from './blocks/pio/pio';
export { pinMask, Shared } from './blocks/pio/shared';
export { type StateMachine } from './blocks/pio/state-machine';
export { Pwm } from './blocks/pwm/pwm';
export { Rtc } from './blocks/rtc';
export { SharedSio, Sio } from './blocks/sio/sio';
export { Spi } from './blocks/spi/spi';
export { Timer } from './blocks/timer';
export { type SerialFormat, SerialReceiver, SerialTransmitter } from './blocks/uart/serial';
export { Uart } from './blocks/uart/uart';
export { roundBaud } from './blocks/uart/usual-rates';
export { UsbController } from './blocks/usb/controller';
export { UsbHost } from './blocks/usb/host';
export { type Accelerator } from './core/accelerator';
export {
  bit,
  bits,
  countBits,
  getField,
  hex,
  lowBits,
  lowestBit,
  reverseBits,
  toField,
} from '@pico-playground/base';
export { Bus } from './core/bus';
export { type ClockName, ClockTree } from './core/clock-tree';
export { EdgeCounter } from './core/edge-counter';
export { type Fabric } from './core/fabric';
export { fieldNames } from './core/field-names';
export { Fifo } from './core/fifo';
export { FLASH_BASE, FLASH_SIZE, Memory, ROM_SIZE, SRAM_BASE, SRAM_SIZE } from './core/memory';
export { Peripheral, type Register, type RegisterSpec } from './core/peripheral';
export { Priority, Scheduler, type Task } from './core/scheduler';
export { Core, type CoreWatch, type Fault, type StackObserver } from './cortex-m/core';
export { type BootRom, type RomHost, type RomRoutine } from './cortex-m/rom-host';
export { CONTROL, IPSR, LR, MODE, Mode, OTHER_SP, PC, SP, writeFlags } from './cortex-m/state';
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
export { DEFAULT_THRESHOLDS, Jit, type Thresholds } from './jit/jit';
