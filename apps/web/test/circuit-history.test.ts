import { loadParts } from '@pico-playground/circuit';
import * as fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { useMessages } from '../src/ui/messages';
import { renamed, withAttribute, withoutPart } from '../src/features/breadboard/editor/edits';
import { edit, redo, setAttribute, undo, useHistory } from '../src/features/breadboard/editor/history';
import { duplicated, moved } from '../src/features/breadboard/editor/placing';
import { opened, useWorkspace, writeFile } from '../src/state/workspace/workspace';

await loadParts();

const DIAGRAM = `{
  // Mine.
  "parts": [
    { "type": "wokwi-pi-pico", "id": "pico" },
    { "type": "playground-mcp4921", "id": "dac1", "left": 200 },
    { "type": "wokwi-membrane-keypad", "id": "pad", "note": [1], "attrs": { "keys": ["1", "F 2"], "columns": 3 } }
  ],
  "connections": [["pico:GP2", "dac1:CS", "red", []]]
}
`;
const settingsFor = (id) => `{
  "title": "dac1",
  // The wave.
  "analyser": { "analogue": ["GP26", "${id}:VOUT", "dac10:VOUT"] },
  "checks": [{ "name": "dac1", "stimuli": [{ "part": "${id}" }], "expect": [{ "part": "${id}" }, { "part": "pad" }] }]
}`;

const file = (path = 'diagram.json') => useWorkspace.getState().project.get(path) as string;
const messages = () => useMessages.getState().messages;
const open = (files) =>
  useWorkspace.setState((now) => opened(now, new Map(Object.entries(files)), { kind: 'link' }));
const rename = () => edit((diagram) => renamed(diagram, 'dac1', 'wave'));

beforeEach(() => {
  open({ 'diagram.json': DIAGRAM, 'playground.json': settingsFor('dac1') });
  useMessages.setState({ messages: [] });
});

test('any edits are undone and redone, step by step and to the byte', () => {
  const changes = [
    (diagram, n) => withAttribute(diagram, 'pad', 'label', String(n)),
    (diagram, n) => renamed(diagram, diagram.parts.at(-1).id, `part${n}`),
    (diagram) => moved(diagram, 'pico', { x: 30, y: 0 }),
    (diagram) => withoutPart(diagram, 'dac1'),
  ];
  const files = () => [file(), file('playground.json')];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...changes), { maxLength: 8 }), (chosen) => {
      open({ 'diagram.json': DIAGRAM, 'playground.json': settingsFor('dac1') });
      const versions = [files()];
      chosen.forEach((change, n) => edit((diagram) => change(diagram, n)) && versions.push(files()));
      for (const version of versions.toReversed()) {
        expect(files()).toEqual(version);
        undo();
      }
      for (const version of versions) {
        expect(files()).toEqual(version);
        redo();
      }
    }),
    { seed: 2040, numRuns: 40 },
  );
});

test('a slide is one step, but not across an undo', () => {
  for (const value of ['1', '2']) setAttribute('dac1', 'value', value);
  expect(useHistory.getState().past).toHaveLength(1);
  const slid = file();
  setAttribute('pad', 'value', '1');
  undo();
  setAttribute('dac1', 'value', '3');
  undo();
  expect(file()).toBe(slid);
});

test('undoing the first edit removes the file that it made, and another project starts afresh', () => {
  open({ 'main.py': '' });
  setAttribute('pico', 'env', 'x');
  undo();
  expect(file()).toBeUndefined();
  open({ 'diagram.json': DIAGRAM });
  redo();
  expect(file()).toBe(DIAGRAM);
});

test('a duplicate is written as its original is', () => {
  edit((diagram) => duplicated(diagram, 'pad', 'pad1'));
  const [original, copy] = JSON.parse(file().replace('// Mine.', '')).parts.slice(2);
  expect(copy).toEqual({ ...original, id: 'pad1', left: expect.any(Number), top: expect.any(Number) });
});

describe('a rename', () => {
  test('reaches the lanes and the checks, and so does its undo, which keeps later settings', () => {
    rename();
    expect(file('playground.json')).toBe(settingsFor('wave'));
    writeFile('playground.json', `// Later.\n${settingsFor('wave')}`);
    undo();
    expect([file(), file('playground.json')]).toEqual([DIAGRAM, `// Later.\n${settingsFor('dac1')}`]);
  });

  test('waits for a playground.json that names the part and cannot be read', () => {
    writeFile('playground.json', `${settingsFor('dac1')} oops`);
    expect(rename()).toBe(false);
    expect([file(), useHistory.getState().past]).toEqual([DIAGRAM, []]);
    expect(messages()).toMatchObject([{ kind: 'error', text: expect.stringContaining('playground.json') }]);
  });
});

describe('a change from elsewhere', () => {
  const arrive = () =>
    useWorkspace.setState(({ project }) => ({
      project: new Map(project).set('diagram.json', `${file()}// Theirs.\n`),
    }));

  test('stops undo, until that is asked for in so many words', () => {
    rename();
    const mine = file();
    arrive();
    const theirs = file();
    setAttribute('pad', 'columns', '4');
    for (let presses = 0; presses < 4; presses++) undo();
    expect(file()).toBe(theirs);
    expect(messages()).toHaveLength(1);
    messages()[0].action!.perform();
    expect([file(), messages()]).toEqual([mine, []]);
    redo();
    undo();
    expect(file()).toBe(theirs);
  });

  test('ends redo, and withdraws a question about an earlier one', () => {
    arrive();
    rename();
    undo();
    undo();
    arrive();
    redo();
    expect([file(), messages()]).toEqual([`${DIAGRAM}// Theirs.\n// Theirs.\n`, []]);
  });
});
