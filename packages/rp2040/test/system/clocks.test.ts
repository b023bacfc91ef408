// Expected values: RP2040 datasheet, 2.15 to 2.18.
import { describe, expect, it } from 'vitest';
import { Irq } from '../signals';
import { createRig, MS, US, type Rig } from './rig';

const ENABLE = 1 << 11;
const STABLE = 0x80000000;
const DORMANT = 0x636f6d61;

function countKhz(rig: Rig, source: number) {
  rig.write('CLOCKS.FC0_REF_KHZ', 12_000);
  rig.write('CLOCKS.FC0_INTERVAL', 10);
  rig.write('CLOCKS.FC0_SRC', source);
  rig.run(1.1 * MS);
  return rig.read('CLOCKS.FC0_RESULT') / 32;
}

describe('the generators', () => {
  it('start as the SDK leaves them', () => {
    const rig = createRig();
    expect(rig.clocks.hz).toEqual({
      sys: 125e6,
      ref: 12e6,
      peri: 125e6,
      usb: 48e6,
      adc: 48e6,
      rtc: 46875,
      tick: 1e6,
    });
    expect([rig.read('CLOCKS.CLK_REF_SELECTED'), rig.read('CLOCKS.CLK_SYS_SELECTED')]).toEqual([4, 2]);
    expect(rig.warnings).toEqual([]);
  });

  it('divide by fractions, and pass a change down the tree', () => {
    const rig = createRig();
    rig.write('CLOCKS.CLK_SYS_DIV', 0x280);
    expect(rig.clocks.hz).toMatchObject({ sys: 50e6, peri: 50e6 });
    rig.clear('CLOCKS.CLK_PERI_CTRL', ENABLE);
    expect(rig.clocks.hz.peri).toBe(0);
  });

  it('explain a stopped clk_sys', () => {
    const rig = createRig();
    rig.set('RESETS.RESET', 1 << 12);
    expect(rig.clocks.hz.sys).toBe(0);
    expect(rig.warnings).toEqual([expect.stringContaining('clk_sys has stopped')]);
  });

  it('resuscitate clk_sys after the timeout', () => {
    const rig = createRig();
    rig.write('CLOCKS.INTE', 1);
    rig.write('CLOCKS.CLK_SYS_RESUS_CTRL', 0x100 | 120);
    rig.write('PLL_SYS.PWR', 0x2d);
    rig.run(9.9 * US);
    expect(rig.clocks.hz.sys).toBe(0);
    rig.run(0.2 * US);
    expect([rig.clocks.hz.sys, rig.irqs[Irq.CLOCKS]]).toEqual([12e6, true]);
    rig.write('CLOCKS.CLK_SYS_CTRL', 0);
    rig.set('CLOCKS.CLK_SYS_RESUS_CTRL', 1 << 16);
    expect([rig.clocks.hz.sys, rig.irqs[Irq.CLOCKS], rig.warnings]).toEqual([12e6, false, []]);
  });
});

describe('the frequency counter', () => {
  it('takes its interval, and checks the limits', () => {
    const rig = createRig();
    expect(countKhz(rig, 2)).toBe(48_000);
    expect(rig.read('CLOCKS.FC0_STATUS')).toBe(0x11);
    rig.write('CLOCKS.FC0_MAX_KHZ', 100_000);
    rig.write('CLOCKS.FC0_SRC', 9);
    rig.run(0.9 * MS);
    expect(rig.read('CLOCKS.FC0_STATUS')).toBe(0x100);
    rig.run(0.2 * MS);
    expect(rig.read('CLOCKS.FC0_STATUS')).toBe(0x01010010);
  });
});

describe('clocks on pins', () => {
  function outputCrystal(rig: Rig, divisor: number) {
    rig.write('CLOCKS.CLK_GPOUT0_DIV', divisor << 8);
    rig.write('CLOCKS.CLK_GPOUT0_CTRL', ENABLE | (5 << 5));
    rig.write('IO_BANK0.GPIO21_CTRL', 8);
  }

  it('GPOUT costs nothing until it is watched, and keeps its phase', () => {
    const rig = createRig();
    outputCrystal(rig, 12);
    rig.run(3600e9 + 600);
    rig.gpio.refresh();
    expect(rig.gpio.levels).toBe(1 << 21);
    const edges: number[] = [];
    rig.gpio.watchLevels(1 << 21, () => edges.push(Math.round(rig.scheduler.nowNs - 3600e9)));
    rig.run(1500);
    expect(edges).toEqual([1000, 1500, 2000]);
  });

  it('GPIN follows a signal, and notices its end', () => {
    const rig = createRig();
    outputCrystal(rig, 12);
    rig.write('IO_BANK0.GPIO20_CTRL', 8);
    rig.gpio.watchLevels(1 << 21, (levels) => rig.gpio.setExternal(20, levels & (1 << 21) ? 'high' : 'low'));
    rig.write('CLOCKS.CLK_RTC_CTRL', ENABLE | (4 << 5));
    rig.write('CLOCKS.CLK_RTC_DIV', 4 << 8);
    expect(countKhz(rig, 6)).toBe(1000);
    expect(rig.clocks.hz.rtc).toBe(250e3);
    rig.write('CLOCKS.CLK_GPOUT0_CTRL', 0);
    rig.run(1 * MS);
    expect(rig.clocks.hz.rtc).toBe(0);
  });
});

describe('the oscillators', () => {
  it('XOSC is stable after 256 cycles for each count of its delay', () => {
    const rig = createRig({ started: false });
    rig.write('XOSC.STARTUP', 47);
    rig.write('XOSC.CTRL', 0xfabaa0);
    rig.run(1002 * US);
    expect(rig.read('XOSC.STATUS')).toBe(0x1000);
    rig.run(1 * US);
    expect(rig.read('XOSC.STATUS')).toBe(STABLE + 0x1000);
    rig.write('XOSC.COUNT', 200);
    rig.run(10 * US);
    expect(rig.read('XOSC.COUNT')).toBeCloseTo(80, -1);
  });

  it('stop while dormant, with the timer, until the chosen GPIO edge', () => {
    const rig = createRig();
    rig.write('IO_BANK0.DORMANT_WAKE_INTE0', 8 << (4 * 3));
    rig.run(5 * US);
    rig.write('XOSC.DORMANT', DORMANT);
    rig.run(10 * MS);
    rig.gpio.setExternal(2, 'high');
    rig.run(10 * MS);
    expect(rig.clocks.hz.sys).toBe(0);
    rig.gpio.setExternal(3, 'high');
    rig.run(7 * US);
    expect([rig.clocks.hz.sys, rig.read('TIMER.TIMERAWL'), rig.warnings]).toEqual([125e6, 12, []]);
  });

  it('say when nothing can wake them', () => {
    const rig = createRig({ started: false });
    rig.write('ROSC.DORMANT', DORMANT);
    expect(rig.warnings).toEqual([expect.stringContaining('nothing set to wake it')]);
  });

  it('ROSC follows its divider, range and drive, and flags a bad write', () => {
    const rig = createRig({ started: false });
    rig.write('ROSC.DIV', 0xaa0 + 8);
    expect(rig.clocks.hz.sys).toBe(13e6);
    rig.write('ROSC.CTRL', 0xfabfa7);
    expect(rig.clocks.hz.sys).toBe(26e6);
    rig.write('ROSC.FREQA', 0x96960001);
    expect(rig.clocks.hz.sys).toBeGreaterThan(26e6);
    expect(rig.read('ROSC.STATUS') & (1 << 24)).toBe(0);
    rig.write('ROSC.FREQA', 0x00000001);
    expect([rig.clocks.hz.sys, rig.read('ROSC.STATUS') & (1 << 24)]).toEqual([26e6, 1 << 24]);
  });

  it('ROSC gives even bits, the same on every run', () => {
    const [first, second] = [createRig(), createRig()].map((rig) =>
      Array.from({ length: 4000 }, () => rig.read('ROSC.RANDOMBIT')),
    );
    expect(first).toEqual(second);
    expect(Math.abs(first.filter(Boolean).length - 2000)).toBeLessThan(100);
  });
});

describe('a PLL', () => {
  it('locks a while after it is powered', () => {
    const rig = createRig();
    rig.write('PLL_USB.PWR', 0x2d);
    rig.write('PLL_USB.FBDIV_INT', 133);
    rig.write('PLL_USB.PRIM', 0x62000);
    rig.write('PLL_USB.PWR', 0x0c);
    expect(rig.read('PLL_USB.CS')).toBe(1);
    rig.run(100 * US);
    expect([rig.read('PLL_USB.CS'), rig.clocks.hz.usb]).toEqual([0x80000001, 0]);
    rig.write('PLL_USB.PWR', 0x04);
    expect([rig.clocks.hz.usb, rig.warnings]).toEqual([133e6, []]);
    rig.write('PLL_USB.FBDIV_INT', 200);
    expect(rig.warnings).toEqual([expect.stringContaining('outside its range')]);
  });
});
