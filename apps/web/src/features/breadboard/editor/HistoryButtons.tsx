import type { ReactElement } from 'react';
import { UndoButtons } from '../UndoButtons';
import { redo, undo, useHistory } from './history';

export function HistoryButtons({ disabled }: { disabled: boolean }): ReactElement {
  const { past, future } = useHistory();
  return (
    <UndoButtons
      undo={disabled || past.length === 0 ? undefined : undo}
      redo={disabled || future.length === 0 ? undefined : redo}
    />
  );
}
