/** The ten clock generators and what each can select (datasheet 2.15.3 and 2.15.7), in the order of their registers. */
import {
  CLOCKS_CLK_GPOUT0_CTRL as CTRL,
  CLOCKS_CLK_GPOUT0_DIV as DIV,
  CLOCKS_CLK_PERI_CTRL,
  CLOCKS_CLK_REF_CTRL,
  CLOCKS_CLK_REF_DIV,
  CLOCKS_CLK_SYS_CTRL,
  CLOCKS_CLK_USB_CTRL,
} from '@pico-playground/devices';
import type { ClockName } from '@pico-playground/emulator';

export type InternalClock = Exclude<ClockName, 'tick'>;
export type RootSource = 'pllSys' | 'pllUsb' | 'rosc' | 'xosc' | 'gpin0' | 'gpin1';
export type Source = RootSource | InternalClock;

export interface GeneratorSpec {
  name: string;
  /** The clock that it makes, or the number of its GPOUT. */
  output: InternalClock | number;
  /** The glitchless mux of the two clocks that cannot be disabled. */
  glitchless?: { field: number; sources: (Source | 'aux')[] };
  aux: { field: number; sources: Source[] };
  /** CTRL's bits other than the muxes. */
  controls: number;
  /** DIV's bits. */
  divider: number;
}

const GATE = CTRL.ENABLE | CTRL.KILL;
const PHASED = GATE | CTRL.NUDGE | CTRL.PHASE;
const WIDE = DIV.INT | DIV.FRAC;
const NARROW = CLOCKS_CLK_REF_DIV.INT;

const GPOUT_AUX: GeneratorSpec['aux'] = {
  field: CTRL.AUXSRC,
  sources: ['pllSys', 'gpin0', 'gpin1', 'pllUsb', 'rosc', 'xosc', 'sys', 'usb', 'adc', 'rtc', 'ref'],
};
const USB_AUX: GeneratorSpec['aux'] = {
  field: CLOCKS_CLK_USB_CTRL.AUXSRC,
  sources: ['pllUsb', 'pllSys', 'rosc', 'xosc', 'gpin0', 'gpin1'],
};

export const GENERATORS: readonly GeneratorSpec[] = [
  ...[0, 1, 2, 3].map((index) => ({
    name: `GPOUT${index}`,
    output: index,
    aux: GPOUT_AUX,
    controls: PHASED | CTRL.DC50,
    divider: WIDE,
  })),
  {
    name: 'REF',
    output: 'ref',
    glitchless: { field: CLOCKS_CLK_REF_CTRL.SRC, sources: ['rosc', 'aux', 'xosc'] },
    aux: { field: CLOCKS_CLK_REF_CTRL.AUXSRC, sources: ['pllUsb', 'gpin0', 'gpin1'] },
    controls: 0,
    divider: NARROW,
  },
  {
    name: 'SYS',
    output: 'sys',
    glitchless: { field: CLOCKS_CLK_SYS_CTRL.SRC, sources: ['ref', 'aux'] },
    aux: {
      field: CLOCKS_CLK_SYS_CTRL.AUXSRC,
      sources: ['pllSys', 'pllUsb', 'rosc', 'xosc', 'gpin0', 'gpin1'],
    },
    controls: 0,
    divider: WIDE,
  },
  {
    name: 'PERI',
    output: 'peri',
    aux: {
      field: CLOCKS_CLK_PERI_CTRL.AUXSRC,
      sources: ['sys', 'pllSys', 'pllUsb', 'rosc', 'xosc', 'gpin0', 'gpin1'],
    },
    controls: GATE,
    divider: 0,
  },
  { name: 'USB', output: 'usb', aux: USB_AUX, controls: PHASED, divider: NARROW },
  { name: 'ADC', output: 'adc', aux: USB_AUX, controls: PHASED, divider: NARROW },
  { name: 'RTC', output: 'rtc', aux: USB_AUX, controls: PHASED, divider: WIDE },
];
