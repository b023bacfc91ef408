/** What is on the flash chip's bus: its unique id, and the BOOTSEL button (datasheet 4.10). */
import { bit, toField } from '@pico-playground/base';
import {
  IO_QSPI_GPIO_QSPI_SS_CTRL as CTRL,
  SIO_GPIO_HI_IN,
  SSI_BAUDR,
  SSI_CTRLR0,
  SSI_DR0,
  SSI_RXFLR,
  SSI_SER,
  SSI_SSIENR,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime } from '../../native';
import { Block } from './block';
import { cyclesIn, spinUntil } from './waiting';

const OVERRIDE_LOW = 2;
const HI_SS = bit(1);
const SETTLE_NS = 8000;

const BYTE_FRAMES = toField(7, SSI_CTRLR0.DFS_32);
const CLOCK_DIVIDER = 6;
const READ_UNIQUE_ID = [0x4b, 0, 0, 0, 0];
const ID_LENGTH = 8;

export function qspiNatives(runtime: Runtime): Record<string, Native> {
  const chip = runtime.chip.description;
  const io = new Block(runtime, chip.ioQspi.base);
  const ssi = new Block(runtime, chip.ssi.base);
  function* whileLow<T>(override: number, work: () => Blocking<T>): Blocking<T> {
    io.write(CTRL.offset, chip.pinFunctions.XIP | toField(OVERRIDE_LOW, override));
    try {
      return yield* work();
    } finally {
      io.write(CTRL.offset, chip.pinFunctions.XIP);
    }
  }
  return {
    machine_unique_id(): Blocking {
      ssi.write(SSI_SSIENR.offset, 0);
      ssi.write(SSI_BAUDR.offset, CLOCK_DIVIDER);
      ssi.write(SSI_CTRLR0.offset, BYTE_FRAMES);
      ssi.write(SSI_SER.offset, 1);
      ssi.write(SSI_SSIENR.offset, 1);
      return whileLow(CTRL.OUTOVER, function* () {
        const message = new Uint8Array(READ_UNIQUE_ID.length + ID_LENGTH);
        message.set(READ_UNIQUE_ID);
        for (const byte of message) ssi.write(SSI_DR0.offset, byte);
        yield* spinUntil(runtime, () => ssi.read(SSI_RXFLR.offset) >= message.length, SETTLE_NS);
        return message.map(() => ssi.read(SSI_DR0.offset)).slice(-ID_LENGTH);
      });
    },
    // The button pulls chip select low, which shows once the chip stops driving it.
    bootsel_button: () =>
      whileLow(CTRL.OEOVER, function* () {
        yield cyclesIn(runtime, SETTLE_NS);
        return Number((runtime.read(chip.sio.base + SIO_GPIO_HI_IN.offset) & HI_SS) === 0);
      }),
  };
}
