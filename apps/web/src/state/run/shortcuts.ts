import { step } from './debug';
import { reset, run, stop, togglePause } from './runner';
import { commitDrafts } from '../../ui';
import { library } from '../workspace/library';

interface Shortcut {
  key: string;
  shift?: boolean;
  perform(): void;
}

/** All are pressed with Ctrl or ⌘. */
const shortcuts = {
  run: { key: 'Enter', perform: run },
  pause: { key: ',', perform: togglePause },
  stop: { key: '.', perform: stop },
  reset: { key: 'Enter', shift: true, perform: reset },
  save: { key: 's', perform: () => library.save() },
} satisfies Record<string, Shortcut>;

/** These are pressed alone, or with Shift to go backwards. */
const STEP_KEYS = { cycle: 'F7', instruction: 'F8' } as const;

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function shortcutLabel(name: keyof typeof shortcuts): string {
  const { key, shift }: Shortcut = shortcuts[name];
  return [isApple ? '⌘' : 'Ctrl', ...(shift ? ['Shift'] : []), key].join('+');
}

export function stepShortcutLabel(unit: keyof typeof STEP_KEYS, backwards: boolean): string {
  return `${backwards ? 'Shift+' : ''}${STEP_KEYS[unit]}`;
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    const shortcut = Object.values<Shortcut>(shortcuts).find((candidate) => matches(candidate, event));
    return shortcut && (() => event.repeat || shortcut.perform());
  }
  const unit = (['cycle', 'instruction'] as const).find((each) => STEP_KEYS[each] === event.key);
  return unit && (() => step(unit, event.shiftKey));
}

function matches({ key, shift = false }: Shortcut, event: KeyboardEvent): boolean {
  // Some layouts need Shift for punctuation.
  return event.key.toLowerCase() === key.toLowerCase() && (key !== 'Enter' || event.shiftKey === shift);
}

/** Listens in the capture phase, ahead of the editor and the terminal. */
export function startShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const perform = actionFor(event);
    if (!perform) return;
    event.preventDefault();
    event.stopPropagation();
    commitDrafts();
    perform();
  };
  addEventListener('keydown', onKeyDown, { capture: true });
}
