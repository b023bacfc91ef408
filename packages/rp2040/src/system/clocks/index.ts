/** Wires the oscillators, the PLLs and the clock generators together (datasheet 2.15.1). */
import type { BoardDescription } from '@pico-playground/devices';
import type { ClockTree, Fabric, Gpio, Peripheral } from '@pico-playground/emulator';
import type { ChipControl } from '../chip-control';
import { ClockInput } from './clock-pins';
import { Clocks } from './clocks';
import { DormantWake } from './dormant-wake';
import type { OscillatorWiring } from './oscillator';
import { Pll } from './pll';
import { Rosc } from './rosc';
import { Xosc } from './xosc';

export interface ClockBlocks {
  blocks: Peripheral[];
  /** Sets every clock as the SDK's start-up leaves it, taking no time. */
  startAtOnce(): void;
}

export function createClockBlocks(
  fabric: Fabric,
  { chip, crystalHz }: BoardDescription,
  tree: ClockTree,
  gpio: Gpio,
  control: ChipControl,
): ClockBlocks {
  const { scheduler } = fabric;
  const update = (): void => clocks.update();
  const createWake: OscillatorWiring['createWake'] = (wake) =>
    new DormantWake(fabric, tree, gpio, control, wake);
  const rosc = new Rosc(fabric, chip.rosc, { createWake, changed: update });
  const xosc = new Xosc(fabric, chip.xosc, crystalHz, {
    createWake,
    changed: () => {
      pllSys.update();
      pllUsb.update();
    },
  });
  const pllSys: Pll = new Pll(fabric, chip.pllSys, xosc, update);
  const pllUsb: Pll = new Pll(fabric, chip.pllUsb, xosc, update);
  const { funcsel, pins } = chip.clocks;
  const [gpin0, gpin1] = pins.gpin.map((pin) => new ClockInput(scheduler, gpio, funcsel, pin, update));
  const clocks: Clocks = new Clocks(fabric, chip.clocks, tree, gpio, {
    rosc,
    xosc,
    pllSys,
    pllUsb,
    gpin0,
    gpin1,
  });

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
