import { closeSync, openSync, writeFileSync } from 'node:fs';
import { VcdWriter } from '@pico-playground/analyser';
import { withFile } from '@pico-playground/library';
import type { Simulation } from '@pico-playground/simulator';

/** Dumps every pin to a file as the run goes. Returns the function that completes the file. */
export function recordVcd(simulation: Simulation, path: string): () => void {
  const file = withFile('write', path, () => openSync(path, 'w'));
  // Each chunk is written before the simulation goes on, so a slow disk cannot make memory grow.
  const writer = new VcdWriter((text) => withFile('write', path, () => writeFileSync(file, text)));
  writer.follow(simulation);
  return () => {
    writer.end(simulation.timeNs);
    closeSync(file);
  };
}
