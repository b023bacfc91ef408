/** The strip along the bottom, for the selected part or wire. */
import {
  type Attribute,
  attributeText,
  definitionFor,
  type PartState,
  readAttribute,
} from '@pico-playground/circuit';
import { type DiagramPart, PICO, PICO_W } from '@pico-playground/project';
import { Copy, RotateCw, Route, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { IconButton, Select } from '../../../ui';
import { usePartState } from '../part-feed';
import { AttributeField } from './AttributeField';
import type { Commands } from './commands';
import { IdField } from './IdField';
import { titleOf } from './names';
import { reshaped } from './placing';
import { type Selection, useEditor } from './state';
import { WIRE_COLOURS } from './wires';

const BOARDS = [
  { value: PICO, label: 'Pico' },
  { value: PICO_W, label: 'Pico W' },
];

interface StripProps {
  commands: Commands;
  selection: Selection;
  title: string;
  buttons?: ReactNode;
  children: ReactNode;
}

function Strip({ commands, selection, title, buttons, children }: StripProps): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    const entered =
      event.key === 'Enter' && (event.target as Element).matches('input:not([aria-invalid=true])');
    if (event.key !== 'Escape' && !entered) return;
    event.preventDefault();
    commands.select(useEditor.getState().selection);
  };
  const fixed = selection.partId !== undefined && commands.isFixture(selection.partId);
  return (
    <div className="properties" role="group" aria-label="Properties" onKeyDown={onKeyDown}>
      <strong>{title}</strong>
      {children}
      <div className="properties-buttons">
        {buttons}
        <IconButton
          icon={Route}
          label="Tidy wires"
          title="Lay the wires afresh (T)"
          onClick={() => commands.tidy(selection)}
        />
        <IconButton
          destructive
          icon={Trash2}
          label="Delete"
          title="Delete (Del)"
          disabled={fixed}
          onClick={() => commands.remove(selection)}
        />
      </div>
    </div>
  );
}

export function PartProperties({ commands, part }: { commands: Commands; part: DiagramPart }): ReactElement {
  const { id } = part;
  const { onInput } = commands.props;
  const attributes = Object.entries(definitionFor(part)?.attributes ?? {});

  // During a run, a live attribute works the part and leaves the file alone.
  const [live, setLive] = useState<Record<string, string>>({});
  usePartState<PartState>(part, (state) => {
    const shown = attributes.filter(([name, spec]) => spec.live && typeof state?.[name] === 'number');
    const values = Object.fromEntries(shown.map(([name]) => [name, String(state?.[name])]));
    if (!state) setLive({});
    else if (shown.some(([name]) => values[name] !== live[name])) setLive({ ...live, ...values });
  });
  const set = (name: string, spec: Attribute, text: string): void => {
    if (!spec.live || !onInput)
      return void commands.change(
        (each) => reshaped(each, id, name, text),
        spec.live ? `${id} ${name}` : undefined,
      );
    const value = readAttribute(spec, text);
    setLive({ ...live, [name]: text });
    onInput({ partId: id, control: name, value: typeof value === 'string' ? value : Number(value) });
  };

  const buttons = (
    <>
      <IconButton icon={RotateCw} label="Rotate" title="Rotate (R)" onClick={() => commands.rotate(id)} />
      <IconButton
        icon={Copy}
        label="Duplicate"
        title="Duplicate (D)"
        disabled={commands.isFixture(id)}
        onClick={() => commands.duplicate(id)}
      />
    </>
  );
  return (
    <Strip {...{ commands, buttons }} selection={{ partId: id }} title={titleOf(part)}>
      <IdField commands={commands} id={id} />
      {commands.isFixture(id) && (
        <Select
          label="Board"
          value={part.type === PICO_W ? PICO_W : PICO}
          options={BOARDS}
          onChange={(type) =>
            commands.change((each) => ({
              ...each,
              parts: each.parts.map((other) => (other.id === id ? { ...other, type } : other)),
            }))
          }
        />
      )}
      {attributes.map(([name, spec]) => (
        <AttributeField
          key={`${id} ${name}`}
          spec={spec}
          text={live[name] ?? attributeText(spec, name, part.attrs)}
          onChange={(text) => set(name, spec, text)}
        />
      ))}
    </Strip>
  );
}

export function WireProperties({ commands, wire }: { commands: Commands; wire: number }): ReactElement {
  const [from, to, current] = commands.props.diagram.connections[wire];
  return (
    <Strip commands={commands} selection={{ wire, segment: 0 }} title={`${from} – ${to}`}>
      <span className="swatches">
        {WIRE_COLOURS.map((colour) => (
          <button
            key={colour}
            type="button"
            className="swatch"
            aria-label={`Colour it ${colour}`}
            aria-pressed={colour === current}
            style={{ background: colour }}
            onClick={() => commands.colour(wire, colour)}
          />
        ))}
      </span>
    </Strip>
  );
}
