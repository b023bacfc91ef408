// The examples and the lessons, spoilt a little. Each must give placed problems, or run.
import { decode, decoderPins, traceFromEdges } from '@pico-playground/analyser';
import { projectKind, readChecks, readSettings } from '@pico-playground/project';
import { expect, test } from 'vitest';
import { examples, lessons } from '../../examples/src';
import { forSeeds, mangleJson, mangleText } from '../../project/test/fuzz';
import { checkProject, prepare, Simulation } from '../src';
import { pythonPrograms } from '../src/source/pio/python/programs';

const projects = [...examples, ...lessons].map(({ project }) => project);
const filesCalled = (name: RegExp) =>
  projects.flatMap((project) => [...project].flatMap(([path, text]) => (name.test(path) ? [text] : [])));
const pioProjects = projects.filter((project) => projectKind(project) === 'pio');
const COUNTER = '.program count\nloop: mov pins, x [3]\njmp x-- loop\n';

function expectClear(problems) {
  for (const { message } of problems) expect(message).not.toMatch(/Invalid input|\bundefined\b|\[object/);
}

async function runOrRefuse(project) {
  const { program, problems } = await prepare(project, {});
  expectClear(problems);
  expect(program !== undefined || problems.length > 0).toBe(true);
  return () => {
    if (!program) return;
    const simulation = new Simulation(program);
    simulation.runUntil(100_000);
    expectClear(simulation.takeFrame().notices);
  };
}

test('settings and PIO source', () =>
  forSeeds(60, (random) => {
    const project = new Map(random.pick(pioProjects));
    const path = random.pick([...project.keys()].filter((name) => /\.pio$|^playground/.test(name)));
    const mangle = path.endsWith('.json') ? mangleJson : mangleText;
    return runOrRefuse(project.set(path, mangle(random, project.get(path))));
  }));

test('diagrams', () =>
  forSeeds(60, (random) => {
    const diagram = random.pick(filesCalled(/^diagram\.json$/));
    const stateMachines = [{ program: 'count', frequencyHz: 1e6, outPins: { base: 0, count: 23 } }];
    const files = {
      'count.pio': COUNTER,
      'playground.json': JSON.stringify({ stateMachines }),
      'diagram.json': (random.chance(5) ? mangleText : mangleJson)(random, diagram),
    };
    return runOrRefuse(new Map(Object.entries(files)));
  }));

test('checks', () =>
  forSeeds(60, async (random) => {
    const { project: start } = random.pick(lessons);
    const check = random.pick(JSON.parse(start.get('playground.json')).checks);
    const checks = JSON.parse(mangleJson(random, JSON.stringify([check])));
    const teacher = new Map([['playground.json', JSON.stringify({ checks })]]);
    const { assignment, problems } = readChecks(teacher);
    expectClear(problems);
    if (!assignment?.checks.length || assignment.checks[0].for > 20e6) return;
    const verdict = await checkProject(
      projectKind(start) === 'pio' ? start : pioProjects[0],
      {},
      { teacher, pictures: true },
    );
    expect(JSON.stringify(verdict.checks)).not.toMatch(/\bundefined\b|\[object/);
  }));

test('decoders, on noise', () =>
  forSeeds(140, (random, seed) => {
    const { below, pick } = random;
    const decoder = [
      {
        type: 'uart',
        pin: 0,
        baud: pick([undefined, 1, 1e6, 125e6]),
        dataBits: 9,
        parity: 'odd',
        stopBits: 2,
      },
      { type: 'spi', clock: 0, mosi: 1, miso: 2, select: pick([undefined, 3]), bits: pick([1, 8, 32]) },
      { type: 'i2c', scl: 0, sda: 1 },
      { type: 'ws2812', pin: 0, rgbw: true },
      { type: 'onewire', pin: 0 },
      { type: 'pwm', pin: 0, inverted: true },
      { type: 'parallel', pins: [0, 1, 2], clock: pick([undefined, 3]), edge: 'falling' },
    ][seed % 7];
    const written = JSON.stringify({ analyser: { decoders: [decoder] } });
    const text = random.chance(2) ? written : mangleJson(random, written);
    const { settings, problems } = readSettings(new Map([['playground.json', text]]));
    expectClear(problems);
    for (const each of settings.analyser.decoders ?? []) {
      const traces = decoderPins(each).map((pin) => {
        const longest = pick([2, 1000, 100_000, 1e9]);
        let timeNs = 0;
        const edgesNs = Float64Array.from(
          { length: pick([0, 1, 300, 300]) },
          () => (timeNs += 1 + below(pick([longest, 1000]))),
        );
        return traceFromEdges({ pin, startNs: 0, endNs: 1e12, initialLevel: below(2), edgesNs });
      });
      const annotations = decode(each, traces);
      expect(annotations.filter(({ startNs, endNs }) => !(startNs <= endNs))).toEqual([]);
      expect(JSON.stringify(annotations)).not.toMatch(/NaN|undefined|Infinity/);
    }
  }));

test.each(['-', '(', 'if a:'])('an @asm_pio function with %s 20,000 times over', (piece) => {
  const source = `@asm_pio()\ndef f():\n  nop()\n  x = ${piece.repeat(20_000)}1\n${piece.repeat(20_000)}`;
  expect(() => pythonPrograms('main.py', source)).not.toThrow();
});

test('@asm_pio functions', () => {
  const functions = filesCalled(/\.py$/).flatMap((text) => text.match(/^@.*asm_pio[^]*?\n\n\n/gm) ?? []);
  const loops =
    '@asm_pio()\ndef f():\n  for i in range(2 * (1 + 1)):\n    if i > N:\n      nop() [i]\n    else:\n      jmp("a")\n';
  return forSeeds(
    400,
    (random) => void pythonPrograms('main.py', mangleText(random, random.pick([...functions, loops]))),
  );
});
