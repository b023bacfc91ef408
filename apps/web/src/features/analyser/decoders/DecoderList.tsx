import { type DecoderSettings, MAX_DECODERS } from '@pico-playground/project';
import { ChevronDown, ChevronRight, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, IconButton, Select } from '../../../ui';
import type { Display } from '../display';
import { DecoderForm } from './DecoderForm';
import { useOffers } from './useOffers';
import { caption, decoderName, listPins, PROTOCOL_NAMES } from './words';
import { GPIOS } from '../../../state/chip';

type Protocol = DecoderSettings['type'];

const CHOICES = [
  { value: '', label: 'Add a decoder…' },
  ...Object.entries(PROTOCOL_NAMES).map(([value, label]) => ({ value, label })),
];

/** On the pins on show, as far as they go. */
function blank(type: Protocol, onShow: number[]): DecoderSettings {
  const pins = [...new Set([...onShow, ...GPIOS])];
  if (type === 'spi') return { type, clock: pins[0], mosi: pins[1] };
  if (type === 'i2c') return { type, sda: pins[0], scl: pins[1] };
  if (type === 'parallel') return { type, pins: pins.slice(0, Math.max(2, Math.min(8, onShow.length))) };
  return { type, pin: pins[0] };
}

function Title({ settings }: { settings: DecoderSettings }): ReactElement {
  const protocol =
    settings.name?.includes(PROTOCOL_NAMES[settings.type]) === false && PROTOCOL_NAMES[settings.type];
  return (
    <span>
      {decoderName(settings)}{' '}
      <small>{[protocol, listPins(settings), caption(settings)].filter(Boolean).join(' · ')}</small>
    </span>
  );
}

interface DecoderListProps {
  display: Display;
  decoders: DecoderSettings[];
  onChange(decoders: DecoderSettings[]): void;
}

export function DecoderList({ display, decoders, onChange }: DecoderListProps): ReactElement {
  const [open, setOpen] = useState<number>();
  const offers = useOffers(display);
  const full = decoders.length >= MAX_DECODERS;
  function addBlank(type: string): void {
    setOpen(decoders.length);
    onChange([...decoders, blank(type as Protocol, display.scene?.traces.map(({ pin }) => pin) ?? [])]);
  }
  function remove(index: number): void {
    setOpen(undefined);
    onChange(decoders.toSpliced(index, 1));
  }
  return (
    <aside className="decoder-pane decoder-list" aria-label="Decoders">
      {decoders.map((settings, index) => (
        <div key={index} className="decoder-item">
          <Button
            variant="quiet"
            icon={open === index ? ChevronDown : ChevronRight}
            aria-expanded={open === index}
            onClick={() => setOpen(open === index ? undefined : index)}
          >
            <Title settings={settings} />
          </Button>
          <IconButton
            destructive
            icon={Trash2}
            label={`Remove ${decoderName(settings)}`}
            onClick={() => remove(index)}
          />
          {open === index && (
            <DecoderForm
              settings={settings}
              onChange={(changed) => onChange(decoders.with(index, changed))}
            />
          )}
        </div>
      ))}
      {offers.length > 0 && <h3 className="panel-title">From the wiring and the chip</h3>}
      {offers.map((offer) => (
        <Button
          key={JSON.stringify(offer)}
          variant="quiet"
          className="decoder-offer"
          icon={Plus}
          disabled={full}
          onClick={() => onChange([...decoders, offer])}
        >
          <Title settings={offer} />
        </Button>
      ))}
      <Select label="Add a decoder" value="" options={CHOICES} disabled={full} onChange={addBlank} />
    </aside>
  );
}
