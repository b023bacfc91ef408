// The layout of WOKWI is that of the files which wokwi.com saves.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foreignProgram, forWokwi, readDiagram, sameCircuit, serialMonitor, updateDiagram } from '../src';

const WOKWI = `{
  "version": 1,
  "author": "Anonymous maker",
  "editor": "wokwi",
  "parts": [
    // The board.
    {
      "type": "wokwi-pi-pico",
      "id": "pico",
      "top": -3.15,
      "left": 3.6,
      "attrs": { "builder": "pico-sdk" }
    },
    { "type": "wokwi-membrane-keypad", "id": "keys", "mine": [1], "attrs": { "columns": 3, "keys": ["1", "2"] } }
  ],
  "connections": [ [ "pico:GP0", "$serialMonitor:RX", "", [] ], [ "pico:GP2", "keys:R1" ] ],
  "dependencies": {}
}`;

const projectOf = (files) => new Map<string, string>(Object.entries(files));
const read = (text) => readDiagram(projectOf({ 'diagram.json': text })).diagram;
function edit(text, change) {
  const project = projectOf(text === undefined ? {} : { 'diagram.json': text });
  const { diagram } = readDiagram(project);
  change(diagram);
  return { wanted: diagram, text: updateDiagram(project, diagram).get('diagram.json') as string };
}
const led = (id) => ({ type: 'wokwi-led', id, top: 1, left: 2, attrs: { color: 'red' } });

describe('updateDiagram', () => {
  test('touches only what changed', () => {
    const { text } = edit(WOKWI, ({ parts }) => {
      parts[0].left = 13.2;
      parts[1].attrs.keys = 'A\nB';
    });
    expect(text).toBe(WOKWI.replace('3.6', '13.2').replace('["1", "2"]', '["A", "B"]'));
  });

  test("gives each new part and wire a line, in the file's own style", () => {
    const { text } = edit(WOKWI, ({ parts, connections }) => {
      parts.push(led('led1'));
      connections.push(['led1:A', 'pico:GP3', 'green', ['v0']]);
    });
    expect(text).toContain(
      '} },\n    { "type": "wokwi-led", "id": "led1", "top": 1, "left": 2, "attrs": { "color": "red" } }\n  ],',
    );
    expect(text).toContain('"keys:R1" ],\n    [ "led1:A", "pico:GP3", "green", [ "v0" ] ]\n  ],');
  });

  test('never overwrites a file with an error', () => {
    for (const broken of [
      WOKWI.slice(0, -1),
      WOKWI.replace('-3.15', '"up"'),
      WOKWI.replace('"id": "keys"', '"id": "pico"'),
    ]) {
      expect(() => edit(broken, ({ parts }) => parts.push(led('x')))).toThrow(
        /cannot be changed.*diagram.json:\d+/s,
      );
    }
  });

  test('any edits read back as they were meant, from any starting file', () => {
    const starts = [
      WOKWI,
      undefined,
      '',
      '// Soon.',
      '{}',
      '{"parts":[],"connections":[],}',
      JSON.stringify(read(WOKWI), null, '\t'),
    ];
    fc.assert(
      fc.property(
        fc.constantFrom(...starts),
        fc.array(fc.tuple(fc.nat(6), fc.nat(9)), { maxLength: 12 }),
        (start, steps) => {
          let now = start;
          steps.forEach(([kind, n], step) => {
            const { wanted, text } = edit(now, ({ parts, connections }) => {
              const part = parts[n % parts.length] ?? led('spare');
              const wire = [`p${step}:A`, `pico:GP${n}`, 'red', n % 2 ? [] : ['h5', '*']];
              if (kind === 0) parts.push(led(`p${step}`));
              else if (kind === 1) parts.splice(n % 3, 1);
              else if (kind === 2) connections.push(wire);
              else if (kind === 3) connections.splice(n % 3, 1 + (n % 2));
              else if (kind === 4) connections.splice(n % 3, 2, wire);
              else if (kind === 5) Object.assign(part, { rotate: n % 2 ? 90 : undefined, top: n });
              else Object.assign(part, { id: `"p${step}`, attrs: { ...part.attrs, label: '/* \n' } });
            });
            if (text === undefined) return;
            expect(read(text)).toEqual(wanted);
            if (start === WOKWI) expect(text).toContain('"dependencies": {}');
            now = text;
          });
        },
      ),
      { seed: 7, numRuns: 150 },
    );
  });
});

describe('from Wokwi', () => {
  test.each([
    [{ 'sketch.ino': '' }, /Arduino sketch/],
    [{ 'sketch.ino': '', 'helper.cpp': 'void help() {}' }, /Arduino sketch/],
    [{ 'sketch.ino': '', 'main.c': 'int main() {}' }, /^$/],
    [{ 'sketch.ino': '', 'sketch.uf2': '' }, /^$/],
    [
      { 'code.py': '', 'diagram.json': WOKWI.replace('"builder": "pico-sdk"', '"env": "circuitpython-7"') },
      /CircuitPython/,
    ],
  ])('%j', (files, expected) => {
    expect(foreignProgram(projectOf(files))?.message ?? '').toMatch(expected);
  });

  test('the serial monitor follows its wires', () => {
    const on = (pin) => serialMonitor(read(WOKWI.replace('GP0', pin)));
    expect(['GP0', 'GP4', 'GP16', 'GP20'].map(on)).toEqual([0, 1, 0, 1].map((uart) => ({ uart })));
    expect(on('GP10').serial).toEqual({ txPin: 10, baud: 115_200 });
  });

  test('moving a part leaves the circuit the same, and rewiring does not', () => {
    expect(sameCircuit(read(WOKWI), read(WOKWI.replace('3.6', '99')))).toBe(true);
    expect(sameCircuit(read(WOKWI), read(WOKWI.replace('GP2', 'GP3')))).toBe(false);
  });
});

test('a copy for Wokwi is plain JSON with its builder, monitor and headers, less what only we have', () => {
  const diagram = `{ "parts": [{ "type": "wokwi-pi-pico", "id": "p" }, { "type": "playground-x", "id": "x" }], // Ours.
    "connections": [["p:GP2", "x:A"]], "kept": 1 }`;
  const { project, notes } = forWokwi(
    projectOf({ 'main.c': '', 'a.pio': '', 'diagram.json': diagram }),
    (path) => `of ${path}`,
  );
  expect(JSON.parse(project.get('diagram.json') as string)).toEqual({
    version: 1,
    editor: 'wokwi',
    kept: 1,
    parts: [{ type: 'wokwi-pi-pico', id: 'p', top: 0, left: 0, attrs: { builder: 'pico-sdk' } }],
    connections: [
      ['p:GP0', '$serialMonitor:RX', '', []],
      ['p:GP1', '$serialMonitor:TX', '', []],
    ],
  });
  expect([project.get('a.pio.h'), notes]).toEqual(['of a.pio', [expect.stringContaining('no part like x')]]);
});

describe('a copy for Wokwi', () => {
  function exported(files, parts) {
    const copy = forWokwi(projectOf({ ...files, 'diagram.json': JSON.stringify({ parts }) }), () => '');
    return { parts: JSON.parse(copy.project.get('diagram.json') as string).parts, notes: copy.notes };
  }
  const board = (attrs) => ({ type: 'wokwi-pi-pico', id: 'pico', top: 0, left: 0, attrs });

  test.each([
    [{ 'main.py': '' }, { env: 'micropython-20241129-v1.24.1' }, 0],
    [{ 'code.py': '' }, { env: 'circuitpython-7.2.0' }, 0],
    [{ 'sketch.ino': '', 'keys.cpp': '' }, { env: 'arduino-community' }, 0],
    [{ 'sketch.ino': '', 'keys.cpp': '' }, {}, 0],
    [{ 'main.c': '' }, { builder: 'pico-sdk', env: 'arduino-community' }, 0],
    [{ 'main.c': '' }, { env: 'arduino-community' }, 1],
    [{ 'main.py': '' }, { builder: 'pico-sdk' }, 1],
  ])('of %j keeps the board’s %j', (files, attrs, noteCount) => {
    const { parts, notes } = exported(files, [board(attrs)]);
    expect(parts).toEqual([board(attrs)]);
    expect(notes).toEqual(Array(noteCount).fill(expect.stringContaining('The board keeps its')));
  });

  test('keeps unknown parts and fields, and attributes that are not text', () => {
    const parts = [
      board({ builder: 'pico-sdk', mine: [1, 2] }),
      { type: 'logic-gate', id: 'g', top: 1, left: 2, note: { by: 'me' }, attrs: { inputs: 2, fast: true } },
    ];
    expect(exported({ 'main.c': '' }, parts)).toEqual({ parts, notes: [] });
  });

  test.each([['a b c'], ['a\nb\nc'], [['a b c']], [['a', 'b', 'c']]])('has the keys %j as a list', (keys) => {
    const { parts } = exported({}, [{ type: 'wokwi-membrane-keypad', id: 'k', attrs: { keys } }]);
    expect(parts[0].attrs.keys).toEqual(['a', 'b', 'c']);
  });
});
