/** Splits notes into what is shown as it stands, the task, and hints that are given out one at a time. */
import type { MarkedToken, Token } from 'marked';

export type Section = { kind: 'text' | 'task'; tokens: Token[] } | { kind: 'hints'; hints: Token[][] };

const ALL_HINTS = /^\W*hints?\W*$/i;
/** Such as "Hint 2", or "Hint 2: the delay". */
const ONE_HINT = /^\W*hint\s*#?\d/i;

/** What stands under "Hints": any words before the first hint, the hints, and any words after the last. */
function splitHints(body: MarkedToken[]): Section[] {
  const first = body.findIndex(({ type }) => type === 'list');
  const last = body.findLastIndex(({ type }) => type === 'list');
  // Code after the last item is part of it, though it is not indented.
  const end = first < 0 ? -1 : body.findIndex(({ type }, index) => index > last && type !== 'code');
  const hints: Token[][] = [];
  for (const token of body.slice(Math.max(first, 0), end < 0 ? undefined : end)) {
    if (token.type === 'list') hints.push(...token.items.map(({ tokens }) => [...tokens]));
    else if (hints.length === 0 || (first < 0 && token.type === 'paragraph')) hints.push([token]);
    else hints.at(-1)!.push(token);
  }
  return [
    { kind: 'text', tokens: body.slice(0, Math.max(first, 0)) },
    { kind: 'hints', hints },
    { kind: 'text', tokens: end < 0 ? [] : body.slice(end) },
  ];
}

export function sectionsOf(all: MarkedToken[]): Section[] {
  const parts: { title: string; tokens: MarkedToken[] }[] = [{ title: '', tokens: [] }];
  for (const token of all) {
    if (token.type === 'heading') parts.push({ title: token.text, tokens: [] });
    if (token.type !== 'space') parts.at(-1)!.tokens.push(token);
  }
  const sections: Section[] = [];
  parts.forEach(({ title, tokens }, index) => {
    const body = tokens.slice(1);
    const previous = sections.at(-1);
    if (ONE_HINT.test(title)) {
      // A heading that says more than its number may be all of the hint.
      const hint = /\d\W*$/.test(title) && body.length > 0 ? body : tokens;
      if (previous?.kind === 'hints') previous.hints.push(hint);
      else sections.push({ kind: 'hints', hints: [hint] });
    } else if (!ALL_HINTS.test(title))
      sections.push({ kind: /^\W*task\W*$/i.test(title) ? 'task' : 'text', tokens });
    else if (ONE_HINT.test(parts[index + 1]?.title ?? '')) sections.push({ kind: 'text', tokens: body });
    else sections.push(...splitHints(body));
  });
  return sections.filter((section) => (section.kind === 'hints' ? section.hints : section.tokens).length > 0);
}
