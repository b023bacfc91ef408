/** A part that shows its values, and opens sliders for them when it is pressed during a run. */
import { type Attribute, type NumberAttribute, readAttribute } from '@pico-playground/circuit';
import type { ReactElement, ReactNode } from 'react';
import { Popover } from '../../../../ui';
import { useAttributeDraft } from '../../use-attribute-draft';
import type { PartProps } from '../view';
import type { Settings } from './use-settings';

/** A range wider than this ratio gets a logarithmic slider. */
const WIDEST_LINEAR_RATIO = 1e4;
const STEPS_PER_DECADE = 20;
/** A slider that goes both ways from 0 covers the middle of its range, where a hand can set a tilt. More can be typed. */
const NARROWING = 8;

interface AdjustableProps extends PartProps {
  /** Such as "DHT22". */
  name: string;
  settings: Settings;
  /** The lines that stand beside the drawing, away from its pins. */
  readout?: { lines: string[]; side: 'top' | 'bottom' };
  children: ReactNode;
}

export function Adjustable({
  part,
  onControl,
  name,
  settings,
  readout,
  children,
}: AdjustableProps): ReactElement {
  const { specs, values, set } = settings;
  const spoken = specs.map(([key, spec]) =>
    spec.kind === 'flag'
      ? `${values[key] ? '' : 'not '}${spec.label.toLowerCase()}`
      : [spec.label.toLowerCase(), values[key], 'unit' in spec ? spec.unit : ''].join(' ').trim(),
  );
  const data = specs.map(([key]) => [`data-${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`, values[key]]);
  const root = {
    className: 'input-part',
    'data-part-id': part.id,
    'aria-label': `${name} ${part.id}: ${spoken.join(', ')}`,
    ...Object.fromEntries(data),
  };
  const face = (
    <>
      {children}
      {readout && (
        <span className={`input-readout ${readout.side}`} style={{ rotate: `${-(part.rotate ?? 0)}deg` }}>
          {readout.lines.join('\n')}
        </span>
      )}
    </>
  );
  if (!onControl) {
    return (
      <div role="img" {...root}>
        {face}
      </div>
    );
  }
  const trigger = (
    <button type="button" title="Change its values" {...root}>
      {face}
    </button>
  );
  return (
    <Popover trigger={trigger} label={`${name} ${part.id}`} className="input-settings">
      {/* React passes a pop-up's events on to the panel, where arrow keys pan. */}
      <div onKeyDown={(event) => event.ctrlKey || event.metaKey || event.stopPropagation()}>
        <strong>{`${name} ${part.id}`}</strong>
        {specs.map(([key, spec]) => (
          <Setting key={key} spec={spec} value={String(values[key])} onChange={(value) => set(key, value)} />
        ))}
      </div>
    </Popover>
  );
}

interface SettingProps<Spec> {
  spec: Spec;
  value: string;
  onChange(value: number | string): void;
}

function Setting({ spec, value, onChange }: SettingProps<Attribute>): ReactElement {
  if (spec.kind === 'number') return <Slider spec={spec} value={value} onChange={onChange} />;
  if (spec.kind === 'flag') {
    return (
      <>
        <span>{spec.label}</span>
        <span className="wide">
          <input
            type="checkbox"
            aria-label={spec.label}
            title={spec.help}
            checked={readAttribute(spec, value) === true}
            onChange={({ target }) => onChange(Number(target.checked))}
          />
        </span>
      </>
    );
  }
  if (spec.kind !== 'choice') return <TextSetting spec={spec} value={value} onChange={onChange} />;
  return (
    <>
      <span>{spec.label}</span>
      <select
        className="wide"
        aria-label={spec.label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {spec.options.map((option) => (
          <option key={String(option)}>{option}</option>
        ))}
      </select>
    </>
  );
}

function TextSetting({ spec, value, onChange }: SettingProps<Attribute>): ReactElement {
  const { field } = useAttributeDraft(spec, value, onChange);
  return (
    <>
      <span>{spec.label}</span>
      <input className="wide" aria-label={spec.label} title={spec.help} {...field} />
    </>
  );
}

function Slider({ spec, value, onChange }: SettingProps<NumberAttribute>): ReactElement {
  const { label, min, max, step, unit } = spec;
  const { field, fault } = useAttributeDraft(spec, value, (text) => onChange(Number(text)));
  const reach = min === -max ? max / NARROWING : max;
  const logarithmic = min > 0 && max / min > WIDEST_LINEAR_RATIO;
  const toSlider = (number: number): number =>
    logarithmic ? Math.round(Math.log10(number) * STEPS_PER_DECADE) : number;
  const fromSlider = (place: number): number =>
    logarithmic ? Number((10 ** (place / STEPS_PER_DECADE)).toPrecision(2)) : place;
  return (
    <>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={`${value} ${unit}`}
        min={toSlider(min === -max ? -reach : min)}
        max={toSlider(reach)}
        step={logarithmic ? 1 : step}
        value={toSlider(Number(value))}
        onChange={({ target }) => onChange(fromSlider(target.valueAsNumber))}
      />
      <input
        type="number"
        aria-label={`${label} in ${unit}`}
        title={`From ${min} to ${max}`}
        min={min}
        max={max}
        step="any"
        {...field}
      />
      <span>{unit}</span>
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
