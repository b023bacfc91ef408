import type { Trigger } from '@pico-playground/project';
import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Popover, Select } from '../../ui';
import { GPIOS } from '../../state/chip';

const NO_TRIGGER = -1;
const CONDITIONS = [
  { value: 'rising', label: 'rises' },
  { value: 'falling', label: 'falls' },
  { value: 'high', label: 'is high' },
  { value: 'low', label: 'is low' },
] as const;
const MOMENTS = [
  { value: 'before', label: 'just before the edge' },
  { value: 'after', label: 'just after the edge, as for an I2C START' },
] as const;
const NEXT_LEVEL = { any: 'high', high: 'low', low: 'any' } as const;
const LEVEL_MARKS = { any: '', high: '=1', low: '=0' };

type Level = keyof typeof NEXT_LEVEL;

function levelOf({ high, low }: Trigger, pin: number): Level {
  return high?.includes(pin) ? 'high' : low?.includes(pin) ? 'low' : 'any';
}

function withLevel(trigger: Trigger, pin: number, level: Level): Trigger {
  const [high, low] = ['high', 'low'].map((wanted) => {
    const pins = GPIOS.filter((each) => (each === pin ? level : levelOf(trigger, each)) === wanted);
    return pins.length > 0 ? pins : undefined;
  });
  return { ...trigger, high, low };
}

interface TriggerPickerProps {
  trigger: Trigger | undefined;
  onChange(trigger: Trigger | undefined): void;
}

export function TriggerPicker({ trigger, onChange }: TriggerPickerProps): ReactElement {
  const others = (trigger?.high?.length ?? 0) + (trigger?.low?.length ?? 0);
  const condition = CONDITIONS.find(({ value }) => value === trigger?.on)?.label;
  const button = (
    <Button className="analyser-pins-button" title="Trigger">
      {trigger ? `GP${trigger.pin} ${condition}${others > 0 ? ` +${others}` : ''}` : 'No trigger'}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover trigger={button} label="Trigger" className="analyser-popover analyser-pins">
      <p>
        Start
        <Select
          label="Trigger pin"
          value={trigger?.pin ?? NO_TRIGGER}
          options={[
            { value: NO_TRIGGER, label: 'at once' },
            ...GPIOS.map((pin) => ({ value: pin, label: `when GP${pin}` })),
          ]}
          onChange={(pin) =>
            onChange(
              pin === NO_TRIGGER ? undefined : withLevel({ on: 'rising', ...trigger, pin }, pin, 'any'),
            )
          }
        />
        {trigger && (
          <>
            <Select
              label="Trigger condition"
              value={trigger.on}
              options={CONDITIONS}
              onChange={(on) => onChange({ ...trigger, on })}
            />
            and these match (click for 1, 0, any):
          </>
        )}
      </p>
      <div role="group" aria-label="Pattern">
        {GPIOS.map((pin) => {
          const level = trigger ? levelOf(trigger, pin) : 'any';
          return (
            <Button
              key={pin}
              aria-pressed={level !== 'any'}
              disabled={!trigger || pin === trigger.pin}
              onClick={() => onChange(withLevel(trigger!, pin, NEXT_LEVEL[level]))}
            >
              GP{pin}
              {LEVEL_MARKS[level]}
            </Button>
          );
        })}
      </div>
      {trigger && others > 0 && (trigger.on === 'rising' || trigger.on === 'falling') && (
        <p>
          They must match
          <Select
            label="When the pattern must match"
            value={trigger.patternAfter ? 'after' : 'before'}
            options={MOMENTS}
            onChange={(moment) => onChange({ ...trigger, patternAfter: moment === 'after' || undefined })}
          />
        </p>
      )}
    </Popover>
  );
}
