import { useId, type ReactElement, type ReactNode } from 'react';
import { describeError } from '../../ui/messages';
import { Select, useDraft } from '../../ui';
import type { Codec } from './values';
import { GPIOS } from '../../state/chip';

/** The visible label is for the eye; each control carries its own full name. */
export function Row({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="form-row">
      <span className="form-label">{label}</span>
      <div className="form-controls">{children}</div>
    </div>
  );
}

interface FieldProps<T> {
  label: string;
  value: T;
  codec: Codec<T>;
  onChange(value: T): void;
  placeholder?: string;
  size?: 'short' | 'full' | 'lines';
}

export function Field<T>({
  label,
  value,
  codec,
  onChange,
  placeholder,
  size = 'full',
}: FieldProps<T>): ReactElement {
  const errorId = useId();
  const faultOf = (text: string): string | undefined => {
    try {
      return void codec.parse(text);
    } catch (error) {
      return describeError(error);
    }
  };
  const { field, fault } = useDraft(codec.format(value), faultOf, (text) => onChange(codec.parse(text)));

  const Control = size === 'lines' ? 'textarea' : 'input';
  return (
    <>
      <Control
        className={`input field-${size}`}
        aria-label={label}
        aria-describedby={errorId}
        title={label}
        placeholder={placeholder}
        {...field}
      />
      {fault && (
        <p id={errorId} className="field-error">
          {fault}
        </p>
      )}
    </>
  );
}

const NO_PIN = -1;
const PIN_OPTIONS = [
  { value: NO_PIN, label: 'None' },
  ...GPIOS.map((pin) => ({ value: pin, label: `GP${pin}` })),
];

interface PinSelectProps {
  label: string;
  value: number | undefined;
  onChange(pin: number | undefined): void;
}

export function PinSelect({ label, value = NO_PIN, onChange }: PinSelectProps): ReactElement {
  return (
    <Select
      label={label}
      value={value}
      options={PIN_OPTIONS}
      onChange={(pin) => onChange(pin === NO_PIN ? undefined : pin)}
    />
  );
}
