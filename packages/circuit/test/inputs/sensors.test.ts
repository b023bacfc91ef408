import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crc8Maxim } from '@pico-playground/base';
import { MS, rig, US } from '../rig';
import { gaps, i2cMaster, oneWireMaster, power, record, set, spiMaster } from './masters';

const I2C_WIRES = [...power('s'), 'pico:GP4 s:SDA', 'pico:GP5 s:SCL'];
const once = (text) => [expect.stringContaining(text)];

function pulse({ drive, wait }, pin, level, ns, after) {
  drive(pin, level);
  wait(ns);
  drive(pin, after);
}

test('the HC-SR04 echoes for 58 µs a centimetre, and needs a real trigger', () => {
  const bench = rig({ s: ['hc-sr04', { distance: '50' }] }, [
    ...power('s'),
    'pico:GP2 s:TRIG',
    'pico:GP3 s:ECHO',
  ]);
  const edges = record(bench, 3);
  for (const ns of [100, 100, 5 * US]) {
    pulse(bench, 2, 1, ns, 0);
    bench.wait(MS);
  }
  // It is deaf while it measures.
  pulse(bench, 2, 1, 10 * US, 0);
  bench.wait(10 * MS);
  expect(gaps(edges, US)).toEqual([2900]);
  expect(bench.warnings).toEqual(once('100 ns on TRIG'));
});

describe('the DHT22', () => {
  const dht = (attrs) => rig({ s: ['dht22', attrs] }, [...power('s'), 'pico:GP2 s:SDA']);
  function ask(bench, startNs = MS) {
    pulse(bench, 2, 0, startNs, 'z');
    const edges = record(bench, 2);
    bench.wait(6 * MS);
    const widths = gaps(edges, US);
    return { widths, bits: widths.flatMap((us, n) => (n > 2 && n % 2 ? [Number(us > 50)] : [])).join('') };
  }

  test("sends the AM2302 datasheet's two examples, with its times", () => {
    const { widths, bits } = ask(dht({ humidity: '65.8', temperature: '26.9' }));
    expect(bits).toBe('0000001010010010' + '0000000100001101' + '10100010');
    expect([widths.slice(0, 4), new Set(widths)]).toEqual([[80, 80, 50, 26], new Set([80, 50, 26, 70])]);
    expect(ask(dht({ temperature: '-10.1' })).bits.slice(16, 32)).toBe('1000000001100101');
  });

  test('ignores a short start, and says so', () => {
    const bench = dht({});
    expect([ask(bench, 20 * US).bits, bench.warnings]).toEqual(['', []]);
    expect([ask(bench, 200 * US).bits, bench.warnings]).toEqual(['', once('200 µs')]);
  });

  test('repeats itself when it is hurried', () => {
    const bench = dht({});
    const { bits } = ask(bench);
    set(bench, 's', 'humidity', 90);
    for (let count = 0; count < 3; count++) expect(ask(bench).bits).toBe(bits);
    expect(bench.warnings).toEqual(once('too often'));
    bench.wait(1000 * MS);
    expect(ask(bench).bits).not.toBe(bits);
  });
});

describe('the DS18B20', () => {
  const [SKIP, CONVERT, READ, WRITE] = [0xcc, 0x44, 0xbe, 0x4e];
  function bus(ids = ['t1'], timing = {}, supply = power) {
    const wires = ids.flatMap((id) => [...supply(id), `pico:GP2 ${id}:DQ`]);
    const parts = Object.fromEntries(ids.map((id) => [id, 'ds18b20']));
    const bench = rig({ ...parts, r: ['resistor', { value: '4700' }] }, [
      ...wires,
      'pico:3V3 r:1',
      'pico:GP2 r:2',
    ]);
    return { ...bench, ...oneWireMaster(bench, timing) };
  }

  test("has the CRC of Maxim's application note 27", () => {
    expect(crc8Maxim([0x02, 0x1c, 0xb8, 0x01, 0, 0, 0])).toBe(0xa2);
  });

  test("powers up with a real one's scratchpad, and gives its ROM", () => {
    const { transact } = bus();
    expect(transact([SKIP, READ], 10).toString('hex')).toBe('50054b467fff0c101cff');
    const rom = transact([0x33], 8);
    expect([rom.toString('hex', 0, 7), crc8Maxim(rom)]).toEqual(['28010203040506', 0]);
  });

  test("converts as the datasheet's table 1 has it", () => {
    const bench = bus();
    const table = [
      [125, 0x07d0],
      [25.0625, 0x0191],
      [0.5, 8],
      [-0.5, 0xfff8],
      [-25.0625, 0xfe6f],
      [-55, 0xfc90],
    ];
    for (const [celsius, word] of table) {
      set(bench, 't1', 'temperature', celsius);
      bench.transact([SKIP, CONVERT]);
      bench.wait(750 * MS);
      expect(bench.transact([SKIP, READ], 2).readUInt16LE()).toBe(word);
    }
  });

  test.each([
    [0x1f, 93, 21.5],
    [0x3f, 187, 21.25],
    [0x5f, 375, 21.375],
    [0x7f, 750, 21.3125],
  ])('with configuration %i is busy for up to %i ms, and reads %f', (configuration, ms, celsius) => {
    const bench = bus();
    set(bench, 't1', 'temperature', 21.32);
    bench.transact([SKIP, WRITE, 0, 0, configuration]);
    bench.transact([SKIP, CONVERT]);
    bench.wait(0.9 * ms * MS);
    expect(bench.bit(1)).toBe(0);
    bench.wait(0.1 * ms * MS);
    expect(bench.bit(1)).toBe(1);
    expect(bench.transact([SKIP, READ], 2).readInt16LE() / 16).toBe(celsius);
  });

  test('gives 85 °C when it is read too soon, and says why', () => {
    const { transact, warnings } = bus();
    transact([SKIP, CONVERT]);
    expect([transact([SKIP, READ], 2).readInt16LE() / 16, warnings]).toEqual([85, once('Wait 750 ms')]);
  });

  test('keeps settings in its EEPROM, and only those past their limits answer an alarm search', () => {
    const bench = bus(['t1', 't2']);
    bench.transact([SKIP, WRITE, 30, 0xf6, 0x1f]);
    bench.transact([SKIP, 0x48]);
    bench.transact([SKIP, WRITE, 0, 0, 0x7f]);
    bench.transact([SKIP, 0xb8]);
    set(bench, 't2', 'temperature', -10);
    bench.transact([SKIP, CONVERT]);
    bench.wait(94 * MS);
    bench.transact([0xec]);
    const rom = Buffer.alloc(8);
    for (let index = 0; index < 64; index++) {
      const [bit, opposite] = [bench.bit(1), bench.bit(1)];
      expect(bit + opposite).toBe(1);
      bench.bit(bit);
      rom[index >> 3] |= bit << (index % 8);
    }
    expect(rom.toString('hex', 0, 7)).toBe('28010203040507');
    expect(bench.transact([0x55, ...rom, READ], 5).toString('hex')).toBe('60ff1ef61f');
  });

  test('tells whether it lives off the data line', () => {
    const parasite = bus(['t1'], {}, (id) => [`pico:GND.1 ${id}:VCC`, `pico:GND.1 ${id}:GND`]);
    expect([bus(), parasite].map(({ transact }) => transact([SKIP, 0xb4], 1)[0])).toEqual([0xff, 0]);
    expect(bus(['t1'], {}, () => []).reset()).toBe(false);
  });

  test('fails with wrong timing', () => {
    const hasty = bus(['t1'], { resetUs: 300 });
    expect([hasty.reset(), hasty.warnings]).toEqual([false, once('too short for a reset')]);
    const slow = bus(['t1'], { oneUs: 35 });
    expect([slow.transact([SKIP, READ], 1)[0], slow.warnings]).toEqual([0xff, once('neither a 1')]);
    expect(bus(['t1'], { sampleUs: 30 }).transact([SKIP, READ], 1)[0]).toBe(0xff);
  });
});

describe('the MPU6050', () => {
  function imu(attrs = {}, wires = [], options = {}) {
    const bench = rig({ s: ['mpu6050', attrs] }, [...I2C_WIRES, ...wires]);
    const i2c = i2cMaster(bench, options);
    const words = (register, count) => {
      const bytes = i2c.read(0x68, register, 2 * count);
      return Array.from({ length: count }, (_, index) => bytes.readInt16BE(2 * index));
    };
    return { ...bench, i2c, words, write: (...bytes) => i2c.write(0x68, ...bytes) };
  }

  test.each([false, true])('answers its own address, with SDA changing before SCL: %s', (hasty) => {
    const { i2c } = imu({}, ['pico:3V3 s:AD0'], { hasty });
    expect([i2c.write(0x68), i2c.write(0x69), i2c.read(0x69, 0x75, 1)[0]]).toEqual([false, true, 0x68]);
  });

  test('does not follow a clock that is far too fast', () => {
    expect(imu({}, [], { hz: 1e6 }).write()).toBe(true);
    const { write, warnings } = imu({}, [], { hz: 2.5e6 });
    expect([write(), write(), warnings]).toEqual([false, false, once('2500 kHz')]);
  });

  test("sleeps until woken, then scales and saturates by the register map's figures", () => {
    const { write, words, wait, warnings } = imu({ accelX: '-3', rotationY: '100', temperature: '26.53' });
    expect([words(0x3b, 3), warnings]).toEqual([[0, 0, 0], once('asleep')]);
    write(0x6b, 0);
    wait(MS);
    expect(words(0x3b, 7)).toEqual([-32768, 0, 16384, -3400, 0, 13100, 0]);
    write(0x1b, 0x18, 0x10);
    wait(MS);
    expect(words(0x3b, 7)).toEqual([-12288, 0, 4096, -3400, 0, 1640, 0]);
    write(0x6b, 0x80);
    expect(words(0x6b, 1)).toEqual([0x4000]);
  });

  test('fills its FIFO and pulses INT at the sample rate', () => {
    const bench = imu({}, ['pico:GP6 s:INT']);
    const edges = record(bench, 6);
    for (const bytes of [
      [0x19, 9, 1],
      [0x23, 0x08],
      [0x38, 1],
      [0x6a, 0x44, 0],
    ])
      bench.write(...bytes);
    bench.wait(15 * MS);
    set(bench, 's', 'accelZ', -1);
    bench.wait(10 * MS);
    expect(gaps(edges, US)).toEqual([50, 9950, 50]);
    expect([bench.words(0x72, 1), bench.words(0x74, 6)]).toEqual([[12], [0, 0, 16384, 0, 0, -16384]]);
    bench.write(0x37, 0x20);
    bench.wait(2000 * MS);
    expect([bench.read(6), bench.words(0x72, 1)]).toEqual([1, [1024]]);
    expect([bench.i2c.read(0x68, 0x3a, 1)[0], bench.read(6)]).toEqual([0x11, 0]);
  });
});

describe('the BMP280', () => {
  const SPI_WIRES = [...I2C_WIRES, 'pico:GP6 s:CSB', 'pico:GP7 s:SDO'];

  /** The datasheet's formulas in 64-bit integers (3.11.3). The model inverts its floating-point ones. */
  function compensate(trim, data) {
    const word = (n) => BigInt(n === 0 || n === 3 ? trim.readUInt16LE(2 * n) : trim.readInt16LE(2 * n));
    const [t1, t2, t3, p1, p2, p3, p4, p5, p6, p7, p8, p9] = Array.from({ length: 12 }, (_, n) => word(n));
    const [rawP, rawT] = [0, 3].map((at) => BigInt(data.readUIntBE(at, 3) >> 4));
    const fine =
      ((((rawT >> 3n) - 2n * t1) * t2) >> 11n) + ((((((rawT >> 4n) - t1) ** 2n) >> 12n) * t3) >> 14n);
    const t = fine - 128000n;
    const offset = t * t * p6 + ((t * p5) << 17n) + (p4 << 35n);
    const gain = (((1n << 47n) + ((t * t * p3) >> 8n) + ((t * p2) << 12n)) * p1) >> 33n;
    const p = ((((1048576n - rawP) << 31n) - offset) * 3125n) / gain;
    const exact = ((p + ((p9 * (p >> 13n) ** 2n) >> 25n) + ((p8 * p) >> 19n)) >> 8n) + (p7 << 4n);
    return [Number((fine * 5n + 128n) >> 8n) / 100, Number(exact) / 256];
  }

  function barometer() {
    const bench = rig({ s: 'board-bmp280' }, I2C_WIRES);
    const i2c = i2cMaster(bench);
    const trim = i2c.read(0x76, 0x88, 24);
    return { ...bench, i2c, trim, measure: () => compensate(trim, i2c.read(0x76, 0xf7, 6)) };
  }

  test('gives back what is set, over its whole range', () => {
    const bench = barometer();
    const weather = [fc.integer({ min: -400, max: 850 }), fc.integer({ min: 30_000, max: 110_000 })];
    const property = fc.property(...weather, (tenths, pascals) => {
      set(bench, 's', 'temperature', tenths / 10);
      set(bench, 's', 'pressure', pascals);
      bench.i2c.write(0x76, 0xf4, 0b010_101_01);
      bench.wait(44 * MS);
      const [celsius, measured] = bench.measure();
      expect(celsius).toBe(tenths / 10);
      expect(Math.abs(measured - pascals)).toBeLessThan(0.6);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('measures once in forced mode, in the typical 5.5 ms', () => {
    const { i2c, wait, warnings } = barometer();
    expect([i2c.read(0x76, 0xf7, 6).toString('hex'), warnings]).toEqual(['800000800000', once('asleep')]);
    i2c.write(0x76, 0xf4, 0x25);
    wait(5.2 * MS);
    expect([...i2c.read(0x76, 0xf3, 2)]).toEqual([8, 0x25]);
    wait(0.3 * MS);
    expect([...i2c.read(0x76, 0xf3, 2)]).toEqual([0, 0x24]);
  });

  test('filters a step in normal mode, once each standby time', () => {
    const bench = barometer();
    bench.i2c.write(0x76, 0xf5, 0b100_010_00, 0xf4, 0x27);
    bench.wait(100 * MS);
    set(bench, 's', 'pressure', 101_325 - 1600);
    for (const [ms, left] of [
      [300, 1600],
      [200, 1200],
      [1000, 675],
    ]) {
      bench.wait(ms * MS);
      expect(Math.abs(bench.measure()[1] - (101_325 - 1600 + left))).toBeLessThan(1.5);
    }
  });

  test.each([0, 3])('speaks SPI in mode %i, with four wires or three, and then no I2C', (mode) => {
    const bench = rig({ s: 'board-bmp280' }, SPI_WIRES);
    expect(i2cMaster(bench).write(0x76)).toBe(true);
    const spi = spiMaster(bench, { mode });
    expect([spi([0xd0], 1)[0], spi([0x88], 24)]).toEqual([0x58, barometer().trim]);
    spi([0x74, 0x24, 0x75, 0x01]);
    expect([...spiMaster(bench, { mode, miso: 4 })([0xf4], 2)]).toEqual([0x24, 0x01]);
    expect([i2cMaster(bench).write(0x76), bench.warnings]).toEqual([false, []]);
  });

  test('does not follow an SPI clock that is far too fast', () => {
    const bench = rig({ s: 'board-bmp280' }, SPI_WIRES);
    expect([spiMaster(bench, { hz: 25e6 })([0xd0], 1)[0], bench.warnings]).toEqual([0, once('25.0 MHz')]);
  });
});
