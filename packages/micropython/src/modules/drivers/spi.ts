/** `machine.SPI` on the PL022 (datasheet 4.4), and `machine.SoftSPI` on plain pins. */
import { bit, getField, toField } from '@pico-playground/base';
import {
  SPI_SSPCPSR,
  SPI_SSPCR0 as CR0,
  SPI_SSPCR1 as CR1,
  SPI_SSPDMACR as DMACR,
  SPI_SSPDR,
  SPI_SSPSR as SR,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime, Value } from '../../native';
import { Block, resetBlock } from './block';
import type { Pins } from './pins';
import { readable, valueError, writable } from './values';
import { cyclesIn, spinUntil } from './waiting';

const FIFO_DEPTH = 8;
const MAX_PRESCALE = 254;
const MAX_POSTDIV = 256;

/** What to send, and where what comes back goes: nowhere for None. */
function buffersOf(data: Value, into: Value): { sent: Uint8Array; received?: Uint8Array } {
  const sent = readable(data).bytes;
  const received = into === null ? undefined : writable(into).bytes;
  if (received && received.length !== sent.length) throw valueError('buffers must be the same length');
  return { sent, received };
}

export function spiNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const { spi, pinFunctions } = runtime.chip.description;
  const ports = spi.map(({ base }) => new Block(runtime, base));
  const peripheralHz = (): number => runtime.chip.clocks.hz.peri;
  const changeCr0 = (port: Block, mask: number, value: number): void => {
    port.clear(CR1.offset, CR1.SSE);
    port.update(CR0.offset, mask, value);
    port.set(CR1.offset, CR1.SSE);
  };
  return {
    spi_reset(id: number): void {
      resetBlock(runtime, spi[id]);
      ports[id].write(DMACR.offset, DMACR.TXDMAE | DMACR.RXDMAE);
    },
    /** Gives the rate that it got: the fastest that is not above the one asked for, if there is one. */
    spi_set_rate(id: number, hz: number): number {
      const ratio = peripheralHz() / Math.max(1, hz);
      const prescale = Math.min(MAX_PRESCALE, 2 * Math.floor(ratio / (2 * MAX_POSTDIV)) + 2);
      let postdiv = MAX_POSTDIV;
      while (postdiv > 1 && Math.floor(peripheralHz() / (prescale * (postdiv - 1))) <= hz) postdiv--;
      ports[id].write(SPI_SSPCPSR.offset, prescale);
      changeCr0(ports[id], CR0.SCR, toField(postdiv - 1, CR0.SCR));
      return Math.floor(peripheralHz() / (prescale * postdiv));
    },
    spi_set_format(id: number, size: number, polarity: number, phase: number): void {
      const format = toField(size - 1, CR0.DSS) | toField(polarity, CR0.SPO) | toField(phase, CR0.SPH);
      changeCr0(ports[id], CR0.DSS | CR0.SPO | CR0.SPH, format);
    },
    spi_connect: (pin: number) => pins.select(pin, pinFunctions.SPI),
    spi_data_address: (id: number) => spi[id].base + SPI_SSPDR.offset,
    *spi_transfer(id: number, data: Value, into: Value): Blocking {
      const { sent, received } = buffersOf(data, into);
      const port = ports[id];
      const cr0 = port.read(CR0.offset);
      const bitNs = (1e9 * port.read(SPI_SSPCPSR.offset) * (getField(cr0, CR0.SCR) + 1)) / peripheralHz();
      const frameNs = bitNs * (getField(cr0, CR0.DSS) + 1);
      // What DMA or an interrupted transfer left behind is not the answer to this one.
      yield* spinUntil(runtime, () => !port.has(SR.offset, SR.BSY), frameNs);
      while (port.has(SR.offset, SR.RNE)) port.read(SPI_SSPDR.offset);
      for (let queued = 0, done = 0; done < sent.length;) {
        while (queued < Math.min(sent.length, done + FIFO_DEPTH))
          port.write(SPI_SSPDR.offset, sent[queued++]);
        // Come back with the FIFO half full, so that the clock never pauses.
        yield cyclesIn(runtime, frameNs * Math.min(queued - done, FIFO_DEPTH / 2));
        for (; port.has(SR.offset, SR.RNE); done++) {
          const frame = port.read(SPI_SSPDR.offset);
          if (received) received[done] = frame;
        }
      }
      yield* spinUntil(runtime, () => !port.has(SR.offset, SR.BSY), bitNs);
    },
    ...softNatives(runtime, pins),
  };
}

type SoftBus = [
  sck: number,
  mosi: number,
  miso: number,
  halfPeriodUs: number,
  polarity: number,
  phase: number,
  msbFirst: number,
];

function softNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  return {
    soft_spi_open([sck, mosi, miso, , polarity]: SoftBus): void {
      pins.put(sck, polarity !== 0);
      pins.makeOutput(sck);
      pins.makeOutput(mosi);
      pins.makeInput(miso);
    },
    *soft_spi_transfer(
      [sck, mosi, miso, halfPeriodUs, polarity, phase, msbFirst]: SoftBus,
      data: Value,
      into: Value,
    ): Blocking {
      const { sent, received } = buffersOf(data, into);
      const half = cyclesIn(runtime, halfPeriodUs * 1e3);
      const idle = polarity !== 0;
      // The clock's level in the first half of a bit. Data is sampled as the second half starts.
      const first = phase === 0 ? idle : !idle;
      for (let index = 0; index < sent.length; index++) {
        let answer = 0;
        for (let step = 0; step < 8; step++) {
          const mask = bit(msbFirst ? 7 - step : step);
          pins.put(sck, first);
          pins.put(mosi, (sent[index] & mask) !== 0);
          yield half;
          pins.put(sck, !first);
          if (pins.get(miso)) answer |= mask;
          yield half;
        }
        if (received) received[index] = answer;
      }
      pins.put(sck, idle);
    },
  };
}
