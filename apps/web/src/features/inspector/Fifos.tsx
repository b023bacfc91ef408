import { hexWord, type InspectedMachine } from '@pico-playground/simulator';
import type { ReactElement, ReactNode } from 'react';
import { give } from '../../state/run/debug';
import { Button } from '../../ui';

interface Props {
  machine: InspectedMachine;
  before: InspectedMachine;
}

interface FifoProps {
  name: string;
  words: number[];
  before: number[];
  depth: number;
  children?: ReactNode;
}

/** How many of the words were there before, once the oldest have gone. */
function keptFrom(before: number[], words: number[]): number {
  const gone = before.findIndex((_, first) => before.slice(first).every((word, at) => word === words[at]));
  return gone < 0 ? 0 : before.length - gone;
}

function Fifo({ name, words, before, depth, children }: FifoProps): ReactElement {
  const kept = keptFrom(before, words);
  return (
    <div className="state-row" role="group" aria-label={`${name} FIFO`}>
      <h3 title={`The ${name} FIFO, oldest word first`}>{name}</h3>
      <div className="state-line">
        {depth === 0 ? (
          <span className="state-note">Joined to the {name === 'TX' ? 'RX' : 'TX'} FIFO</span>
        ) : (
          <>
            <ol className="fifo">
              {Array.from({ length: depth }, (_, index) => (
                <li
                  key={index}
                  className={index >= kept && index < words.length ? 'changed' : ''}
                  title={words[index]?.toString()}
                >
                  {index < words.length && hexWord(words[index]).slice(2)}
                </li>
              ))}
            </ol>
            <span className={`state-note ${kept < Math.max(words.length, before.length) ? 'changed' : ''}`}>
              {words.length} of {depth}
            </span>
            {children}
          </>
        )}
      </div>
    </div>
  );
}

export function TxFifo({ machine, before }: Props): ReactElement {
  return <Fifo name="TX" words={machine.tx} before={before.tx} depth={machine.txDepth} />;
}

export function RxFifo({ machine: { pio, sm, rx, rxDepth }, before }: Props): ReactElement {
  return (
    <Fifo name="RX" words={rx} before={before.rx} depth={rxDepth}>
      {rx.length > 0 && (
        <Button
          className="small-button"
          title="Take the oldest word"
          onClick={() => void give({ type: 'pop', pio, sm })}
        >
          Take
        </Button>
      )}
    </Fifo>
  );
}
