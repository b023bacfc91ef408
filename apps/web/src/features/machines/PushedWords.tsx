import { hexWord } from '@pico-playground/simulator';
import type { ReactElement } from 'react';
import { slotName, usePushes, type Slot } from '../../state/run/pushed-words';

export function PushedWords({ slot }: { slot: Slot }): ReactElement | null {
  const pushes = usePushes((all) => all[slotName(slot)]);
  if (!pushes) return null;
  const { words, total } = pushes;
  return (
    <div className="pushed">
      <h4 className="form-heading">
        Pushed {total.toLocaleString('en')} {total === 1 ? 'word' : 'words, newest first'}
      </h4>
      <ol aria-label={`Words pushed by ${slotName(slot)}`} tabIndex={0}>
        {words.toReversed().map((word, age) => (
          <li key={age}>
            <span>#{total - age}</span> <span>{hexWord(word)}</span> <span>{word}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
