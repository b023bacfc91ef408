/** One attribute of the selected part. */
import { type Attribute, readAttribute } from '@pico-playground/circuit';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { cssColour } from '../colour';
import { useAttributeDraft } from '../use-attribute-draft';

const COLOURS = ['red', 'green', 'blue', 'yellow', 'orange', 'white', 'purple', 'black', 'gray'];

interface AttributeFieldProps {
  spec: Attribute;
  /** As written, if it is. */
  text: string | undefined;
  onChange(text: string): void;
}

export function AttributeField({ spec, text, onChange }: AttributeFieldProps): ReactElement {
  const value = readAttribute(spec, text);
  const { field, fault } = useAttributeDraft(spec, String(value), onChange);
  const typing = { className: 'input', ...field };

  const control = (): ReactElement => {
    switch (spec.kind) {
      case 'flag':
        return (
          <input
            type="checkbox"
            checked={value === true}
            onChange={({ target }) => onChange(target.checked ? '1' : '0')}
          />
        );
      case 'choice': {
        const options = spec.options.map((each) =>
          typeof each === 'string' ? { value: each, label: each } : { value: each[0], label: each[1] },
        );
        return <Select label={spec.label} value={String(value)} options={options} onChange={onChange} />;
      }
      case 'colour': {
        const options = COLOURS.map((colour) => ({ value: colour, label: colour }));
        return (
          <>
            <span className="swatch" style={{ background: cssColour(String(value), spec.default) }} />
            <Select label={spec.label} value={String(value)} options={options} onChange={onChange} />
          </>
        );
      }
      case 'number': {
        const { min, max, step = 'any', unit, live } = spec;
        const fine = step === 'any' ? 10 ** Math.floor(Math.log10((max - min) / 100)) : step;
        return (
          <>
            <input type="number" {...{ min, max, step }} {...typing} />
            {unit}
            {live && (
              <input
                type="range"
                aria-label={`${spec.label} slider`}
                {...{ min, max }}
                step={fine}
                value={Number(value)}
                onChange={({ target }) => onChange(target.value)}
              />
            )}
          </>
        );
      }
      case 'lines':
        return <textarea rows={Math.min(typing.value.split('\n').length + 1, 5)} {...typing} />;
      case 'text':
        return <input {...typing} />;
    }
  };
  return (
    <>
      <label className={`property property-${spec.kind}`} title={spec.help}>
        <span>{spec.label}</span>
        {control()}
      </label>
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
