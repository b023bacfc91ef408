import { bitOf } from '@pico-playground/simulator';
import { useState, type ReactElement } from 'react';
import { give, setBreakpoints, useDebug } from '../../state/run/debug';
import { Button, Select } from '../../ui';
import { analyserLink } from '../../state/view/analyser-link';
import { GPIOS } from '../../state/chip';

const DRIVES = { float: 'Free', low: 'Low', high: 'High' };
const EDGES = { never: 'Never', rising: 'Rising', falling: 'Falling', either: 'Either' };

interface ChoiceProps<Value extends string> {
  label: string;
  names: Record<Value, string>;
  value: Value;
  onChange(value: Value): void;
}

function Choice<Value extends string>({ label, names, value, onChange }: ChoiceProps<Value>): ReactElement {
  return (
    <>
      <span className="state-note">{label}</span>
      <div role="group" aria-label={label}>
        {(Object.keys(names) as Value[]).map((each) => (
          <Button key={each} variant="quiet" aria-pressed={each === value} onClick={() => onChange(each)}>
            {names[each]}
          </Button>
        ))}
      </div>
    </>
  );
}

/** Without a pin, it offers them all. */
export function PinControls({ pin: given, driven }: { pin?: number; driven: number }): ReactElement {
  const [pin, setPin] = useState(given ?? 0);
  const drive = useDebug(({ status }) =>
    !status || !bitOf(status.forced, pin) ? 'float' : bitOf(status.forcedHigh, pin) ? 'high' : 'low',
  );
  const edges = useDebug(({ breakpoints }) => breakpoints.edges) ?? [];
  const breakOn = (on: keyof typeof EDGES): void =>
    setBreakpoints({
      edges: [...edges.filter((edge) => edge.pin !== pin), ...(on === 'never' ? [] : [{ pin, on }])],
    });
  return (
    <>
      {given === undefined ? (
        <Select
          label="Pin"
          value={pin}
          options={GPIOS.map((value) => ({ value, label: `GP${value}` }))}
          onChange={(chosen: number) => setPin(chosen)}
        />
      ) : (
        <b>GP{pin}</b>
      )}
      <div>
        <Button onClick={() => analyserLink.addPin(pin)}>Show in the analyser</Button>
      </div>
      <Choice
        label="Force"
        names={DRIVES}
        value={drive}
        onChange={(chosen) => void give({ type: 'force', pin, drive: chosen })}
      />
      <Choice
        label="Break on an edge"
        names={EDGES}
        value={edges.find((edge) => edge.pin === pin)?.on ?? 'never'}
        onChange={breakOn}
      />
      {bitOf(driven, pin) === 1 && (
        <p className="state-note">The chip drives this pin, and that beats forcing it.</p>
      )}
    </>
  );
}
