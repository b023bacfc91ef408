import { useEffect, useState } from 'react';
import type { Display } from '../display';
import type { Decoding } from './decoding';
import { followResults, type Page, REFRESH_MS, type Turn } from './pager';
import type { Filter } from './search';

/** One page of results. Undefined while it is first sought. */
export function useResults(
  display: Display,
  decoding: Decoding,
  filter: Filter,
  turn: Turn | undefined,
): Page | undefined {
  const [found, setFound] = useState<{ filter: Filter; page: Page }>();
  useEffect(() => display.slowCaptures(REFRESH_MS), [display]);
  useEffect(
    () => followResults(display, decoding, filter, turn, (page) => setFound({ filter, page })),
    [display, decoding, filter, turn],
  );
  return found?.filter === filter ? found.page : undefined;
}
