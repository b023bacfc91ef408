// Expected values are from the RP2040 datasheet, section 4.2.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Scheduler } from '../../../emulator/src/core/scheduler';
import { Dreq, Irq } from '../signals';
import { GpioFunction } from '../../../emulator/src/blocks/gpio/gpio';
import { type SerialFormat, SerialReceiver, SerialTransmitter } from '../../src';
import { type Registers, Rig } from './rig';

/** A divisor of 10 at 125 MHz. */
const BIT = 1280;
const CHARACTER = 10 * BIT;
const [BRK, PEN, EPS, STP2, FEN, WLEN8, SPS] = [0x01, 0x02, 0x04, 0x08, 0x10, 0x60, 0x80];
const [ON, LBE, RTSEN, CTSEN] = [0x301, 0x80, 0x4000, 0x8000];
const [CTS, BUSY, RXFE, TXFF, TXFE] = [0x01, 0x08, 0x10, 0x20, 0x80];
const [RXI, TXI, RTI, FEI, PEI, BEI, OEI] = [0x10, 0x20, 0x40, 0x80, 0x100, 0x200, 0x400];

/** UART0 (a) and UART1 (b), with TX crossed to RX and RTS to CTS. */
function pair({ lineA = WLEN8 | FEN, lineB = lineA, control = ON }: Record<string, number> = {}) {
  const rig = new Rig();
  rig.select(GpioFunction.UART, 0, 1, 2, 3, 4, 5, 6, 7);
  for (const pins of [
    [0, 5],
    [4, 1],
    [3, 6],
    [7, 2],
  ])
    rig.wire(pins);
  const [a, b] = [rig.block('UART0'), rig.block('UART1')];
  a.writeAll({ UARTIBRD: 10, UARTLCR_H: lineA, UARTCR: control });
  b.writeAll({ UARTIBRD: 10, UARTLCR_H: lineB, UARTCR: control });
  for (const uart of [a, b]) uart.write('UARTICR', 0x7ff);
  return { rig, a, b };
}

function send(uart: Registers, count: number) {
  for (let byte = 1; byte <= count; byte++) uart.write('UARTDR', byte);
}

function drain(uart: Registers) {
  const words = [];
  while (!(uart.read('UARTFR') & RXFE)) words.push(uart.read('UARTDR'));
  return words;
}

describe('on the pins', () => {
  test.each([
    ['8N1', WLEN8, '0101000111'],
    ['5N1', 0, '0101001'],
    ['7E1', 0x40 | PEN | EPS, '0101000111'],
    ['8O2', WLEN8 | PEN | STP2, '010100011111'],
    ['8, stuck at 0', WLEN8 | PEN | EPS | SPS, '01010001101'],
    ['6, stuck at 1', 0x20 | PEN | SPS, '010100011'],
  ])('0xc5 as %s', (_, lineA, expected) => {
    const { rig, a } = pair({ lineA });
    a.write('UARTDR', 0xc5);
    let seen = '';
    for (rig.run(BIT / 2); a.read('UARTFR') & BUSY; rig.run(BIT)) seen += rig.level(0);
    expect(seen).toBe(expected);
  });

  test('the divisor has a fraction, and takes effect with LCR_H', () => {
    const { rig, a } = pair();
    const [uart] = rig.peripherals.uart;
    a.writeAll({ UARTIBRD: 67, UARTFBRD: 52 });
    expect(uart.format.bitNs).toBe(BIT);
    a.write('UARTLCR_H', WLEN8);
    expect(Math.floor(1e9 / uart.format.bitNs)).toBe(115207);
  });

  test('a character follows clk_peri as it stops and slows', () => {
    const { rig, a } = pair();
    const edges = rig.record(0);
    a.write('UARTDR', 0);
    rig.run(4 * BIT);
    rig.clocks.set('peri', 0);
    rig.run(100 * BIT);
    rig.clocks.set('peri', 62.5e6);
    rig.run(100 * BIT);
    expect(edges).toEqual([
      [0, 0],
      [(4 + 100 + 10) * BIT, 1],
    ]);
  });

  test('once disabled, it finishes its character and reports it', () => {
    const { rig, a } = pair();
    const sent: number[][] = [];
    rig.peripherals.uart[0].onTransmit((byte) => sent.push([byte, rig.scheduler.nowNs]));
    send(a, 3);
    rig.run(CHARACTER + BIT);
    a.write('UARTCR', 0);
    rig.run(5 * CHARACTER);
    expect(sent).toEqual([
      [1, CHARACTER],
      [2, 2 * CHARACTER],
    ]);
    expect(a.read('UARTFR') & (BUSY | TXFE)).toBe(BUSY);
  });

  test('loopback ignores the RX pin', () => {
    const { rig, a, b } = pair();
    a.write('UARTCR', ON | LBE);
    b.write('UARTDR', 0x55);
    send(a, 2);
    rig.run(3 * CHARACTER);
    expect(drain(a)).toEqual([1, 2]);
  });

  test('RTS stops the other side at the trigger level, and nothing is lost', () => {
    const { rig, a, b } = pair({ control: ON | RTSEN | CTSEN });
    send(a, 30);
    rig.run(40 * CHARACTER);
    expect(a.read('UARTFR') & CTS).toBe(0);
    expect(a.read('UARTRIS') & 0x2).toBe(0x2);
    expect(drain(b)).toHaveLength(16);
    rig.run(40 * CHARACTER);
    expect(drain(b)).toHaveLength(14);
  });
});

describe('errors', () => {
  test('parity', () => {
    const { rig, a, b } = pair({ lineA: WLEN8 | PEN, lineB: WLEN8 | PEN | EPS });
    send(a, 1);
    rig.run(2 * CHARACTER);
    expect([b.read('UARTRIS') & PEI, b.read('UARTRSR')]).toEqual([PEI, 0]);
    expect([b.read('UARTDR'), b.read('UARTRSR')]).toEqual([0x201, 0x2]);
    b.write('UARTRSR', 0xf);
    expect(b.read('UARTRSR')).toBe(0);
  });

  test('framing', () => {
    const { rig, a, b } = pair({ lineB: FEN });
    a.write('UARTDR', 0xc1);
    rig.run(2 * CHARACTER);
    expect(drain(b)).toEqual([0x101]);
    expect(b.read('UARTRIS') & (FEI | BEI)).toBe(FEI);
  });

  test('a break waits for the character before it, and is one character however long', () => {
    const { rig, a, b } = pair();
    a.write('UARTDR', 0xff);
    a.write('UARTLCR_H', WLEN8 | FEN | BRK);
    rig.run(20 * CHARACTER);
    a.write('UARTLCR_H', WLEN8 | FEN);
    rig.run(BIT);
    a.write('UARTDR', 7);
    rig.run(2 * CHARACTER);
    expect(drain(b)).toEqual([0xff, 0x500, 7]);
    expect(b.read('UARTRIS') & BEI).toBe(BEI);
  });

  test('an RX pin left to its pull-down is one break, and then costs nothing', () => {
    const rig = new Rig();
    const uart = rig.block('UART0');
    rig.select(GpioFunction.UART, 1);
    uart.writeAll({ UARTIBRD: 10, UARTLCR_H: WLEN8 | FEN, UARTCR: ON });
    rig.run(1e9);
    expect(drain(uart)).toEqual([0x500]);
    expect(rig.tasksRun).toBe(2);
  });

  test('a low shorter than half a bit is no character', () => {
    const { rig, a, b } = pair();
    a.write('UARTLCR_H', WLEN8 | BRK);
    rig.run(0.4 * BIT);
    a.write('UARTLCR_H', WLEN8);
    rig.run(2 * CHARACTER);
    expect(drain(b)).toEqual([]);
  });

  test('overrun keeps the FIFO, and marks the next character', () => {
    const { rig, a, b } = pair();
    send(a, 33);
    expect(a.read('UARTFR') & TXFF).toBe(TXFF);
    rig.run(34 * CHARACTER);
    expect([b.read('UARTRSR'), b.read('UARTRIS') & OEI]).toEqual([0x8, OEI]);
    expect(drain(b).at(-1)).toBe(32);
    send(a, 2);
    rig.run(3 * CHARACTER);
    expect(drain(b)).toEqual([0x801, 2]);
  });
});

describe('interrupts and DMA', () => {
  test.each([
    [0, 4],
    [1, 8],
    [2, 16],
    [3, 24],
    [4, 28],
  ])('IFLSEL %i is a level of %i', (select, level) => {
    const { rig, a, b } = pair();
    a.writeAll({ UARTIFLS: select, UARTIMSC: TXI });
    b.writeAll({ UARTIFLS: select << 3, UARTIMSC: RXI });
    send(a, 33);
    const raisedAfter = new Map<number, number>();
    for (let characters = 0; characters < 33; characters++, rig.run(CHARACTER)) {
      for (const irq of rig.irqs) if (!raisedAfter.has(irq)) raisedAfter.set(irq, characters);
    }
    expect(Object.fromEntries(raisedAfter)).toEqual({ [Irq.UART0]: 32 - level, [Irq.UART0 + 1]: level });
  });

  test('TX is not raised by a FIFO that is merely empty', () => {
    const { rig, a } = pair();
    send(a, 3);
    rig.run(4 * CHARACTER);
    expect(a.read('UARTRIS') & TXI).toBe(0);
  });

  test('without FIFOs, each character interrupts', () => {
    const { rig, a, b } = pair({ lineA: WLEN8 });
    send(a, 1);
    expect(a.read('UARTRIS') & TXI).toBe(TXI);
    send(a, 1);
    expect([a.read('UARTRIS') & TXI, a.read('UARTFR') & TXFF]).toEqual([0, TXFF]);
    rig.run(CHARACTER);
    expect([a.read('UARTRIS') & TXI, b.read('UARTRIS') & RXI]).toEqual([TXI, RXI]);
    b.read('UARTDR');
    expect(b.read('UARTRIS') & RXI).toBe(0);
  });

  test('the time-out comes 32 bits after the last character, and goes with it', () => {
    const { rig, a, b } = pair();
    send(a, 2);
    rig.run(2 * CHARACTER + 31 * BIT);
    expect(b.read('UARTRIS')).toBe(0);
    rig.run(BIT);
    b.read('UARTDR');
    expect(b.read('UARTRIS')).toBe(RTI);
    b.read('UARTDR');
    expect(b.read('UARTRIS')).toBe(0);
  });

  test('DMA requests follow the FIFOs, and DMAONERR holds RX back', () => {
    const { rig, a, b } = pair({ lineA: WLEN8 | PEN, lineB: WLEN8 | PEN | EPS });
    a.write('UARTDMACR', 2);
    b.write('UARTDMACR', 5);
    expect([...rig.dreqs]).toEqual([Dreq.UART0_TX]);
    send(a, 2);
    expect([...rig.dreqs]).toEqual([]);
    rig.run(1.5 * CHARACTER);
    expect([...rig.dreqs]).toEqual([Dreq.UART0_TX]);
    b.write('UARTICR', PEI);
    expect(rig.dreqs).toContain(Dreq.UART1_RX);
  });

  test('a terminal is told when it can send', () => {
    const { rig, a, b } = pair({ lineA: WLEN8 });
    const uart = rig.peripherals.uart[1];
    let told: unknown[] = [];
    uart.onReceiverChange(() => (told = [uart.canReceive, uart.rxPins]));
    send(a, 1);
    rig.run(CHARACTER);
    expect(told).toEqual([false, 1 << 5]);
    b.read('UARTDR');
    expect(told).toEqual([true, 1 << 5]);
    rig.select(GpioFunction.SIO, 5);
    expect(told).toEqual([true, 0]);
  });
});

test('the line coders agree in every format, with clocks 3% apart', () => {
  const formats = fc.record({
    bitNs: fc.double({ min: 200, max: 1e6, noNaN: true }),
    dataBits: fc.integer({ min: 5, max: 8 }),
    parity: fc.constantFrom('none', 'even', 'odd', 'mark', 'space'),
    stopBits: fc.constantFrom(1, 2),
  }) as fc.Arbitrary<SerialFormat>;
  const property = fc.property(
    formats,
    fc.uint8Array({ minLength: 1 }),
    fc.constantFrom(0.97, 1, 1.03),
    (format, bytes, skew) => {
      const scheduler = new Scheduler(125e6);
      const [first, ...rest] = bytes;
      const received: number[][] = [];
      const receiver = new SerialReceiver(scheduler, { ...format, bitNs: format.bitNs * skew }, (...got) =>
        received.push(got),
      );
      const transmitter: SerialTransmitter = new SerialTransmitter(
        scheduler,
        format,
        (level) => receiver.setLevel(level),
        () => rest.length && transmitter.send(rest.shift()!),
      );
      transmitter.send(first);
      scheduler.runUntilNs(1e10);
      expect(received).toEqual([...bytes].map((byte) => [byte % 2 ** format.dataBits, 0]));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
