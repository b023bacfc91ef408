// Expected values are from the RP2040 datasheet, section 4.3.
import { describe, expect, test } from 'vitest';
import { Dreq, Irq } from '../signals';
import { GpioFunction } from '../../../emulator/src/blocks/gpio/gpio';
import { CYCLE_NS, type Registers, Rig } from './rig';

const [MASTER, SLAVE] = [0x65, 0x24];
const [TEN_BIT_SLAVE, TEN_BIT_MASTER, RESTART_EN, IF_ADDRESSED, TX_EMPTY_CTRL, HOLD] = [
  8, 0x10, 0x20, 0x80, 0x100, 0x200,
];
const [READ, STOP, RESTART, FIRST] = [0x100, 0x200, 0x400, 0x800];
const [RX_UNDER, RX_OVER, RX_FULL, TX_OVER, TX_EMPTY, RD_REQ, TX_ABRT, RX_DONE] = [
  1, 2, 4, 8, 0x10, 0x20, 0x40, 0x80,
];
const [ACTIVITY, STOP_DET, START_DET, GEN_CALL, RESTART_DET] = [0x100, 0x200, 0x400, 0x800, 0x1000];
const TIMING = { IC_FS_SCL_HCNT: 50, IC_FS_SCL_LCNT: 75, IC_FS_SPKLEN: 4, IC_SDA_HOLD: 16 };
const BYTE = 9 * 137 * CYCLE_NS;

type Settings = Record<string, number>;

/** I2C0 (a) and I2C1 (b) on one bus. `heard()` is the bus in words: S, P, and bytes with + for ACK and - for NACK. */
function pair(settingsA: Settings = {}, settingsB: Settings = {}) {
  const rig = new Rig();
  const [a, b] = [rig.block('I2C0'), rig.block('I2C1')];
  rig.wire([0, 2], { pullUp: true });
  rig.wire([1, 3], { pullUp: true });
  rig.select(GpioFunction.I2C, 0, 1, 2, 3);
  a.writeAll({ ...TIMING, IC_CON: MASTER, IC_TAR: 0x21, ...settingsA, IC_ENABLE: 1 });
  b.writeAll({ ...TIMING, IC_CON: SLAVE, IC_SAR: 0x21, ...settingsB, IC_ENABLE: 1 });
  const words: string[] = [];
  let bits = '';
  rig.gpio.watchLevels(3, (levels, changed) => {
    if (!(levels & 2)) return;
    if (changed === 1) words.push(levels & 1 ? 'P' : 'S');
    bits = changed === 1 ? '' : bits + (levels & 1);
    if (bits.length < 9) return;
    words.push(parseInt(bits.slice(0, 8), 2).toString(16).padStart(2, '0') + '+-'[+bits[8]]);
    bits = '';
  });
  const heard = (bytes = 25) => {
    rig.run(bytes * BYTE);
    return words.splice(0).join(' ');
  };
  return { rig, a, b, heard };
}

function queue(i2c: Registers, ...commands: number[]) {
  for (const command of commands) i2c.write('IC_DATA_CMD', command);
}

function drain(i2c: Registers) {
  return Array.from({ length: i2c.read('IC_RXFLR') }, () => i2c.read('IC_DATA_CMD'));
}

const raw = (i2c: Registers) => i2c.read('IC_RAW_INTR_STAT');
const source = (i2c: Registers) => i2c.read('IC_TX_ABRT_SOURCE');

describe('transfers', () => {
  test('a write', () => {
    const { rig, a, b, heard } = pair();
    queue(a, 0x12, 0xfe | STOP);
    expect(heard()).toBe('S 42+ 12+ fe+ P');
    expect(raw(a)).toBe(START_DET | STOP_DET | ACTIVITY | TX_EMPTY);
    expect(raw(b)).toBe(START_DET | STOP_DET | ACTIVITY | TX_EMPTY | RX_FULL);
    expect(drain(b)).toEqual([0x12 | FIRST, 0xfe]);
    expect([a.read('IC_STATUS'), b.read('IC_STATUS'), rig.warnings]).toEqual([6, 6, []]);
  });

  test('a change of direction restarts, and the slave stretches the clock until it has data', () => {
    const { rig, a, b, heard } = pair();
    queue(a, 0x07, READ, READ | STOP);
    expect(heard()).toBe('S 42+ 07+ S 43+');
    expect([rig.level(1), raw(b) & (RD_REQ | RESTART_DET)]).toEqual([0, RD_REQ | RESTART_DET]);
    queue(b, 0x5a, 0x81);
    expect(heard()).toBe('5a+ 81- P');
    expect([drain(a), raw(b) & (RX_DONE | TX_ABRT)]).toEqual([[0x5a | FIRST, 0x81], RX_DONE]);
  });

  test('a read delivers its byte, and holds the acknowledge until the next command', () => {
    const { a, b, heard } = pair();
    queue(a, READ);
    heard();
    queue(b, 0x33);
    expect([heard(), drain(a)]).toEqual(['', [0x33 | FIRST]]);
    queue(a, 1 | STOP);
    expect(heard()).toBe('33- S 42+ 01+ P');
  });

  test.each([
    [MASTER, 'S 42+ 01+ S 42+ 02+ P'],
    [MASTER & ~RESTART_EN, 'S 42+ 01+ P S 42+ 02+ P'],
  ])('RESTART with IC_CON %d', (IC_CON, expected) => {
    const { a, heard } = pair({ IC_CON });
    queue(a, 1, 2 | RESTART | STOP);
    expect(heard()).toBe(expected);
  });

  test('the bus is kept while the target is changed, as the SDK does it', () => {
    const { a, heard } = pair();
    queue(a, 1);
    heard();
    a.write('IC_ENABLE', 0);
    expect(a.read('IC_ENABLE_STATUS')).toBe(1);
    a.writeAll({ IC_TAR: 0x22, IC_ENABLE: 1 });
    queue(a, 2 | RESTART | STOP);
    expect(heard()).toBe('S 44- P');
  });

  test('10-bit addresses', () => {
    const { a, b, heard } = pair(
      { IC_CON: MASTER | TEN_BIT_MASTER, IC_TAR: 0x2a5 },
      { IC_CON: SLAVE | TEN_BIT_SLAVE, IC_SAR: 0x2a5 },
    );
    queue(a, 9 | STOP, READ | STOP);
    expect(heard()).toBe('S f4+ a5+ 09+ P S f4+ a5+ S f5+');
    queue(b, 0x77);
    expect([heard(), drain(a), drain(b)]).toEqual(['77- P', [0x77 | FIRST], [9 | FIRST]]);
  });

  test('a general call, whose STOP is not addressed to the slave', () => {
    const { a, b, heard } = pair({ IC_TAR: 0x800 }, { IC_CON: SLAVE | IF_ADDRESSED });
    queue(a, 6 | STOP);
    expect([heard(), raw(b) & (GEN_CALL | STOP_DET), drain(b)]).toEqual([
      'S 00+ 06+ P',
      GEN_CALL,
      [6 | FIRST],
    ]);
  });

  test('a START byte', () => {
    const { a, heard } = pair({ IC_TAR: 0xc21 });
    queue(a, 6 | STOP);
    expect(heard()).toBe('S 01- S 42+ 06+ P');
  });

  test.each([
    [SLAVE, RX_OVER, []],
    [SLAVE | HOLD, 0, [17]],
  ])('a seventeenth byte for a slave with IC_CON %d', (IC_CON, overrun, late) => {
    const { a, b, heard } = pair({}, { IC_CON });
    queue(a, ...Array(16).fill(1), 17 | STOP);
    heard();
    expect([raw(b) & RX_OVER, drain(b).length]).toEqual([overrun, 16]);
    expect([heard().endsWith('11+ P'), drain(b)]).toEqual([!overrun, late]);
  });
});

describe('timing', () => {
  test.each([
    ['fast', {}, 50 + 4 + 7, 75 + 1],
    ['standard', { IC_CON: 0x63, IC_SS_SCL_HCNT: 90, IC_SS_SCL_LCNT: 99 }, 90 + 4 + 7, 99 + 1],
  ])('SCL in %s mode is high for HCNT + SPKLEN + 7 and low for LCNT + 1', (_, settings, high, low) => {
    const { rig, a, heard } = pair(settings);
    const [sda, scl] = [rig.record(0), rig.record(1)];
    queue(a, STOP);
    heard();
    const widths = scl.slice(1).map(([ns], edge) => (ns - scl[edge][0]) / CYCLE_NS);
    expect(widths).toEqual(widths.map((_, edge) => (edge % 2 ? high : low)));
    expect(widths).toHaveLength(37);
    expect((sda[1][0] - scl[2][0]) / CYCLE_NS).toBe(16);
  });

  test.each([
    [3, 0],
    [5, START_DET | STOP_DET],
  ])('a pulse of %i cycles against SPKLEN 4', (cycles, seen) => {
    const { rig, b } = pair();
    rig.gpio.setExternal(2, 'low');
    rig.run(cycles * CYCLE_NS);
    rig.gpio.setExternal(2, 'high');
    rig.run(BYTE);
    expect(raw(b) & (START_DET | STOP_DET)).toBe(seen);
  });

  /** Has something else pull a line low, from two cycles into the first high period: before the filter has shown it. */
  function disturbFirstBit(pin: number, cycles: number) {
    const rig = new Rig();
    const a = rig.block('I2C0');
    for (const line of [0, 1]) rig.gpio.setExternal(line, 'high');
    rig.select(GpioFunction.I2C, 0, 1);
    a.writeAll({ ...TIMING, IC_CON: MASTER, IC_TAR: 0x7f, IC_ENABLE: 1 });
    const scl = rig.record(1);
    queue(a, STOP);
    while (scl.length < 2) rig.run(CYCLE_NS);
    rig.run(CYCLE_NS);
    rig.gpio.setExternal(pin, 'low');
    rig.run(cycles * CYCLE_NS);
    rig.gpio.setExternal(pin, 'high');
    rig.run(2 * BYTE);
    return { a, cycles: scl.slice(2).map(([ns], edge) => (ns - scl[edge + 1][0]) / CYCLE_NS) };
  }

  test('a clock that is held again as soon as it has risen gets its whole high period afterwards', () => {
    expect(disturbFirstBit(1, 200).cycles.slice(0, 4)).toEqual([2, 200, 50 + 4 + 7, 75 + 1]);
  });

  test('a spike on SDA as the clock rises is not taken for another master', () => {
    const spike = disturbFirstBit(0, 1);
    expect([spike.cycles[0], source(spike.a)]).toEqual([50 + 4 + 7, 1]);
  });

  test('of two masters at different rates, the one that sends a 1 first loses', () => {
    const { a, b, heard } = pair({ IC_TAR: 0x23 }, { IC_CON: MASTER, IC_TAR: 0x21, IC_FS_SCL_HCNT: 90 });
    queue(a, STOP);
    queue(b, STOP);
    expect([heard(), source(a), source(b)]).toEqual(['S 42- P', 1 << 12, 1]);
  });

  test('a master waits for a busy bus', () => {
    const { a, b, heard } = pair({}, { IC_CON: MASTER, IC_TAR: 0x10 });
    queue(a, STOP);
    heard(0.3);
    queue(b, STOP);
    expect(heard()).toBe('42- P S 20- P');
  });
});

describe('aborts', () => {
  const tenBit = { IC_CON: MASTER | TEN_BIT_MASTER, IC_TAR: 0x2a5 };
  test.each<[string, Settings, Settings, number, string, number]>([
    ['7B_ADDR_NOACK', { IC_TAR: 0x22 }, {}, 0, 'S 44- P', 0],
    ['10ADDR1_NOACK', tenBit, {}, 0, 'S f4- P', 1],
    ['10ADDR2_NOACK', tenBit, { IC_CON: SLAVE | TEN_BIT_SLAVE, IC_SAR: 0x2a6 }, 0, 'S f4+ a5- P', 2],
    ['TXDATA_NOACK', {}, { IC_SLV_DATA_NACK_ONLY: 1 }, 0, 'S 42+ 00- P', 3],
    ['GCALL_NOACK', { IC_TAR: 0x800 }, { IC_ACK_GENERAL_CALL: 0 }, 0, 'S 00- P', 4],
    ['GCALL_READ', { IC_TAR: 0x800 }, {}, READ, '', 5],
    ['SBYTE_NORSTRT', { IC_CON: MASTER & ~RESTART_EN, IC_TAR: 0xc21 }, {}, 0, '', 9],
    ['10B_RD_NORSTRT', { IC_CON: tenBit.IC_CON & ~RESTART_EN }, {}, READ, '', 10],
    ['MASTER_DIS', { IC_CON: 0x64 }, {}, 0, '', 11],
    ['SLVRD_INTX', { IC_CON: SLAVE }, {}, READ, '', 15],
  ])('%s', (_, settingsA, settingsB, command, expected, bit) => {
    const { a, heard } = pair(settingsA, settingsB);
    queue(a, command);
    expect([heard(), source(a), raw(a) & TX_ABRT]).toEqual([expected, 1 << bit, TX_ABRT]);
  });

  test('the FIFO is flushed and counted, and stays so until the abort is cleared', () => {
    const { a, heard } = pair({ IC_TAR: 0x22 });
    queue(a, 1, 2, 3);
    heard();
    queue(a, 4);
    expect([heard(), source(a) >>> 23]).toEqual(['', 2]);
    // Up to SDK 2.0.0, i2c_read_blocking waits for this 1.
    expect([a.read('IC_CLR_TX_ABRT'), a.read('IC_CLR_TX_ABRT')]).toEqual([1, 0]);
    expect(source(a)).toBe(0);
    queue(a, 5);
    expect(heard()).toBe('S 44- P');
  });

  test('firmware aborts after the present byte', () => {
    const { a, heard } = pair();
    queue(a, 1, 2, 3);
    heard(1.5);
    a.write('IC_ENABLE', 3);
    expect(a.read('IC_ENABLE')).toBe(3);
    expect([heard(), source(a), a.read('IC_ENABLE')]).toEqual(['01+ P', (2 << 23) | (1 << 16), 1]);
  });

  test('a slave throws away bytes from before a read', () => {
    const { a, b, heard } = pair();
    queue(b, 0xee);
    queue(a, READ | STOP);
    expect([heard(), source(b) & 0xffff, raw(b) & RD_REQ]).toEqual(['S 43+', 1 << 13, RD_REQ]);
  });

  test('with no pins nobody answers, and with no pull-ups it says why it is stuck', () => {
    const rig = new Rig();
    const i2c = rig.block('I2C0');
    i2c.writeAll({ IC_ENABLE: 1, IC_DATA_CMD: STOP });
    rig.run(10 * BYTE);
    expect([source(i2c), raw(i2c) & STOP_DET, rig.warnings]).toEqual([1, STOP_DET, []]);
    i2c.write('IC_ENABLE', 0);
    rig.select(GpioFunction.I2C, 4, 5);
    i2c.writeAll({ IC_ENABLE: 1, IC_DATA_CMD: STOP });
    expect(rig.warnings).toEqual([expect.stringMatching(/I2C0 .* SCL is low.*gpio_pull_up/)]);
  });
});

describe('registers', () => {
  test('settings are locked while it is enabled, and have minimums', () => {
    const { a } = pair();
    a.write('IC_TAR', 0x30);
    a.writeAll({ IC_ENABLE: 0, IC_FS_SCL_HCNT: 1, IC_FS_SCL_LCNT: 1, IC_FS_SPKLEN: 0 });
    expect(
      ['IC_TAR', 'IC_FS_SCL_HCNT', 'IC_FS_SCL_LCNT', 'IC_FS_SPKLEN'].map((name) => a.read(name)),
    ).toEqual([0x21, 6, 8, 1]);
  });

  test('with TX_EMPTY_CTRL, TX_EMPTY waits for the acknowledge', () => {
    const { rig, a, heard } = pair(
      { IC_CON: MASTER | TX_EMPTY_CTRL, IC_INTR_MASK: TX_EMPTY },
      { IC_INTR_MASK: 0 },
    );
    queue(a, 1);
    expect([heard(1.9), [...rig.irqs]]).toEqual(['S 42+', []]);
    expect([heard(0.2), [...rig.irqs]]).toEqual(['01+', [Irq.I2C0]]);
  });

  test('TX_CMD_BLOCK, TX_OVER, RX_UNDER and IC_CLR_INTR', () => {
    const { a, heard } = pair();
    a.write('IC_ENABLE', 5);
    queue(a, ...Array(17).fill(0));
    a.read('IC_DATA_CMD');
    expect([heard(), raw(a), a.read('IC_TXFLR')]).toEqual(['', TX_OVER | RX_UNDER, 16]);
    const clears = ['RX_OVER', 'TX_OVER', 'TX_OVER', 'INTR', 'INTR'];
    expect(clears.map((name) => a.read(`IC_CLR_${name}`))).toEqual([0, 1, 0, 1, 0]);
    expect(raw(a)).toBe(0);
  });

  test('DMA requests follow their levels', () => {
    const { rig, a, heard } = pair({ IC_DMA_CR: 2, IC_DMA_TDLR: 1 }, { IC_DMA_CR: 1, IC_DMA_RDLR: 1 });
    queue(a, 1, 2, 3);
    expect([...rig.dreqs]).toEqual([]);
    heard(2.5);
    expect([...rig.dreqs]).toEqual([Dreq.I2C0_TX]);
    heard(1);
    expect([...rig.dreqs]).toEqual([Dreq.I2C0_TX, Dreq.I2C1_RX]);
  });
});
