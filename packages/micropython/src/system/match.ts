/** What `groups` and `span` need of a match from `re`, which is given by its `id()`. */
import type { Engine } from '../engine';
import { readable } from '../modules/drivers/values';
import type { Native } from '../native';
import { MATCH } from '../wasm/layout';

export function matchNatives({ wasm, objects }: Engine): Record<string, Native> {
  return {
    match_group_count: (match: number) => wasm.word(match + MATCH.groupCount),
    /** In characters for a string, and otherwise in bytes. */
    match_span(match: number, group: number) {
      const bounds = [0, 4].map((offset) => wasm.word(match + MATCH.bounds + 8 * group + offset));
      if (bounds[0] === 0) return [-1, -1];
      const subject = wasm.word(match + MATCH.subject);
      const [value] = wasm.unmetered(() => objects.decodeAll(match + MATCH.subject, 1));
      const isText = objects.isText(subject);
      const start = (isText ? wasm.unmetered(() => objects.characters(subject)) : readable(value).bytes)
        .byteOffset;
      return bounds.map((end) => (isText ? [...wasm.text(start, end - start)].length : end - start));
    },
  };
}
