import type { ReactElement, ReactNode } from 'react';
import { useLater } from './load-later';
import { loadOverlays } from './load-overlays';

export interface DialogProps {
  title: string;
  description: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog(props: DialogProps): ReactElement | undefined {
  const overlays = useLater(loadOverlays);
  return overlays && <overlays.OpenDialog {...props} />;
}
