import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui';

/** They are there before the editor has loaded, so that the first touch does not wrap the toolbar and move the circuit. */
export function UndoButtons({ undo, redo }: { undo?: () => void; redo?: () => void }): ReactElement {
  return (
    <>
      <IconButton icon={Undo2} label="Undo in the circuit" disabled={!undo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo in the circuit" disabled={!redo} onClick={redo} />
    </>
  );
}
