/** The two things that are picked from a list: a part to add, and the far end of a wire. */
import { allDefinitions, type PartGroup } from '@pico-playground/circuit';
import { type ReactElement, useState } from 'react';
import { useLater } from '../../../ui/load-later';
import { Part } from '../Drawing';
import { placePart } from '../scene';
import { loadAllParts } from '../use-parts';
import { picoView } from '../views/Pico';
import type { Commands } from './commands';
import { titleOf } from './names';
import { type Choice, Picker } from './Picker';

const GROUPS: PartGroup[] = ['Basics', 'Lights', 'Displays', 'Outputs', 'Inputs', 'Sensors', 'Instruments'];
const THUMBNAIL = { width: 76, height: 46 };

export function Palette({ commands }: { commands: Commands }): ReactElement {
  // The list grows when the rest of the parts arrive.
  useLater(loadAllParts);
  const choices = allDefinitions()
    .filter(({ types }) => commands.netlist.picoId === undefined || !picoView.types.includes(types[0]))
    .flatMap(({ types, palette = [] }) => palette.map((entry) => ({ entry, type: entry.type ?? types[0] })))
    .sort((a, b) => GROUPS.indexOf(a.entry.group) - GROUPS.indexOf(b.entry.group))
    .map(({ entry, type }): Choice => ({
      name: entry.title,
      group: entry.group,
      keywords: `${entry.keywords ?? ''} ${type.replace(/^\w+-/, '')}`,
      content: (
        <>
          <Thumbnail type={type} attrs={entry.attrs} />
          {entry.title}
        </>
      ),
      choose: () => commands.add(entry, type),
    }));
  return (
    <Picker
      label="Add a part"
      className="palette"
      choices={choices}
      onClose={() => commands.select(undefined)}
    />
  );
}

function Thumbnail({ type, attrs }: { type: string; attrs?: Record<string, string> }): ReactElement {
  const [placed] = useState(() =>
    placePart({ type, id: `new ${type}`, top: 0, left: 0, attrs: { ...attrs } }),
  );
  const { width, height } = placed.shape;
  const scale = Math.min(THUMBNAIL.width / width, THUMBNAIL.height / height, 1.2);
  const translate = `${(THUMBNAIL.width - width * scale) / 2}px ${(THUMBNAIL.height - height * scale) / 2}px`;
  return (
    <div className="part-thumbnail" style={THUMBNAIL} inert aria-hidden>
      <div className="breadboard-drawing" style={{ scale: String(scale), translate }}>
        <Part placed={placed} />
      </div>
    </div>
  );
}

export function PinPicker({ commands, from }: { commands: Commands; from: string }): ReactElement {
  const choices = commands.props.scene.parts
    .toSorted((a, b) => Number(Boolean(a.view.underneath)) - Number(Boolean(b.view.underneath)))
    .flatMap(({ part, pins }) => {
      const group = `${titleOf(part)} ${part.id}`;
      return [...pins.keys()].map((pin): Choice => {
        const name = `${part.id}:${pin}`;
        const choose = (): void => {
          commands.finishWire(name);
          commands.focusPin(from);
        };
        return { name, group, content: name, choose };
      });
    })
    .filter(({ name }) => name !== from);
  return (
    <Picker
      label={`Wire ${from} to`}
      className="pin-picker"
      choices={choices}
      onClose={() => commands.focusPin(from)}
    />
  );
}
