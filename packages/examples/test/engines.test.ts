// The expected registers, memory, cycle counts, pin edges and frames are the reference engine's.
import { projectKind } from '@pico-playground/project';
import { prepare, Simulation } from '@pico-playground/simulator';
import { expect, test } from 'vitest';
import { expectSame, recordEdges, stateOf } from '../../rp2040/test/jit/twins';
import { toolchain } from '../../toolchain/test/support';
import { examples } from '../src';

const MS = 1e6;

test.each(examples.filter(({ project }) => projectKind(project) !== 'python'))(
  '$id runs the same on both engines',
  async ({ project }) => {
    const { program } = await prepare(project, { buildC: (sources) => toolchain.build(sources) });
    const runs = [{ thresholds: { thumb: 20, pio: 100 } }, { engine: 'reference' }].map((options) => {
      const simulation = new Simulation(program, options);
      return { simulation, edges: recordEdges(simulation) };
    });
    for (const timeNs of [9.3 * MS, 11 * MS, 17.77 * MS, 60 * MS]) {
      const [fast, reference] = runs.map(({ simulation, edges }) => {
        simulation.sendSerial(Uint8Array.of(65));
        simulation.runUntil(timeNs);
        return {
          ...stateOf(simulation.chip),
          edges: edges.hashes,
          frame: JSON.stringify(simulation.takeFrame()),
        };
      });
      expectSame(fast, reference, `at ${timeNs} ns`);
    }
    expect(runs[0].edges.count).toBeGreaterThan(0);
  },
);
