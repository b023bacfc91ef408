import type { PioProgram } from '@pico-playground/pioasm';
import {
  formatFrequency,
  type PinRange,
  type ShiftSetup,
  type StateMachineSetup,
} from '@pico-playground/project';
import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { slotName, type Slot } from '../../state/run/pushed-words';
import { Button, Select } from '../../ui';
import { FeedFields } from './FeedFields';
import { Field, PinSelect, Row } from './fields';
import { programDefaults } from './program-defaults';
import { PushedWords } from './PushedWords';
import {
  describeDivider,
  dividerFor,
  frequency,
  frequencyFor,
  optional,
  pinList,
  wholeNumber,
} from './values';

const named = <T extends string>(values: readonly T[]): { value: T; label: string }[] =>
  values.map((value) => ({ value, label: value }));

const FIFO_JOINS = [
  { value: 'none', label: 'None: 4 TX, 4 RX' },
  { value: 'tx', label: 'TX: 8 words' },
  { value: 'rx', label: 'RX: 8 words' },
] as const;

interface PinRangeProps {
  name: string;
  range: PinRange | undefined;
  usualCount: number;
  maxCount: number;
  onChange(range: PinRange | undefined): void;
}

function PinRangeRow({ name, range, usualCount, maxCount, onChange }: PinRangeProps): ReactElement {
  return (
    <Row label={name}>
      <PinSelect
        label={`First ${name.toLowerCase()} pin`}
        value={range?.base}
        onChange={(base) =>
          onChange(base === undefined ? undefined : { base, count: range?.count ?? usualCount })
        }
      />
      {range && (
        <>
          count
          <Field
            label={`Number of ${name.toLowerCase()} pins`}
            size="short"
            codec={wholeNumber(0, maxCount)}
            value={range.count}
            onChange={(count) => onChange({ ...range, count })}
          />
        </>
      )}
    </Row>
  );
}

interface ShiftProps {
  name: string;
  autoName: string;
  shift: ShiftSetup;
  onChange(shift: ShiftSetup): void;
}

function ShiftRow({ name, autoName, shift, onChange }: ShiftProps): ReactElement {
  return (
    <Row label={name}>
      <Select
        label={`${name} shift direction`}
        value={shift.direction}
        options={named(['left', 'right'] as const)}
        onChange={(direction) => onChange({ ...shift, direction })}
      />
      <Field
        label={`${name} shift threshold in bits`}
        size="short"
        codec={wholeNumber(1, 32)}
        value={shift.threshold}
        onChange={(threshold) => onChange({ ...shift, threshold })}
      />
      bits
      <label className="form-check">
        <input
          type="checkbox"
          checked={shift.auto}
          onChange={(event) => onChange({ ...shift, auto: event.target.checked })}
        />
        {autoName}
      </label>
    </Row>
  );
}

interface Props {
  setup: StateMachineSetup;
  programs: PioProgram[];
  freeSlots: Slot[];
  startsOpen: boolean;
  onChange(setup: StateMachineSetup): void;
  onRemove(): void;
}

export function MachineForm({
  setup,
  programs,
  freeSlots,
  startsOpen,
  onChange,
  onRemove,
}: Props): ReactElement {
  const [open, setOpen] = useState(startsOpen);
  const change = (patch: Partial<StateMachineSetup>): void => onChange({ ...setup, ...patch });
  const name = slotName(setup);
  const defaults = programDefaults(programs.find((program) => program.name === setup.program));
  const divider = setup.frequencyHz === undefined ? defaults.divider : dividerFor(setup.frequencyHz);
  const defaultHz = frequencyFor(defaults.divider);
  const slots = [{ pio: setup.pio, sm: setup.sm }, ...freeSlots];

  return (
    <section aria-label={name}>
      <details className="machine" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <strong>{name}</strong>
          <code>{setup.program}</code>
          <span>{formatFrequency(setup.frequencyHz ?? defaultHz, 5)}</span>
        </summary>
        <div className="machine-body">
          <PushedWords slot={setup} />
          <Row label="Program">
            <Select
              label="Program"
              value={setup.program}
              options={named([...new Set(programs.map((program) => program.name))])}
              onChange={(program) => change({ program, start: undefined })}
            />
            {(defaults.labels.length > 0 || setup.start !== undefined) && (
              <Select
                label="Start at"
                value={setup.start ?? ''}
                options={[
                  { value: '', label: 'from the top' },
                  ...defaults.labels.map((value) => ({ value, label: `from ${value}` })),
                ]}
                onChange={(start) => change({ start: start || undefined })}
              />
            )}
          </Row>
          <Row label="Frequency">
            <Field
              label="Frequency"
              placeholder={formatFrequency(defaultHz, 6)}
              codec={optional(frequency)}
              value={setup.frequencyHz}
              onChange={(frequencyHz) => change({ frequencyHz })}
            />
            <p className="form-note">{describeDivider(divider)}</p>
          </Row>

          <h4 className="form-heading">Pins</h4>
          <PinRangeRow
            name="Set"
            range={setup.setPins}
            usualCount={defaults.setCount}
            maxCount={5}
            onChange={(setPins) => change({ setPins })}
          />
          <PinRangeRow
            name="Out"
            range={setup.outPins}
            usualCount={defaults.outCount}
            maxCount={32}
            onChange={(outPins) => change({ outPins })}
          />
          <Row label="Side-set">
            <PinSelect
              label="First side-set pin"
              value={setup.sideSetBase}
              onChange={(sideSetBase) => change({ sideSetBase })}
            />
          </Row>
          <Row label="In">
            <PinSelect label="First in pin" value={setup.inBase} onChange={(inBase) => change({ inBase })} />
            jmp pin
            <PinSelect label="Jump pin" value={setup.jmpPin} onChange={(jmpPin) => change({ jmpPin })} />
          </Row>
          <Row label="At start">
            high
            <Field
              label="Pins that start high"
              placeholder="none"
              codec={optional(pinList)}
              value={setup.initialHigh}
              onChange={(initialHigh) => change({ initialHigh })}
            />
            inputs
            <Field
              label="Pins that start as inputs"
              placeholder="none"
              codec={optional(pinList)}
              value={setup.initialInputs}
              onChange={(initialInputs) => change({ initialInputs })}
            />
          </Row>

          <h4 className="form-heading">Shifts</h4>
          <ShiftRow
            name="OSR"
            autoName="autopull"
            shift={setup.outShift ?? defaults.outShift}
            onChange={(outShift) => change({ outShift })}
          />
          <ShiftRow
            name="ISR"
            autoName="autopush"
            shift={setup.inShift ?? defaults.inShift}
            onChange={(inShift) => change({ inShift })}
          />
          <Row label="FIFO join">
            <Select
              label="FIFO join"
              value={setup.fifoJoin ?? defaults.fifoJoin}
              options={FIFO_JOINS}
              onChange={(fifoJoin) => change({ fifoJoin })}
            />
          </Row>

          <h4 className="form-heading">Feed the TX FIFO</h4>
          <FeedFields slot={setup} feed={setup.feed} onChange={(feed) => change({ feed })} />

          <div className="machine-footer">
            <Select
              label="Which state machine"
              value={name}
              options={named(slots.map(slotName).sort())}
              onChange={(chosen) => change(slots.find((slot) => slotName(slot) === chosen)!)}
            />
            <Button
              destructive
              variant="quiet"
              icon={Trash2}
              aria-label={`Remove ${name}`}
              onClick={onRemove}
            >
              Remove
            </Button>
          </div>
        </div>
      </details>
    </section>
  );
}
