/** Wires the oscillators, the PLLs and the clock generators together (datasheet 2.15.1). */
import type { ClockTree, Fabric, Gpio, Peripheral } from '@pico-playground/emulator';
import type { ChipControl } from '../chip-control';
import { ClockInput } from './clock-pins';
import { Clocks } from './clocks';
import { DormantWake } from './dormant-wake';
import type { OscillatorWiring } from './oscillator';
import { Pll } from './pll';
import { Rosc } from './rosc';
import { Xosc } from './xosc';

export { XOSC_HZ } from './xosc';

const GPIN0_PIN = 20;
const GPIN1_PIN = 22;

export interface ClockBlocks {
  blocks: Peripheral[];
  /** Sets every clock as the SDK's start-up leaves it, taking no time. */
  startAtOnce(): void;
}

export function createClockBlocks(
  fabric: Fabric,
  tree: ClockTree,
  gpio: Gpio,
  control: ChipControl,
): ClockBlocks {
  const { scheduler } = fabric;
  const update = (): void => clocks.update();
  const createWake: OscillatorWiring['createWake'] = (wake) =>
    new DormantWake(fabric, tree, gpio, control, wake);
  const rosc = new Rosc(fabric, { createWake, changed: update });
  const xosc = new Xosc(fabric, {
    createWake,
    changed: () => {
      pllSys.update();
      pllUsb.update();
    },
  });
  const pllSys: Pll = new Pll(fabric, 'PLL_SYS', 0x40028000, xosc, update);
  const pllUsb: Pll = new Pll(fabric, 'PLL_USB', 0x4002c000, xosc, update);
  const gpin0 = new ClockInput(scheduler, gpio, GPIN0_PIN, update);
  const gpin1 = new ClockInput(scheduler, gpio, GPIN1_PIN, update);
  const clocks: Clocks = new Clocks(fabric, tree, gpio, { rosc, xosc, pllSys, pllUsb, gpin0, gpin1 });

  return {
    blocks: [clocks, rosc, xosc, pllSys, pllUsb],
    startAtOnce(): void {
      xosc.startAtOnce();
      pllSys.startAtOnce(125, 6, 2);
      pllUsb.startAtOnce(100, 5, 5);
      clocks.configure('ref', 'xosc');
      clocks.configure('sys', 'pllSys');
      clocks.configure('peri', 'sys');
      clocks.configure('usb', 'pllUsb');
      clocks.configure('adc', 'pllUsb');
      clocks.configure('rtc', 'pllUsb', 1024);
    },
  };
}
