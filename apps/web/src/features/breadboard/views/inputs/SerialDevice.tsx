import type { SerialDeviceState } from '@pico-playground/circuit';
import { Eraser } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { usePartState } from '../../part-feed';
import { pinRow } from '../outputs/drawing';
import { LEFT, type PartProps, type PartView } from '../view';
import { InstrumentCase } from './Instrument';
import { useSettings } from './use-settings';

const MAX_LINES_RECALLED = 50;

function SerialDevice(props: PartProps): ReactElement {
  const { part, shape, onControl } = props;
  const { baud, format } = useSettings(props).values;
  const name = part.attrs.label || part.id;
  // What was said stays after a stop, to be read.
  const [transcript, setTranscript] = useState('');
  usePartState<SerialDeviceState>(part, (state) => state && setTranscript(state.transcript ?? ''));
  const lines = transcript === '' ? [] : transcript.split('\n');

  const log = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  useLayoutEffect(() => {
    if (following.current) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [transcript]);
  // Over a log that can scroll, the wheel does that. The panel's own listener, which zooms, is not React's.
  useEffect(() => {
    const element = log.current as HTMLElement;
    const keep = (event: WheelEvent): void => {
      if (!event.ctrlKey && element.scrollHeight > element.clientHeight) event.stopPropagation();
    };
    element.addEventListener('wheel', keep, { passive: true });
    return () => element.removeEventListener('wheel', keep);
  }, []);

  const history = useRef({ lines: [] as string[], back: 0 });
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { currentTarget: field, key } = event;
    const past = history.current;
    if (event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
    if (key === 'Enter') {
      onControl?.(event.shiftKey ? 'send' : 'line', field.value);
      if (field.value) past.lines = [field.value, ...past.lines].slice(0, MAX_LINES_RECALLED);
      past.back = 0;
      following.current = true;
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      past.back = Math.min(Math.max(past.back + (key === 'ArrowUp' ? 1 : -1), 0), past.lines.length);
    } else {
      return;
    }
    event.preventDefault();
    field.value = past.lines[past.back - 1] ?? '';
  };

  return (
    <div
      role="group"
      className="input-part"
      data-part-id={part.id}
      data-transcript={transcript}
      aria-label={`Serial device ${name}: ${baud} baud, ${format}`}
    >
      <InstrumentCase shape={shape} />
      <div
        className="serial-device"
        onKeyDown={(event) => event.ctrlKey || event.metaKey || event.stopPropagation()}
      >
        <header>
          <strong>{name}</strong>
          {`${baud} ${format}`}
          <button
            type="button"
            aria-label={`Clear ${name}`}
            title="Clear"
            disabled={!onControl}
            onClick={() => onControl?.('clear', 1)}
          >
            <Eraser aria-hidden />
          </button>
        </header>
        <div
          ref={log}
          role="log"
          aria-live="off"
          aria-label={`What ${name} has heard and sent`}
          tabIndex={onControl ? 0 : -1}
          data-control
          onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) => {
            following.current = scrollTop + clientHeight >= scrollHeight - 4;
          }}
        >
          {lines.map((line, index) => (
            <p key={index} className={line.startsWith('>') ? 'sent' : undefined}>
              {line}
            </p>
          ))}
        </div>
        <input
          aria-label={`Send to the Pico from ${name}`}
          placeholder={onControl ? 'Type a line, then Enter' : 'Run, then type here'}
          title="Enter sends the line. Shift+Enter sends it without a line ending."
          disabled={!onControl}
          spellCheck={false}
          autoComplete="off"
          onKeyDown={onKeyDown}
        />
      </div>
    </div>
  );
}

export const serialDeviceView: PartView = {
  types: ['playground-serial-device'],
  shape: () => ({
    width: 259.2,
    height: 172.8,
    pins: pinRow(['RX', 'TX', 'GND'], { x: 0, y: 28.8 }, LEFT, 19.2),
  }),
  Drawing: SerialDevice,
};
