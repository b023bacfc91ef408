import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';

interface TwistyProps {
  name: string;
  /** Absent for a row with nothing in it. */
  isOpen?: boolean;
  depth?: number;
  onToggle?(): void;
}

/** The name in a row of a tree. */
export function Twisty({ name, isOpen, depth = 0, onToggle }: TwistyProps): ReactElement {
  const style = { marginLeft: `${depth}em` };
  if (isOpen === undefined)
    return (
      <span className="cpu-leaf" style={style}>
        {name}
      </span>
    );
  return (
    <button type="button" className="cpu-twisty" style={style} aria-expanded={isOpen} onClick={onToggle}>
      {isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
      <span>{name}</span>
    </button>
  );
}

export function toggled<T>(items: T[], item: T): T[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}
