import { bitOf, type InspectedMachine, type Inspection, levelName } from '@pico-playground/simulator';
import { Lock, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDebug } from '../../state/run/debug';
import { Popover } from '../../ui';
import { PinControls } from './PinControls';
import { GPIOS } from '../../state/chip';

/** In a longer group, only the first pin has its "GP". */
const PINS_IN_FULL = 4;

interface Props {
  inspection: Inspection;
  machine: InspectedMachine;
  levelsBefore: number;
}

export function Pins({ inspection, machine, levelsBefore }: Props): ReactElement {
  const { levels, driven } = inspection;
  const forced = useDebug(({ status }) => status?.forced ?? 0);
  const edges = useDebug(({ breakpoints }) => breakpoints.edges);
  const breaksOn = (pin: number): boolean => edges?.some((edge) => edge.pin === pin) ?? false;
  const mapped = machine.pinGroups.flatMap(({ pins }) => pins);
  const others = GPIOS.filter((pin) => (bitOf(forced, pin) || breaksOn(pin)) && !mapped.includes(pin));
  const groups = [...machine.pinGroups, ...(others.length > 0 ? [{ name: 'OTHER', pins: others }] : [])];

  const chip = (pin: number, isShort: boolean): ReactElement => {
    const level = bitOf(levels, pin);
    const state = `GP${pin} is ${levelName(level)}, ${bitOf(driven, pin) ? 'an output' : 'an input'}${bitOf(forced, pin) ? ', forced' : ''}`;
    const trigger = (
      <button
        type="button"
        className={`chip pin-chip ${bitOf(levels ^ levelsBefore, pin) ? 'changed' : ''}`}
        title={`${state}. Click to force it, or to break on its edges.`}
        data-breaks={breaksOn(pin) || undefined}
      >
        <span aria-hidden>{isShort ? pin : `GP${pin}`}</span>
        <span className="visually-hidden">{state}</span>
        {bitOf(forced, pin) === 1 && <Lock aria-hidden />}
        <b data-level={level} aria-hidden>
          {level}
        </b>
      </button>
    );
    return (
      <Popover key={pin} trigger={trigger} label={`GP${pin}`} className="menu pin-controls">
        <PinControls pin={pin} driven={driven} />
      </Popover>
    );
  };
  const another = (
    <button
      type="button"
      className="chip"
      aria-label="Another pin"
      title="Force any pin, or break on its edges"
    >
      <Plus aria-hidden />
    </button>
  );

  return (
    <div className="state-row" role="group" aria-label="Pins">
      <h3>Pins</h3>
      <div className="state-line">
        {groups.map(({ name, pins }) => (
          <span key={name} className="pin-group" role="group" aria-label={`${name} pins`}>
            <span className="state-name">{name}</span>
            {pins.map((pin, index) => chip(pin, index > 0 && pins.length > PINS_IN_FULL))}
          </span>
        ))}
        <Popover trigger={another} label="Another pin" className="menu pin-controls">
          <PinControls driven={driven} />
        </Popover>
      </div>
    </div>
  );
}
