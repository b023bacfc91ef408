/** Where the panels go, for each view and kind of page. */
import type { PaneName, View } from '../state/view/layout';

export interface Division {
  /** Names the divider, and its place in storage. */
  name: string;
  orientation: 'horizontal' | 'vertical';
  firstSize: string;
  /** Without it, the second has all the room. */
  first: Arrangement | false;
  second: Arrangement;
}

export type Arrangement = PaneName | Division;

interface Page {
  view: View;
  maximised: PaneName | undefined;
  hasNotes: boolean;
  isLesson: boolean;
  isEmbedded: boolean;
  isUpright: boolean;
  isLargeType: boolean;
}

const divide =
  (orientation: Division['orientation']) =>
  (name: string, percent: number, first: Division['first'], second: Arrangement): Division => ({
    name,
    orientation,
    firstSize: `${percent}%`,
    first,
    second,
  });
const row = divide('horizontal');
const column = divide('vertical');

type Debugger = 'pio' | 'cpu' | undefined;

/** Three bands, so that the inspector and the waveforms have the whole width. */
function arrangeUpright({ hasNotes, isLesson }: Page, debugging: Debugger): Arrangement {
  const text = isLesson
    ? row('lesson and editor', 42, 'notes', 'editor')
    : row('text and editor', 36, debugging ? 'breadboard' : hasNotes && 'notes', 'editor');
  const below = debugging
    ? column('instrument and results', 66, debugging, row('text and waves', 28, 'terminal', 'analyser'))
    : column('circuit and waves', 55, row('text and circuit', 36, 'terminal', 'breadboard'), 'analyser');
  return column('text and instruments', isLesson ? 40 : 37, text, below);
}

export function arrange(page: Page): Arrangement {
  const { view, maximised, hasNotes, isLesson, isEmbedded, isUpright, isLargeType } = page;
  if (maximised) return maximised;
  if (isEmbedded) {
    const shown = view === 'bench' ? column('circuit and terminal', 68, 'breadboard', 'terminal') : view;
    return isUpright
      ? column('editor above view', 34, 'editor', shown)
      : row('editor and view', 42, 'editor', shown);
  }
  const debugging = view === 'pio' || view === 'cpu' ? view : undefined;
  if (isUpright) return arrangeUpright(page, debugging);
  // In large type, a debugger takes the room that it needs to show everything on a laptop.
  const isTight = debugging !== undefined && isLargeType;
  if (isLesson) {
    const top = debugging
      ? row('editor and instrument', 40, 'editor', debugging)
      : row('editor and circuit', 64, 'editor', 'breadboard');
    const bottom = row('terminal and analyser', 25, 'terminal', 'analyser');
    return row('lesson and work', 25, 'notes', column('work and waveform', isTight ? 64 : 57, top, bottom));
  }
  const output = debugging ? row('terminal and breadboard', 52, 'terminal', 'breadboard') : 'terminal';
  const top = debugging ?? row('notes and breadboard', 42, hasNotes && 'notes', 'breadboard');
  const code = column('editor and terminal', 73, 'editor', output);
  const instruments = column('breadboard and analyser', isTight ? 64 : 55, top, 'analyser');
  return row('code and instruments', isTight ? 39 : 44.5, code, instruments);
}

export function panesOf(arrangement: Arrangement | false): PaneName[] {
  if (!arrangement) return [];
  if (typeof arrangement === 'string') return [arrangement];
  return [...panesOf(arrangement.first), ...panesOf(arrangement.second)];
}
