import { useEffect } from 'react';
import { dismissMessage, showInfo } from '../../ui/messages';
import { feed, run, runner } from '../../state/run/runner';

/** What MicroPython prints, built in or as firmware. Ctrl-D alone is no sign: it also ends paste mode and input(). */
const SOFT_REBOOT = 'MPY: soft reboot';

/** Says so when the program starts again without the edits made since Run: after Reset, or Ctrl-D in Python. */
export function useOldCodeWarning(isStale: boolean): void {
  useEffect(() => {
    if (!isStale) return undefined;
    const decoder = new TextDecoder();
    let tail = '';
    let messageId = NaN;
    const warn = (): void => {
      if (!runner.isPowered) return;
      messageId = showInfo(
        'The program has started again as it was when you pressed Run, without your edits.',
        {
          label: 'Run with the edits',
          perform: run,
        },
      );
    };
    const leaveFeed = feed.subscribe({
      frame({ serial, rewound }) {
        const text = rewound ? '' : tail + decoder.decode(serial);
        if (text.includes(SOFT_REBOOT)) warn();
        tail = text.slice(1 - SOFT_REBOOT.length);
      },
      reset: warn,
    });
    return () => {
      leaveFeed();
      dismissMessage(messageId);
    };
  }, [isStale]);
}
