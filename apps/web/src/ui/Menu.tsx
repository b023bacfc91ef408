import { ChevronDown, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { loadLater } from './load-later';
import { Button } from './Button';
import { loadOverlays } from './load-overlays';

export interface MenuItem {
  label: string;
  detail?: string;
  icon?: LucideIcon;
  /** A word at its right, such as "Passed". */
  state?: string;
  onSelect(): void;
}

/** Without a label, a group is only set off by a line. */
export interface MenuGroup {
  label?: string;
  items: MenuItem[];
}

interface MenuProps {
  label: string;
  /** A function is called whenever the menu is opened. */
  groups: MenuGroup[] | (() => Promise<MenuGroup[]>);
  /** For a long menu: columns, and typing narrows it down. */
  wide?: boolean;
}

/** A plain button until it is first opened. */
export function Menu({ label, groups, wide }: MenuProps): ReactElement {
  const [loaded, setLoaded] = useState<[typeof import('./overlays'), MenuGroup[]]>();
  const open = (): void =>
    void loadLater(() => Promise.all([loadOverlays(), Array.isArray(groups) ? groups : groups()])).then(
      setLoaded,
    );
  const content = (
    <>
      {label}
      <ChevronDown aria-hidden />
    </>
  );
  if (loaded) {
    const [{ OpenMenu }, fetched] = loaded;
    const trigger = <Button variant="quiet">{content}</Button>;
    return (
      <OpenMenu
        trigger={trigger}
        groups={Array.isArray(groups) ? groups : fetched}
        wide={wide}
        onReopen={open}
      />
    );
  }
  return (
    <Button
      variant="quiet"
      aria-haspopup="menu"
      aria-expanded={false}
      onClick={open}
      onKeyDown={({ key }) => key === 'ArrowDown' && open()}
    >
      {content}
    </Button>
  );
}
