/** What can be set on each decoder. */
import type { DecoderSettings } from '@pico-playground/project';
import { GPIOS } from '../../../state/chip';

type Choice = [value: string | number | boolean | undefined, label: string];

/** A list of choices or a text, which `read` turns into the field's value. */
export type Field = { key: string; label: string } & (
  { choices: Choice[]; usual?: Choice[0] } | { placeholder?: string; read(text: string): unknown }
);

const PINS = GPIOS.map((gpio): Choice => [gpio, `GP${gpio}`]);
const pin = (key: string, label: string): Field => ({ key, label, choices: PINS });
const optionalPin = (key: string, label: string): Field => ({
  key,
  label,
  choices: [[undefined, 'none'], ...PINS],
});
const flag = (key: string, label: string, off: string, on: string): Field => ({
  key,
  label,
  usual: false,
  choices: [
    [false, off],
    [true, on],
  ],
});
const oneOf = (key: string, label: string, usual: Choice[0], values: (string | number)[]): Field => ({
  key,
  label,
  usual,
  choices: values.map((value) => [value, String(value)]),
});

/** `2, 3, GP7` or `8-15`. What is not a number comes out as NaN, for the schema to reject. */
export function readPins(text: string): number[] {
  return text
    .replace(/\s*-\s*/g, '-')
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((item) => {
      const match = /^(?:gp)?(\d\d?)(?:-(?:gp)?(\d\d?))?$/i.exec(item);
      if (!match) return NaN;
      const [first, last] = [Number(match[1]), Number(match[2] ?? match[1])];
      return Array.from(
        { length: Math.abs(last - first) + 1 },
        (_, index) => first + index * Math.sign(last - first),
      );
    });
}

export const NAME_FIELD: Field = { key: 'name', label: 'Name', read: (text) => text || undefined };

export const FIELDS: Record<DecoderSettings['type'], Field[]> = {
  uart: [
    pin('pin', 'Pin'),
    {
      key: 'baud',
      label: 'Baud',
      placeholder: 'measure',
      read: (text) => (text ? Number(text.replace(/[,_ ]/g, '')) : undefined),
    },
    oneOf('dataBits', 'Bits', 8, [5, 6, 7, 8, 9]),
    oneOf('parity', 'Parity', 'none', ['none', 'even', 'odd']),
    oneOf('stopBits', 'Stop bits', 1, [1, 2]),
    flag('inverted', 'Idles', 'high', 'low'),
  ],
  spi: [
    pin('clock', 'Clock'),
    optionalPin('select', 'Select'),
    optionalPin('mosi', 'MOSI'),
    optionalPin('miso', 'MISO'),
    {
      key: 'mode',
      label: 'Mode',
      choices: [[undefined, 'detect'], ...[0, 1, 2, 3].map((mode): Choice => [mode, `${mode}`])],
    },
    flag('selectHigh', 'Selected', 'low', 'high'),
    oneOf(
      'bits',
      'Bits',
      8,
      Array.from({ length: 32 }, (_, index) => index + 1),
    ),
    flag('lsbFirst', 'First bit', 'MSB', 'LSB'),
  ],
  i2c: [pin('sda', 'SDA'), pin('scl', 'SCL')],
  ws2812: [pin('pin', 'Pin'), flag('rgbw', 'Pixels', 'RGB', 'RGBW')],
  onewire: [pin('pin', 'Pin')],
  pwm: [pin('pin', 'Pin'), flag('inverted', 'Active', 'high', 'low')],
  parallel: [
    { key: 'pins', label: 'Pins', placeholder: '8-15', read: readPins },
    optionalPin('clock', 'Clock'),
    oneOf('edge', 'Edge', 'rising', ['rising', 'falling']),
  ],
};
