/** The output parts' attributes, which their models and their views both read. */
import { type Attributes, type Attrs, readAttributes } from '../../attributes';
import { MAX_PIXELS, PIXEL_ATTRIBUTES, PIXEL_SIZE_ATTRIBUTES } from '../neopixel';

const hexRange = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, offset) => `0x${(first + offset).toString(16)}`);

export const RGB_LED_ATTRIBUTES = {
  common: { kind: 'choice', label: 'Common pin', default: 'anode', options: ['anode', 'cathode'] },
} satisfies Attributes;

export const BAR_GRAPH_ATTRIBUTES = {
  color: { kind: 'text', label: 'Colour', help: 'A colour, or GYR or BCYR for a scale.', default: 'red' },
} satisfies Attributes;

export const SEVEN_SEGMENT_ATTRIBUTES = {
  digits: { kind: 'number', label: 'Digits', default: 1, min: 1, max: 4, step: 1 },
  ...RGB_LED_ATTRIBUTES,
  colon: { kind: 'flag', label: 'Colon', default: false },
  color: { kind: 'colour', label: 'Colour', default: 'red' },
} satisfies Attributes;

export const RING_ATTRIBUTES = {
  pixels: { kind: 'number', label: 'Pixels', default: 16, min: 1, max: 256, step: 1 },
  ...PIXEL_ATTRIBUTES,
} satisfies Attributes;

export const MATRIX_ATTRIBUTES = {
  rows: { kind: 'number', label: 'Rows', default: 8, min: 1, max: 256, step: 1 },
  cols: { kind: 'number', label: 'Columns', default: 8, min: 1, max: 256, step: 1 },
  layout: {
    kind: 'choice',
    label: 'Layout',
    alias: 'matrixLayout',
    default: '',
    options: [
      ['', 'Every row from the left'],
      ['serpentine', 'Serpentine'],
    ],
  },
  ...PIXEL_ATTRIBUTES,
  ...PIXEL_SIZE_ATTRIBUTES,
  brightness: {
    kind: 'number',
    label: 'Drawn brighter by',
    alias: 'matrixBrightness',
    default: 1,
    min: 0,
    max: 255,
  },
} satisfies Attributes;

/** Rows that would take a matrix past the most pixels are left off. */
export function matrixSize(attrs: Attrs): { rows: number; columns: number } {
  const { rows, cols } = readAttributes(MATRIX_ATTRIBUTES, attrs);
  return { rows: Math.min(rows, Math.floor(MAX_PIXELS / cols)), columns: cols };
}

/** The rate of the samples in a buzzer's state. */
export const BUZZER_SAMPLE_HZ = 32_000;

export const BUZZER_ATTRIBUTES = {
  mode: {
    kind: 'choice',
    label: 'Kind',
    default: 'smooth',
    options: [
      ['smooth', 'Passive, for tones'],
      ['accurate', 'Passive, for any sound'],
      ['active', 'Active: beeps on a steady voltage'],
    ],
  },
  volume: { kind: 'number', label: 'Volume', default: 1, min: 0, max: 1, step: 0.01 },
} satisfies Attributes;

export const SERVO_ATTRIBUTES = {
  horn: { kind: 'choice', label: 'Horn', default: 'single', options: ['single', 'double', 'cross'] },
  hornColor: { kind: 'colour', label: 'Horn colour', default: '#ccc' },
} satisfies Attributes;

export const RELAY_MODULE_ATTRIBUTES = {
  transistor: {
    kind: 'choice',
    label: 'Switches on when IN is',
    default: 'npn',
    options: [
      ['npn', 'High (npn)'],
      ['pnp', 'Low (pnp)'],
    ],
  },
} satisfies Attributes;

export const LCD_ATTRIBUTES = {
  pins: {
    kind: 'choice',
    label: 'Interface',
    default: 'full',
    options: [
      ['full', 'Parallel'],
      ['i2c', 'I2C'],
    ],
  },
  i2cAddress: {
    kind: 'choice',
    label: 'I2C address',
    alias: 'i2c-address',
    default: '0x27',
    options: [...hexRange(0x20, 8), ...hexRange(0x38, 8)],
  },
  background: { kind: 'choice', label: 'Backlight', default: 'green', options: ['green', 'blue', 'black'] },
  color: { kind: 'colour', label: 'Text colour', default: 'black' },
  variant: {
    kind: 'choice',
    label: 'Characters',
    default: 'A00',
    options: [
      ['A00', 'Japanese (A00)'],
      ['A02', 'European (A02)'],
    ],
  },
} satisfies Attributes;

export const OLED_ATTRIBUTES = {
  height: { kind: 'choice', label: 'Rows', default: '64', options: ['64', '32'] },
  i2cAddress: {
    kind: 'choice',
    label: 'I2C address',
    alias: 'i2c-address',
    default: '0x3c',
    options: hexRange(0x3c, 2),
  },
  color: { kind: 'colour', label: 'Colour', default: 'white' },
} satisfies Attributes;

export const OLED_BREAKOUT_ATTRIBUTES = {
  protocol: {
    kind: 'choice',
    label: 'Interface',
    default: 'i2c',
    options: [
      ['i2c', 'I2C'],
      ['spi', 'SPI'],
    ],
  },
  ...OLED_ATTRIBUTES,
} satisfies Attributes;
