import { ChevronDown, Download } from 'lucide-react';
import { type ReactElement, type RefObject, useState } from 'react';
import { loadLater } from '../../ui/load-later';
import { describeError, showError } from '../../ui/messages';
import { Button, IconButton, Popover } from '../../ui';
import type { Display } from './display';
import type { Format } from './save';

const FORMATS: { format: Format; name: string; use: string }[] = [
  { format: 'vcd', name: 'VCD', use: 'GTKWave, Surfer' },
  { format: 'sr', name: 'sigrok session', use: 'PulseView' },
  { format: 'csv', name: 'CSV', use: 'Spreadsheets' },
  { format: 'png', name: 'PNG', use: 'What is in view' },
];

interface ExportButtonsProps {
  display: Display;
  /** What holds the waveforms. */
  stage: RefObject<HTMLElement | null>;
  disabled: boolean;
}

export function ExportButtons({ display, stage, disabled }: ExportButtonsProps): ReactElement {
  const [saving, setSaving] = useState(false);
  async function save(format: Format): Promise<void> {
    setSaving(true);
    try {
      await (await loadLater(() => import('./save')))?.save(format, display, stage.current!);
    } catch (error) {
      showError(describeError(error));
    }
    setSaving(false);
  }
  const more = (
    <IconButton icon={ChevronDown} label="Other formats" className="analyser-more" disabled={disabled} />
  );
  return (
    <>
      <IconButton
        icon={Download}
        label="Export VCD"
        disabled={disabled || saving}
        onClick={() => void save('vcd')}
      />
      <Popover trigger={more} label="Export" className="analyser-popover analyser-formats">
        {FORMATS.map(({ format, name, use }) => (
          <Button key={format} variant="quiet" aria-disabled={saving} onClick={() => void save(format)}>
            {name} <small>{use}</small>
          </Button>
        ))}
      </Popover>
    </>
  );
}
