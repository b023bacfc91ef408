/** Keeps one page of the table up with the decoders' lanes. */
import type { Display } from '../display';
import type { Scene } from '../scene';
import type { Decoding, ResultLane } from './decoding';
import { type Anchor, findResults, FIRST, LAST, type Result } from './results';
import type { Filter } from './search';

const PAGE_LENGTH = 100;
const SLICE_MS = 8;
/** Rows that change more often than this cannot be read. */
export const REFRESH_MS = 400;

export interface Page {
  /** In time order. */
  results: Result[];
  earlier: boolean;
  later: boolean;
  /** It was filled from its end, and should be shown from there. */
  backwards: boolean;
  errors: number;
  /** What the results were read from. */
  scene: Scene | undefined;
}

/** A page that the user has turned to. It holds for these lanes only, and not for the next capture's. */
export interface Turn extends Anchor {
  lanes: ResultLane[];
}

/** It yields where it may take a break. */
function* fillPage({ lanes, scene }: Decoding, filter: Filter, from: Anchor): Generator<void, Page> {
  const results: Result[] = [];
  let more = false;
  for (const result of findResults(lanes, filter, from)) {
    if (!result) {
      yield;
      continue;
    }
    // Results that start together share a page, as pages are told apart by time.
    more = results.length >= PAGE_LENGTH && result.annotation.startNs !== results.at(-1)!.annotation.startNs;
    if (more) break;
    results.push(result);
  }
  const backwards = from.direction < 0;
  const behind = Number.isFinite(from.timeNs);
  const [earlier, later] = backwards ? [more, behind] : [behind, more];
  const errors = lanes.reduce((sum, lane) => sum + lane.row.errorsIn(), 0);
  return { results: backwards ? results.reverse() : results, earlier, later, backwards, errors, scene };
}

/** Without a turn, it gives a capture's first page, or the probe's newest. Returns what stops it. */
export function followResults(
  display: Display,
  decoding: Decoding,
  filter: Filter,
  turn: Turn | undefined,
  show: (page: Page) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout>;
  let shown: { lanes: ResultLane[]; revisions: string } | undefined;

  function refresh(): void {
    const { lanes } = decoding;
    const revisions = lanes.map((lane) => lane.decoder.revision).join();
    if (shown?.lanes === lanes && shown.revisions === revisions) {
      timer = setTimeout(refresh, REFRESH_MS);
      return;
    }
    shown = { lanes, revisions };
    search(
      fillPage(decoding, filter, turn?.lanes === lanes ? turn : display.view === 'probe' ? LAST : FIRST),
    );
  }
  function search(filling: Generator<void, Page>): void {
    for (const deadlineMs = performance.now() + SLICE_MS; performance.now() < deadlineMs;) {
      const { done, value } = filling.next();
      if (!done) continue;
      timer = setTimeout(refresh, REFRESH_MS);
      return show(value);
    }
    timer = setTimeout(() => search(filling));
  }

  // Lanes that grow can wait for the timer. New ones cannot, or the rows would be of another picture.
  const unsubscribe = display.subscribe(() => {
    if (decoding.lanes === shown?.lanes) return;
    clearTimeout(timer);
    refresh();
  });
  timer = setTimeout(refresh);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
