/** A search box over a list, for the palette and for choosing a pin. It covers the panel. */
import { X } from 'lucide-react';
import {
  Fragment,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { IconButton } from '../../../ui';

export interface Choice {
  name: string;
  group: string;
  /** Also searched. */
  keywords?: string;
  content: ReactNode;
  choose(): void;
}

interface PickerProps {
  label: string;
  className: string;
  choices: Choice[];
  onClose(): void;
}

const MAX_SHOWN = 240;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/×/g, 'x')
    .split(/[\s:,()]+/)
    .filter(Boolean);

/** Best first: a whole name, then whole words of it, then their beginnings, then anything. */
function search(choices: Choice[], query: string): Choice[] {
  const wanted = wordsOf(query);
  if (wanted.length === 0) return choices;
  const rank = ({ name, group, keywords = '' }: Choice): number => {
    const words = wordsOf(name);
    if (words.join() === wanted.join()) return 0;
    if (wanted.every((word) => words.includes(word))) return 1;
    if (wanted.every((word) => words.some((each) => each.startsWith(word)))) return 2;
    const everything = wordsOf(`${name} ${group} ${keywords}`).join(' ');
    return wanted.every((word) => everything.includes(word) || everything.replaceAll('-', '').includes(word))
      ? 3
      : -1;
  };
  const ranked = choices.map((choice) => ({ choice, rank: rank(choice) })).filter((each) => each.rank >= 0);
  return ranked.sort((a, b) => a.rank - b.rank).map(({ choice }) => choice);
}

export function Picker({ label, className, choices, onClose }: PickerProps): ReactElement {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = search(choices, query).slice(0, MAX_SHOWN);

  useEffect(() => {
    list.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [active, query]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, ...(query === '' && { ArrowRight: 1, ArrowLeft: -1 }) }[
      event.key
    ];
    if (step) setActive((active + step + found.length) % Math.max(found.length, 1));
    else if (event.key === 'Enter' && !event.ctrlKey && event.target instanceof HTMLInputElement)
      found[active]?.choose();
    else if (event.key === 'Escape') onClose();
    else return;
    event.preventDefault();
  };
  return (
    <div className={`picker ${className}`} role="dialog" aria-label={label} onKeyDown={onKeyDown}>
      <div className="picker-search">
        <input
          className="input"
          role="combobox"
          aria-label={label}
          aria-expanded
          aria-controls={id}
          aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
          placeholder={`${label}: type to search`}
          autoFocus
          spellCheck={false}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setActive(0);
          }}
        />
        <IconButton icon={X} label="Close the list" onClick={onClose} />
      </div>
      <div ref={list} id={id} className="picker-list" role="listbox" aria-label={label} tabIndex={-1}>
        {found.map(({ name, group, content, choose }, index) => (
          <Fragment key={name}>
            {query === '' && group !== found[index - 1]?.group && <h3 aria-hidden>{group}</h3>}
            <div id={`${id}-${index}`} role="option" aria-selected={index === active} onClick={choose}>
              {content}
            </div>
          </Fragment>
        ))}
        {found.length === 0 && <p role="status">Nothing matches “{query}”.</p>}
      </div>
    </div>
  );
}
