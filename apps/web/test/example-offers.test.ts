import { readFileSync } from 'node:fs';
import { Recording } from '@pico-playground/analyser';
import { wiredBuses } from '@pico-playground/circuit';
import { prepare, type Program, Simulation } from '@pico-playground/simulator';
import { expect, test } from 'vitest';
import { examples, loadPrebuilt } from '../../../packages/examples/src';
import { captureFor, decodesAnything } from '../src/features/analyser/decoders/aim';
import { likeliest, offersFor } from '../src/features/analyser/decoders/offers';

const inPublic = (path: string) => readFileSync(new URL(`../../../public/${path}`, import.meta.url));
const interpreter = inPublic('python/micropython.wasm');
const host: Parameters<typeof prepare>[1] = {
  buildC: async (project) => ({
    ...(await loadPrebuilt(project, async (name) => inPublic(`firmware/${name}`))),
    problems: [],
  }),
  loadPython: async () => interpreter,
};

/** What the analyser has shown once the program has set its pins up, and a capture has ended or the time is up. */
function watch(program: Program, endNs: number) {
  const simulation = new Simulation(program);
  const recording = new Recording();
  let frame;
  do {
    simulation.runUntil(simulation.timeNs + 10e6);
    recording.add((frame = simulation.takeFrame().analyser));
  } while (simulation.timeNs < 120e6 || (!recording.finished && simulation.timeNs < endNs));
  return {
    buses: frame.buses ?? [],
    probed: recording.probeTraces(),
    traces: (recording.finished ?? recording.filling)?.traces() ?? [],
  };
}

test('the decoder that each example offers decodes something', async () => {
  const aimed = [];
  for (const { id, project } of examples) {
    const program = (await prepare(project, host)).program!;
    const { analyser, diagram, serial } = program;
    if (analyser.decoders) continue;
    const { buses, probed, traces } = watch(program, 0);
    const offer = likeliest(offersFor(wiredBuses(diagram), buses, serial, []), probed);
    if (!offer || decodesAnything(offer, traces)) continue;
    if (offer.type !== 'uart') aimed.push(id);
    const retaken = watch(
      { ...program, analyser: { ...analyser, ...captureFor(offer), decoders: [offer] } },
      3e9,
    );
    expect.soft(decodesAnything(offer, retaken.traces), id).toBe(true);
  }
  // An example that is about its bus needs no new set-up. A UART's is a side line, and so is the keyer's display.
  expect(aimed).toEqual(['morse-keyer']);
}, 60_000);
