// Pins and attributes are those of Wokwi's documentation, and of the part registry in its diagram linter.
import { describe, expect, test } from 'vitest';
import { checkDiagram, Circuit, definitionFor, readAttributes } from '../src';
import { check, diagramOf, MS, rig } from './rig';

describe('a potentiometer at a third of its travel', () => {
  const third = ['potentiometer', { value: '341' }];
  function read(wires, fromWokwi) {
    const parts = { p: third, q: third, r: ['resistor', { value: '3333.3' }], bb: 'breadboard' };
    const diagram = { ...diagramOf(parts, ['pico:GP26 p:SIG', ...wires]), fromWokwi };
    const { gpio, scheduler, pull } = rig();
    new Circuit(diagram, { gpio, scheduler, warn() {} });
    pull(26, 'none');
    return [
      Number(gpio.volts(26).toFixed(2)),
      checkDiagram(diagram).flatMap(({ partId, message }) => (partId === 'p' ? [message] : [])),
    ];
  }
  const inEmptyRows = ['p:VCC bb:1t.a', 'p:GND bb:3t.a'];

  test.each([
    ['in empty rows', inEmptyRows],
    [
      'on rails with no power, beside another',
      ['p:VCC bb:tp.1', 'p:GND bb:tn.1', 'q:VCC bb:tp.2', 'q:GND bb:tn.2'],
    ],
    ['with only ground', ['p:GND pico:GND.1']],
    ['with only a supply', ['p:VCC pico:3V3']],
    ['with only a supply, at the wrong end', ['p:GND pico:3V3']],
  ])('%s is lent power in a diagram from Wokwi', (_name, wires) => {
    expect(read(wires, true)).toEqual([1.1, [expect.stringContaining('a real one would not')]]);
  });

  test.each([
    ['backwards', ['p:GND pico:3V3', 'p:VCC pico:GND.1'], 2.2],
    ['as a rheostat', ['p:GND pico:GND.1', 'p:SIG r:1', 'r:2 pico:3V3'], 1.65],
  ])('wired %s is left as it is', (_name, wires, volts) => {
    expect(read(wires, true)).toEqual([volts, []]);
  });

  test('in other diagrams, empty rows are as no wires, and one end is not enough', () => {
    expect(read(inEmptyRows, false)).toEqual([1.1, [expect.stringContaining('neither end')]]);
    expect(read(['p:GND pico:GND.1'], false)[0]).toBe(0);
  });
});

test.each(['COM', 'COM.1', 'COM.2'])('a single digit lights through %s', (common) => {
  const diagram = [{ d: '7segment' }, [`pico:3V3 d:${common}`, 'pico:GP2 d:B', 'pico:GP2 d:C']];
  const { drive, wait, state } = rig(...diagram);
  drive(2, 0);
  wait(50 * MS);
  expect([state('d').text, check(...diagram)]).toEqual(['1', []]);
});

test('a clock generator has a ground pin', () => {
  expect(check({ c: 'clock-generator' }, ['c:CLK pico:GP2', 'c:GND pico:GND.1'])).toEqual([]);
});

test.each([
  ['lcd1602', { 'i2c-address': '0x3f' }, { i2cAddress: '0x3f' }],
  ['lcd2004', { 'i2c-address': '0x3f', i2cAddress: '0x20' }, { i2cAddress: '0x20' }],
  ['ssd1306', { 'i2c-address': '0x3d' }, { i2cAddress: '0x3d' }],
  [
    'neopixel-canvas',
    { matrixLayout: 'serpentine', matrixBrightness: '4' },
    { layout: 'serpentine', brightness: 4 },
  ],
])('%s takes %j', (type, attrs, values) => {
  const [, part] = diagramOf({ part: [type, attrs] }, []).parts;
  expect(readAttributes(definitionFor(part)!.attributes!, attrs)).toMatchObject(values);
});
