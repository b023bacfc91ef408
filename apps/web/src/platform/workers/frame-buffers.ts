import type { Frame } from '@pico-playground/simulator';

/** They go back to the worker once the page has copied what they hold. */
export function edgeBuffers({ analyser }: Frame): ArrayBuffer[] {
  return analyser.probe.flatMap(({ edgesNs }) => (edgesNs.length > 0 ? (edgesNs.buffer as ArrayBuffer) : []));
}

/** The buffers that a frame owns, and that can therefore move to the page instead of being copied. */
export function frameBuffers(frame: Frame): ArrayBuffer[] {
  const { serial, analyser } = frame;
  const arrays = [
    serial,
    ...analyser.captures.map((chunk) => chunk.words),
    ...(analyser.voltages ?? []).flatMap((batch) => [batch.timesNs, batch.volts]),
  ];
  // An empty array may be a shared constant, and a partial view is of someone else's memory.
  const owned = arrays.filter((array) => array.length > 0 && array.byteLength === array.buffer.byteLength);
  return [...new Set(owned.map((array) => array.buffer as ArrayBuffer)), ...edgeBuffers(frame)];
}
