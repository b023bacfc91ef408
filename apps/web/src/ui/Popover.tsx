import { cloneElement, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { useLater } from './load-later';
import { loadOverlays } from './load-overlays';

export interface PopoverProps {
  trigger: ReactElement<ComponentProps<'button'>>;
  /** The accessible name and the class of what opens. */
  label: string;
  className: string;
  children: ReactNode;
}

/** A plain button until it is first opened. */
export function Popover(props: PopoverProps): ReactElement {
  const [wanted, setWanted] = useState(false);
  const overlays = useLater(loadOverlays, wanted);
  if (overlays) return <overlays.OpenPopover {...props} />;
  return cloneElement(props.trigger, { 'aria-haspopup': 'dialog', onClick: () => setWanted(true) });
}
