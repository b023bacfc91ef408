import type { StateMachineSetup } from '@pico-playground/project';
import { create } from 'zustand';
import type { FrameListener } from './feed';

export type Slot = Pick<StateMachineSetup, 'pio' | 'sm'>;

export const slotName = ({ pio, sm }: Slot): string => `PIO${pio} SM${sm}`;

const KEPT_WORDS = 64;
const REFRESH_MS = 100;

type Pushes = Record<string, { words: number[]; total: number } | undefined>;

/** The newest words that each state machine pushed, by its name. */
export const usePushes = create<Pushes>(() => ({}));
let latest: Pushes = {};
let refresh: ReturnType<typeof setTimeout> | undefined;

function publish(): void {
  refresh = undefined;
  usePushes.setState(latest, true);
}

export const pushedWordsCollector: FrameListener = {
  frame({ pushed, rewound }) {
    if (rewound) latest = {};
    for (const { pio, sm, words, total } of pushed) {
      const before = latest[slotName({ pio, sm })] ?? { words: [], total: 0 };
      if (total === before.total) continue;
      const unbroken = before.total + words.length === total ? [...before.words, ...words] : words;
      latest = { ...latest, [slotName({ pio, sm })]: { words: unbroken.slice(-KEPT_WORDS), total } };
      refresh ??= setTimeout(publish, REFRESH_MS);
    }
    if (rewound) publish();
  },
  reset() {
    latest = {};
    publish();
  },
};
