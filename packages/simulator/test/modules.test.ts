import { readFileSync } from 'node:fs';
import { allDefinitions, checkDiagram, loadParts, wiredBuses } from '@pico-playground/circuit';
import { PICO_W } from '@pico-playground/project';
import { expect, test } from 'vitest';
import { prepare, Simulation, withModules } from '../src';

const diagram = {
  version: 1,
  parts: [
    { id: 'pico', type: PICO_W, top: 0, left: 0, attrs: {} },
    { id: 'servo', type: 'wokwi-servo', top: 0, left: 0, attrs: {} },
  ],
  connections: [
    ['servo:PWM', 'pico:GP2', 'green', []],
    ['servo:V+', 'pico:VBUS', 'red', []],
    ['servo:GND', 'pico:GND.1', 'black', []],
  ],
};
const project = new Map([
  ['main.py', 'print(6 * 7)'],
  ['diagram.json', JSON.stringify(diagram)],
]);
const loadPython = async () =>
  readFileSync(new URL('../../../public/python/micropython.wasm', import.meta.url));
const { program } = await prepare(project, { loadPython });

function expectToRunWhole(program) {
  const simulation = new Simulation(program, { repl: false });
  simulation.runUntil(100e6);
  const { serial, circuit, radio } = simulation.takeFrame();
  expect(new TextDecoder().decode(serial)).toBe('42\r\n');
  expect(circuit.parts).toHaveProperty('servo');
  expect(radio).toBeDefined();
}

test('a prepared program carries its interpreter, radio and parts, even through a spread', () => {
  expectToRunWhole({ ...program, diagram: { ...program.diagram } });
  expect(wiredBuses(program.diagram)).toMatchObject([{ partId: 'servo', protocol: 'pwm' }]);
});

test('a program can be cloned, and then needs its modules again', async () => {
  const clone = structuredClone(program);
  expect(() => new Simulation(clone)).toThrow('withModules()');
  expectToRunWhole(await withModules(clone));
});

test('other diagrams know the rarer parts after loadParts, and not after prepare', async () => {
  const hasServo = () => allDefinitions().some(({ types }) => types.includes('wokwi-servo'));
  expect(hasServo()).toBe(false);
  await loadParts(diagram);
  expect(hasServo()).toBe(true);
  expect(checkDiagram(diagram)).toEqual([]);
});
