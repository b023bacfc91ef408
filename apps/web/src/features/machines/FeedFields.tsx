import { writtenWords, type Feed, type SpelledFeed } from '@pico-playground/project';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Slot } from '../../state/run/pushed-words';
import { Select } from '../../ui';
import { useWorkspace } from '../../state/workspace/workspace';
import { Field, Row } from './fields';
import { escapedText, microseconds, optional, parseWord, wholeNumber, wordList } from './values';

const MODES = [
  { value: 'once', label: 'Once' },
  { value: 'loop', label: 'In a loop' },
];

interface Props {
  slot: Slot;
  feed: Feed | undefined;
  onChange(feed: Feed | undefined): void;
}

export function FeedFields({ slot, feed = { words: [], loop: false }, onChange }: Props): ReactElement {
  const written = useWorkspace(useShallow(({ project }) => writtenWords(project, slot)));
  const change = (patch: Partial<SpelledFeed>): void => {
    const next = { ...feed, ...patch };
    const blank = next.words.length === 0 && !next.text && !next.loop && !next.burst && !next.pauseUs;
    onChange(blank ? undefined : next);
  };
  return (
    <>
      <Row label="Words">
        <Field
          label="Words to feed"
          size="lines"
          placeholder="255, 0xff00, 0b101"
          codec={wordList}
          value={written}
          onChange={(spelling) => change({ words: spelling.map(parseWord), spelling })}
        />
      </Row>
      <Row label="Text">
        <Field
          label="Text to feed, a word for each byte"
          placeholder={String.raw`Hello\n`}
          codec={escapedText}
          value={feed.text}
          onChange={(text) => change({ text })}
        />
      </Row>
      <Row label="Feed">
        <Select
          label="Feed once or in a loop"
          value={feed.loop ? 'loop' : 'once'}
          options={MODES}
          onChange={(mode) => change({ loop: mode === 'loop' })}
        />
      </Row>
      <Row label="Pause">
        <Field
          label="Pause in microseconds"
          placeholder="0"
          codec={optional(microseconds)}
          value={feed.pauseUs}
          onChange={(pauseUs) => change({ pauseUs })}
        />
        µs after
        <Field
          label="Words between pauses"
          size="short"
          placeholder="all"
          codec={optional(wholeNumber(1, 1_000_000))}
          value={feed.burst}
          onChange={(burst) => change({ burst })}
        />
        words
      </Row>
    </>
  );
}
