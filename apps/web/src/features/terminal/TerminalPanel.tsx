import { echoOf, type SerialSettings, type TerminalSettings, withLineEnding } from '@pico-playground/project';
import { Eraser } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { FrameFeed, RunState } from '../../state/run/feed';
import { IconButton, Panel } from '../../ui';
import { SerialTerminal } from './serial-terminal';
import './terminal.css';
import { TypingOptions } from './TypingOptions';

interface Props {
  feed: FrameFeed;
  runState: RunState;
  serial: SerialSettings | undefined;
  /** What the terminal talks to, where that is not simply a port. */
  source?: ReactNode;
  settings: TerminalSettings;
  onSettingsChange(settings: TerminalSettings): void;
  onInput(bytes: Uint8Array): void;
}

function describePort(serial: SerialSettings | undefined): string {
  if (!serial) return 'UART0 · USB';
  const { txPin, rxPin, baud } = serial;
  return [txPin !== undefined && `TX GP${txPin}`, rxPin !== undefined && `RX GP${rxPin}`, `${baud} baud`]
    .filter(Boolean)
    .join(' · ');
}

export function TerminalPanel({
  feed,
  runState,
  serial,
  source,
  settings,
  onSettingsChange,
  onInput,
}: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const terminal = useRef<SerialTerminal>(null);
  const [empty, setEmpty] = useState(true);

  const clear = (): void => {
    terminal.current?.clear();
    setEmpty(true);
  };

  const type = useEffectEvent((keys: Uint8Array): void => {
    const isHeard = runState === 'running' || runState === 'paused';
    const echo = settings.echo && isHeard ? echoOf(keys) : '';
    if (echo) {
      terminal.current?.write(new TextEncoder().encode(echo));
      setEmpty(false);
    }
    onInput(withLineEnding(keys, settings.lineEnding));
  });

  useEffect(() => {
    const created = new SerialTerminal(host.current!, (keys) => type(keys));
    terminal.current = created;
    const leaveFeed = feed.subscribe({
      frame({ serial: bytes, serialRestarts, rewound }) {
        if (serialRestarts) clear();
        if (bytes.length === 0) return;
        created.write(bytes, rewound);
        setEmpty(false);
      },
      reset: clear,
    });
    return () => {
      leaveFeed();
      created.dispose();
    };
  }, [feed]);

  return (
    <Panel
      title="Terminal"
      toolbar={
        <>
          {(serial || !source) && <span className="terminal-port">{describePort(serial)}</span>}
          {source}
          <TypingOptions settings={settings} onChange={onSettingsChange} />
          <IconButton icon={Eraser} label="Clear the terminal" onClick={clear} />
        </>
      }
    >
      <div ref={host} className="terminal-host" />
      {empty && (
        <p className="placeholder terminal-hint">
          {runState === 'stopped'
            ? 'Press Run. The program prints here, and reads what you type.'
            : 'Nothing printed yet. What you type here goes to the program.'}
        </p>
      )}
    </Panel>
  );
}
