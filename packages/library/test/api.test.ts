import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/public';

const declarations = readFileSync(new URL('../src/api.ts', import.meta.url), 'utf8');
const namesAfter = (start: string) =>
  Array.from(declarations.matchAll(new RegExp(`^${start} (\\w+)`, 'gm')), ([, name]) => name).sort();

// These lists are a promise to users. Add to them, and never take away.

test('the exported names', () => {
  const values = ['PicoError', 'assemble', 'check', 'load'];
  expect(Object.keys(library).sort()).toEqual(values);
  expect(namesAfter('export declare \\w+')).toEqual(values);
  expect(namesAfter('export (?:type|interface)')).toEqual(
    `AssembleOptions Assembly CheckFailure CheckOptions CheckReport CheckResult Decoded Decoder Duration Edge
    EdgeCondition Level LoadOptions Part Pico Pin PioProgram Problem Pulse Recording RunOptions RunUntilOptions
    Source StateMachine StateMachineState`.split(/\s+/),
  );
});

test('objects have their declared members and no others', async () => {
  const members = (object: object) =>
    [...Object.keys(object), ...Object.getOwnPropertyNames(Object.getPrototypeOf(object))]
      .filter((name) => name !== 'constructor')
      .join(' ');
  const pico = await library.load('#example=welcome');
  expect(members(pico)).toBe(
    'timeNs serial serialBytes problems run runUntil send pin part stateMachine record',
  );
  expect(members(pico.pin(0))).toBe('level isOutput drive release');
  expect(members(pico.part('led1'))).toBe('set get');
  expect(members(pico.stateMachine(0, 0))).toBe('state put take exec step');
  expect(members(pico.record(0))).toBe('edges pulses decode stop');
});

test('the declarations stand alone', () => {
  expect(declarations).not.toMatch(/^import|\bimport\(|\bfrom '|@pico-playground/m);
});
