import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, formatProblem, placeInJson, readDiagram, readSettings } from '../src';
import { mangled, SEEDED, utf8, withSettings } from './support';
import { version1Project } from './version-1-project';

const DEFAULTS = { version: 1, analyser: { sampleRateHz: 1_000_000, depth: 10_000, repeat: true } };

const read = (text: string) => readSettings(withSettings(text));
const report = (text: string) => read(text).problems.map(formatProblem).join('\n');
const machine = (fields: string) => `{"stateMachines": [{"program": "p", ${fields}}]}`;

describe('playground.json', () => {
  it('has defaults when absent or blank', () => {
    expect(readSettings(new Map())).toEqual({ settings: DEFAULTS, problems: [] });
    expect(read(' // nothing yet\n')).toMatchObject({
      settings: DEFAULTS,
      problems: [{ severity: 'warning' }],
    });
    expect(read('{"serial": {"txPin": 4,},}').settings.serial).toEqual({ txPin: 4, baud: 115_200 });
  });

  it('reads words in three bases', () => {
    const { settings } = read(machine('"feed": {"words": [7, "0xFFFF_ffff", "0b101"]}'));
    expect(settings.stateMachines![0].feed).toEqual({ words: [7, 0xffffffff, 5], loop: false });
  });

  it('reads build settings, and keeps the definitions that are right', () => {
    const text = '{"build": {"defines": {"A": 1, "B": "\\"b\\"", "2C": 3, "D": true, "E": "1\\n2"}}}';
    expect(read(text).settings.build).toEqual({ defines: { A: 1, B: '"b"' }, binaryType: 'default' });
    expect(report(text)).toMatch(/2C .*name that C allows[^]*\.D is true[^]*use 1[^]*\.E .*one line/);
  });

  it('gives the range of a wrong value', () => {
    expect(read('{\n  "analyser": { "pins": [2, 30] }\n}').problems).toEqual([
      {
        severity: 'error',
        message: 'analyser.pins[1] is 30, but it must be a GPIO number from 0 to 29.',
        hint: 'Use the number after "GP", not the position on the header.',
        file: 'playground.json',
        line: 2,
        column: 29,
        endLine: 2,
        endColumn: 31,
      },
    ]);
  });

  // Datasheet 3.5.5: the divider goes from 1 to 65536, so 125 MHz comes down to 1907.35 Hz.
  it.each([
    '"frequencyHz": 1907.35',
    '"frequencyHz": 125e6',
    '"setPins": {"base": 29, "count": 5}',
    '"outPins": {"base": 0, "count": 32}',
  ])('accepts %s', (fields) => expect(report(machine(fields))).toBe(''));

  it.each([
    [machine('"frequencyHz": 1907'), /from 1,908 to 125,000,000.*\n.*add delays/],
    [machine('"frequencyHz": 125000001'), /frequencyHz is 125000001/],
    [machine('"frequencyHz": "2000"'), /without the quotes/],
    [machine('"setPins": {"base": 0, "count": 6}'), /count is 6.* 0 to 5/],
    [machine('"setPins": 2'), /a range of pins, such as/],
    [machine('"sm": 1.5'), /sm is 1\.5/],
    [machine('"inShift": {"direction": "Left"}'), /"left" or "right"/],
    [machine('"feed": {"words": ["0x100000000"]}'), /"0x100000000".*unsigned 32-bit/],
    [machine('"feed": {"words": [0xff]}'), /no hexadecimal.*\n.*"0xff"/],
    [machine('"frequency": 2000'), /1:37: warning: .*\n.*Did you mean "frequencyHz"/],
    [machine('"colour": 1'), /warning: .*\n.*The fields here are pio, sm, program/],
    ['{"state_machines": []}', /Did you mean "stateMachines"/],
    ['{"analyzer": {}}', /Did you mean "analyser"/],
    ['{"stateMachines": [{}]}', /1:20: stateMachines\[0\]\.program is missing/],
    ['{"stateMachines": [{"program": "a"},\n{"program": "b", "sm": 0}]}', /2:24: PIO0 SM0 is set up twice/],
    ['{"analyser": {"depth": 10000001}}', /1 to 10,000,000/],
    ['{"serial": {"txPin": 1, "rxPin": 1}}', /both txPin and rxPin/],
    ['{"version": 2, "analyser": 5}', /^playground\.json:1:13: [^\n]*newer version[^\n]*$/],
    ['[]', /The file is a list/],
    ['null', /The file is null/],
    ['{"title": "a"\n "version": 1}', /2:2: A comma/],
    ['{"title": "a", "title": "b"}', /1:16: "title" is given twice/],
    ['{“title”: “a”}', /curly quote/],
    ["{'title': 'a'}", /double quotes, not single/],
    ['{"analyser": {"repeat": True}}', /lower case: true/],
    [decodeText(Buffer.from('{"title": "\x95\\\x83E"}', 'latin1')), /code page.*\n.*UTF-8/],
    ['{"version": NaN}', /Write numbers plainly/],
    ['1 {\n2 }', /line numbers/],
    ['{"title": "a"', /closing \} is missing/],
    ['['.repeat(100_000), /nested more than 64 deep/],
    [' '.repeat(2_000_000), /limit of 1 MB/],
  ])('explains mistake %#', (text, message) => expect(report(text)).toMatch(message));

  it("leaves other tools' fields alone", () => {
    expect(report('{"$schema": "x", "checks": [], "author": "x", "__proto__": {"title": 1}}')).toBe('');
  });

  it('finds the place of a value for others', () => {
    const place = placeInJson(withSettings(machine('"sm": 1')), 'playground.json', [
      'stateMachines',
      0,
      'program',
    ]);
    expect(place).toEqual({ file: 'playground.json', line: 1, column: 32, endLine: 1, endColumn: 35 });
  });

  it("accepts the manual's example", () => {
    const manual = readFileSync(
      new URL('../../../docs/reference/project-format.md', import.meta.url),
      'utf8',
    );
    const { settings, problems } = read(/```json\n([^`]*"stateMachines"[^`]*)```/.exec(manual)![1]);
    expect(problems).toEqual([]);
    expect(settings.stateMachines).toHaveLength(1);
  });

  it('reports every error, and keeps what is right', () => {
    const { settings, problems } = read(
      '{"title": "t", "stateMachines": [{"sm": 1}, {"program": "p", "inBase": 99, "initialHigh": [-1, 3, 40]}]}',
    );
    expect(problems).toHaveLength(4);
    expect(settings).toEqual({
      ...DEFAULTS,
      title: 't',
      stateMachines: [{ pio: 0, sm: 0, program: 'p', initialHigh: [3] }],
    });
  });
});

describe('diagram.json', () => {
  const readText = (text: string) => readDiagram(new Map([['diagram.json', text]]));

  it('is a bare Pico when absent', () => {
    const parts = [{ type: 'wokwi-pi-pico', id: 'pico', top: 0, left: 0, attrs: {} }];
    expect(readDiagram(new Map())).toEqual({ diagram: { version: 1, parts, connections: [] }, problems: [] });
  });

  it("takes Wokwi's optional fields, and attributes that are numbers", () => {
    const { diagram, problems } = readText(`{
      "version": 1, "editor": "wokwi", "dependencies": {},
      "parts": [{ "type": "wokwi-resistor", "id": "r1", "top": -9.6, "rotate": 90, "attrs": { "value": 330 } }],
      "connections": [["pico:GP0", "$serialMonitor:RX", "", []], ["r1:1", "pico:GND.1"]]
    }`);
    expect(problems).toEqual([]);
    expect(diagram.parts).toEqual([
      { type: 'wokwi-resistor', id: 'r1', top: -9.6, left: 0, rotate: 90, attrs: { value: '330' } },
    ]);
    expect(diagram.connections).toEqual([
      ['pico:GP0', '$serialMonitor:RX', '', []],
      ['r1:1', 'pico:GND.1', 'green', []],
    ]);
  });

  it('leaves out a wire with a wrong end, rather than read its colour as a pin', () => {
    const { diagram, problems } = readText('{"connections": [\n["GP2", "led:A", "red"], ["a:1", "b:2"]]}');
    expect(problems.map(formatProblem)).toEqual([
      'diagram.json:2:2: connections[0][0] is "GP2", but it must be a part and its pin, such as "pico:GP2".',
    ]);
    expect(diagram.connections).toEqual([['a:1', 'b:2', 'green', []]]);
  });

  it('points at an id that is used twice', () => {
    const { problems } = readText('{"parts": [{"type": "a", "id": "x"},\n{"type": "b", "id": "x"}]}');
    expect(problems).toMatchObject([{ message: 'Two parts have the id "x".', line: 2, column: 21 }]);
  });
});

describe.each([
  ['playground.json', readSettings],
  ['diagram.json', readDiagram],
])('a mangled %s', (file, readFile) => {
  const original = version1Project.get(file) as string;

  function expectPlacedProblems(text: string) {
    for (const problem of readFile(new Map([[file, text]])).problems) {
      expect(problem.message).not.toContain('Invalid input');
      expect(problem.line).toBeLessThanOrEqual(text.split('\n').length);
      expect(problem.column).toBeGreaterThan(0);
    }
  }

  it('gives problems with a place, whatever the text', () => {
    fc.assert(
      fc.property(mangled(utf8(original)), (bytes) => expectPlacedProblems(decodeText(bytes))),
      SEEDED,
    );
  });

  it('does so whatever a value is replaced by', () => {
    fc.assert(
      fc.property(fc.noBias(fc.nat(30)), fc.jsonValue({ maxDepth: 2 }), (index, replacement) => {
        let count = 0;
        expectPlacedProblems(
          JSON.stringify(JSON.parse(original), (_, value) => (count++ === index ? replacement : value)),
        );
      }),
      SEEDED,
    );
  });
});
