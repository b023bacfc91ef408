/** Editing the circuit. It lies over the drawing, which knows nothing of it. */
import { type ReactElement, useEffect, useMemo } from 'react';
import { createPortal } from 'react-dom';
import { pinAt } from '../scene';
import { Commands, type EditorProps } from './commands';
import { Handles } from './Handles';
import { useKeys } from './keys';
import { Marks } from './Marks';
import { Palette, PinPicker } from './pickers';
import { PinCard } from './PinCard';
import { usePointer } from './pointer';
import { PartProperties, WireProperties } from './Properties';
import { useEditor } from './state';
import { useRoom } from './use-room';

const HINTS = {
  wiring: 'Click a pin to finish the wire, or anywhere else for a bend. Esc drops it.',
  pin: 'Arrows: other pins · Enter: wire it · W: its wires · L: analyser · Esc: the part',
  wire: 'Arrows: move the segment · S: next segment · C: colour · W: next wire · Del',
  part: 'Arrows: move · Enter: pins · R: rotate · D: duplicate · E: properties · W: wires · Del',
  none: 'A: add a part · Tab: the parts · W: the wires · Arrows: pan · + −: zoom',
};

export function Editor(props: EditorProps): ReactElement {
  const commands = useMemo(() => new Commands(props), [props]);
  const { selection, pin, wiring, dragging, picker } = useEditor();
  const { scene, diagram, layer, onDraft } = props;
  usePointer(commands);
  useKeys(commands);
  const footer = useRoom(props);
  useEffect(() => () => onDraft(undefined), [onDraft]);

  const part = diagram.parts.find(({ id }) => id === selection?.partId);
  const wire = scene.wires.find(({ index }) => index === selection?.wire);
  const place = pin === undefined ? undefined : pinAt(scene, pin);
  const hint = wiring
    ? 'wiring'
    : place && part && pin?.startsWith(`${part.id}:`)
      ? 'pin'
      : wire
        ? 'wire'
        : part
          ? 'part'
          : 'none';
  return (
    <>
      {createPortal(
        <>
          <Marks commands={commands} />
          <Handles commands={commands} />
        </>,
        layer,
      )}
      <div ref={footer} className="circuit-footer" data-hint={hint} hidden={dragging || picker !== undefined}>
        <p id="circuit-keys">{HINTS[hint]}</p>
        {part && !wiring && <PartProperties key={part.id} commands={commands} part={part} />}
        {wire && <WireProperties commands={commands} wire={wire.index} />}
      </div>
      {pin !== undefined && place && !picker && (
        <PinCard commands={commands} end={pin} pin={place} brief={Boolean(wiring)} />
      )}
      {picker === 'part' && <Palette commands={commands} />}
      {picker === 'pin' && wiring && <PinPicker commands={commands} from={wiring.from} />}
    </>
  );
}
