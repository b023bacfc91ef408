import type { TerminalSettings } from '@pico-playground/project';
import { Keyboard } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton, Popover, Select } from '../../ui';

const ENDINGS = [
  { value: 'cr', label: 'CR (\\r)' },
  { value: 'lf', label: 'LF (\\n), for fgets()' },
  { value: 'crlf', label: 'CR LF (\\r\\n)' },
] as const;

interface Props {
  settings: TerminalSettings;
  onChange(settings: TerminalSettings): void;
}

export function TypingOptions({ settings, onChange }: Props): ReactElement {
  const button = <IconButton icon={Keyboard} label="Typing" title="Typing: line ending and local echo" />;
  return (
    <Popover trigger={button} label="Typing" className="terminal-options">
      <label>
        Enter sends
        <Select
          label="Enter sends"
          value={settings.lineEnding}
          options={ENDINGS}
          onChange={(lineEnding) => onChange({ ...settings, lineEnding })}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={settings.echo}
          onChange={({ target }) => onChange({ ...settings, echo: target.checked })}
        />
        Local echo: show what I type
      </label>
    </Popover>
  );
}
