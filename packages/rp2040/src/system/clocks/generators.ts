/** The ten clock generators and what each can select (datasheet 2.15.3 and 2.15.7), in the order of their registers. */
import { bit, bits, type ClockName } from '@pico-playground/emulator';

export type InternalClock = Exclude<ClockName, 'tick'>;
export type RootSource = 'pllSys' | 'pllUsb' | 'rosc' | 'xosc' | 'gpin0' | 'gpin1';
export type Source = RootSource | InternalClock;

export const CTRL = {
  NUDGE: bit(20),
  PHASE: bits(17, 16),
  DC50: bit(12),
  ENABLE: bit(11),
  KILL: bit(10),
};
export const DIV = { INT: bits(31, 8), FRAC: bits(7, 0) };

export interface GeneratorSpec {
  name: string;
  /** The clock that it makes, or the pin that it drives. */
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
const NARROW = bits(9, 8);
const GPOUT_PINS = [21, 23, 24, 25];

const GPOUT_AUX: GeneratorSpec['aux'] = {
  field: bits(8, 5),
  sources: ['pllSys', 'gpin0', 'gpin1', 'pllUsb', 'rosc', 'xosc', 'sys', 'usb', 'adc', 'rtc', 'ref'],
};
const USB_AUX: GeneratorSpec['aux'] = {
  field: bits(7, 5),
  sources: ['pllUsb', 'pllSys', 'rosc', 'xosc', 'gpin0', 'gpin1'],
};

export const GENERATORS: readonly GeneratorSpec[] = [
  ...GPOUT_PINS.map((pin, index) => ({
    name: `GPOUT${index}`,
    output: pin,
    aux: GPOUT_AUX,
    controls: PHASED | CTRL.DC50,
    divider: WIDE,
  })),
  {
    name: 'REF',
    output: 'ref',
    glitchless: { field: bits(1, 0), sources: ['rosc', 'aux', 'xosc'] },
    aux: { field: bits(6, 5), sources: ['pllUsb', 'gpin0', 'gpin1'] },
    controls: 0,
    divider: NARROW,
  },
  {
    name: 'SYS',
    output: 'sys',
    glitchless: { field: bit(0), sources: ['ref', 'aux'] },
    aux: { field: bits(7, 5), sources: ['pllSys', 'pllUsb', 'rosc', 'xosc', 'gpin0', 'gpin1'] },
    controls: 0,
    divider: WIDE,
  },
  {
    name: 'PERI',
    output: 'peri',
    aux: { field: bits(7, 5), sources: ['sys', 'pllSys', 'pllUsb', 'rosc', 'xosc', 'gpin0', 'gpin1'] },
    controls: GATE,
    divider: 0,
  },
  { name: 'USB', output: 'usb', aux: USB_AUX, controls: PHASED, divider: NARROW },
  { name: 'ADC', output: 'adc', aux: USB_AUX, controls: PHASED, divider: NARROW },
  { name: 'RTC', output: 'rtc', aux: USB_AUX, controls: PHASED, divider: WIDE },
];
