import { Lexer, type MarkedToken, type Token } from 'marked';
import { expect, test } from 'vitest';
import { sectionsOf } from '../src/features/notes/sections';

const words = (tokens: Token[]) =>
  tokens.map((token) => ('text' in token ? token.text : token.raw)).join(' ');

/** What shows at once is a text, and hints are a list. */
function outline(source: string) {
  return sectionsOf(Lexer.lex(source) as MarkedToken[]).map((section) =>
    section.kind === 'hints' ? section.hints.map(words) : words(section.tokens),
  );
}

test.each([
  ['## Hints\n1. a\n2. b\n\nafter\n## More', [['a', 'b'], 'after', 'More']],
  ['## Hints\nStuck?\n\n- a\n- b', ['Stuck?', ['a', 'b']]],
  ['## **Hints:**\n1. a\n```\nnop\n```\n2. b\n```\npull\n```', [['a nop', 'b pull']]],
  ['## Hint\na\n\nb', [['a', 'b']]],
  ['## Hints\nStuck?\n### Hint 1\na\n### Hint 2: delays\nb', ['Stuck?', ['a', 'Hint 2: delays b']]],
  ['## Hinting at fonts\nall', ['Hinting at fonts all']],
])('hints are kept back in %j', (source, expected) => {
  expect(outline(source)).toEqual(expected);
});
