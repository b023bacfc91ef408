import { Lightbulb } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../ui';
import { useReading } from './reading';

/** One more at each press, so that a student gets no more help than they ask for. */
export function Hints({ id, hints }: { id: number; hints: ReactNode[] }): ReactElement {
  const shown = useReading(({ hintsShown }) => hintsShown[id] ?? 0);
  const end = useRef<HTMLDivElement>(null);
  const showNext = (): void => {
    flushSync(() =>
      useReading.setState(({ hintsShown }) => ({ hintsShown: { ...hintsShown, [id]: shown + 1 } })),
    );
    end.current!.scrollIntoView({ block: 'nearest' });
  };
  return (
    <div className="notes-hints">
      <ol aria-label="Hints" aria-live="polite">
        {hints.slice(0, shown)}
      </ol>
      {shown < hints.length && (
        <Button icon={Lightbulb} onClick={showNext}>
          Show hint {shown + 1} of {hints.length}
        </Button>
      )}
      <div ref={end} />
    </div>
  );
}
