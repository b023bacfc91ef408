/** The blocks that start, clock and reset the chip, and connect it to its flash. */
import type { BoardDescription, Rp2040Description } from '@pico-playground/devices';
import {
  type ClockTree,
  type Fabric,
  type Gpio,
  type Peripheral,
  Timer,
  UsbController,
} from '@pico-playground/emulator';
import { BOOT_VECTOR_SCRATCH, bootVector } from '../rom/boot-vector';
import { Busctrl } from './busctrl';
import type { ChipControl } from './chip-control';
import { createClockBlocks } from './clocks';
import { IoQspi } from './flash/io-qspi';
import { PadsQspi } from './flash/pads-qspi';
import { Ssi } from './flash/ssi';
import { W25q16 } from './flash/w25q16';
import { XipAux } from './flash/xip-aux';
import { XipCtrl } from './flash/xip-ctrl';
import { Psm } from './psm';
import { Resets } from './resets';
import { Syscfg } from './syscfg';
import { Sysinfo } from './sysinfo';
import { Tbman } from './tbman';
import { VregAndChipReset } from './vreg-and-chip-reset';
import { Watchdog } from './watchdog';

export type { ChipControl };

export interface System {
  blocks: Peripheral[];
  usb: UsbController;
  flash: Pick<W25q16, 'busy' | 'onBusy'>;
  /** Resets every block and both cores. RESETS then holds what it holds at power-on. */
  powerOn(): void;
  /** After `powerOn`: has the ROM start an image in RAM, through the watchdog's scratch registers. */
  bootInto(pc: number, sp: number): void;
  /** After `powerOn`, with no CPU code: the clocks as the SDK leaves them, and every block out of reset. */
  startClocks(): void;
  /** The levels of the QSPI pins, for SIO's GPIO_HI_IN. */
  qspiInputs(): number;
}

const TICK_HZ = 1_000_000;

export function createSystem(
  fabric: Fabric,
  board: BoardDescription<Rp2040Description>,
  clocks: ClockTree,
  gpio: Gpio,
  control: ChipControl,
): System {
  const { chip } = board;
  const clockBlocks = createClockBlocks(fabric, board, clocks, gpio, control);
  const resets = new Resets(fabric, chip, control);
  const psm = new Psm(fabric, chip.psm, control);
  const watchdog = new Watchdog(fabric, chip.watchdog, clocks, () => {
    const resetPeripherals = resets.watchdogFired();
    if (psm.watchdogFired() || resetPeripherals) return;
    fabric.warn(
      'The watchdog fired but reset nothing, because PSM.WDSEL is 0. Start it with watchdog_enable().',
    );
  });
  const flash = new W25q16(fabric);
  const ioQspi = new IoQspi(fabric, chip.ioQspi, flash);
  const ssi = new Ssi(fabric, chip.ssi, ioQspi, flash);
  const xip = new XipCtrl(fabric, chip.xipCtrl, ssi);
  const usb = new UsbController(fabric, chip.usb, clocks);

  return {
    blocks: [
      ...clockBlocks.blocks,
      resets,
      psm,
      watchdog,
      new Timer(fabric, chip.timer[0], clocks),
      ioQspi,
      new PadsQspi(fabric, chip.padsQspi),
      ssi,
      xip,
      new XipAux(fabric, chip.xipAux, xip),
      new Sysinfo(fabric, chip.sysinfo),
      new Syscfg(fabric, chip.syscfg, control),
      new VregAndChipReset(fabric, chip.vregAndChipReset),
      new Busctrl(fabric, chip.busctrl),
      new Tbman(fabric, chip.tbman),
      usb,
    ],
    usb,
    flash,
    powerOn(): void {
      flash.powerOn();
      watchdog.reset();
      psm.powerOn();
    },
    bootInto(pc: number, sp: number): void {
      bootVector(pc | 1, sp).forEach(
        (word, index) => (watchdog.scratch[BOOT_VECTOR_SCRATCH + index].value = word),
      );
    },
    startClocks(): void {
      resets.releaseAll();
      clockBlocks.startAtOnce();
      watchdog.startTick(board.crystalHz / TICK_HZ);
    },
    qspiInputs: () => ioQspi.inputs,
  };
}
